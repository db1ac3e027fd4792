/** The solver-neutral constraints, and their translation to clauses. Not API. */
@NullMarked
package org.culprit.encoding.constraint;

import org.jspecify.annotations.NullMarked;
