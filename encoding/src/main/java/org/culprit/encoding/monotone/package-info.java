/**
 * Causes and degrees where every deviation helps, as in a vote or a fault tree without negation.
 * Nothing needs holding there, so a cause is a minimal set of flips. Not API.
 */
@NullMarked
package org.culprit.encoding.monotone;

import org.jspecify.annotations.NullMarked;
