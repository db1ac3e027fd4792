/** The part of a model that a question can change, and its encoding. Not API. */
@NullMarked
package org.culprit.encoding.slice;

import org.jspecify.annotations.NullMarked;
