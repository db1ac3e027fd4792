/** Answers queries that are written in JSON. */
@NullMarked
package org.culprit.batch;

import org.jspecify.annotations.NullMarked;
