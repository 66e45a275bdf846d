package org.hexmorph.app.cli;

import org.hexmorph.engine.Decimals;
import org.hexmorph.search.PoolEvaluator;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The {@code --threads} option. */
final class Threads {
  @Option(
      names = "--threads",
      paramLabel = "N",
      order = 90,
      description = "Worker threads (default: every core). Results do not depend on it.")
  private @Nullable String typed;

  int count() {
    return countOr(null);
  }

  int countOr(@Nullable String fallback) {
    String text = typed != null ? typed : fallback;
    return text == null
        ? Math.min(PoolEvaluator.MAX_THREADS, Runtime.getRuntime().availableProcessors())
        : (int) Decimals.whole("--threads", text, 1, PoolEvaluator.MAX_THREADS);
  }
}
