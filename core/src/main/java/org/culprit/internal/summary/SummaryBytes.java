package org.culprit.internal.summary;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.hash.Hashing;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInput;
import java.io.DataInputStream;
import java.io.DataOutput;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.culprit.Definition;
import org.culprit.Events;
import org.culprit.Expression;
import org.culprit.Expression.Operator;
import org.culprit.Fraction;
import org.culprit.InvalidInputException;
import org.culprit.Value;
import org.culprit.internal.circuit.Circuit;
import org.culprit.internal.circuit.World;
import org.culprit.internal.engine.NodeWitness;
import org.culprit.internal.model.CompiledContext;
import org.culprit.internal.model.Fingerprint;
import org.culprit.internal.model.StructuralModel;
import org.culprit.internal.model.Vocabulary;

/**
 * A summary as bytes. They carry no model, only its fingerprint, and end in a checksum, so that a
 * summary is never read against the wrong model or after damage.
 */
public final class SummaryBytes {
  private static final String LAYOUT = "culprit summary 2";

  // Release 0.3.0 wrote no question, and did not say how many figures a ledger has.
  private static final String FIRST_LAYOUT = "culprit summary 1";

  private SummaryBytes() {}

  public static byte[] write(LogTally tally) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    DataOutputStream out = new DataOutputStream(bytes);
    try {
      write(out, LAYOUT);
      Fingerprint fingerprint = tally.model.withoutIntervention().fingerprint();
      out.writeLong(fingerprint.equations());
      out.writeLong(fingerprint.presets());
      out.writeLong(fingerprint.priors());
      write(out, tally.model.vocabulary().events(tally.model.fixed()));
      write(out, tally.effect);
      write(out, tally.definition.toString());
      writeQuestion(out, tally);
      tally.figures.writeTo(out);
      out.writeInt(tally.events.size());
      for (Map.Entry<String, EventSum> event : new TreeMap<>(tally.events).entrySet()) {
        write(out, event.getKey());
        event.getValue().figures.writeTo(out);
      }
      out.writeBoolean(tally.causes.isExact());
      List<Recurrence> causes = tally.causes.commonestFirst();
      out.writeInt(causes.size());
      for (Recurrence cause : causes) {
        write(out, cause);
      }
      tally.onsets.writeTo(out);
      out.writeInt(tally.doubts.size());
      for (String doubt : tally.doubts) {
        write(out, doubt);
      }
      out.writeInt(tally.passedOver.size());
      for (Expression result : tally.passedOver.values()) {
        write(out, result);
      }
      out.writeInt(checksum(bytes.toByteArray(), bytes.size()));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  public static LogTally read(StructuralModel given, byte[] bytes) {
    int length = bytes.length - Integer.BYTES;
    try {
      DataInputStream in = new DataInputStream(new ByteArrayInputStream(bytes));
      if (length < 0 || ByteBuffer.wrap(bytes).getInt(length) != checksum(bytes, length)) {
        throw new IOException("damaged");
      }
      String layout = readText(in);
      boolean first = layout.equals(FIRST_LAYOUT);
      if (!first && !layout.equals(LAYOUT)) {
        throw new IOException("not a summary");
      }
      StructuralModel original = first ? given : given.withoutIntervention();
      Fingerprint own = original.fingerprint();
      Fingerprint stored =
          new Fingerprint(
              in.readLong(),
              first ? own.presets() : in.readLong(),
              first ? own.priors() : in.readLong());
      Optional<String> difference = own.difference(stored);
      if (difference.isPresent()) {
        throw new InvalidInputException(
            "the summary was made with " + difference.get() + ".",
            "Read it with the model, presets and priors that made it.");
      }
      StructuralModel model = first ? original : original.under(readEvents(in, original));
      LogTally tally = new LogTally(model, readExpression(in), Definition.named(readText(in)));
      if (first) {
        tally.scope = SuspectSet.UNKNOWN;
      } else {
        readQuestion(in, tally);
      }
      tally.figures.addFrom(in, first ? 12 : in.readByte(), first ? 4 : in.readByte());
      for (int left = in.readInt(); left > 0; left--) {
        tally
            .event(readText(in))
            .figures
            .addFrom(in, first ? 3 : in.readByte(), first ? 8 : in.readByte());
      }
      if (!in.readBoolean()) {
        tally.causes.markInexact();
      }
      for (int left = in.readInt(); left > 0; left--) {
        tally.causes.add(readCause(in, model));
      }
      tally.onsets.add(OnsetSum.readFrom(in));
      for (int left = in.readInt(); left > 0; left--) {
        tally.addDoubt(readText(in));
      }
      for (int left = in.readInt(); left > 0; left--) {
        tally.passedOver(readExpression(in));
      }
      return tally;
    } catch (IOException e) {
      throw new InvalidInputException(
          "the bytes are damaged, or are no summary that this release knows.",
          "Make them again with Summary.toBytes.");
    }
  }

  private static int checksum(byte[] bytes, int length) {
    return Hashing.crc32c().hashBytes(bytes, 0, length).asInt();
  }

  private static void writeQuestion(DataOutput out, LogTally tally) throws IOException {
    SuspectSet scope = tally.scope;
    out.writeBoolean(scope != null);
    if (scope != null) {
      out.writeLong(scope.fingerprint());
      write(out, scope.among());
    }
    out.writeInt(tally.presets.cardinality());
    for (int node : tally.presets.stream().toArray()) {
      out.writeInt(node);
    }
  }

  private static void readQuestion(DataInput in, LogTally tally) throws IOException {
    tally.scope = in.readBoolean() ? new SuspectSet(in.readLong(), readText(in)) : null;
    for (int left = in.readInt(); left > 0; left--) {
      tally.presets.set(in.readInt());
    }
  }

  private static void write(DataOutput out, Recurrence cause) throws IOException {
    Vocabulary vocabulary = cause.example().model().vocabulary();
    write(out, cause.events());
    write(out, vocabulary.events(cause.proof().setting()));
    write(out, vocabulary.events(cause.proof().contingency()));
    World world = cause.example().world();
    for (int node = 0; node < world.circuit().inputCount(); node++) {
      if (world.circuit().isNumber(node)) {
        out.writeLong(world.value(node));
      } else {
        out.writeBoolean(world.isTrue(node));
      }
    }
    write(out, cause.exampleName());
    out.writeLong(cause.incidents());
    write(out, cause.weight());
  }

  private static Recurrence readCause(DataInput in, StructuralModel model) throws IOException {
    Events events = readEvents(in, model);
    Events setting = readEvents(in, model);
    Events contingency = readEvents(in, model);
    Circuit circuit = model.circuit();
    long[] inputs = new long[circuit.inputCount()];
    for (int node = 0; node < inputs.length; node++) {
      inputs[node] = circuit.isNumber(node) ? in.readLong() : in.readByte();
    }
    CompiledContext example =
        new CompiledContext(model, circuit.evaluate(node -> inputs[node]), new BitSet());
    return new Recurrence(
        events,
        example,
        new NodeWitness(
            example.intervention(setting), example.intervention(contingency), contingency.size()),
        readText(in),
        in.readLong(),
        readFraction(in));
  }

  private static void write(DataOutput out, Events events) throws IOException {
    out.writeInt(events.size());
    for (String variable : events.variables()) {
      write(out, variable);
      write(out, events.get(variable));
    }
  }

  private static Events readEvents(DataInput in, StructuralModel model) throws IOException {
    Map<String, Value> values = new LinkedHashMap<>();
    for (int left = in.readInt(); left > 0; left--) {
      String variable = readText(in);
      values.put(variable, model.domain(variable).member(readValue(in)));
    }
    return Events.ofValues(values);
  }

  /** As a tree, since text would not tell a name of digits from a number. */
  private static void write(DataOutput out, Expression expression) throws IOException {
    write(out, expression.operator().name());
    switch (expression.operator()) {
      case VARIABLE -> write(out, expression.name());
      case NUMBER, SYMBOL -> write(out, expression.value());
      default -> {
        out.writeInt(expression.operator() == Operator.AT_LEAST ? expression.threshold() : 0);
        out.writeInt(expression.operands().size());
        for (Expression operand : expression.operands()) {
          write(out, operand);
        }
      }
    }
  }

  private static Expression readExpression(DataInput in) throws IOException {
    Operator operator = Operator.valueOf(readText(in));
    if (operator == Operator.VARIABLE) {
      return Expression.variable(readText(in));
    }
    if (operator == Operator.NUMBER || operator == Operator.SYMBOL) {
      return Expression.of(readValue(in));
    }
    int threshold = in.readInt();
    List<Expression> operands = new ArrayList<>();
    for (int left = in.readInt(); left > 0; left--) {
      operands.add(readExpression(in));
    }
    return operator == Operator.AT_LEAST
        ? Expression.atLeast(threshold, operands)
        : Expression.of(operator, operands);
  }

  private static void write(DataOutput out, Value value) throws IOException {
    out.writeBoolean(value.isSymbol());
    write(out, value.isSymbol() ? value.symbol() : value.decimal().toPlainString());
  }

  private static Value readValue(DataInput in) throws IOException {
    return in.readBoolean() ? Value.symbol(readText(in)) : Value.of(new BigDecimal(readText(in)));
  }

  static void write(DataOutput out, Fraction fraction) throws IOException {
    write(out, fraction.numerator().toString());
    write(out, fraction.denominator().toString());
  }

  static Fraction readFraction(DataInput in) throws IOException {
    return Fraction.of(new BigInteger(readText(in)), new BigInteger(readText(in)));
  }

  private static void write(DataOutput out, String text) throws IOException {
    byte[] bytes = text.getBytes(UTF_8);
    out.writeInt(bytes.length);
    out.write(bytes);
  }

  private static String readText(DataInput in) throws IOException {
    byte[] bytes = new byte[in.readInt()];
    in.readFully(bytes);
    return new String(bytes, UTF_8);
  }
}
