package org.hexmorph.app.cli;

import static java.util.stream.Collectors.joining;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.LongConsumer;
import java.util.function.Supplier;
import org.hexmorph.app.files.Budget;
import org.hexmorph.app.files.ShellCommand;
import org.hexmorph.app.results.Probes;
import org.hexmorph.app.terminal.Interruption;
import org.hexmorph.app.terminal.ProgressMeter;
import org.hexmorph.app.terminal.Terminal;
import org.hexmorph.engine.Decimals;
import org.hexmorph.engine.InputException;
import org.hexmorph.engine.Parameter;
import org.hexmorph.engine.Parameters;
import org.hexmorph.search.Plan;
import org.hexmorph.search.PlanBuilder;
import org.hexmorph.search.PoolEvaluator;
import org.hexmorph.search.Study;
import org.hexmorph.search.analysis.Judge;
import org.hexmorph.search.analysis.Window;
import org.jspecify.annotations.Nullable;

/**
 * What a sweep around one set must first learn by running it: its own kind, and the window that
 * holds its regime.
 *
 * @param open the parameters that are varied without a range
 * @param values how many of each the user wants
 * @param statesSeeds whether the user gave the seeds for each point
 */
record Surroundings(List<Parameter> open, @Nullable String values, boolean statesSeeds) {
  private static final int USUAL_VALUES = 33;
  private static final int MOST_VALUES = 141;

  /** A set that is refused at once leaves no folder behind. */
  private static final double SECONDS_UNSAVED = 2;

  /**
   * Completes a plan, and returns what is left of the budget; or nothing, if that was too small.
   */
  Optional<Budget> complete(
      PlanBuilder builder, Budget budget, StudyFolder folder, int threads, Terminal terminal) {
    Plan plan = builder.buildUnchecked();
    if (open.isEmpty()
        && !(plan.judgesOwnKind()
            && plan.sets().size() == 1
            && !(plan.space().varied().isEmpty() && plan.conditions().isEmpty()))) {
      return Optional.of(budget);
    }
    if (plan.sets().size() != 1 || (!open.isEmpty() && !plan.space().varied().isEmpty())) {
      throw new InputException(
          "A --vary without a range sweeps around one set, and goes with no other range; give --from one set, or give it a range.");
    }
    refuseAnotherStudy(plan, folder.asked);
    Supplier<Path> path = () -> folder.get().path();
    try (Interruption interruption = new Interruption();
        Probes probes =
            new Probes(
                new PoolEvaluator(threads),
                folder.asked,
                open.isEmpty() ? Long.MAX_VALUE : budget.runs());
        ProgressMeter meter = new ProgressMeter(terminal)) {
      probes.requireRoomFor(plan.givenSets().get(0));
      LongConsumer shown = meter.counting("Probing", 1000);
      LongConsumer progress =
          runs -> {
            shown.accept(runs);
            if (meter.seconds() > SECONDS_UNSAVED) {
              probes.save(path);
            }
            // However short its time, a sitting gets somewhere.
            if (interruption.happened()
                || (meter.seconds() >= budget.seconds() && probes.hasAdvanced())) {
              throw new CancellationException();
            }
          };
      try {
        probe(
            builder,
            draft -> new Judge(draft, probes, progress),
            notice -> {
              meter.clear();
              terminal.remark(notice);
            });
        probes.save(path);
        return Optional.of(budget.less(open.isEmpty() ? 0 : probes.runs(), meter.seconds()));
      } catch (CancellationException e) {
        probes.save(path);
        meter.clear();
        terminal.notice(
            "Stopped while probing around the set, and the %d runs so far are saved. Resume%s with:\n  %s"
                .formatted(
                    probes.runs(),
                    probes.runs() >= budget.runs() ? ", after raising --runs," : "",
                    ShellCommand.of(folder.resuming(terminal))));
        return Optional.empty();
      }
    }
  }

  /** The whole plan can be compared only after the probes, which would be left in its folder. */
  private void refuseAnotherStudy(Plan plan, @Nullable Path folder) {
    if (folder != null && Files.exists(folder.resolve("study.db"))) {
      try (Study study = Study.open(folder)) {
        Plan stored = study.plan();
        if (!stored.sets().equals(plan.sets())
            || !stored.space().varied().keySet().containsAll(open)) {
          throw InputException.naming(
              folder + " holds a different study; repeat its settings, or give it to ",
              "from",
              " with another folder.");
        }
      }
    }
  }

  private void probe(PlanBuilder builder, Function<Plan, Judge> judges, Consumer<String> notices) {
    int count =
        values == null || open.isEmpty()
            ? USUAL_VALUES
            : (int) Decimals.whole("--points", values, 3, MOST_VALUES);
    Plan plan = builder.buildUnchecked();
    Parameters set = plan.givenSets().get(0);
    plan.experiment().requireOpenStart(set);
    judges
        .apply(plan)
        .ownKind(plan.trial(set, plan.firstSeed(0)))
        .ifPresent(
            kind -> {
              builder.put("target.kind", kind.wanted());
              notices.accept(
                  "Success is to keep the set's own kind: " + String.join(" ", kind.words()) + ".");
            });
    if (!open.isEmpty()) {
      Map<Parameter, String> window =
          Window.around(judges.apply(builder.buildUnchecked()), set, open, count, notices);
      window.forEach((parameter, range) -> builder.put("vary." + parameter, range));
      notices.accept(
          window.entrySet().stream()
              .map(range -> "--vary " + range.getKey() + "=" + range.getValue())
              .collect(joining(" ", "The window is ", "")));
      if (!statesSeeds) {
        builder.repeat(Window.usualSeeds(plan));
      }
    }
  }
}
