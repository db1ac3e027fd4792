/** AC2 and AC3 as files for other solvers. */
@NullMarked
package org.culprit.export;

import org.jspecify.annotations.NullMarked;
