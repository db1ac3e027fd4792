/**
 * Finds the cheapest changes that reach a goal: by branch and bound on numbers, and otherwise by a
 * solver. Not API.
 */
@NullMarked
package org.culprit.encoding.advice;

import org.jspecify.annotations.NullMarked;
