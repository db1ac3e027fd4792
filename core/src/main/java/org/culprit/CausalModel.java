package org.culprit;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Iterables;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.culprit.internal.compile.CompiledModel;
import org.culprit.internal.compile.Declarations;
import org.culprit.internal.model.Bridge;
import org.culprit.internal.model.Notes;
import org.culprit.internal.model.Priors;
import org.culprit.internal.model.StructuralModel;
import org.culprit.internal.model.Vocabulary;
import org.culprit.internal.syntax.ExpressionParser;
import org.culprit.internal.syntax.Names;
import org.jspecify.annotations.Nullable;

/**
 * An acyclic model of variables with finite domains: exogenous variables, and an equation for each
 * endogenous one. It is compiled once, when built, and serves any number of queries and threads.
 */
public final class CausalModel {
  static {
    Bridge.install(CausalModel::inside, Situation::inside, Advice::query);
  }

  private final StructuralModel inside;
  private final Vocabulary vocabulary;
  private final Notes notes;

  private CausalModel(StructuralModel inside) {
    this.inside = inside;
    vocabulary = inside.vocabulary();
    notes = inside.notes();
  }

  /** Starts an empty model. */
  public static Builder builder() {
    return new Builder(new Declarations());
  }

  /** Starts a model from this one, to add to it or to {@linkplain Builder#replace change} it. */
  public Builder toBuilder() {
    Builder builder = new Builder(inside.declarations());
    builder.name = notes.name();
    builder.topEvents = notes.topEvents();
    builder.missionTime = notes.missionTime();
    builder.units.putAll(notes.units());
    builder.inheritedCaveats = notes.caveats();
    builder.changeRules.putAll(notes.changeRules());
    builder.inherited = inside.priors();
    builder.presets.putAll(notes.presets());
    builder.labels.putAll(notes.labels());
    builder.descriptions.putAll(notes.descriptions());
    return builder;
  }

  /**
   * Evaluates the model in a context. Keep the result to ask several questions of it.
   *
   * @throws InvalidInputException if the context is incomplete, has an unknown, names a variable or
   *     a value that the model does not have, or contradicts its own observations
   */
  public Situation in(Context context) {
    return new Situation(this, context.in(inside).requireKnown());
  }

  /**
   * What is known of an incident, for a context that may have unknowns.
   *
   * @throws InvalidInputException if the context leaves a variable out, or names a variable or a
   *     value that the model does not have
   */
  public Evidence evidence(Context context) {
    return new Evidence(this, context);
  }

  /**
   * The variables that were set in place of their equations, if this is the model of a what-if, as
   * {@link Inquiry#under} and {@link Situation#under} make one.
   *
   * @since 0.4.0
   */
  public Events intervention() {
    return vocabulary.events(inside.fixed());
  }

  /** The model's name. */
  public Optional<String> name() {
    return Optional.ofNullable(notes.name());
  }

  /** The exogenous variables, as declared. */
  public List<String> exogenous() {
    return inside.exogenous();
  }

  /** The endogenous variables, each after those that its equation uses. */
  public List<String> endogenous() {
    return inside.endogenous();
  }

  /**
   * The variables whose equation names an exogenous variable without a preset: a fault tree's basic
   * events, but not its house events. An intervention does not change this list.
   */
  public List<String> inputs() {
    return vocabulary.names(inside.inputNodes());
  }

  /** The {@link #inputs()} and the variables that read a preset: basic and house events. */
  public List<String> primary() {
    return vocabulary.names(inside.primaryNodes());
  }

  /**
   * The {@link #primary()} events that an effect depends on.
   *
   * @since 0.4.0
   */
  public List<String> primaryBehind(Expression effect) {
    int[] all = inside.primaryNodes();
    return vocabulary.names(
        vocabulary.effect(effect).cone(inside.circuit()).stream()
            .filter(node -> Arrays.binarySearch(all, node) >= 0)
            .toArray());
  }

  /** The values that a variable can take. */
  public Domain domain(String variable) {
    return inside.domain(variable);
  }

  /** Whether every variable is Boolean and every equation is logic alone, with no arithmetic. */
  public boolean isBoolean() {
    return inside.circuit().isBoolean();
  }

  /**
   * What people call an exogenous variable in a context: {@code e} for a basic event's {@code
   * e_exo}.
   */
  public String contextName(String exogenous) {
    return vocabulary.contextName(exogenous);
  }

  /**
   * A formula as this model reads it: names that are symbols are marked as such, and {@code x=1} is
   * a comparison unless {@code x} is Boolean.
   *
   * @throws InvalidInputException if it names something that the model does not have
   */
  public Expression resolve(Expression formula) {
    return vocabulary.resolve(formula);
  }

