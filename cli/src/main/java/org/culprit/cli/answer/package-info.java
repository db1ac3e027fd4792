/** Answers as JSON and as sentences. Not API. */
@NullMarked
package org.culprit.cli.answer;

import org.jspecify.annotations.NullMarked;
