/** Reads and writes Culprit's own {@code .causal} text. */
@NullMarked
package org.culprit.formats.internal.causal;

import org.jspecify.annotations.NullMarked;
