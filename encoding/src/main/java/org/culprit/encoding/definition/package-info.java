/** The original and updated definitions, which quantify over parts of a contingency. Not API. */
@NullMarked
package org.culprit.encoding.definition;

import org.jspecify.annotations.NullMarked;
