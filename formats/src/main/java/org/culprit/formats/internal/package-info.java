/** Query files and file handling, shared with the command line and the harness. Not API. */
@NullMarked
package org.culprit.formats.internal;

import org.jspecify.annotations.NullMarked;
