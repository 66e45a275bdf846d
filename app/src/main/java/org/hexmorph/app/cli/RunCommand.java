package org.hexmorph.app.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import org.hexmorph.app.files.OutputFolder;
import org.hexmorph.app.files.SettingsFile;
import org.hexmorph.app.results.Ensemble;
import org.hexmorph.app.results.RunFiles;
import org.hexmorph.app.sources.GivenSet;
import org.hexmorph.app.sources.Sources;
import org.hexmorph.app.terminal.ProgressMeter;
import org.hexmorph.app.terminal.Terminal;
import org.hexmorph.engine.Decimals;
import org.hexmorph.engine.Experiment;
import org.hexmorph.engine.InputException;
import org.hexmorph.engine.Outcome;
import org.hexmorph.engine.Preset;
import org.hexmorph.engine.Settings;
import org.hexmorph.engine.Trial;
import org.hexmorph.search.Plan;
import org.hexmorph.search.PoolEvaluator;
import org.hexmorph.search.analysis.Judge;
import org.hexmorph.search.internal.plan.Checks;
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
    Sources sources = scoring.singleSources(scoring.formula(), terminal::remark);
    GivenSet given =
        from != null
            ? sources.first(from)
            : GivenSet.of("", preset == null ? Preset.REFERENCE : Preset.named(preset));
    Scoring.Single run = single(given);
    Trial trial = run.trial();
    sources.inputs.addAll(scoring.files());
    sources.noteReplaced(scoring.fixedValues(trial.parameters().all()), Set.of());
    int seeds = repeat == null ? 1 : (int) Decimals.whole("--repeat", repeat, 1, 10_000_000);
    try (PoolEvaluator pool = new PoolEvaluator(Math.min(seeds, threads.count()))) {
      pool.requireRoomFor(trial.parameters());
      boolean judged = repeat != null || scoring.objective != null || !scoring.targets.isEmpty();
      if (judged && !given.objective().isEmpty()) {
        Judging.differences(List.of(given.underCondition()), run.plan(), trial.experiment())
            .ifPresent(terminal::remark);
      }
      if (judged && !run.plan().conditions().isEmpty()) {
        terminal.remark(
            (given.condition().isEmpty()
                    ? "A run has no conditions"
                    : "This runs the set under its worst condition, " + given.condition())
                + "; 'compare' judges it across its study's.");
      }
      boolean scorable = Checks.showsEvidence(run.plan(), trial);
      if (judged && !scorable) {
        terminal.remark(
            "There is no score, as this run is too short for the objective %s, or lacks its interventions; --objective %1$s without --steps makes a run that it can judge."
                .formatted(run.plan().objectiveName()));
      }
      OutputFolder folder = OutputFolder.create(out, "run");
      if (Files.exists(folder.path().resolve("study.db"))) {
        terminal.remark(folder.path() + " also holds a study, which this run is no part of.");
      }
      if (repeat != null) {
        runMany(trial, seeds, run.plan(), pool, folder, sources.inputs);
      } else {
        // A plain replay writes its inputs again as they are.
        boolean replay =
            scoring.fixed.isEmpty()
                && scoring.objective == null
                && seed == null
                && steps == null
                && scoring.files().isEmpty();
        Outcome outcome =
            RunFiles.write(trial, folder, replay ? List.of() : sources.inputs).outcome();
        terminal.print(RunFiles.describe(outcome));
        if (judged && scorable) {
          Plan judge = run.plan();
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
      Plan plan,
      PoolEvaluator pool,
      OutputFolder folder,
      List<Path> inputs) {
    folder.claim(List.of("runs.csv"), OutputFolder.RUN_FILES, inputs);
    Ensemble ensemble;
    try (ProgressMeter meter = new ProgressMeter(terminal)) {
      ensemble = new Ensemble(plan, new Judge(plan, pool, meter.counting("Running", seeds)), trial);
      ensemble.write(seeds, folder);
    }
    terminal.print(ensemble.describe());
  }

  private Scoring.Single single(GivenSet given) {
    Path start = scoring.start;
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
    return scoring.single(
        given,
        own -> Settings.NONE,
        Map.of(),
        typedSeed == null ? SettingsFile.DEFAULT_SEED : Decimals.seed(typedSeed),
        steps == null
            ? OptionalInt.empty()
            : OptionalInt.of((int) Decimals.whole("--steps", steps, 1, Experiment.MAX_STEPS)),
        /* forItsScore= */ repeat != null);
  }
}
