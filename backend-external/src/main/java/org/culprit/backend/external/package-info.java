/** The {@code external} backend. Not API: choose it by name. */
@NullMarked
package org.culprit.backend.external;

import org.jspecify.annotations.NullMarked;
