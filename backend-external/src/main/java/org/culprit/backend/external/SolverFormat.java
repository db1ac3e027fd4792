package org.culprit.backend.external;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.culprit.InvalidInputException;
import org.culprit.export.InstanceFormat;
import org.culprit.spi.Capability;

/** What a program reads, which decides how much of the work it can take. */
@SuppressWarnings("ImmutableEnumChecker") // Set.of is immutable.
enum SolverFormat {
  DIMACS(
      InstanceFormat.DIMACS, ".cnf", "read DIMACS CNF and answer in the SAT competition's format"),
  WCNF(
      InstanceFormat.WCNF,
      ".wcnf",
      "read WCNF with a 'p wcnf' line and answer in the MaxSAT Evaluation's format",
      Capability.MINIMIZATION,
      Capability.WEIGHTS),
  WCNF2022(
      InstanceFormat.WCNF2022,
      ".wcnf",
      "read the WCNF of 2022, which has no 'p' line, and answer in the MaxSAT Evaluation's format",
      Capability.MINIMIZATION,
      Capability.WEIGHTS),
  OPB(
      InstanceFormat.OPB,
      ".opb",
      "read OPB and answer in the pseudo-Boolean competition's format",
      Capability.MINIMIZATION,
      Capability.WEIGHTS,
      Capability.CARDINALITY);

  final InstanceFormat file;
  final String suffix;

  /** What the program must do, to follow "It must". */
  final String duty;

  final Set<Capability> capabilities;

  SolverFormat(InstanceFormat file, String suffix, String duty, Capability... capabilities) {
    this.file = file;
    this.suffix = suffix;
    this.duty = duty;
    this.capabilities = Set.of(capabilities);
  }

  static SolverFormat from(Function<String, Optional<String>> options) {
    String name = options.apply("solver-format").orElse("dimacs");
    return Arrays.stream(values())
        .filter(format -> format.name().equals(name.toUpperCase(Locale.ROOT)))
        .findFirst()
        .orElseThrow(
            () ->
                new InvalidInputException(
                    "solver-format: there is no format '" + name + "'.",
                    "Choose dimacs, wcnf, wcnf2022 or opb."));
  }
}