  /** Whether the model has an exogenous variable of this name. */
  public boolean isExogenous(String variable) {
    return vocabulary.isExogenous(vocabulary.find(variable));
  }

  /** Whether the model has an endogenous variable of this name. */
  public boolean isEndogenous(String variable) {
    return inside.isEndogenous(variable);
  }

  /** Whether the model has a variable of this name whose equation reads an endogenous one. */
  public boolean isGate(String variable) {
    return inside.isGate(variable);
  }

  /**
   * Whether a variable is a gate and a {@linkplain #resolve resolved} effect is about it alone. It
   * is then a cause of the effect in a trivial way, which a reader should not be told as news.
   *
   * @since 0.4.0
   */
  public boolean isEffectItself(String variable, Expression effect) {
    return inside.isEffectItself(variable, effect);
  }

  /** The right side of an endogenous variable's equation. */
  public Expression equation(String variable) {
    return inside.equation(variable);
  }

  /** The {@link #presetValue} of a Boolean variable. */
  public Optional<Boolean> preset(String variable) {
    return presetValue(variable)
        .filter(value -> domain(variable).isBoolean())
        .map(value -> value.number() == 1);
  }

  /** The value that an exogenous variable has unless a context names it. */
  public Optional<Value> presetValue(String variable) {
    return Optional.ofNullable(notes.presets().get(variable));
  }

  /** A variable's short title for people. */
  public Optional<String> label(String variable) {
    return Optional.ofNullable(notes.labels().get(variable));
  }

  /** A variable's longer explanation. */
  public Optional<String> description(String variable) {
    return Optional.ofNullable(notes.descriptions().get(variable));
  }

  /**
   * The unit of a variable's values, such as {@code km/h}. An input and its exogenous variable
   * share one.
   *
   * @since 0.3.0
   */
  public Optional<String> unit(String variable) {
    if (notes.units().isEmpty()) {
      return Optional.empty();
    }
    String twin = isExogenous(variable) ? contextName(variable) : variable + Names.EXOGENOUS_SUFFIX;
    return Optional.ofNullable(notes.units().getOrDefault(variable, notes.units().get(twin)));
  }

  /**
   * The prior of an exogenous variable, which is named as in a context.
   *
   * @since 0.3.0
   */
  public Optional<Prior> prior(String variable) {
    return inside.prior(variable);
  }

  /**
   * Why an exogenous variable has no {@link #prior} although its file states one.
   *
   * @since 0.3.0
   */
  public Optional<String> priorProblem(String variable) {
    return inside.priorProblem(variable);
  }

  /**
   * What any figure that rests on an exogenous variable's {@link #prior} must be read with, such as
   * that its file has a common cause which the model leaves out. If the model was built with a
   * prior for the variable, the caveat lapses when that is replaced.
   *
   * @since 0.4.0
   */
  public Optional<String> priorCaveat(String variable) {
    return vocabulary
        .exogenousName(variable)
        .map(notes.caveats()::get)
        .filter(one -> one.about() == null || prior(variable).equals(Optional.of(one.about())))
        .map(Notes.Caveat::sentence);
  }

  /**
   * This model with some priors added or replaced. Nothing is compiled again.
   *
   * @param priors by the names that a context uses. The name {@code *} covers the Boolean variables
   *     that would otherwise have none.
   * @throws InvalidInputException if a name is not exogenous, or a prior does not suit its domain
   * @since 0.3.0
   */
  public CausalModel withPriors(Map<String, Prior> priors) {
    return priors.isEmpty() ? this : new CausalModel(inside.withPriors(priors));
  }

  /**
   * The model's {@linkplain AdviceOptions#withRule rules for changes}, as they were written, by
   * variable.
   *
   * @since 0.4.0
   */
  public Map<String, String> changeRules() {
    return notes.changeRules();
  }

  /**
   * The time at which failure rates were turned into priors, if any were.
   *
   * @since 0.3.0
   */
  public OptionalDouble missionTime() {
    Notes.MissionTime mission = notes.missionTime();
    return mission == null ? OptionalDouble.empty() : OptionalDouble.of(mission.time());
  }

  /**
   * The unit of the {@link #missionTime}, such as {@code hours}, if the model's file has one.
   *
   * @since 0.3.0
   */
  public Optional<String> missionTimeUnit() {
    return Optional.ofNullable(notes.missionTime())
        .map(Notes.MissionTime::unit)
        .filter(unit -> !unit.isEmpty());
  }

  /** The declared top events, or else the {@link #sinks()}. */
  public List<String> topEvents() {
    return inside.topEvents();
  }

