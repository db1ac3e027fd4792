/** Questions about contexts with unknowns, as far as they need no solver of their own. Not API. */
@NullMarked
package org.culprit.internal.evidence;

import org.jspecify.annotations.NullMarked;
