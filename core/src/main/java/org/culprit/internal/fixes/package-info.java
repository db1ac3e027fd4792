/** Finds the fixes that leave the fewest incidents of a log. Not API. */
@NullMarked
package org.culprit.internal.fixes;

import org.jspecify.annotations.NullMarked;
