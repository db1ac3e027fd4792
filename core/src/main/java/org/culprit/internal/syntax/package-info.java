/** Text: decoding it, and the syntax of names, expressions and lists of events. Not API. */
@NullMarked
package org.culprit.internal.syntax;

import org.jspecify.annotations.NullMarked;
