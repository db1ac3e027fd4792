package org.culprit.dmn;

import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import com.google.common.collect.Sets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.culprit.dmn.Logic.Table;
import org.culprit.dmn.Passage.Point;
import org.culprit.dmn.Passage.Section;
import org.culprit.explain.Explanation;

/** What a file contains, apart from any request. */
record Overview(DmnModel model, String file, List<Element> decisions, Map<String, Range> domains) {
  Explanation explanation() {
    List<Point> listed = new ArrayList<>();
    Map<String, String> refused = new LinkedHashMap<>();
    Map<String, Input> inputs = new LinkedHashMap<>();
    Set<String> evaluated = new LinkedHashSet<>();
    List<Element> asked = model.asked();
    // The final decisions see the most of each input, so they come first.
    for (Element decision : Sets.newLinkedHashSet(Iterables.concat(asked, decisions))) {
      if (asked.stream().anyMatch(last -> last.withRequired().contains(decision))) {
        Optional<String> refusal = model.refusal(decision);
        String logic =
            decision.logic instanceof Table table
                ? ": " + table.rules().size() + " rules, " + table.policy().title()
                : "";
        listed.add(
            new Point(
                decision.name
                    + (asked.contains(decision) ? " (final)" : "")
                    + refusal.map(why -> ": refused").orElse(logic),
                refusal.stream().toList()));
        refusal.ifPresent(why -> refused.put(decision.name, why));
        if (refusal.isEmpty()) {
          model.survey(decision).inputs.forEach(input -> inputs.putIfAbsent(input.name, input));
          evaluated.addAll(model.survey(decision).evaluated);
        }
      }
    }
    List<Point> points = new ArrayList<>();
    List<Object> described = new ArrayList<>();
    for (Input input : inputs.values()) {
      Optional<Range> range = range(input);
      boolean assumed = range.map(Range::assumed).orElse(false);
      points.add(
          new Point(
              input.title()
                  + ": "
                  + input.kind().word()
                  + range.map(own -> " in " + own).orElse(", whose domain depends on the request")
                  + (assumed ? " (assumed, and widened for a request that needs it)" : "")));
      described.add(
          AnswerJson.object(
              "name",
              input.name,
              "label",
              input.label,
              "type",
              input.kind().word(),
              "domain",
              range.<Object>map(Range::toString).orElse(Values.NULL),
              "assumed",
              assumed));
    }
    Passage passage =
        new Passage(
            file + " is DMN in the " + model.dialect() + " dialect.",
            List.of(
                new Section("Decisions", listed),
                new Section("Inputs", points),
                new Section(
                    "Only evaluated, so that the inputs behind it are not examined",
                    evaluated.stream().map(Point::new).toList())));
    Object json =
        AnswerJson.object(
            "format",
            "dmn",
            "dialect",
            model.dialect(),
            "decisions",
            model.decisions(),
            "final",
            Lists.transform(asked, one -> one.name),
            "inputs",
            described,
            "evaluated",
            List.copyOf(evaluated),
            "refused",
            refused);
    return new Passage.Told(List.of(passage), AnswerJson.write(json), true);
  }

  private Optional<Range> range(Input input) {
    try {
      return Optional.ofNullable(domains.get(input.name))
          .or(
              () ->
                  input.kind() == Input.Kind.OTHER
                      ? Optional.empty()
                      : Optional.of(Range.of(input, input.kind(), Values.NULL, List.of())));
    } catch (Untranslatable tooWide) {
      return Optional.empty();
    }
  }
}
