package org.hexmorph.app.cli;

import com.google.common.collect.Maps;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.hexmorph.app.files.OutputFolder;
import org.hexmorph.app.files.SettingsFile;
import org.hexmorph.app.results.Ensemble;
import org.hexmorph.app.results.RunFiles;
import org.hexmorph.app.sources.GivenSet;
import org.hexmorph.app.sources.Sources;
import org.hexmorph.app.sources.StartFile;
import org.hexmorph.app.terminal.ProgressMeter;
import org.hexmorph.app.terminal.Terminal;
import org.hexmorph.engine.Decimals;
import org.hexmorph.engine.InputException;
import org.hexmorph.engine.Outcome;
import org.hexmorph.engine.Parameters;
import org.hexmorph.engine.Preset;
import org.hexmorph.engine.Trial;
import org.hexmorph.search.Method;
import org.hexmorph.search.Plan;
import org.hexmorph.search.PlanBuilder;
import org.hexmorph.search.PoolEvaluator;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "run",
    description = "Simulates one parameter set, and writes its series and pictures.")
public final class RunCommand implements Runnable {
  @Option(
      names = "--preset",
      paramLabel = "NAME",
      order = 5,
      description = "Start from a preset; see below.")
  private @Nullable String preset;

  @Option(
      names = "--from",
      paramLabel = "SOURCE",
      order = 6,
      description = "Start from a known set, with its seed and steps if it has them.")
  private @Nullable String from;

  @Mixin private Scoring scoring;

  @Option(names = "--start", paramLabel = "FILE", order = 11, description = StartFile.HELP)
  private @Nullable Path start;

  @Option(
      names = "--seed",
      paramLabel = "N",
      order = 20,
      description = "The seed (default: the source's own, or 1).")
  private @Nullable String seed;

  @Option(
      names = "--steps",
      paramLabel = "N",
      order = 21,
      description = "The last row of the series (default: 400, or the objective's).")
  private @Nullable String steps;

  @Option(
      names = "--repeat",
      paramLabel = "N",
      order = 22,
      description = "Run and score N seeds, and write runs.csv instead.")
  private @Nullable String repeat;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      order = 99,
      description = "Where to write (default: a fresh folder in results/runs).")
  private @Nullable Path out;

  @Mixin private Threads threads;
  @Mixin private Terminal terminal;

  @Override
  public void run() {
    if (preset != null && from != null) {
      throw new InputException("Give --preset or --from, not both.");
    }
    Sources sources = new Sources(terminal::remark);
    GivenSet given =
        from != null
            ? sources.first(from)
            : GivenSet.of("", preset == null ? Preset.REFERENCE : Preset.named(preset));
    Trial trial = trial(given, sources);
    sources.noteReplaced(scoring.fixedValues(), Set.of());
    int seeds = repeat == null ? 1 : (int) Decimals.whole("--repeat", repeat, 1, 10_000_000);
    try (PoolEvaluator pool = new PoolEvaluator(Math.min(seeds, threads.count()))) {
      pool.requireRoomFor(trial.parameters());
      Plan judge =
          repeat != null || scoring.objective != null || !scoring.targets.isEmpty()
              ? judge(given, trial)
              : null;
      if (judge != null && given.study() != null) {
        // A plain run is never given up, and has no conditions.
        Map<String, String> used =
            new LinkedHashMap<>(
                Maps.filterKeys(
                    Judging.rules(judge.settings()), key -> !key.startsWith("across.")));
        used.put("steps", Integer.toString(trial.steps()));
        Judging.differences(List.of(given), used).ifPresent(terminal::remark);
      }
      OutputFolder folder = OutputFolder.create(out, "run");
      if (Files.exists(folder.path().resolve("study.db"))) {
        terminal.remark(folder.path() + " also holds a study, which this run is no part of.");
      }
      if (judge != null && repeat != null) {
        runMany(trial, seeds, judge, pool, folder, sources.inputs);
      } else {
        // A plain replay writes its inputs again as they are.
        boolean replay =
            scoring.fixed.isEmpty()
                && scoring.objective == null
                && seed == null
                && steps == null
                && start == null;
        Outcome outcome =
            RunFiles.write(trial, folder, replay ? List.of() : sources.inputs).outcome();
        terminal.print(RunFiles.describe(outcome));
        if (judge != null) {
          terminal.print(
              "score: "
                  + Decimals.rounded(judge.objective().score(outcome))
                  + "\nsuccess: "
                  + (judge.objective().succeeds(outcome) ? 1 : 0));
        }
      }
      terminal.print("Wrote " + folder.path());
    }
  }

  private void runMany(
      Trial trial,
      int seeds,
      Plan judge,
      PoolEvaluator pool,
      OutputFolder folder,
      List<Path> inputs) {
    folder.claim(List.of("runs.csv"), OutputFolder.RUN_FILES, inputs);
    Ensemble ensemble = new Ensemble(judge.objective());
    try (ProgressMeter meter = new ProgressMeter(terminal)) {
      ensemble.write(trial, seeds, pool, folder, meter.counting("Running", seeds));
    }
    terminal.print(
        ensemble.describe(
            judge.settings().get("objective")
                + (trial.steps() == judge.steps()
                    ? ""
                    : ", but at step " + trial.steps() + " and not its own " + judge.steps())));
  }

  /** A plan that is wanted only for its objective, and so checks nothing about this trial. */
  private Plan judge(GivenSet given, Trial trial) {
    return Scoring.inFlags(
        () -> {
          PlanBuilder plan = Plan.builder();
          scoring.inherit(
              List.of(given.study() != null ? given : GivenSet.bare("", trial.parameters(), null)),
              plan);
          if (scoring.objective != null) {
            plan.put("objective", scoring.objective);
          }
          Scoring.putAll(plan, "target", scoring.targets);
          return (scoring.targets.isEmpty() && given.study() == null
                  ? plan
                  : plan.method(Method.SWEEP).from(trial.parameters()))
              .build();
        });
  }

  private Trial trial(GivenSet given, Sources sources) {
    Parameters parameters = scoring.apply(given);
    Path cells = start != null ? start : given.start();
    if (cells != null) {
      sources.inputs.add(cells);
    }
    if (start != null
        && from == null
        && preset == null
        && Files.exists(start.resolveSibling("summary.txt"))) {
      terminal.remark(
          "--start gives only the body; add --from "
              + start.resolveSibling("summary.txt")
              + " to keep that run's parameters.");
    }
    String typedSeed = seed != null || (repeat != null && given.isPreset()) ? seed : given.seed();
    return new Trial(
        parameters,
        typedSeed == null ? SettingsFile.DEFAULT_SEED : Decimals.seed(typedSeed),
        steps == null
            ? scoring.steps(given)
            : (int) Decimals.whole("--steps", steps, 1, Trial.MAX_STEPS),
        Trial.Limits.NONE,
        cells == null ? null : StartFile.read(cells, parameters));
  }
}
