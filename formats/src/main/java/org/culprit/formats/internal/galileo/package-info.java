/** Reads static fault trees in the Galileo format. */
@NullMarked
package org.culprit.formats.internal.galileo;

import org.jspecify.annotations.NullMarked;
