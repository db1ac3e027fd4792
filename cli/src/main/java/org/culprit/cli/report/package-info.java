/** Answers as a page with pictures. Not API. */
@NullMarked
package org.culprit.cli.report;

import org.jspecify.annotations.NullMarked;
