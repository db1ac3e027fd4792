/** Reads fault trees in the Open-PSA Model Exchange Format. */
@NullMarked
package org.culprit.formats.internal.openpsa;

import org.jspecify.annotations.NullMarked;
