package org.culprit.formats;

import com.google.common.base.Joiner;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.culprit.CausalModel;
import org.culprit.InvalidInputException;
import org.culprit.formats.internal.FileErrors;
import org.culprit.formats.internal.reading.ForeignFormat;
import org.culprit.formats.internal.reading.ModelFiles;
import org.culprit.formats.internal.reading.Source;
import org.jspecify.annotations.Nullable;

/**
 * Reads models from files. A reader is immutable and thread-safe. Any problem, a missing file
 * included, is an {@link InvalidInputException} that names the file and, where it can, the line.
 */
public final class ModelReader {
  private final @Nullable ModelFormat format;
  private final @Nullable Charset charset;
  private final OptionalDouble missionTime;
  private final Consumer<String> warnings;

  private ModelReader(
      @Nullable ModelFormat format,
      @Nullable Charset charset,
      OptionalDouble missionTime,
      Consumer<String> warnings) {
    this.format = format;
    this.charset = charset;
    this.missionTime = missionTime;
    this.warnings = warnings;
  }

  /**
   * A reader that detects the format and the encoding.
   *
   * @param warnings hears of what was left out or assumed, such as a common-cause group
   */
  public static ModelReader create(Consumer<String> warnings) {
    return new ModelReader(null, null, OptionalDouble.empty(), warnings);
  }

  /** This reader, taking every file to be in one format. */
  public ModelReader withFormat(ModelFormat format) {
    return new ModelReader(format, charset, missionTime, warnings);
  }

  /** This reader, with the encoding of files that have no byte-order mark. */
  public ModelReader withEncoding(Charset charset) {
    return new ModelReader(format, charset, missionTime, warnings);
  }

  /**
   * This reader, with the time at which failure rates are turned into priors. For Open-PSA it is in
   * hours, and is 8,760 unless it is set here. For Galileo it is in the unit of the file's rates,
   * and has no default. Other formats have no rates.
   *
   * @throws InvalidInputException if the time is negative or is not a finite number
   * @since 0.3.0
   */
  public ModelReader withMissionTime(double time) {
    if (!Double.isFinite(time) || time < 0) {
      throw new InvalidInputException(
          "the mission time cannot be " + time + ".", "Give a number of 0 or more.");
    }
    return new ModelReader(format, charset, OptionalDouble.of(time), warnings);
  }

  /** Reads a model. */
  public CausalModel read(Path file) {
    return read(List.of(file));
  }

  /** Reads a model, which only in Open-PSA may be split over several files. */
  public CausalModel read(List<Path> files) {
    if (files.isEmpty()) {
      throw new InvalidInputException("no model file is given");
    }
    return read(files.stream().map(this::load).toArray(Source[]::new));
  }

  /** Reads a model from text. {@code origin} is its name in messages, and the base of includes. */
  public CausalModel parse(String text, Path origin) {
    return read(new Source(origin, text));
  }

  /** The format that this reader takes a file to be in: the one it was given, or else detected. */
  public ModelFormat formatOf(Path file) {
    return format == null ? ModelFormat.detect(Source.read(file, charset, warning -> {})) : format;
  }

  private Source load(Path file) {
    try {
      return Source.read(file, charset, warnings);
    } catch (InvalidInputException e) {
      throw ForeignFormat.ofBytes(file).map(foreign -> notRead(file, foreign, e)).orElse(e);
    }
  }

  private static InvalidInputException notRead(
      Path file, ForeignFormat foreign, InvalidInputException failure) {
    return FileErrors.error(
        file
            + ": this looks like "
            + foreign.title()
            + ", and Culprit does not read that as a model. "
            + formatsRead(),
        "Give a model in one of those formats.",
        failure);
  }

  private static String formatsRead() {
    return "It reads " + Joiner.on(", ").join(ModelFormat.values()) + ".";
  }

  /** For a file that was tried in a format for want of a better one, and may be in none. */
  private static InvalidInputException perhapsForeign(ModelFormat tried, InvalidInputException e) {
    String message = e.getMessage();
    return FileErrors.error(
        message
            + (message.endsWith(".") || message.endsWith("?") ? "" : ".")
            + " Culprit took the file for "
            + tried
            + ", since it knew no other format in it. "
            + formatsRead(),
        "If it is one of those, name it with ModelReader.withFormat().",
        e);
  }

  private CausalModel read(Source... sources) {
    Source first = sources[0];
    if (first.text().isBlank()) {
      throw new InvalidInputException(first.name() + ": the file is empty.", "Check the path.");
    }
    if (format != null) {
      return read(format, sources);
    }
    ModelFormat detected = ModelFormat.detect(first);
    try {
      return read(detected, sources);
    } catch (InvalidInputException e) {
      // Any text or JSON is taken for these two, so there an extension says more than we found.
      boolean guessed = detected == ModelFormat.CAUSAL || detected == ModelFormat.CAUSALMODEL;
      boolean isFallback =
          detected == ModelFormat.CAUSAL
              && !detected.format().extensions().contains(first.extension());
      throw ForeignFormat.ofContent(first.text())
          .or(() -> ForeignFormat.ofExtension(first).filter(foreign -> guessed))
          .map(foreign -> notRead(first.path(), foreign, e))
          .orElseGet(() -> isFallback ? perhapsForeign(detected, e) : e);
    }
  }

  private CausalModel read(ModelFormat chosen, Source... sources) {
    Source first = sources[0];
    if (sources.length > 1 && !chosen.format().maySpanFiles()) {
      throw new InvalidInputException(
          "only an Open-PSA model can be split over several files, and "
              + first.name()
              + " is "
              + chosen
              + ".",
          "Leave out " + sources[1].name() + ".");
    }
    CausalModel model =
        chosen.format().read(new ModelFiles(List.of(sources), this::load, missionTime, warnings));
    if (model.endogenous().isEmpty()) {
      throw new InvalidInputException(
          first.name() + ": there are no equations or gates.",
          "Check that this is a " + chosen + " model.");
    }
    if (missionTime.isPresent() && !missionTime.equals(model.missionTime())) {
      warnings.accept(
          first.name()
              + ": the mission time changes nothing, since no prior here is worked out from it.");
    }
    return model;
  }
}
