package org.hexmorph.app.results;

import static java.util.stream.Collectors.joining;
import static org.hexmorph.engine.InputException.require;

import com.google.common.collect.Maps;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.LongConsumer;
import java.util.function.Supplier;
import org.hexmorph.app.files.Budget;
import org.hexmorph.app.files.ShellCommand;
import org.hexmorph.app.sources.StudyOrder;
import org.hexmorph.app.terminal.Interruption;
import org.hexmorph.app.terminal.ProgressMeter;
import org.hexmorph.app.terminal.Terminal;
import org.hexmorph.engine.Decimals;
import org.hexmorph.engine.InputException;
import org.hexmorph.engine.InputException.StudyKey;
import org.hexmorph.engine.Parameter;
import org.hexmorph.engine.Parameters;
import org.hexmorph.engine.Settings;
import org.hexmorph.search.Domain;
import org.hexmorph.search.Plan;
import org.hexmorph.search.PoolEvaluator;
import org.hexmorph.search.Quantity;
import org.hexmorph.search.Study;
import org.hexmorph.search.analysis.Judge;
import org.hexmorph.search.analysis.Window;
import org.hexmorph.search.internal.draft.Draft;
import org.hexmorph.search.internal.draft.GivenSet;
import org.hexmorph.search.internal.objective.KindTarget;
import org.hexmorph.search.internal.plan.Checks;
import org.hexmorph.search.internal.plan.Origin;
import org.hexmorph.search.internal.plan.Resolver;
import org.jspecify.annotations.Nullable;

/**
 * What a sweep around one set must first learn by running it: its own kind, and the window that
 * holds its regime.
 */
public record Surroundings(StudyOrder order, Origin origin, StudyFolder folder, Terminal terminal) {
  /** A plan, and what is left of the budget for it. */
  public record Planned(Plan plan, Budget budget) {}

  private static final int USUAL_VALUES = 33;
  private static final int MOST_VALUES = 141;

  /** A set that is refused at once leaves no folder behind. */
  private static final double SECONDS_UNSAVED = 2;

