/** The default strategy, for checks, causes and responsibility. Not API. */
@NullMarked
package org.culprit.encoding.auto;

import org.jspecify.annotations.NullMarked;
