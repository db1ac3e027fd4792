/** Reads fault trees, attack trees, circuits and incident logs, and writes models. */
@NullMarked
package org.culprit.formats;

import org.jspecify.annotations.NullMarked;
