package org.culprit.cli.streams;

import static java.util.Map.entry;

import java.io.FilterWriter;
import java.io.IOException;
import java.io.Writer;
import java.util.HashMap;
import java.util.Map;
import java.util.StringJoiner;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.culprit.CausalModel;

/**
 * Turns the Java calls that a library's message recommends into the flags that do the same.
 *
 * <p>A message names a call with its class, as in {@code ContextTable.Builder.timeColumn(Time)},
 * and may chain more calls to it. An answer names only the calls for advice, and nothing else in it
 * is touched. What a message quotes is the user's own text, and stays as it is.
 */
public final class Flags {
  private static final String TABLE = "ContextTable.Builder.";

  /** A key with {@code %s} takes any argument or none, unless another key has that argument. */
  static final Map<String, String> BY_CALL =
      Map.ofEntries(
          entry("AdviceOptions.withGoal(%s)", "--goal '%s'"),
          entry("Among.failed()", "--among failed"),
          entry("CausalModel.withPriors(%s)", "--prior '%s'"),
          entry("Culprit.withTimeout()", "--timeout"),
          entry(
              "Culprit.Builder.option(\"solver-command\", \"cadical\")",
              "--solver-command cadical"),
          entry("Culprit.Builder.option(\"solver-library\", PATH)", "--solver-library PATH"),
          entry("Inquiry.about(%s)", "--effect '%s'"),
          entry("ModelReader.withEncoding()", "--encoding"),
          entry("ModelReader.withFormat()", "--format"),
          entry("ModelReader.withMissionTime()", "--mission-time"),
          entry("Questions.withProbability()", "--probability"),
          entry("ContextTable.builder()", "--contexts"),
          entry(TABLE + "blankCells()", "--blank"),
          entry(TABLE + "blankCells(false)", "--blank 0"),
          entry(TABLE + "blankCells(true)", "--blank 1"),
          entry(TABLE + "blankCellsUnknown()", "--blank '?'"),
          entry(TABLE + "effects()", "--effect"),
          entry(TABLE + "eventsColumn(%s)", "--events-column %s"),
          entry(TABLE + "falseWords()", "--false"),
          entry(TABLE + "idColumns(%s)", "--id-column %s"),
          entry(TABLE + "ignoreOtherEvents()", "--other-events ignore"),
          entry(TABLE + "missingColumns(false)", "--missing 0"),
          entry(TABLE + "missingColumns(true)", "--missing 1"),
          entry(TABLE + "missingColumnsUnknown()", "--missing '?'"),
          entry(TABLE + "stateColumn(%s)", "--state-column %s"),
          entry(TABLE + "timeColumn(%s)", "--time-column %s"),
          entry(TABLE + "timeFormat(%s)", "--time-format '%s'"),
          entry(TABLE + "trueWords()", "--true"),
          entry(TABLE + "untilColumn(%s)", "--until-column %s"));

  private static final String IN_QUOTES = "(?:\"[^\"]*+\")++";
  private static final Pattern QUOTED_NAME = Pattern.compile(IN_QUOTES);
  // An argument has brackets only inside double quotes.
  private static final Pattern CALL =
      Pattern.compile("(\\.\\w++)\\(((?:" + IN_QUOTES + "|[^\"()]++)*+)\\)");
  private static final Pattern QUOTATION_OR_CALLS =
      Pattern.compile(
          "(?<!\\S)(?:“[^”]*+”|'.*?'(?!\\w)|"
              + IN_QUOTES
              + "|(?<type>[A-Z]\\w++(?:\\.Builder)?)(?<calls>(?:"
              + CALL
              + ")++))");

  private Flags() {}

  /** A part of an answer, with the command for advice in place of the call. */
  public static String inAnswer(String text) {
    return text.replace("that does, use Inquiry.advise().", "that does, use 'culprit advise'.")
        .replace("find those, use Inquiry.fixes().", "find those, use 'culprit advise --fixes 3'.");
  }

  /** A writer that does the same to each string, since an answer never splits a sentence. */
  public static Writer inAnswers(Writer target) {
    return new FilterWriter(target) {
      @Override
      public void write(String text, int offset, int length) throws IOException {
        out.write(inAnswer(text.substring(offset, offset + length)));
      }
    };
  }

  /** The message as the user of the command line should read it. */
  public static String inPlaceOfCalls(String message) {
    if (message.indexOf('(') < 0) {
      return message;
    }
    Matcher found = QUOTATION_OR_CALLS.matcher(message);
    StringBuilder text = new StringBuilder();
    while (found.find()) {
      String type = found.group("type");
      if (type != null) {
        found.appendReplacement(text, Matcher.quoteReplacement(flags(type, found.group("calls"))));
      }
    }
    return found
        .appendTail(text)
        .toString()
        .replace("Open the table again with --", "Run the command again with --");
  }

  /** The same for the reasons that a model keeps for the priors that it lacks. */
  public static CausalModel inPlaceOfCalls(CausalModel model) {
    Map<String, String> reworded = new HashMap<>();
    for (String name : model.exogenous()) {
      String problem = model.priorProblem(name).orElse("");
      String withFlags = inPlaceOfCalls(problem);
      if (!withFlags.equals(problem)) {
        reworded.put(name, withFlags);
      }
    }
    if (reworded.isEmpty()) {
      return model;
    }
    CausalModel.Builder builder = model.toBuilder();
    reworded.forEach(builder::priorProblem);
    return builder.build();
  }

  private static String flags(String type, String calls) {
    StringJoiner flags = new StringJoiner(" ");
    for (MatchResult call : CALL.matcher(calls).results().toList()) {
      String flag =
          BY_CALL.getOrDefault(type + call.group(), BY_CALL.get(type + call.group(1) + "(%s)"));
      if (flag == null) {
        return type + calls;
      }
      flags.add(withArgument(flag, call.group(2)));
    }
    return flags.toString();
  }

  private static String withArgument(String flag, String argument) {
    if (argument.isEmpty()) {
      return flag.replaceFirst(" '?%s'?", "");
    }
    // The shell's quotes take the place of the message's.
    boolean requoted = flag.endsWith("'") && QUOTED_NAME.matcher(argument).matches();
    String text =
        requoted ? argument.substring(1, argument.length() - 1).replace("\"\"", "\"") : argument;
    return flag.replace("%s", flag.endsWith("'") ? text.replace("'", "'\\''") : text);
  }
}
