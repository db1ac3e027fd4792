/** Reads ISCAS {@code .bench} circuits. */
@NullMarked
package org.culprit.formats.internal.bench;

import org.jspecify.annotations.NullMarked;
