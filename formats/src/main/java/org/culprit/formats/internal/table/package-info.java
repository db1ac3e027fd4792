/** Reads CSV tables of incidents. */
@NullMarked
package org.culprit.formats.internal.table;

import org.jspecify.annotations.NullMarked;
