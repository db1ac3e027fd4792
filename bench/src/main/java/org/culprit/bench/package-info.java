/** The benchmark harness and its model generators. Not API. */
@NullMarked
package org.culprit.bench;

import org.jspecify.annotations.NullMarked;
