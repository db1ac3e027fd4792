/** Answers as a page or a picture. Start at {@link org.culprit.report.Report}. */
@NullMarked
package org.culprit.report;

import org.jspecify.annotations.NullMarked;
