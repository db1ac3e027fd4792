/** Models as flat arrays, and their evaluation under interventions. Not API. */
@NullMarked
package org.culprit.internal.circuit;

import org.jspecify.annotations.NullMarked;
