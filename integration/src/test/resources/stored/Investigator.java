import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.culprit.*;
import org.culprit.explain.Explanation;
import org.culprit.formats.ContextRow;
import org.culprit.formats.ContextTable;
import org.culprit.formats.ModelReader;

/**
 * A program written against release 0.3.0, which prints JSON lines. It must never need a change.
 */
public final class Investigator {
  private static final Culprit CULPRIT = Culprit.create();
  private static final String DOUBT = "The night shift kept no log.";

  private record Question(String name, Inquiry inquiry, String log) {
    Path file() {
      return Path.of(name + ".summary");
    }

    /** Sums up every other incident, from the first or the second. */
    Summary half(int parity) {
      Inquiry.Log sum = inquiry.log();
      ContextTable.Builder reading = ContextTable.builder(inquiry.model(), warning -> {});
      reading.ignoreOtherEvents().effects(inquiry.outcomes()).awaitLaterChanges();
      try (ContextTable table = reading.open(Path.of(log))) {
        for (int i = 0; table.hasNext(); i++) {
          ContextRow row = table.next();
          if (i % 2 == parity) {
            Diagnosis diagnosis = sum.diagnose(row.context(), row.line());
            String id = row.id().orElseThrow();
            sum.add(diagnosis, row.weighted().weight(), id, row.onset().orElse(null));
          }
        }
      }
      if (name.equals("weighted")) {
        sum.addError().addDoubt(DOUBT).cutShort();
      }
      return sum.summaries().get(0);
    }
  }

  public static void main(String[] arguments) throws IOException {
    CausalModel cooling = read("examples/cooling.xml");
    CausalModel rules = read("rules.causal");
    Inquiry plant = CULPRIT.inquiry(cooling);
    Inquiry worn = CULPRIT.inquiry(cooling.withPriors(Map.of("Valve", Prior.of(0.5))));
    Inquiry wide = CULPRIT.inquiry(read("wide.dft"));
    Inquiry butFor = CULPRIT.withDefinition(Definition.BUT_FOR).inquiry(cooling);
    List<Question> questions =
        List.of(
            new Question("plain", plant, "examples/cooling-year.csv"),
            new Question("but-for", butFor.among(Among.all()), "examples/cooling-year.csv"),
            new Question("weighted", CULPRIT.inquiry(rules), "rules.csv"),
            new Question("unknowns", plant.withoutProbability(), "doubtful.csv"),
            new Question("weighed", worn, "doubtful.csv"),
            new Question(
                "sampled", wide.withSampling(Sampling.standard().withMargin(0.05)), "wide.csv"),
            new Question("journal", plant, "examples/cooling-journal.csv"));
    switch (arguments[0]) {
      case "ask" -> {
        ask(plant, Context.allFalse().with("Grid", true).with("Diesel", true));
        ask(worn, Context.parse("Grid=1,PumpB=0").otherwiseUnknown());
        ask(plant.withoutProbability(), Context.parse("*=0,Grid=1").withUnknown("Diesel"));
        ask(
            CULPRIT
                .inquiry(rules)
                .about(Expression.variable("goal"))
                .among(Among.of(List.of("cost", "step", "change"))),
            Context.parse("*=0,step=3,per=2,change=?").with("cost", new BigDecimal("7.25")));
        questions.forEach(question -> explain(question.name(), question.half(0)));
      }
      case "store" -> {
        for (Question question : questions) {
          Files.write(question.file(), question.half(0).toBytes());
        }
      }
      default -> {
        for (Question question : questions) {
          open(question, read("door.causal"));
        }
      }
    }
  }

  private static CausalModel read(String file) {
    return ModelReader.create(warning -> {}).withMissionTime(1000).read(Path.of(file));
  }

  private static void ask(Inquiry inquiry, Context context) {
    Diagnosis diagnosis = inquiry.why(context);
    System.out.println(Explanation.why(diagnosis).json().strip());
    EvidenceRanking ranking = diagnosis.rankings().get(0);
    print(
        List.of(diagnosis.isComplete(), ranking.hasRanges(), ranking.missingPriors()),
        by(ranking.degrees(), DegreeRange::variable, one -> List.of(one.atLeast(), one.atMost())),
        ranking.known().map(known -> List.of(known.degreeOf("Grid"), known.degreeOf("Valve"))),
        ranking.probabilities().map(Investigator::figures));
  }

