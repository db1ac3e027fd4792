package org.culprit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class FixesTest {
  private static final Culprit CULPRIT = Culprit.builder().strategy(Strategy.BRUTE_FORCE).build();
  private static final Expression TOP = Expression.variable("top");
  private static final int CASES =
      (int) Math.ceil(2000 * Double.parseDouble(System.getProperty("culprit.kit.scale", "1")));

  private static CausalModel tree(Random random, boolean negates) {
    CausalModel.Builder model = CausalModel.builder();
    List<String> names = new ArrayList<>();
    for (int i = 0; i < 9; i++) {
      String name = i == 8 ? "top" : "v" + i;
      if (i < 5) {
        model.input(name);
      } else {
        List<String> read =
            random
                .ints(3, 0, i)
                .mapToObj(at -> (negates && random.nextInt(4) == 0 ? "!" : "") + names.get(at))
                .toList();
        List<String> shapes =
            List.of(
                "%s | %s & %s",
                "atleast(2, %s, %s, %s)", "%s | %s | %s", "%s ^ %s & %s", "(%s) + (%s) > (%s)");
        model.equation(
            name,
            shapes.get(random.nextInt(negates ? 5 : 3)).formatted(read.toArray())
                + (i == 8 ? " | v7 & v6" : ""));
      }
      names.add(name);
    }
    return model.build();
  }

  private record Row(List<Situation> states, Fraction weight) {}

  private static Fraction remaining(List<Row> rows, Events fixes) {
    return rows.stream()
        .filter(row -> row.states.stream().anyMatch(state -> state.under(fixes).holds(TOP)))
        .map(Row::weight)
        .reduce(Fraction.ZERO, Fraction::plus);
  }

  @Test
  void agreeWithTryingEverySetOfFixes() {
    for (int seed = 0; seed < CASES; seed++) {
      Random random = new Random(seed);
      CausalModel model = tree(random, seed % 2 == 0);
      List<String> suspects =
          seed % 3 == 0 ? List.of("v0", "v1", "v2", "v5", "v6") : model.inputs();
      Map<String, Integer> costs = Maps.toMap(suspects, name -> random.nextInt(4));
      AdviceOptions options = AdviceOptions.standard();
      for (String name : suspects) {
        options = options.withRule(name, "cost " + costs.get(name));
      }
      Fixes.Log log = CULPRIT.inquiry(model).about(TOP).among(Among.of(suspects)).fixes(options);
      List<Row> rows = new ArrayList<>();
      for (int row = 0; row < 12; row++) {
        List<Context> states =
            Stream.generate(
                    () -> Context.of(Maps.toMap(model.inputs(), name -> random.nextInt(3) == 0)))
                .limit(seed % 5 == 0 ? 2 : 1)
                .toList();
        Fraction weight =
            seed % 5 == 1 ? Fraction.of(random.nextInt(5), 1 + random.nextInt(7)) : Fraction.ONE;
        rows.add(new Row(states.stream().map(model::in).toList(), weight));
        if (states.size() == 1) {
          log.add(states.get(0), weight);
        } else {
          log.addStretch(states);
        }
      }
      Map<Events, Fraction> all = new HashMap<>();
      for (List<Integer> choice :
          Lists.cartesianProduct(Collections.nCopies(suspects.size(), List.of(-1, 0, 1)))) {
        Events fixes =
            Events.of(
                Maps.toMap(
                    suspects.stream()
                        .filter(name -> choice.get(suspects.indexOf(name)) >= 0)
                        .toList(),
                    name -> choice.get(suspects.indexOf(name)) == 1));
        if (fixes.size() <= 3) {
          all.put(fixes, remaining(rows, fixes));
        }
      }
      Comparator<Events> order =
          Comparator.<Events, Fraction>comparing(all::get)
              .thenComparingInt(fixes -> fixes.variables().stream().mapToInt(costs::get).sum())
              .thenComparingInt(Events::size);
      List<Fixes.Step> steps = log.best(3).steps();
      for (int i = 0; i < steps.size(); i++) {
        int most = i + 1;
        Events best =
            all.keySet().stream().filter(fixes -> fixes.size() <= most).min(order).orElseThrow();
        assertThat(steps.get(i).changes())
            .as("seed %d", seed)
            .usingComparator(order)
            .isEqualTo(best);
        assertThat(steps.get(i).remaining()).isEqualTo(all.get(best));
        assertThat(steps.get(i).changes().size()).isLessThanOrEqualTo(most);
      }
    }
  }

  @Test
  void countWhatTheyBringAbout() {
    CausalModel model =
        CausalModel.builder().input("a").input("b").equation("top", "a ^ b").build();
    Fixes.Log log = CULPRIT.inquiry(model).fixes(AdviceOptions.standard().withRule("b never"));
    log.add(Context.parse("a=1,b=0"), Fraction.of(3, 1))
        .add(Context.parse("a=1,b=1"), Fraction.ONE);
    assertThat(log.best(5).steps())
        .containsExactly(
            new Fixes.Step(Events.of("a", false), Fraction.ONE, Fraction.ONE, 1, 1, true));
  }

  @Test
  void refuseAnUnknownThatMatters() {
    CausalModel model = CausalModel.builder().input("a").input("b").equation("top", "a").build();
    Fixes.Log log = CULPRIT.inquiry(model).about(TOP).fixes(AdviceOptions.standard());
    assertThatThrownBy(() -> log.add(Context.parse("a=?,b=0"), Fraction.ONE))
        .hasMessageContaining("leaves a unknown");
    assertThat(log.add(Context.parse("a=1,b=?"), Fraction.ONE).best(1).happened()).isEqualTo(1);
  }
}
