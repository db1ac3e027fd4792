package org.culprit.cli.options;

import java.util.Optional;
import org.culprit.InvalidInputException;
import org.culprit.Sampling;
import org.culprit.cli.streams.Terminal;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say whether unknowns are weighed by their priors, and how closely. */
public final class SamplingOptions implements OptionGroup {
  @Option(
      names = "--probability",
      description = "Weigh the unknowns by their priors. why does so unasked, if it has them.")
  boolean probability;

  @Option(names = "--no-probability", description = "Make no use of priors.")
  boolean noProbability;

  @Option(
      names = "--margin",
      paramLabel = "M",
      description =
          "How near to the truth a sampled figure is, with 99%% confidence. Default: 0.01.")
  @Nullable String margin;

  @Option(names = "--seed", paramLabel = "N", description = "Draws other samples. Default: 0.")
  @Nullable Long seed;

  @Override
  public String heading() {
    return PriorOptions.HEADING;
  }

  /** Whether weighing was asked for or turned off, if either. */
  public Optional<Boolean> wanted() {
    if (probability && noProbability) {
      throw new InvalidInputException("give --probability or --no-probability, not both.");
    }
    return probability || noProbability ? Optional.of(probability) : Optional.empty();
  }

  /** The margin and the seed, for a number of threads. */
  public Sampling sampling(int threads) {
    Sampling usual = Sampling.standard().withThreads(threads);
    Sampling seeded = seed == null ? usual : usual.withSeed(seed);
    return margin == null
        ? seeded
        : Arguments.parse(
            "--margin", margin, text -> seeded.withMargin(Arguments.number(text, "0.01")));
  }

  /**
   * For a command that weighs unless it is told not to. It warns of options that then do nothing.
   */
  public Optional<Sampling> unlessDeclined(int threads, PriorOptions priors, Terminal terminal) {
    Sampling sampling = sampling(threads);
    warnIfDeclined(priors, terminal);
    return wanted().orElse(true) ? Optional.of(sampling) : Optional.empty();
  }

  private void warnIfDeclined(PriorOptions priors, Terminal terminal) {
    if (noProbability && (margin != null || seed != null || priors.areGiven())) {
      terminal.warn("the options about probabilities change nothing with --no-probability");
    }
  }

  /** For a command that weighs only on request. It warns of options that need the request. */
  public Optional<Sampling> ifAsked(int threads, PriorOptions priors, Terminal terminal) {
    Sampling sampling = sampling(threads);
    if (wanted().isEmpty() && (margin != null || seed != null || priors.areGiven())) {
      terminal.warn("the options about probabilities change nothing here without --probability");
    }
    warnIfDeclined(priors, terminal);
    return wanted().orElse(false) ? Optional.of(sampling) : Optional.empty();
  }
}
