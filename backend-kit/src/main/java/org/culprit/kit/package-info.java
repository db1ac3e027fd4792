/** A reusable JUnit suite for backends: extend {@link org.culprit.kit.BackendContract}. */
@NullMarked
package org.culprit.kit;

import org.jspecify.annotations.NullMarked;