  /**
   * The endogenous variables that no equation uses. Among those, a plain copy of an exogenous
   * variable (an unused basic event) counts only if there is no other.
   *
   * @since 0.3.0
   */
  public List<String> sinks() {
    return inside.sinks();
  }

  @Override
  public String toString() {
    return name().orElse("model")
        + " ("
        + inside.endogenousNodes().length
        + " endogenous variables)";
  }

  StructuralModel inside() {
    return inside;
  }

  /** The public face of a model that was derived from this one, or is this one. */
  @SuppressWarnings("ReferenceEquality")
  CausalModel derived(StructuralModel other) {
    return other == inside ? this : new CausalModel(other);
  }

  /**
   * Collects a model's parts in any order. A method throws {@link InvalidInputException} as soon as
   * its argument is known to be wrong.
   */
  public static final class Builder {
    private final Declarations declarations;
    private final Map<String, Value> presets = new LinkedHashMap<>();
    private final Map<String, String> labels = new LinkedHashMap<>();
    private final Map<String, String> descriptions = new LinkedHashMap<>();
    private @Nullable String name;
    private final Map<String, String> units = new LinkedHashMap<>();
    private final Map<String, String> caveats = new LinkedHashMap<>();
    private final Map<String, String> changeRules = new LinkedHashMap<>();
    private final Map<String, Prior> priors = new LinkedHashMap<>();
    private final Map<String, String> priorProblems = new LinkedHashMap<>();
    // Equations with a 0.5 or the like, which is a name if the model turns out to have it.
    private final Map<String, Expression> withNumerals = new LinkedHashMap<>();
    private Priors inherited = Priors.NONE;
    private ImmutableMap<String, Notes.Caveat> inheritedCaveats = ImmutableMap.of();
    private ImmutableList<String> topEvents = ImmutableList.of();
    private Notes.@Nullable MissionTime missionTime;

    private Builder(Declarations declarations) {
      this.declarations = declarations;
    }

    /** Names the model. */
    public Builder name(String name) {
      this.name = requireNonNull(name);
      return this;
    }

    /** Declares Boolean exogenous variables. */
    public Builder exogenous(String... variables) {
      for (String variable : variables) {
        exogenous(variable, Domain.BOOLEAN);
      }
      return this;
    }

    /** Declares an exogenous variable. */
    public Builder exogenous(String variable, Domain domain) {
      declarations.exogenous(variable, domain);
      return this;
    }

    /** Declares a Boolean exogenous variable that has this value unless a context names it. */
    public Builder preset(String variable, boolean value) {
      return preset(variable, Domain.BOOLEAN, Value.of(value));
    }

    /** Declares an exogenous variable that has this value unless a context names it. */
    public Builder preset(String variable, Domain domain, Value value) {
      Value accepted = domain.member(value);
      exogenous(variable, domain);
      presets.put(variable, accepted);
      return this;
    }

    /** Adds a basic event: the exogenous {@code e_exo} and the equation {@code e = e_exo}. */
    public Builder input(String variable) {
      return input(variable, Domain.BOOLEAN);
    }

    /** As {@link #input(String)}, with a domain for both variables. */
    public Builder input(String variable, Domain domain) {
      String exogenous = variable + Names.EXOGENOUS_SUFFIX;
      return equation(variable, domain, Expression.variable(exogenous))
          .exogenous(exogenous, domain);
    }

    /** Defines a Boolean variable by expression text, such as {@code BT & !SH}. */
    public Builder equation(String variable, String expression) {
      return equation(variable, Expression.parse(expression));
    }

    /** Defines a Boolean variable. */
    public Builder equation(String variable, Expression expression) {
      return equation(variable, Domain.BOOLEAN, expression);
    }

    /** Defines a variable by expression text, such as {@code min(speed * 2, 100)}. */
    public Builder equation(String variable, Domain domain, String expression) {
      return equation(variable, domain, ExpressionParser.parse(expression, !domain.isBoolean()));
    }

    /** Defines a variable. The expression must stay in the domain for all values that it reads. */
    public Builder equation(String variable, Domain domain, Expression expression) {
      declarations.equation(variable, domain, expression.explicit());
      return noteNumerals(variable, expression);
    }

    /** Gives a variable that has an equation another one, in the same domain. */
    public Builder replace(String variable, Expression expression) {
      declarations.replace(variable, expression.explicit());
      withNumerals.remove(variable);
      return noteNumerals(variable, expression);
    }

    private Builder noteNumerals(String variable, Expression expression) {
      if (expression.hasNumerals()) {
        withNumerals.put(variable, expression.explicit());
      }
      return this;
    }

