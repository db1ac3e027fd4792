package org.culprit.cli.commands;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.google.common.base.Strings;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.culprit.BackendDescription;
import org.culprit.Culprit;
import org.culprit.cli.options.SolverOptions;
import org.culprit.cli.streams.ExitStatus;
import org.culprit.cli.streams.Terminal;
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
    // The listing shows every backend, so a setting of any of them can have an effect here.
    Culprit culprit = solver.checker(warning -> {});
    String selected = culprit.backend();
    List<BackendDescription> backends = culprit.configuredBackends();
    if (json) {
      writeJson(backends, selected, terminal.out());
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
                  + backend.signature().map(text -> ": " + Terminal.printable(text)).orElse("")
                  + (capabilities.isEmpty() ? "" : " " + capabilities)
                  + (backend.name().equals(selected) ? " (selected)\n" : "\n"));
    }
    return ExitStatus.ANSWERED;
  }

  private static void writeJson(List<BackendDescription> backends, String selected, Writer out)
      throws IOException {
    try (JsonGenerator json =
        new JsonFactory().createGenerator(out).disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET)) {
      json.writeStartObject();
      json.writeStringField("selected", selected);
      json.writeArrayFieldStart("backends");
      for (BackendDescription backend : backends) {
        json.writeStartObject();
        json.writeStringField("name", backend.name());
        json.writeStringField("description", backend.description());
        if (backend.signature().isPresent()) {
          json.writeStringField("signature", backend.signature().get());
        }
        json.writeArrayFieldStart("capabilities");
        for (String capability : backend.capabilities()) {
          json.writeString(capability);
        }
        json.writeEndArray();
        json.writeEndObject();
      }
      json.writeEndArray();
      json.writeEndObject();
    }
    out.write('\n');
  }
}