  /** Empty if the budget was too small for the probes. */
  public Optional<Planned> plan() {
    Resolver resolver = new Resolver(order.draft, origin);
    List<Parameter> open = resolver.open();
    if (!open.isEmpty() && origin.sets().isEmpty()) {
      origin.add(
          GivenSet.bare(
              "",
              Objects.requireNonNullElse(order.draft.preset, Settings.NONE),
              GivenSet.seedOf(null)));
      return plan();
    }
    Plan plan = resolver.plan();
    Budget budget = order.budget();
    if (open.isEmpty()
        && !(plan.judgesOwnKind()
            && plan.listed().size() == 1
            && !(plan.space().varied().isEmpty() && plan.conditions().isEmpty()))) {
      Checks.apply(order.draft, plan);
      return Optional.of(new Planned(plan, budget));
    }
    if (plan.listed().size() != 1 || (!open.isEmpty() && !plan.space().varied().isEmpty())) {
      throw new InputException(
          "A --vary without a range sweeps around one set, and goes with no other range; give --from one set, or give it a range.");
    }
    Long points = open.isEmpty() ? null : order.draft.quantities.remove(Quantity.POINTS);
    int values =
        points == null ? USUAL_VALUES : (int) Decimals.within("--points", points, 3, MOST_VALUES);
    Optional<Plan> stored =
        storedPlan(plan, open, folder.asked)
            .filter(study -> open.stream().allMatch(axis -> couldBeWindow(axis, study, values)));
    Supplier<Path> path = () -> folder.get().path();
    try (Interruption interruption = new Interruption();
        Probes probes =
            new Probes(
                new PoolEvaluator(order.threads),
                folder.asked,
                stored.isPresent() ? 0 : open.isEmpty() ? Long.MAX_VALUE : budget.runs());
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
            plan,
            open,
            values,
            draft -> new Judge(draft, probes, progress),
            notice -> {
              meter.clear();
              terminal.remark(notice);
            });
        probes.save(path);
        return Optional.of(
            new Planned(
                Resolver.resolve(order.draft, origin),
                budget.less(open.isEmpty() ? 0 : probes.runs(), meter.seconds())));
      } catch (CancellationException e) {
        if (stored.isPresent() && !interruption.happened()) {
          meter.clear();
          keep(stored.get(), plan, open);
          return Optional.of(new Planned(Resolver.resolve(order.draft, origin), budget));
        }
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
  private static Optional<Plan> storedPlan(Plan plan, List<Parameter> open, @Nullable Path folder) {
    if (folder == null || !Files.exists(folder.resolve("study.db"))) {
      return Optional.empty();
    }
    try (Study study = Study.open(folder)) {
      Plan stored = study.plan();
      Optional<Parameter> unvaried =
          open.stream().filter(axis -> !stored.space().varied().containsKey(axis)).findFirst();
      require(
          stored.listed().equals(plan.listed()) && unvaried.isEmpty(),
          "%s holds a different study (it %s); repeat its settings, or give it to "
              .formatted(
                  folder,
                  unvaried.map(axis -> "does not vary " + axis).orElse("is of another set")),
          new StudyKey("from"),
          " with another folder.");
      return Optional.of(stored);
    }
  }

  /**
   * Whether a study has about so many values of a parameter. Rounding the step costs a window up to
   * a tenth of them, or more if they are whole.
   */
  private static boolean couldBeWindow(Parameter axis, Plan study, int values) {
    return study.space().varied().get(axis) instanceof Domain.Levels levels
        && levels.values().size() <= values
        && (axis.kind() == Parameter.Kind.WHOLE || levels.values().size() >= 0.9 * values - 1);
  }

  /** Adds to the order what a study has learnt, whose probes are gone or are of another version. */
  private void keep(Plan stored, Plan plan, List<Parameter> open) {
    stored.targets().stream()
        .filter(target -> plan.judgesOwnKind() && target instanceof KindTarget)
        .forEach(
            kind -> terminal.remark("It keeps its stored target: " + aimAt((KindTarget) kind)));
    if (!open.isEmpty()) {
      terminal.remark(
          "It keeps its stored window: "
              + frame(Maps.filterKeys(stored.space().varied(), open::contains), plan));
    }
  }

  /** Adds a kind to the order, and returns it as the end of a sentence. */
  private String aimAt(KindTarget kind) {
    order.draft.targets.put(kind.name(), kind);
    return String.join(" ", kind.words()) + ".";
  }

  /** Adds a window to the order, and returns it as options. */
  private String frame(Map<Parameter, Domain> window, Plan plan) {
    order.draft.state(said -> said.varied.putAll(window));
    order.draft.quantities.putIfAbsent(Quantity.REPEAT, (long) Window.usualSeeds(plan));
    return window.entrySet().stream()
        .map(range -> "--vary " + range.getKey() + "=" + range.getValue())
        .collect(joining(" "));
  }

  /** Adds what it learns to the order. */
  private void probe(
      Plan plan,
      List<Parameter> open,
      int values,
      Function<Plan, Judge> judges,
      Consumer<String> notices) {
    Draft draft = order.draft;
    Parameters set = plan.givenSets().get(0);
    plan.experiment().requireOpenStart(set);
    judges
        .apply(plan)
        .ownKind(plan.trial(set, plan.firstSeed(0)))
        .ifPresent(
            kind ->
                notices.accept(
                    "Success is to keep the set's own kind: " + aimAt((KindTarget) kind)));
    if (!open.isEmpty()) {
      Map<Parameter, Domain> window =
          Window.around(
              judges.apply(new Resolver(draft, origin).plan()), set, open, values, notices);
      notices.accept("The window is " + frame(window, plan));
    }
  }
}
