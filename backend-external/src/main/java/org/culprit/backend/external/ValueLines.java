package org.culprit.backend.external;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import java.util.BitSet;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads an assignment from {@code v} lines. They list literals, as {@code 1 -2 0} or {@code x1
 * -x2}, or, since the MaxSAT Evaluation of 2020, have one digit for each variable, as {@code 10}.
 * An optimiser may print every assignment that it finds, and then the last one counts.
 */
final class ValueLines {
  private static final Pattern LITERAL = Pattern.compile("(-?)x?(\\d{1,9})");
  private static final CharMatcher BIT = CharMatcher.anyOf("01");
  private static final Splitter WORDS = Splitter.on(CharMatcher.whitespace()).omitEmptyStrings();
  private static final String INCOMPLETE = "printed no whole assignment";

  private ValueLines() {}

  /** The true variables. Those that the problem does not use may be left out. */
  static BitSet read(List<String> lines, BitSet used, int variableCount) throws DoubtfulAnswer {
    int highest = used.length() - 1;
    // A lone 0 or 1 means the same as a literal, and no longer list of literals looks like bits.
    boolean bits =
        lines.stream().allMatch(BIT::matchesAllOf)
            && lines.stream().anyMatch(line -> line.length() > 1);
    return bits ? bits(lines, highest) : literals(lines, used, variableCount);
  }

  private static BitSet bits(List<String> lines, int highest) throws DoubtfulAnswer {
    String last = lines.get(lines.size() - 1);
    String digits = last.length() >= highest ? last : String.join("", lines);
    if (digits.length() < highest) {
      throw new DoubtfulAnswer(INCOMPLETE);
    }
    BitSet values = new BitSet();
    for (int variable = 1; variable <= highest; variable++) {
      values.set(variable, digits.charAt(variable - 1) == '1');
    }
    return values;
  }

  private static BitSet literals(List<String> lines, BitSet used, int variableCount)
      throws DoubtfulAnswer {
    BitSet values = new BitSet();
    BitSet missing = (BitSet) used.clone();
    boolean ended = false;
    Matcher literal = LITERAL.matcher("");
    for (String line : lines) {
      for (String word : WORDS.split(line)) {
        int variable = literal.reset(word).matches() ? Integer.parseInt(literal.group(2)) : -1;
        if (variable < 0 || variable > variableCount) {
          throw new DoubtfulAnswer("printed '" + word + "' where a literal belongs");
        }
        values.set(variable, literal.group(1).isEmpty());
        missing.clear(variable);
        ended = variable == 0;
      }
    }
    if (!ended && !missing.isEmpty()) {
      throw new DoubtfulAnswer(INCOMPLETE);
    }
    values.clear(0);
    return values;
  }
}
