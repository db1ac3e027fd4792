package org.culprit.cli;

import java.io.IOException;

/** A command whose options picocli has filled in. */
interface Subcommand {
  ExitStatus run(Terminal terminal) throws IOException;
}
