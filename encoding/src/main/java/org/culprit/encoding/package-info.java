/** Connects the strategies and backends to {@code core}. Not API. */
@NullMarked
package org.culprit.encoding;

import org.jspecify.annotations.NullMarked;
