package org.hexmorph.app.cli;

import java.util.Optional;
import java.util.OptionalInt;
import org.hexmorph.app.files.Durations;
import org.hexmorph.app.protocol.JsonLines;
import org.hexmorph.app.protocol.ScoredRuns;
import org.hexmorph.app.protocol.Scorer;
import org.hexmorph.app.terminal.StandardOutput;
import org.hexmorph.app.terminal.Terminal;
import org.hexmorph.engine.InputException;
import org.hexmorph.search.Evaluator;
import org.hexmorph.search.Goal;
import org.hexmorph.search.PlanBuilder;
import org.hexmorph.search.internal.objective.Definition;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options by which another program scores a search's runs. */
final class ScorerOptions {
  @Option(
      names = "--scorer",
      paramLabel = "NAME",
      order = 30,
      description =
          "Print each run as a line of JSON, and read its score from stdin. The study keeps NAME.")
  private @Nullable String name;

  @Option(names = "--cells", order = 31, description = "Give the scorer each run's last body too.")
  private boolean cells;

  @Option(
      names = "--scorer-timeout",
      paramLabel = "SPAN",
      order = 32,
      description = "Stop if the scorer is silent for so long (default: 5m).")
  private @Nullable String timeout;

  private @Nullable Scorer scorer;

  /** Refuses what cannot work, and leaves stdout to the scorer if there is one. */
  void open(Scoring scoring, boolean onSpark, Terminal terminal) {
    if (name == null) {
      require(
          !cells && timeout == null,
          "--cells and --scorer-timeout are for a search with --scorer NAME.");
      return;
    }
    require(
        !name.isBlank() && name.chars().noneMatch(Character::isISOControl),
        "--scorer needs a name, on one line.");
    require(
        scoring.targets.isEmpty(),
        "--target has no effect with --scorer, which gives every score itself.");
    require(
        !cells || !onSpark, "--cells cannot go with --spark, whose workers return measures only.");
    scorer =
        new Scorer(
            new JsonLines(System.in, new StandardOutput()),
            Durations.seconds("--scorer-timeout", timeout == null ? "5m" : timeout));
    terminal.leaveStandardOutput();
  }

  /** The objective that the plan has so far goes on to give all but the scores. */
  void putInto(PlanBuilder plan) {
    if (name != null && scorer != null) {
      String objective = plan.build().settings().get("objective");
      Definition.named(objective)
          .filter(known -> !known.equals(Goal.CUSTOM.definition()))
          .ifPresent(known -> plan.put("basis", known.name()));
      plan.objective(name, scorer);
    }
  }

  Evaluator around(Evaluator runner, int threads) {
    return scorer == null
        ? runner
        : new ScoredRuns(runner, scorer, cells ? OptionalInt.of(threads) : OptionalInt.empty());
  }

  Optional<String> trouble() {
    return scorer == null ? Optional.empty() : scorer.trouble();
  }

  private static void require(boolean holds, String sentence) {
    if (!holds) {
      throw new InputException(sentence);
    }
  }
}
