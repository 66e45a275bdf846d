package org.hexmorph.app.cli;

import static org.hexmorph.engine.InputException.require;

import java.util.List;
import java.util.Optional;
import org.hexmorph.app.files.Durations;
import org.hexmorph.app.protocol.JsonLines;
import org.hexmorph.app.protocol.ScoredRuns;
import org.hexmorph.app.protocol.Scorer;
import org.hexmorph.app.terminal.StandardOutput;
import org.hexmorph.app.terminal.Terminal;
import org.hexmorph.engine.Recording;
import org.hexmorph.search.Evaluator;
import org.hexmorph.search.Plan;
import org.hexmorph.search.internal.draft.Draft;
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
      names = "--frames",
      paramLabel = "A,B,C",
      order = 31,
      description = "Give the scorer the bodies at these steps too.")
  private @Nullable String frames;

  @Option(
      names = "--potentials",
      order = 31,
      description = "Give the scorer the potentials of every body's cells.")
  private boolean potentials;

  @Option(
      names = "--scorer-timeout",
      paramLabel = "SPAN",
      order = 32,
      description = "Stop if the scorer is silent for so long (default: 5m).")
  private @Nullable String timeout;

  private @Nullable Scorer scorer;

  /**
   * Refuses what cannot work, and leaves the scores and stdout to the scorer if there is one. The
   * objective goes on to give all else.
   */
  void open(Draft said, Terminal terminal) {
    if (name == null) {
      require(
          !cells && !potentials && frames == null && timeout == null,
          "--cells, --frames, --potentials and --scorer-timeout are for a search with --scorer NAME.");
      return;
    }
    require(
        !name.isBlank() && name.chars().noneMatch(Character::isISOControl),
        "--scorer needs a name, on one line.");
    require(
        said.targets.isEmpty(),
        "--target has no effect with --scorer, which gives every score itself.");
    require(
        !potentials || cells || frames != null,
        "--potentials are those of a body's cells, so add --cells or --frames.");
    scorer =
        new Scorer(
            new JsonLines(System.in, new StandardOutput()),
            Durations.seconds("--scorer-timeout", timeout == null ? "5m" : timeout));
    said.scorer = new Draft.Scorer(name, scorer);
    terminal.leaveStandardOutput();
  }

  Evaluator around(Evaluator runner, Plan plan) {
    Recording wanted =
        new Recording(
            frames == null ? List.of() : FigureCommand.steps("--frames", frames),
            cells,
            potentials);
    wanted.requireWithin(plan.steps());
    return scorer == null ? runner : new ScoredRuns(runner, scorer, wanted);
  }

  Optional<String> trouble() {
    return scorer == null ? Optional.empty() : scorer.trouble();
  }
}
