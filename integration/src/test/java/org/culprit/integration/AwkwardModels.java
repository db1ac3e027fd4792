package org.culprit.integration;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Random models and queries in a release's grammar, whose names are numbers and the words that
 * later syntax uses. They put each such name in every position, with every spelling and spacing of
 * the operators around it.
 */
final class AwkwardModels {
  private static final List<String> NAMES =
      List.of(
          "input",
          "in",
          "if",
          "then",
          "else",
          "min",
          "max",
          "abs",
          "clamp",
          "IF",
          "Input",
          "In",
          "primary",
          "failed",
          "unknown",
          "atleast",
          "model",
          "2",
          "22",
          "10",
          "007",
          "00",
          "01",
          "1.5",
          "3..7",
          "1e3",
          "2x",
          "P",
          "uniform",
          "round",
          "floor",
          "ceil",
          "unit",
          "0.5",
          "0.50",
          "1.0",
          "1e",
          "1.5e3",
          "0.0..2.5",
          "99999999999999999999");
  private static final List<String> LATER_NAMES =
      List.of(
          ("change never by up down step cost per to inspect advise goal fixes decision null ask"
                  + " settled settles timeout changes unavailable NaN between ceiling decimal"
                  + " Applicant.Age case.json in 2 0.5")
              .split(" "));

  /** Comments that were passed over. Each %s is any name, whether the model has it or not. */
  private static final List<String> COMMENTS =
      List.of(
          "#@ change %s never",
          "#@ change %s %s",
          "#@ change * %s",
          "#@ change %s by -1..2 step 2 cost 2 + 1 per 100",
          "#@ change %s to {%s, 7} cost 0",
          "#@ inspect %s never",
          "#@ inspect %s cost 3",
          "#@ inspect %s %s",
          "#@ label %s \"%s\"",
          "#@ unit %s %s");

  private static final List<String> OPERATORS =
      List.of(
          "&", "&&", "∧", " and ", "^", " xor ", "|", "||", "∨", " OR ", "->", "=>", "<->", "<=>");

  private final Random random = new Random(1);

  private final List<String> words;
  private final int comments;

  private AwkwardModels(List<String> words, int comments) {
    this.words = words;
    this.comments = comments;
  }

  /** Writes the models, and returns the query files. Two lists of names keep each name frequent. */
  static List<Path> write(Release release, Path folder) throws IOException {
    return List.of(
        new AwkwardModels(NAMES, 0).write(release, 1500, folder, "awkward"),
        new AwkwardModels(LATER_NAMES, 4).write(release, 400, folder, "later"));
  }

