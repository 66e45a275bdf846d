package org.hexmorph.app.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.hexmorph.app.files.OutputFolder;
import org.hexmorph.app.results.Ensemble;
import org.hexmorph.app.results.RunFiles;
import org.hexmorph.app.sources.Sources;
import org.hexmorph.app.terminal.ProgressMeter;
import org.hexmorph.app.terminal.Terminal;
import org.hexmorph.engine.Decimals;
import org.hexmorph.engine.InputException;
import org.hexmorph.engine.Outcome;
import org.hexmorph.engine.Preset;
import org.hexmorph.engine.Trial;
import org.hexmorph.search.Plan;
import org.hexmorph.search.PoolEvaluator;
import org.hexmorph.search.analysis.Judge;
import org.hexmorph.search.internal.draft.Draft;
import org.hexmorph.search.internal.draft.GivenSet;
import org.hexmorph.search.internal.plan.Checks;
import org.hexmorph.search.internal.plan.Origin;
import org.hexmorph.search.internal.plan.Resolver;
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
    Draft said =
        scoring
            .keys(repeat == null ? Draft.Purpose.RUN : Draft.Purpose.SCORED_RUN)
            .put("steps", steps)
            .draft();
    Sources sources = new Sources(said, terminal::remark);
    GivenSet given =
        from != null
            ? sources.first(from)
            : GivenSet.of("", preset == null ? Preset.REFERENCE : Preset.named(preset));
    adviseOnStart();
    Plan plan = Resolver.resolve(said, Origin.ofRun(given));
    Trial trial =
        plan.trial(
            plan.givenSets().get(0),
            given.seedUnless(seed == null && repeat != null && given.isPreset() ? "1" : seed));
    sources.inputs.addAll(scoring.files().values());
    plan.notices().forEach(terminal::remark);
    Optional<Plan> study = Optional.ofNullable(given.study()).filter(any -> !said.namesObjective);
    int seeds = repeat == null ? 1 : (int) Decimals.whole("--repeat", repeat, 1, 10_000_000);
    try (PoolEvaluator pool = new PoolEvaluator(Math.min(seeds, threads.count()))) {
      pool.requireRoomFor(trial.parameters());
      boolean judged = repeat != null || said.asksForJudging();

      if (judged && study.filter(source -> !source.conditions().isEmpty()).isPresent()) {
        terminal.remark(
            (given.condition().isEmpty()
                    ? "A run has no conditions"
                    : "This runs the set under its worst condition, " + given.condition())
                + "; 'compare' judges it across its study's.");
      }
      boolean scorable = Checks.showsEvidence(plan, trial);
      if (judged && !scorable) {
        terminal.remark(
            "There is no score, as this run is too short for the objective %s, or lacks its interventions; --objective %1$s without --steps makes a run that it can judge."
                .formatted(plan.objectiveName()));
      }
      OutputFolder folder = OutputFolder.create(out, "run");
      if (Files.exists(folder.path().resolve("study.db"))) {
        terminal.remark(folder.path() + " also holds a study, which this run is no part of.");
      }
      if (repeat != null) {
        runMany(
            trial,
            seeds,
            plan,
            pool,
            folder,
            sources.inputs,
            study.map(Plan::steps).orElse(plan.objective().experiment().steps()));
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
        terminal.print(RunFiles.describe(outcome, trial.parameters()));
        if (judged && scorable) {

          terminal.print(
              "score: "
                  + Decimals.rounded(plan.objective().score(outcome))
                  + "\nsuccess: "
                  + (plan.objective().succeeds(outcome) ? 1 : 0));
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
      List<Path> inputs,
      int ownSteps) {
    folder.claim(List.of("runs.csv"), OutputFolder.RUN_FILES, inputs);
    Ensemble ensemble;
    try (ProgressMeter meter = new ProgressMeter(terminal)) {
      ensemble = new Ensemble(plan, new Judge(plan, pool, meter.counting("Running", seeds)), trial);
      ensemble.write(seeds, folder);
    }
    terminal.print(ensemble.describe(ownSteps));
  }

  private void adviseOnStart() {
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
  }
}
