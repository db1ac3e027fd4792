/** The {@code cpsat} backend. Not API: choose it by name. */
@NullMarked
package org.culprit.backend.cpsat;

import org.jspecify.annotations.NullMarked;
