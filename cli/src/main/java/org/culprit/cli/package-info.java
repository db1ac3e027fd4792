/** The commands. The command line is the interface; these classes are not API. */
@NullMarked
package org.culprit.cli;

import org.jspecify.annotations.NullMarked;
