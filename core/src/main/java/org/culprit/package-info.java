/**
 * Actual causality under the Halpern-Pearl definitions. Build a {@link org.culprit.CausalModel},
 * and say what happened in a {@link org.culprit.Context}. To learn why an incident happened, ask an
 * {@link org.culprit.Inquiry}. To learn whether one suspect is a cause, call {@link
 * org.culprit.Culprit#check}.
 *
 * <pre>{@code
 * CausalModel model = CausalModel.builder().input("ST").input("BT")
 *     .equation("SH", "ST").equation("BH", "BT & !SH").equation("BS", "SH | BH").build();
 * Context bothThrow = Context.parse("ST=1,BT=1");
 * Culprit culprit = Culprit.create();
 *
 * Diagnosis why = culprit.inquiry(model).why(bothThrow);
 * why.rankings().get(0).degrees(); // [ST 1/2]
 *
 * culprit.check(model.in(bothThrow), Events.parse("ST=1"), Expression.parse("BS")).verdict(); // cause
 * }</pre>
 *
 * <p>{@code Culprit.create()} needs a backend, such as {@code culprit-backend-sat4j}, on the class
 * path or module path. A {@link org.culprit.Progress} hears how a long question is getting on.
 * Everything here may be shared between threads, except builders, {@link org.culprit.Inquiry.Log}
 * and {@link org.culprit.CauseSearch}.
 */
@NullMarked
package org.culprit;

import org.jspecify.annotations.NullMarked;
