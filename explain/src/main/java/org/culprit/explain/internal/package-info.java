/** One class for each kind of answer, and the phrases that they share with the page. Not API. */
@NullMarked
package org.culprit.explain.internal;

import org.jspecify.annotations.NullMarked;
