/**
 * The one view of each kind of answer, which text, JSON, tables and the page all render. A view
 * holds the facts and the sentences that the text and the page share, and never searches. Start at
 * {@link org.culprit.explain.internal.answer.Answer}. To give every event one more figure in every
 * form, add a line to {@link org.culprit.explain.internal.answer.Figures}.
 *
 * <p>Each {@code *Answer} is one kind, and they share this package because the kinds are sealed.
 * {@code IncidentFacts}, {@code Share}, {@code Proof} and {@code ProbabilityView} are the parts
 * that several kinds have. A {@code *Headline} chooses the first sentence of a kind.
 */
@NullMarked
package org.culprit.explain.internal.answer;

import org.jspecify.annotations.NullMarked;
