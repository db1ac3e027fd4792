/**
 * Query files and file handling, shared with the command line and the harness. Each file format has
 * a package below this one, and a constant in {@code ModelFormat}. Not API.
 */
@NullMarked
package org.culprit.formats.internal;

import org.jspecify.annotations.NullMarked;
