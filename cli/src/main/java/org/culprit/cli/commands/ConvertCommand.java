package org.culprit.cli.commands;

import java.io.IOException;
import java.nio.file.Path;
import org.culprit.CausalModel;
import org.culprit.cli.options.IgnoredTableOptions;
import org.culprit.cli.streams.ExitStatus;
import org.culprit.cli.streams.Flags;
import org.culprit.cli.streams.Terminal;
import org.culprit.formats.ModelWriter;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    description = "Write a model in another format.",
    footer = {"%nExample:", "  culprit convert examples/cooling.xml --to causal"})
final class ConvertCommand extends ModelCommand {
  @Option(
      names = "--to",
      required = true,
      paramLabel = "causal|causalmodel|dot",
      description = "The format to write.")
  ModelWriter to = ModelWriter.CAUSAL;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = OUTPUT_HELP)
  @Nullable Path output;

  @Mixin IgnoredTableOptions ignored = new IgnoredTableOptions();

  @Override
  public ExitStatus run(Terminal terminal) throws IOException {
    CausalModel model = Flags.inPlaceOfCalls(model(terminal));
    checkOutput(output, null);
    warnOfCaveats(model, terminal);
    write(output, terminal, out -> to.write(model, out, terminal::warn));
    return ExitStatus.ANSWERED;
  }
}
