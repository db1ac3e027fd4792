package org.culprit.explain.internal.json;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import org.culprit.Probabilities;
import org.culprit.explain.internal.answer.ProbabilityView;
import org.culprit.explain.internal.answer.Share;
import org.culprit.explain.internal.words.Precision;

/** The field "probability", which is null if there are no figures. */
final class ProbabilityJson {
  private ProbabilityJson() {}

  static void ranking(ProbabilityView weighing, List<Share> shares, JsonOut out) {
    Probabilities figures = weighing.probabilities();
    Precision precision = weighing.precision();
    if (!begin(figures, weighing.caveats(), out)) {
      return;
    }
    out.beginArray("events");
    // Those that follow the weighed events had a degree in no context that was weighed.
    shares.stream()
        .limit(figures.events().size())
        .forEach(share -> new SharedFields(out).entry(share.variable(), share.estimates()));
    out.endArray();
    out.beginArray("scenarios");
    for (Probabilities.Scenario scenario : figures.scenarios()) {
      out.beginObject();
      out.field("variables", scenario.variables());
      out.field("probability", precision.share(scenario.probability()));
      out.endObject();
    }
    out.endArray();
    out.beginArray("inspect");
    for (Probabilities.Inspection inspection : figures.inspections()) {
      out.beginObject();
      out.field("unknown", inspection.unknown());
      out.field("settles", precision.number(inspection.settles()));
      if (figures.settlesAtLeast(inspection) < figures.settlesAtMost(inspection)) {
        out.field("settlesAtLeast", precision.share(figures.settlesAtLeast(inspection)));
        out.field(
            "settlesAtMost", precision.number(figures.settlesAtMost(inspection), RoundingMode.UP));
      }
      out.endObject();
    }
    out.endArray();
    out.endObject();
  }

  /** For a check or a blame, which have one figure. */
  static void single(Probabilities figures, List<String> caveats, JsonOut out) {
    if (begin(figures, caveats, out)) {
      Precision precision = new Precision(figures.margin());
      figures.cause().ifPresent(cause -> out.field("cause", precision.number(cause)));
      figures
          .blameAsDecimal()
          .ifPresent(
              blame ->
                  out.field(
                      "blame", figures.isExact() ? blame : precision.number(blame.doubleValue())));
      out.endObject();
    }
  }

  private static boolean begin(Probabilities figures, List<String> caveats, JsonOut out) {
    if (figures.areObservationsRuledOut()) {
      out.field("givenRuledOut", true);
    }
    if (figures.isRuledOut()) {
      out.field("probability", null);
      return false;
    }
    out.beginObject("probability");
    out.field("method", figures.isExact() ? "exact" : "sampled");
    out.field("margin", BigDecimal.valueOf(figures.margin()).stripTrailingZeros());
    out.field("samples", figures.samples());
    out.field("effect", figures.effectAsDecimal());
    out.field("effectExact", figures.isEffectExact());
    if (!caveats.isEmpty()) {
      out.field("caveats", caveats);
    }
    return true;
  }
}
