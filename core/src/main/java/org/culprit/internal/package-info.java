/** What Culprit's own modules share. Not API: anything here may change in any release. */
@NullMarked
package org.culprit.internal;

import org.jspecify.annotations.NullMarked;
