package org.culprit.formats;

import java.util.Arrays;
import java.util.Locale;
import org.culprit.InvalidInputException;

/** The formats that {@link ModelReader} reads. Later releases may add formats. */
public enum ModelFormat {
  /** Culprit's own {@code .causal} text. */
  CAUSAL,
  /** HP2SAT's {@code .causalmodel} JSON. */
  CAUSALMODEL,
  /** The Open-PSA Model Exchange Format. */
  OPEN_PSA,
  /** Galileo {@code .dft}, with static gates. */
  GALILEO,
  /** ADTool's attack-defence trees. */
  ADTOOL,
  /** ISCAS {@code .bench} circuits. */
  BENCH;

  /** The format with a name such as {@code open-psa}, or with a usual extension. */
  public static ModelFormat named(String name) {
    return switch (name.toLowerCase(Locale.ROOT).replace("-", "").replace("_", "")) {
      case "causal" -> CAUSAL;
      case "causalmodel" -> CAUSALMODEL;
      case "openpsa", "mef" -> OPEN_PSA;
      case "galileo", "dft" -> GALILEO;
      case "adtool", "adt" -> ADTOOL;
      case "bench", "iscas" -> BENCH;
      default ->
          throw new InvalidInputException(
              "there is no format '"
                  + name
                  + "'. Choose one of "
                  + Arrays.toString(values())
                  + ".");
    };
  }

  /** The name used on the command line. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