  private static void open(Question question, CausalModel another) throws IOException {
    CausalModel model = question.inquiry().model();
    byte[] bytes = Files.readAllBytes(question.file());
    Summary stored = Summary.fromBytes(model, bytes);
    Summary fresh = question.half(1);
    String name = question.name();
    print(name, figures(stored), isRefused(another, bytes));
    print(name + " stored again", figures(Summary.fromBytes(model, stored.toBytes())));
    explain(name, stored);
    explain(name + " first", Summary.fromBytes(model, stored.merge(fresh).toBytes()));
    explain(name + " last", fresh.merge(stored));
    explain(name + " in a log", question.inquiry().log().add(stored).add(fresh).summaries().get(0));
  }

  private static boolean isRefused(CausalModel model, byte[] bytes) {
    try {
      Summary.fromBytes(model, bytes);
      return false;
    } catch (InvalidInputException expected) {
      return true;
    }
  }

  private static List<?> figures(Probabilities all) {
    return List.of(
        all.isExact(),
        all.effect(),
        by(
            all.events(),
            Probabilities.Event::variable,
            e -> List.of(e.happened(), e.decisive(), e.partOfCause(), e.expectedResponsibility())),
        by(all.scenarios(), Probabilities.Scenario::variables, one -> one.probability()));
  }

  /** All that a summary holds. In a stored one, even samples and examples are no longer free. */
  private static List<?> figures(Summary s) {
    return List.of(
        List.of(s.effect(), s.definition(), s.incidents(), s.happened(), s.withDecisiveEvent()),
        List.of(s.unanswered(), s.errors(), s.withUnknowns(), s.effectAssumed(), s.isCutShort()),
        List.of(s.isWeighted(), s.weighed(), s.ruledOut(), s.withoutRanges(), s.margin()),
        List.of(s.areCauseCountsExact(), s.doubts().contains(DOUBT), s.passedOver()),
        by(s.events(), EventTotal::variable, Investigator::figures),
        by(s.causes(), cause -> cause.example().events().variables(), Investigator::figures),
        s.onsets().map(Investigator::figures));
  }

  private static List<?> figures(EventTotal e) {
    return List.of(
        List.of(e.partOfCause(), e.decisive(), e.byAbsence(), e.partOfCauseShare()),
        List.of(e.decisiveShare(), e.meanResponsibility(), e.meanResponsibilityAtMost()),
        List.of(e.expectedResponsibility(), e.expectedDecisive(), e.expectedPartOfCause()));
  }

  private static List<?> figures(RecurringCause cause) {
    Witness witness = cause.example().witness();
    Situation world = cause.situation();
    return List.of(
        List.of(cause.incidents(), cause.weight(), cause.exampleIncident()),
        List.of(witness.setting().asMap(), witness.contingency().asMap()),
        by(world.model().exogenous(), name -> name, world::value));
  }

  private static List<?> figures(OnsetTotals totals) {
    return List.of(
        List.of(totals.incidents(), totals.unexplained(), totals.isInSeconds()),
        List.of(totals.first().map(Moment::text), totals.last().map(Moment::text)),
        by(totals.overTime(), OnsetTotals.Period::label, OnsetTotals.Period::incidents),
        by(
            totals.timings().keySet(),
            name -> name,
            name -> {
              OnsetTotals.Timing t = totals.timing(name);
              return List.of(
                  t.triggered(), t.stood(), t.medianStanding(), t.longestStanding(), t.tooLate());
            }));
  }

  private static <T> Map<String, ?> by(
      Collection<T> items, Function<T, ?> key, Function<T, ?> value) {
    return items.stream().collect(Collectors.toMap(item -> key.apply(item).toString(), value));
  }

  private static void explain(String name, Summary summary) {
    System.out.printf(
        "{\"id\":\"%s\",\"answer\":%s}%n", name, Explanation.of(summary).json().strip());
  }

  private static void print(Object... figures) {
    System.out.println("{\"figures\":" + json(List.of(figures)) + "}");
  }

  /** A map becomes a list of pairs, so that one more key is no mere added field. */
  private static String json(Object value) {
    if (value instanceof Optional<?> maybe) {
      return maybe.map(Investigator::json).orElse("null");
    }
    if (value instanceof OptionalDouble maybe) {
      return maybe.isPresent() ? json(maybe.getAsDouble()) : "null";
    }
    if (value instanceof Map<?, ?> map) {
      List<Object> pairs = new ArrayList<>();
      new TreeMap<>(map).forEach((key, item) -> pairs.add(List.of(key, item)));
      return json(pairs);
    }
    if (value instanceof List<?> items) {
      return items.stream().map(Investigator::json).collect(Collectors.joining(",", "[", "]"));
    }
    boolean isBare = value instanceof Boolean || value instanceof Number;
    return isBare ? value.toString() : '"' + value.toString().replace('"', '\'') + '"';
  }
}
