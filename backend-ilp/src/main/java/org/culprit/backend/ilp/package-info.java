/** The {@code ilp} backend. Not API: choose it by name. */
@NullMarked
package org.culprit.backend.ilp;

import org.jspecify.annotations.NullMarked;
