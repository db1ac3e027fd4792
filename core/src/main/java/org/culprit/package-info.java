/**
 * Actual causality under the modified Halpern-Pearl definition: build a {@link
 * org.culprit.CausalModel}, evaluate it in a {@link org.culprit.Context}, and ask {@link
 * org.culprit.Culprit}. Everything here is immutable and thread-safe, except builders and {@link
 * org.culprit.CauseSearch}.
 */
@NullMarked
package org.culprit;

import org.jspecify.annotations.NullMarked;
