/** From equations to a validated circuit. Not API. */
@NullMarked
package org.culprit.internal.compile;

import org.jspecify.annotations.NullMarked;
