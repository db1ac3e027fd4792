/** Reads the fault trees of EMFTA. */
@NullMarked
package org.culprit.formats.internal.emfta;

import org.jspecify.annotations.NullMarked;
