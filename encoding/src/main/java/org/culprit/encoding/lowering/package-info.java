/** Numbers and symbols as Boolean gates. Not API. */
@NullMarked
package org.culprit.encoding.lowering;

import org.jspecify.annotations.NullMarked;
