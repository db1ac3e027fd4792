/**
 * Reads fault trees, attack trees, circuits and incident logs, and writes models. Start at {@link
 * org.culprit.formats.ModelReader} for a model, and at {@link org.culprit.formats.ContextTable} for
 * a log.
 */
@NullMarked
package org.culprit.formats;

import org.jspecify.annotations.NullMarked;
