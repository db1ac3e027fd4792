package org.culprit.encoding.evidence;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.culprit.CausalModel;
import org.culprit.Context;
import org.culprit.Domain;
import org.culprit.Expression;
import org.culprit.Prior;
import org.culprit.Situation;
import org.culprit.Value;

/**
 * A seeded model whose inputs are all unknown and have priors, with every context spelt out. Its
 * number is wide enough to be cut into classes.
 */
final class RandomIncident {
  static final Expression EFFECT = Expression.parse("top");
  static final int PADDING = 18;

  /** A context in which the observation holds, and its prior probability. */
  record Weighted(Situation situation, double weight) {}

  final CausalModel model;
  final Context context;
  final List<Weighted> contexts = new ArrayList<>();
  private final Random random;
  private final List<String> truths = new ArrayList<>(List.of("a", "b", "c"));
  private final List<String> numbers = new ArrayList<>(List.of("x"));

  RandomIncident(long seed) {
    random = new Random(seed * 0x9E3779B97F4A7C15L);
    CausalModel.Builder builder = CausalModel.builder().input("x", Domain.range(0, 59));
    builder.prior("x", Prior.parse(pick(List.of("uniform", "{0..9: 0.7, 25..59: 0.3}"))));
    for (String name : truths) {
      builder.input(name).prior(name, Prior.of(pick(List.of(0.5, 0.1, 0.93, 0.3))));
    }
    builder.input("limit", Domain.range(0, 70));
    for (int i = 0; i < 4; i++) {
      if (random.nextInt(3) == 0) {
        builder.equation("v" + i, Domain.range(0, 200), "clamp(" + number() + ", 0, 200)");
        numbers.add("v" + i);
      } else {
        builder.equation("v" + i, gate());
        truths.add("v" + i);
      }
    }
    model = builder.equation("top", gate()).build();
    Expression given = Expression.parse(random.nextInt(3) == 0 ? gate() : "true");
    Context known = Context.parse("limit=" + random.nextInt(71));
    context = known.otherwiseUnknown().given(given);
    for (int index = 0; index < 60 * 8; index++) {
      Context one = known.with("x", Value.of(index / 8));
      for (int bit = 0; bit < 3; bit++) {
        one = one.with(truths.get(bit), (index >> bit & 1) == 1);
      }
      Situation there = model.in(one);
      if (there.holds(given)) {
        double weight =
            Stream.of("a", "b", "c", "x")
                .mapToDouble(name -> prior(name, there))
                .reduce(1, (p, q) -> p * q);
        contexts.add(new Weighted(there, weight));
      }
    }
  }

  private double prior(String name, Situation there) {
    long value = there.value(name).number();
    return model.prior(name).orElseThrow().parts(model.domain(name)).stream()
        .filter(part -> part.low().number() <= value && value <= part.high().number())
        .mapToDouble(part -> part.probability() / (part.high().number() - part.low().number() + 1))
        .sum();
  }

  /** The model with {@code padded = top & (p0 | p1 | …)}, which has too many contexts to list. */
  CausalModel padded() {
    CausalModel.Builder builder = model.toBuilder();
    List<String> names = IntStream.range(0, PADDING).mapToObj(i -> "p" + i).toList();
    names.forEach(name -> builder.input(name).prior(name, Prior.of(0.5)));
    return builder.equation("padded", "top & (" + String.join(" | ", names) + ")").build();
  }

  List<Weighted> possible() {
    return contexts.stream().filter(one -> one.situation.holds(EFFECT)).toList();
  }

  static double total(List<Weighted> some) {
    return some.stream().mapToDouble(Weighted::weight).sum();
  }

  private <T> T pick(List<T> items) {
    return items.get(Math.max(random.nextInt(items.size()), random.nextInt(items.size())));
  }

  private String number() {
    String a = pick(numbers);
    return switch (random.nextInt(9)) {
      case 0 -> "min(" + a + ", " + pick(List.of("limit", "30")) + ")";
      case 1 -> "(if " + pick(truths) + " then " + a + " else " + random.nextInt(60) + ")";
      case 2 -> "(" + a + " * (if " + pick(truths) + " then 2 else 3))";
      case 3 -> "(" + a + pick(List.of(" / 7", " + 11", " % 25", " - limit")) + ")";
      case 4 -> "(if " + pick(truths) + " then 12 else 40)";
      default -> a;
    };
  }

  private String truth() {
    return random.nextInt(5) < 3
        ? (random.nextInt(4) == 0 ? "!" : "") + pick(truths)
        : "("
            + number()
            + pick(List.of(" > ", " <= ", " != "))
            + pick(List.of(pick(numbers), "limit", "" + random.nextInt(60)))
            + ")";
  }

  private String gate() {
    return random.nextInt(5) == 0
        ? "atleast(2, " + truth() + ", " + truth() + ", " + truth() + ")"
        : truth()
            + pick(List.of(" ^ ", " & ", " | "))
            + truth()
            + pick(List.of(" & ", " | "))
            + truth();
  }

  /** A few seeds in a quick build, and this many more in a thorough one. */
  static LongStream seeds(int thorough) {
    return LongStream.range(
        0,
        3 + (long) (thorough * Double.parseDouble(System.getProperty("culprit.kit.scale", "1"))));
  }
}
