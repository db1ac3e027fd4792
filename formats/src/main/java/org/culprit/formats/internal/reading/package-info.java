/** What every model reader builds on, starting at {@link Format}. */
@NullMarked
package org.culprit.formats.internal.reading;

import org.jspecify.annotations.NullMarked;