  private Path write(Release release, int count, Path folder, String title) throws IOException {
    List<String> queries = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      List<String> names = new ArrayList<>(words);
      Collections.shuffle(names, random);
      String file = title + "-" + i + ".causal";
      List<String> lines;
      if (release != Release.V0_1 && i % 2 == 0) {
        boolean hasDecimals = release.compareTo(Release.V0_3) >= 0 && i % 4 == 0;
        lines = hasDecimals ? decimalsAndPriors(names) : arithmetic(names);
        addQueriesOnNumbers(file, names, queries);
      } else {
        lines = statements(names);
        addQueries(file, names.subList(0, 3), names.subList(3, 8), queries);
      }
      for (int left = comments; left > 0; left--) {
        String comment = pick(COMMENTS).formatted(pick(names.subList(0, 9)), pick(names));
        lines.add(random.nextInt(lines.size() + 1), comment);
      }
      Files.write(folder.resolve(file), lines);
    }
    return Files.write(folder.resolve(title + ".jsonl"), queries);
  }

  private List<String> statements(List<String> names) {
    List<String> lines = new ArrayList<>();
    lines.add("model " + pick(words));
    lines.add("exogenous " + names.get(0) + pick(List.of(",", ", ", ",\n")) + names.get(1));
    lines.add("exogenous " + names.get(2) + pick(List.of("", "=1", " = 0")));
    for (int i = 3; i < 8; i++) {
      lines.add(spaced(names.get(i), "=") + expression(names.subList(0, i), 2, "\n"));
    }
    Collections.shuffle(lines, random);
    return lines;
  }

  private void addQueries(
      String file, List<String> exogenous, List<String> endogenous, List<String> queries) {
    for (int mask = 0; mask < 8; mask++) {
      int bits = mask;
      String context =
          IntStream.range(0, 3)
              .mapToObj(i -> spaced(exogenous.get(i), "=") + (bits >> i & 1))
              .collect(Collectors.joining(pick(List.of(",", ", ", " & "))));
      String query =
          "{'id':'%s','model':'%s','context':'%s','effect':'%s',"
              .formatted(file, file, context, expression(endogenous, 1, " "));
      String among = pick(List.of("all", pick(endogenous), String.join(",", endogenous)));
      String cause = pick(endogenous) + "=" + random.nextInt(2);
      queries.add((query + "'task':'responsibility','among':'" + among + "'}").replace('\'', '"'));
      queries.add((query + "'cause':'" + cause + "'}").replace('\'', '"'));
    }
  }

  /** Two numbers and a symbol, two numbers computed from them, and a comparison. */
  private List<String> arithmetic(List<String> names) {
    List<String> lines = new ArrayList<>();
    lines.add("input " + names.get(0) + ", " + names.get(1) + " in 0..3");
    lines.add("input kind in {%s, %s}".formatted(symbol(names, 0), symbol(names, 1)));
    for (int i = 2; i < 4; i++) {
      lines.add(names.get(i) + " in -2..4 = clamp(" + sum(names.subList(0, i), 2) + ", -2, 4)");
    }
    lines.add(
        spaced(names.get(4), "=")
            + comparison(names.subList(0, 4))
            + " ^ kind = "
            + symbol(names, 0));
    Collections.shuffle(lines, random);
    return lines;
  }

  /** The same with steps of a tenth, where a quotient is exact, and with a prior for each input. */
  private List<String> decimalsAndPriors(List<String> names) {
    List<String> lines = arithmetic(names);
    lines.replaceAll(
        line ->
            line.replaceAll(
                " in -2\\.\\.4 = clamp\\((.*), -2, 4\\)$",
                " in -2.0..4.0 = clamp(round($1, 1), -2, 4)"));
    lines.add(spaced("P(" + names.get(0) + ")", "=") + "uniform");
    lines.add("P(" + names.get(1) + ") = {0: 10%, 1..3: 9/10}");
    lines.add("P(kind) = {%s: 0.25, %s: 7.5e-1}".formatted(symbol(names, 0), symbol(names, 1)));
    Collections.shuffle(lines, random);
    return lines;
  }

  private static String symbol(List<String> names, int index) {
    return names.stream().skip(5).filter(name -> name.matches("[a-zP]+")).toList().get(index);
  }

  private void addQueriesOnNumbers(String file, List<String> names, List<String> queries) {
    List<String> values = List.of("0", "1", "2", "3", "?");
    for (int i = 0; i < 6; i++) {
      queries.add(
          ("{'id':'%s','model':'%s','task':'%s','definition':'%s',"
                  + "'context':'%s=%s,%s=%s,kind=%s','effect':'%s'}")
              .formatted(
                  file,
                  file,
                  pick(List.of("why", "responsibility")),
                  pick(List.of("modified", "modified", "but-for", "original", "updated")),
                  names.get(0),
                  pick(values),
                  names.get(1),
                  pick(values),
                  symbol(names, random.nextInt(2)),
                  i % 2 == 0 ? names.get(4) : comparison(names.subList(0, 4)))
              .replace('\'', '"'));
    }
  }

  private String comparison(List<String> names) {
    return spaced(sum(names, 1), pick(List.of("<", "<=", ">", "=", "!="))) + sum(names, 0);
  }

  /** Quotients have remainders, so that one taken to be exact gives another answer. */
  private String sum(List<String> names, int depth) {
    return switch (random.nextInt(depth == 0 ? 4 : 10)) {
      case 0 -> String.valueOf(random.nextInt(4));
      case 1 -> spaced(pick(names), pick(List.of("-", "+", "/", "%"))) + (2 + random.nextInt(2));
      case 4, 5 -> spaced(sum(names, depth - 1), pick(List.of("+", "-", "*"))) + sum(names, 0);
      case 6 -> "(" + sum(names, depth - 1) + ") / 2";
      case 7 -> "max(" + sum(names, depth - 1) + ", " + sum(names, 0) + ")";
      case 8 ->
          "(if %s then %s else %s)".formatted(comparison(names), sum(names, 0), sum(names, 0));
      default -> pick(names);
    };
  }

  private String expression(List<String> names, int depth, String lineBreak) {
    StringBuilder text = new StringBuilder(operand(names, depth, lineBreak));
    for (int more = random.nextInt(3); more > 0; more--) {
      text.append(spaced("", pick(OPERATORS))).append(random.nextInt(8) == 0 ? lineBreak : "");
      text.append(operand(names, depth, lineBreak));
    }
    return text.toString();
  }

  private String operand(List<String> names, int depth, String lineBreak) {
    return switch (random.nextInt(depth == 0 ? 9 : 12)) {
      case 0 -> pick(List.of("!", "~", "¬", "not ", "! ")) + operand(names, depth, lineBreak);
      case 1, 2 -> spaced(pick(names), "=") + pick(List.of("0", "1", "true", "FALSE"));
      case 3 -> pick(List.of("0", "1", "true", "false"));
      case 9, 10 ->
          "(" + expression(names, depth - 1, lineBreak) + pick(List.of("", lineBreak)) + ")";
      case 11 ->
          IntStream.range(0, 3)
              .mapToObj(i -> expression(names, depth - 1, lineBreak))
              .collect(Collectors.joining(", ", "atleast(" + random.nextInt(4) + ", ", ")"));
      default -> pick(names);
    };
  }

  private String spaced(String before, String sign) {
    return before + (random.nextBoolean() ? sign : " " + sign + " ");
  }

  private String pick(List<String> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
