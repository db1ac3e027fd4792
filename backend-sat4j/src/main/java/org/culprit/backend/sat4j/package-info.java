/** The {@code sat4j} backend. Not API: choose it by name. */
@NullMarked
package org.culprit.backend.sat4j;

import org.jspecify.annotations.NullMarked;
