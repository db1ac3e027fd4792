/** Searches over the values that a cause can be set to. Not API. */
@NullMarked
package org.culprit.encoding.setting;

import org.jspecify.annotations.NullMarked;
