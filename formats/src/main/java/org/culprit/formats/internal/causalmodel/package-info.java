/** Reads and writes HP2SAT's JSON, whose formulas have LogicNG's syntax. */
@NullMarked
package org.culprit.formats.internal.causalmodel;

import org.jspecify.annotations.NullMarked;