    /** Gives a variable a short title for people. */
    public Builder label(String variable, String label) {
      labels.put(variable, label);
      return this;
    }

    /** Gives a variable a longer explanation. */
    public Builder description(String variable, String description) {
      descriptions.put(variable, description);
      return this;
    }

    /** Declares the endogenous variable that questions are usually about. */
    public Builder topEvent(String variable) {
      return topEvents(List.of(variable));
    }

    /**
     * Declares the endogenous variables that questions are usually about, in place of any declared
     * before.
     *
     * @since 0.3.0
     */
    public Builder topEvents(List<String> variables) {
      topEvents = ImmutableSet.copyOf(variables).asList();
      return this;
    }

    /**
     * Gives a variable's values a unit, such as {@code km/h}. It is only shown, never converted.
     *
     * @since 0.3.0
     */
    public Builder unit(String variable, String unit) {
      if (unit.isBlank() || unit.lines().count() > 1) {
        throw new InvalidInputException(
            "the unit of " + Names.quote(variable) + " is empty or has a line break.",
            "Give a short text such as km/h.",
            List.of(variable));
      }
      units.put(variable, unit.strip());
      return this;
    }

    /**
     * Gives a prior to an exogenous variable, which is named as in a context.
     *
     * @since 0.3.0
     */
    public Builder prior(String variable, Prior prior) {
      priors.put(variable, requireNonNull(prior));
      return this;
    }

    /**
     * Records why the prior that a file states for a variable cannot be worked out. The reason is
     * shown to whoever asks a question that needs the prior, unless it has been given one by then.
     *
     * @since 0.3.0
     */
    public Builder priorProblem(String variable, String reason) {
      priorProblems.put(variable, requireNonNull(reason));
      return this;
    }

    /**
     * Gives a {@linkplain CausalModel#priorCaveat caveat} to an exogenous variable, which is named
     * as in a context.
     *
     * @since 0.4.0
     */
    public Builder priorCaveat(String variable, String sentence) {
      caveats.put(variable, requireNonNull(sentence));
      return this;
    }

    /**
     * Gives a variable a {@linkplain AdviceOptions#withRule rule for changes}. Rules concern advice
     * alone, so a bad one is refused only when advice is asked for.
     *
     * @since 0.4.0
     */
    public Builder changeRule(String variable, String rule) {
      changeRules.put(variable, requireNonNull(rule));
      return this;
    }

    /**
     * Records the time at which failure rates were turned into priors. It changes no prior.
     *
     * @param unit such as {@code hours}, or empty if it is not known
     * @since 0.3.0
     */
    public Builder missionTime(double time, String unit) {
      if (!(time >= 0 && Double.isFinite(time))) {
        throw new InvalidInputException(
            time + " is not a mission time.", "Give a number that is not negative.");
      }
      missionTime = new Notes.MissionTime(time, requireNonNull(unit));
      return this;
    }

    /**
     * Validates and compiles the model.
     *
     * @throws InvalidInputException naming a cycle's path, an undefined variable or an equation
     *     that can leave its domain
     */
    public CausalModel build() {
      if (!withNumerals.isEmpty() && declarations.hasDecimalName()) {
        withNumerals.forEach(
            (variable, equation) ->
                declarations.replace(variable, equation.naming(declarations::hasName)));
      }
      CompiledModel compiled = declarations.compile();
      Vocabulary vocabulary =
          new Vocabulary(compiled, formula -> formula.explicit().naming(compiled::hasName));
      topEvents.forEach(variable -> vocabulary.endogenousNode(variable, "the top event"));
      for (String variable : Iterables.concat(labels.keySet(), descriptions.keySet())) {
        vocabulary.variableNode(variable, "a label or description");
      }
      units.keySet().forEach(variable -> vocabulary.variableNode(variable, "a unit"));
      Priors all = inherited.with(vocabulary, priors, priorProblems);
      Map<String, Notes.Caveat> byFullName = new LinkedHashMap<>(inheritedCaveats);
      caveats.forEach(
          (name, text) -> {
            String full = vocabulary.nameOf(Priors.node(vocabulary, name));
            byFullName.put(full, new Notes.Caveat(text, all.known().get(full)));
          });
      return new CausalModel(
          new StructuralModel(
              vocabulary,
              new Notes(
                  name,
                  topEvents,
                  ImmutableMap.copyOf(presets),
                  ImmutableMap.copyOf(labels),
                  ImmutableMap.copyOf(descriptions),
                  ImmutableMap.copyOf(units),
                  ImmutableMap.copyOf(byFullName),
                  ImmutableMap.copyOf(changeRules),
                  missionTime),
              all));
    }
  }
}
