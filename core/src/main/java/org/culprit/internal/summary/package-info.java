/** Adds up the rankings of a log, and stores the totals as bytes. Not API. */
@NullMarked
package org.culprit.internal.summary;

import org.jspecify.annotations.NullMarked;
