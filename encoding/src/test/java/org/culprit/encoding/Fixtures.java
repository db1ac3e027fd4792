package org.culprit.encoding;

import com.google.common.collect.Maps;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.culprit.CausalModel;
import org.culprit.Context;
import org.culprit.Culprit;
import org.culprit.Definition;
import org.culprit.Events;
import org.culprit.Expression;
import org.culprit.Situation;
import org.culprit.Strategy;
import org.culprit.encoding.solve.ConfiguredBackend;
import org.culprit.internal.circuit.Deadline;
import org.culprit.internal.engine.CircuitQuery;
import org.culprit.internal.engine.Meter;
import org.culprit.internal.engine.Settings;
import org.culprit.internal.model.Bridge;
import org.culprit.internal.model.CompiledContext;

/** What the tests of this module share. */
public final class Fixtures {
  public static final Situation ROCKS =
      CausalModel.builder()
          .input("ST")
          .input("BT")
          .equation("SH", "ST")
          .equation("BH", "BT & !SH")
          .equation("BS", "SH | BH")
          .build()
          .in(Context.allTrue());

  private Fixtures() {}

  /** A checker whose solver is incremental and gives cores, as those that users have do. */
  public static Culprit.Builder withCores() {
    return Culprit.builder().option("plain.cores", "true");
  }

  public static ConfiguredBackend plainTools() {
    return new ConfiguredBackend(
        new PlainBackend(),
        Set.of(),
        new Settings(
            Optional.empty(),
            Strategy.SAT,
            Definition.MODIFIED,
            Deadline.UNLIMITED,
            true,
            key -> Optional.empty()));
  }

  /** A unanimous majority vote of v0.., whose outcome is out. */
  public static Situation vote(int voters, int against) {
    CausalModel.Builder model = CausalModel.builder();
    Context context = Context.allTrue();
    List<Expression> votes = new ArrayList<>();
    for (int i = 0; i < voters; i++) {
      model.input("v" + i);
      votes.add(Expression.variable("v" + i));
      context = i < against ? context.with("v" + i, false) : context;
    }
    return model.equation("out", Expression.atLeast(voters / 2 + 1, votes)).build().in(context);
  }

  /** Gates of every kind over v0 to v2, ending in v7. */
  public static Situation random(Random random) {
    CausalModel.Builder model = CausalModel.builder().input("v0").input("v1").input("v2");
    List<String> shapes =
        List.of("? & ?", "? | ? | ?", "? ^ ?", "atleast(2, ?, ?, ?, ?)", "? & (? | ?)");
    for (int i = 3; i < 8; i++) {
      int earlier = i;
      Matcher holes = Pattern.compile("\\?").matcher(shapes.get(random.nextInt(shapes.size())));
      model.equation(
          "v" + i,
          holes.replaceAll(
              hole -> (random.nextInt(3) == 0 ? "!v" : "v") + random.nextInt(earlier)));
    }
    return model.build().in(Context.allTrue());
  }

  public static Events actual(Situation situation, String... names) {
    return Events.of(Maps.toMap(List.of(names), situation::isTrue));
  }

  /** A query under the modified definition, with no time limit. */
  public static CircuitQuery query(Situation situation, Expression effect) {
    CompiledContext context = Bridge.inside(situation);
    return new CircuitQuery(
        context.world(),
        context.model().vocabulary().effect(effect),
        Definition.MODIFIED,
        Deadline.never(),
        new Meter());
  }
}
