package org.culprit.explain.internal.answer;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.culprit.Degree;
import org.culprit.DegreeRange;
import org.culprit.Fraction;
import org.culprit.Value;
import org.culprit.explain.internal.words.Wording;

/**
 * One event's share of the responsibility: a row of a ranking or of a summary.
 *
 * @param variable the event's variable
 * @param value its value, if that is known; in a summary, 0 if it only mattered by not happening
 * @param remark what to say after its name, such as "happened" or "is unknown"; may be empty
 * @param bounds its degree or mean degree; empty if the contexts were too many to bound it
 * @param expected its mean degree under the priors, if the contexts were weighed
 * @param proof a cause that attains its highest degree, if there is one to show
 * @param facts what else is said of it
 * @param estimates what the priors say of it
 */
public record Share(
    String variable,
    Optional<Value> value,
    String remark,
    Optional<DegreeInterval> bounds,
    OptionalDouble expected,
    Optional<Proof> proof,
    List<Figure> facts,
    List<Figure> estimates) {

  /** For a degree in a known context. */
  public static Share of(IncidentFacts incident, Degree degree) {
    return of(degree.variable(), degree.value(), new Proof(incident, degree.cause()));
  }

  static Share of(IncidentFacts incident, DegreeRange degree) {
    return of(
        degree.variable(),
        degree.atLeast(),
        new Proof(incident, degree.cause(), degree.causeIf(), degree::situation));
  }

  private static Share of(String variable, Fraction atLeast, Proof highest) {
    IncidentFacts incident = highest.incident();
    Optional<Value> value =
        incident.isKnown(variable)
            ? Optional.of(highest.cause().events().get(variable))
            : Optional.empty();
    DegreeInterval bounds =
        new DegreeInterval(atLeast, highest.cause().responsibility().orElseThrow());
    return new Share(
        variable,
        value,
        incident.state(variable, value),
        Optional.of(bounds),
        OptionalDouble.empty(),
        Optional.of(highest),
        Figures.inRanking(incident, variable, Optional.of(bounds)),
        List.of());
  }

  /** Its facts and its estimates. */
  public List<Figure> figures() {
    return estimates.isEmpty() ? facts : Stream.concat(estimates.stream(), facts.stream()).toList();
  }

  /** Its lowest degree, as far as that is proved. */
  public Fraction atLeast() {
    return bounds.map(DegreeInterval::atLeast).orElse(Fraction.ZERO);
  }

  /** Its highest degree, as far as that is proved. */
  public Fraction atMost() {
    return bounds.map(DegreeInterval::atMost).orElse(Fraction.ONE);
  }

  /** The event if its value is known, or else its variable. */
  public String event(Wording words) {
    return value
        .map(known -> words.event(variable, known))
        .orElseGet(() -> words.variable(variable));
  }

  /** The text of its figure with this title, or nothing. */
  public String cell(String title) {
    return figures().stream()
        .filter(figure -> figure.title().equals(title))
        .map(Figure::text)
        .findFirst()
        .orElse("");
  }

  /** The titles of the figures that a reader sees for any of these shares: a table's columns. */
  public static List<String> titles(List<Share> shares) {
    return shares.stream()
        .flatMap(share -> share.figures().stream())
        .filter(Figure::isShown)
        .map(Figure::title)
        .distinct()
        .toList();
  }
}
