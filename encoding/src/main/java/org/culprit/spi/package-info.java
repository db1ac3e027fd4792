/** What a solver must offer to be a backend. A backend knows nothing about causality. */
@NullMarked
package org.culprit.spi;

import org.jspecify.annotations.NullMarked;
