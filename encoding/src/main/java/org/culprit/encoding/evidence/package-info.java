/** Questions about contexts with unknowns. Not API. */
@NullMarked
package org.culprit.encoding.evidence;

import org.jspecify.annotations.NullMarked;
