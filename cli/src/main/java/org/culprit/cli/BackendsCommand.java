package org.culprit.cli;

import com.google.common.base.Strings;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.culprit.BackendDescription;
import org.culprit.Culprit;
import org.culprit.cli.answer.JsonAnswers;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    description = "List the solvers that are present.",
    sortOptions = false,
    abbreviateSynopsis = true,
    footer = {"%nExample:", "  culprit backends"})
final class BackendsCommand implements Subcommand {
  @Option(names = "--json", description = ModelCommand.JSON_HELP)
  boolean json;

  @Mixin SolverOptions solver = new SolverOptions();

  @Override
  public ExitStatus run(Terminal terminal) throws IOException {
    String selected = solver.checker().backend();
    List<BackendDescription> backends = Culprit.backends();
    if (json) {
      try (JsonAnswers out = new JsonAnswers(terminal.out(), Map.of(), false)) {
        out.backends(backends, selected);
      }
      return ExitStatus.ANSWERED;
    }
    int width = backends.stream().mapToInt(backend -> backend.name().length()).max().orElse(0);
    for (BackendDescription backend : backends) {
      List<String> capabilities = backend.capabilities();
      terminal
          .out()
          .write(
              Strings.padEnd(backend.name(), width + 2, ' ')
                  + backend.description()
                  + (capabilities.isEmpty() ? "" : " " + capabilities)
                  + (backend.name().equals(selected) ? " (selected)\n" : "\n"));
    }
    return ExitStatus.ANSWERED;
  }
}
