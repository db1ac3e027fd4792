/**
 * Runs one question: puts it in nodes, calls the searches, and returns their findings as plain
 * records. Not API.
 */
@NullMarked
package org.culprit.internal.query;

import org.jspecify.annotations.NullMarked;
