/**
 * Rankings that need no solver, because they evaluate each set of a few suspects. They stand in
 * front of {@code auto}, whose shortcuts for one check they borrow. Not API.
 */
@NullMarked
package org.culprit.encoding.evaluation;

import org.jspecify.annotations.NullMarked;
