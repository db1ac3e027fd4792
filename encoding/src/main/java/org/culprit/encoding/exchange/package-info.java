/** The file formats in which problems go to other solvers. */
@NullMarked
package org.culprit.encoding.exchange;

import org.jspecify.annotations.NullMarked;
