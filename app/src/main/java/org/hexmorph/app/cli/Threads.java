package org.hexmorph.app.cli;

import org.hexmorph.app.sources.StudyOrder;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The {@code --threads} option. */
final class Threads {
  @Option(
      names = "--threads",
      paramLabel = "N",
      order = 90,
      description = "Worker threads (default: every core). Results do not depend on it.")
  @Nullable String typed;

  int count() {
    return StudyOrder.threads(typed);
  }
}
