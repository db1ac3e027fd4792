/** The contract between the checker and the strategies that answer for it. Not API. */
@NullMarked
package org.culprit.internal.engine;

import org.jspecify.annotations.NullMarked;
