/** Writes Graphviz drawings. */
@NullMarked
package org.culprit.formats.internal.dot;

import org.jspecify.annotations.NullMarked;
