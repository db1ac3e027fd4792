/** The {@code logicng} backend. Not API: choose it by name. */
@NullMarked
package org.culprit.backend.logicng;

import org.jspecify.annotations.NullMarked;
