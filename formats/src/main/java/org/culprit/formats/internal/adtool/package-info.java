/** Reads ADTool's attack-defence trees. */
@NullMarked
package org.culprit.formats.internal.adtool;

import org.jspecify.annotations.NullMarked;
