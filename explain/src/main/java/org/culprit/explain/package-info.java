/** Results as sentences, JSON and CSV. Start at {@link org.culprit.explain.Explanation}. */
@NullMarked
package org.culprit.explain;

import org.jspecify.annotations.NullMarked;
