package org.culprit.explain.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.culprit.Definition;
import org.culprit.InvalidInputException;
import org.culprit.explain.Explanation;

/** The checks of one suspect under several definitions. */
public final class ComparisonAnswer extends Answer {
  private final List<Checked> checks;
  private final Checked first;

  /** For checks that differ only in their definitions. */
  public ComparisonAnswer(List<? extends Explanation> explanations) {
    List<Checked> all = new ArrayList<>();
    for (Explanation explanation : explanations) {
      if (!(explanation instanceof Checked check)
          || (!all.isEmpty()
              && !(check.suspect().equals(all.get(0).suspect())
                  && check.effect().equals(all.get(0).effect())))) {
        throw new InvalidInputException(
            "only checks of one suspect and one effect can be compared");
      }
      all.add(check);
    }
    if (all.isEmpty()) {
      throw new InvalidInputException("there are no checks to compare");
    }
    checks = List.copyOf(all);
    first = checks.get(0);
  }

  /** The checks. */
  public List<Checked> checks() {
    return checks;
  }

  @Override
  String gist() {
    return headline(Wording.withLabels(first.model()));
  }

  /** The verdicts in one sentence. */
  public String headline(Wording words) {
    Map<String, List<Definition>> byVerdict = new LinkedHashMap<>();
    for (Checked check : checks) {
      byVerdict.computeIfAbsent(check.finding(), key -> new ArrayList<>()).add(check.definition());
    }
    StringJoiner findings = new StringJoiner("; ", first.subject(words), assumption() + ".");
    String effect = " of " + words.effect(first.effect());
    for (Map.Entry<String, List<Definition>> group : byVerdict.entrySet()) {
      String cause = "a cause" + effect;
      effect = "";
      findings.add(
          switch (group.getKey()) {
                case "cause" -> cause;
                case "not a cause" -> "not " + cause;
                case "depends" -> cause + " only in some cases";
                default -> "not yet known to be " + cause + " or not";
              }
              + " under the "
              + words.list(group.getValue(), Definition::toString)
              + (group.getValue().size() == 1 ? " definition" : " definitions"));
    }
    return findings.toString();
  }

  @Override
  public void write(TextOut out) {
    Wording words = out.words(first.model());
    out.line(headline(words) + "\n");
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("Definition", "Verdict", "Reason"));
    for (Checked check : checks) {
      rows.add(List.of(check.definition().toString(), check.shortVerdict(), check.reason(words)));
      check.mention(out);
    }
    out.table(rows);
    out.glossary(first.model());
  }

  @Override
  public String line() {
    return checks.stream()
        .map(check -> check.definition() + ": " + check.shortVerdict())
        .collect(Collectors.joining("; ", "", assumption()));
  }

  private String assumption() {
    return checks.stream()
        .map(Checked::assumption)
        .filter(text -> !text.isEmpty())
        .findFirst()
        .orElse("");
  }

  @Override
  public void write(JsonOut out) {
    out.beginObject("definitions");
    for (Checked check : checks) {
      out.beginObject(check.definition().toString());
      check.write(out);
      out.endObject();
    }
    out.endObject();
  }

  @Override
  public boolean wasStopped() {
    return checks.stream().anyMatch(Checked::wasStopped);
  }
}
