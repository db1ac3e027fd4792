package org.culprit.explain.internal;

import com.google.common.collect.Maps;
import java.util.List;
import java.util.StringJoiner;
import org.culprit.CausalModel;
import org.culprit.Events;
import org.culprit.Situation;

/** Every variable's value, with or without an intervention. */
public final class ValuesAnswer extends Answer {
  private final Situation actual;
  private final Events intervention;
  private final Situation world;

  /** For an intervention, which may be empty. */
  public ValuesAnswer(Situation actual, Events intervention) {
    this.actual = actual;
    this.intervention = actual.resolve(intervention);
    world = actual.under(this.intervention);
  }

  @Override
  String gist() {
    Events tops = Events.ofValues(Maps.toMap(actual.model().topEvents(), world::value));
    return "The outcome is " + Wording.withLabels(actual.model()).events(tops) + ".";
  }

  @Override
  public void write(TextOut out) {
    CausalModel model = actual.model();
    for (String name : model.endogenous()) {
      StringJoiner notes = new StringJoiner("; ", "  (", ")").setEmptyValue("");
      model.label(name).ifPresent(notes::add);
      String from = model.domain(name).isBoolean() ? "" : " from " + actual.value(name);
      if (intervention.variables().contains(name)) {
        notes.add("set");
      } else if (!world.value(name).equals(actual.value(name))) {
        notes.add("changed" + from);
      }
      out.line(Events.of(name, world.value(name)).toString() + notes);
    }
  }

  @Override
  public void write(JsonOut out) {
    values("context", actual.model().exogenous(), out);
    values("values", actual.model().endogenous(), out);
  }

  private void values(String field, List<String> variables, JsonOut out) {
    out.beginObject(field);
    variables.forEach(name -> out.field(name, world.value(name)));
    out.endObject();
  }
}
