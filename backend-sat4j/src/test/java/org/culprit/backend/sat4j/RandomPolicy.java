package org.culprit.backend.sat4j;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Pattern;
import org.culprit.CausalModel;
import org.culprit.Context;
import org.culprit.Domain;
import org.culprit.Events;
import org.culprit.Expression;
import org.culprit.Ranking;
import org.culprit.Situation;
import org.culprit.Value;
import org.culprit.Witness;

/** Seeded rules over numbers, some of which help in one place and harm in another. */
final class RandomPolicy {
  private static final Pattern HOLE = Pattern.compile("[?#]");
  private static final List<String> FIGURES =
      List.of(
          "? + ?",
          "? - ? + #",
          "? * ? / (# + 1)",
          "(? - #) * (? - #)",
          "(? - #) * 3 / (? + 1) + #",
          "abs(? - ?)",
          "max(? - ?, min(?, #))",
          "(? + ?) % (# + 2)",
          "if ? < # then # else if ? < # then # else #",
          "if ? = # then ? else ?",
          "if plan = plus then ? else #");
  private static final List<String> RULES =
      List.of(
          "? + ? > # + #",
          "? * 2 < ? + #",
          "? < #",
          "? > # & plan != gold",
          "? = ?",
          "? != 0 & flag",
          "(? > #) ^ flag",
          "? + (!flag) > ?");

  final CausalModel model;
  final Context context;
  final Situation situation;
  // One that holds in the situation.
  final Expression effect;

  private final Random random;
  private final int most;
  private final List<String> numbers = new ArrayList<>();

  /** With inputs n0, n1 and so on, and derived figures, that all run from 0 to {@code most}. */
  RandomPolicy(Random random, int inputs, int figures, int most) {
    this.random = random;
    this.most = most;
    Domain domain = Domain.range(0, most);
    CausalModel.Builder builder =
        CausalModel.builder().input("plan", Domain.symbols("basic", "plus", "gold")).input("flag");
    StringBuilder values =
        new StringBuilder(
            "plan=" + pick(List.of("basic", "plus", "gold")) + ",flag=" + random.nextInt(2));
    for (int i = 0; i < inputs; i++) {
      builder.input("n" + i, domain);
      numbers.add("n" + i);
      values.append(",n" + i + "=" + random.nextInt(most + 1));
    }
    for (int i = 0; i < figures; i++) {
      builder.equation("f" + i, domain, "clamp(" + fill(pick(FIGURES)) + ", 0, " + most + ")");
      numbers.add("f" + i);
    }
    for (int i = 0; i < 3; i++) {
      builder.equation("r" + i, fill(pick(RULES)));
    }
    model =
        builder
            .equation(
                "decision",
                Domain.symbols("refer", "accept", "decline"),
                "if "
                    + pick(List.of("r0 | r1", "r0", "r0 & r1"))
                    + " then decline else if "
                    + pick(List.of("r2", "r2 | r1", "!r2"))
                    + " then refer else accept")
            .build();
    context = Context.parse(values.toString());
    situation = model.in(context);
    Expression asked =
        Expression.parse(
            pick(
                List.of(
                    "decision != accept",
                    "decision != accept",
                    "decision = refer",
                    "r0 | r1 | r2")));
    effect = situation.holds(asked) ? asked : Expression.not(asked);
  }

  private String pick(List<String> options) {
    return options.get(random.nextInt(options.size()));
  }

  private String fill(String shape) {
    return HOLE.matcher(shape)
        .replaceAll(
            hole -> hole.group().equals("?") ? pick(numbers) : "" + random.nextInt(most + 1));
  }

  /** How many cases to try, of so many in a thorough build. */
  static int rounds(int thorough) {
    return (int)
        Math.ceil(thorough * Double.parseDouble(System.getProperty("culprit.kit.scale", "1")));
  }

  /** By variable, the reciprocal of its degree. */
  static Map<String, Integer> costs(Ranking ranking) {
    Map<String, Integer> costs = new HashMap<>();
    ranking
        .degrees()
        .forEach(
            degree -> costs.put(degree.variable(), degree.cause().witness().intervention().size()));
    return costs;
  }

  /** Checks that a witness works, and that no integer of its setting could be nearer. */
  void assertNearest(Witness witness) {
    assertThat(situation.under(witness.intervention()).holds(effect)).isFalse();
    for (String name : witness.setting().variables()) {
      if (name.matches("[nf]\\d+")) {
        long was = situation.value(name).decimal().longValueExact();
        long far = Math.abs(witness.setting().get(name).decimal().longValueExact() - was);
        Map<String, Value> nearer = new HashMap<>(witness.intervention().asMap());
        Domain domain = situation.model().domain(name);
        for (long value = Math.max(0, was - far + 1);
            value < Math.min(was + far, domain.size());
            value++) {
          nearer.put(name, domain.get(value));
          assertThat(value == was || situation.under(Events.ofValues(nearer)).holds(effect))
              .as("%s with %s=%d", witness, name, value)
              .isTrue();
        }
      }
    }
  }
}
