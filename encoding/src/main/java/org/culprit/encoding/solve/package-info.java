/** Solving, enumeration and minimisation on any backend, supplying what it lacks. Not API. */
@NullMarked
package org.culprit.encoding.solve;

import org.jspecify.annotations.NullMarked;
