package org.culprit.cli.answer;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.culprit.BackendDescription;
import org.culprit.Blame;
import org.culprit.Cause;
import org.culprit.CauseSearch;
import org.culprit.CheckResult;
import org.culprit.Degree;
import org.culprit.Events;
import org.culprit.Fraction;
import org.culprit.Ranking;
import org.culprit.Situation;
import org.culprit.Statistics;
import org.culprit.Witness;
import org.culprit.formats.internal.Json;
import org.jspecify.annotations.Nullable;

/** Writes an answer as one JSON object on one line. */
public final class JsonAnswers implements Answers {
  private final Writer out;
  private final JsonGenerator json;
  private final Map<String, @Nullable Object> head;
  private final boolean live;
  private boolean begun;

  /**
   * Starts an answer.
   *
   * @param head the fields that come first, such as the id
   * @param live whether to flush each cause as it comes
   */
  public JsonAnswers(Writer out, Map<String, @Nullable Object> head, boolean live)
      throws IOException {
    this.out = out;
    this.head = head;
    this.live = live;
    json = Json.generator(out);
  }

  /** The line for a query that could not be answered. */
  public static String error(Map<String, @Nullable Object> head, String message) {
    StringWriter line = new StringWriter();
    try (JsonAnswers answer = new JsonAnswers(line, head, false)) {
      answer.begin();
      answer.json.writeStringField("error", message);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return line.toString();
  }

  private void begin() throws IOException {
    begun = true;
    json.writeStartObject();
    for (Map.Entry<String, @Nullable Object> field : head.entrySet()) {
      field(field.getKey(), field.getValue());
    }
  }

  private void field(String name, @Nullable Object value) throws IOException {
    json.writeFieldName(name);
    Json.write(value, json);
  }

  @Override
  public void check(Events candidate, CheckResult result) throws IOException {
    begin();
    field("verdict", result.verdict().toString());
    field("ac1", result.ac1());
    field("ac2", result.ac2().orElse(null));
    field("ac3", result.ac3().orElse(null));
    witness(result.witness().orElse(null));
    json.writeFieldName("smallerCause");
    if (result.smallerCause().isPresent()) {
      json.writeStartObject();
      proof(result.smallerCause().get());
      json.writeEndObject();
    } else {
      json.writeNull();
    }
    fraction("responsibility", result.responsibility());
    if (!result.isComplete()) {
      field("stopped", true);
    }
    statistics(result.statistics());
  }

  @Override
  public void cause(Cause cause) throws IOException {
    beginCauses();
    causeObject(cause);
    if (live) {
      json.flush();
      out.flush();
    }
  }

  private void beginCauses() throws IOException {
    if (!begun) {
      begin();
      json.writeArrayFieldStart("causes");
    }
  }

  @Override
  public void endCauses(CauseSearch.Status status, boolean withoutTrivial, Statistics statistics)
      throws IOException {
    beginCauses();
    json.writeEndArray();
    field("complete", status == CauseSearch.Status.COMPLETE);
    if (status != CauseSearch.Status.COMPLETE) {
      field(
          "cutBy",
          status == CauseSearch.Status.STOPPED
              ? "time"
              : status == CauseSearch.Status.LIMIT ? "limit" : "max-size");
    }
    statistics(statistics);
  }

  @Override
  public void ranking(Ranking ranking) throws IOException {
    begin();
    field("complete", ranking.isComplete());
    json.writeObjectFieldStart("responsibility");
    for (Degree degree : ranking.degrees()) {
      field(degree.variable(), degree.value().toString());
    }
    json.writeEndObject();
    json.writeArrayFieldStart("attainedBy");
    Cause previous = null;
    for (Degree degree : ranking.degrees()) {
      if (!degree.cause().equals(previous)) {
        causeObject(degree.cause());
      }
      previous = degree.cause();
    }
    json.writeEndArray();
    statistics(ranking.statistics());
  }

  /** The blame, or its bounds. */
  public void blame(Blame blame) throws IOException {
    begin();
    fraction("blame", blame.value());
    if (blame.value().isEmpty()) {
      field("complete", false);
      field("atLeast", blame.atLeast().toString());
      field("atMost", blame.atMost().toString());
    }
  }

  /** Every variable's value. */
  public void world(Situation world) throws IOException {
    begin();
    values("context", world.model().exogenous(), world::isTrue);
    values("values", world.model().endogenous(), world::isTrue);
  }

  /** The backends present. */
  public void backends(List<BackendDescription> backends, String selected) throws IOException {
    begin();
    field("selected", selected);
    json.writeArrayFieldStart("backends");
    for (BackendDescription backend : backends) {
      json.writeStartObject();
      field("name", backend.name());
      field("description", backend.description());
      field("capabilities", backend.capabilities());
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private void causeObject(Cause cause) throws IOException {
    json.writeStartObject();
    proof(cause);
    fraction("responsibility", cause.responsibility());
    json.writeEndObject();
  }

  private void proof(Cause cause) throws IOException {
    events("cause", cause.events());
    witness(cause.witness());
  }

  private void witness(@Nullable Witness witness) throws IOException {
    if (witness == null) {
      json.writeNullField("witness");
      return;
    }
    json.writeObjectFieldStart("witness");
    events("setting", witness.setting());
    events("contingency", witness.contingency());
    field("minimal", witness.isMinimal());
    json.writeEndObject();
  }

  private void events(String name, Events events) throws IOException {
    values(name, events.variables(), events::isTrue);
  }

  private void values(String name, Collection<String> variables, Predicate<String> value)
      throws IOException {
    json.writeObjectFieldStart(name);
    for (String variable : variables) {
      json.writeNumberField(variable, value.test(variable) ? 1 : 0);
    }
    json.writeEndObject();
  }

  private void fraction(String name, Optional<Fraction> value) throws IOException {
    field(name, value.map(Fraction::toString).orElse(null));
  }

  private void statistics(Statistics statistics) throws IOException {
    json.writeObjectFieldStart("stats");
    field("strategy", statistics.strategy().toString());
    field("backend", statistics.backend());
    field("solverCalls", statistics.solverCalls());
    field("millis", BigDecimal.valueOf(statistics.totalTime().toNanos() / 1000, 3));
    json.writeEndObject();
  }

  /** Ends the object and the line, if anything was written. */
  @Override
  public void close() throws IOException {
    json.close();
    if (begun) {
      out.write('\n');
    }
  }
}
