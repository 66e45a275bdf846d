package org.hexmorph.app.cli;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import org.hexmorph.app.terminal.ProgressMeter;
import org.hexmorph.app.terminal.Terminal;
import org.hexmorph.engine.Decimals;
import org.hexmorph.engine.InputException;
import org.hexmorph.engine.Parameter;
import org.hexmorph.engine.Parameters;
import org.hexmorph.search.Plan;
import org.hexmorph.search.PlanBuilder;
import org.hexmorph.search.PoolEvaluator;
import org.hexmorph.search.analysis.Judge;
import org.hexmorph.search.analysis.Window;
import org.jspecify.annotations.Nullable;

/**
 * What a sweep around one set must first learn by running it: its own kind, and the window that
 * holds its regime.
 */
final class Surroundings {
  private static final int USUAL_VALUES = 33;
  private static final int MOST_VALUES = 141;

  private Surroundings() {}

  /**
   * @param open the parameters that are varied without a range
   * @param stated whether the user gave the seeds for each point
   */
  static void complete(
      PlanBuilder builder,
      List<Parameter> open,
      @Nullable String values,
      boolean stated,
      int threads,
      Terminal terminal) {
    Plan plan = builder.buildUnchecked();
    if (open.isEmpty()
        && !(plan.judgesOwnKind() && plan.sets().size() == 1 && !plan.space().varied().isEmpty())) {
      return;
    }
    if (plan.sets().size() != 1 || (!open.isEmpty() && !plan.space().varied().isEmpty())) {
      throw new InputException(
          "A --vary without a range sweeps around one set, and goes with no other range; give --from one set, or give it a range.");
    }
    int count =
        values == null || open.isEmpty()
            ? USUAL_VALUES
            : (int) Decimals.whole("--points", values, 3, MOST_VALUES);
    Parameters set = plan.givenSets().get(0);
    try (PoolEvaluator pool = new PoolEvaluator(threads);
        ProgressMeter meter = new ProgressMeter(terminal)) {
      pool.requireRoomFor(set);
      LongConsumer progress = meter.counting("Probing", 1000);
      Consumer<String> notices =
          notice -> {
            meter.clear();
            terminal.remark(notice);
          };
      new Judge(plan, pool, progress)
          .ownKind(plan.trial(set, plan.firstSeed(0)))
          .ifPresent(
              kind -> {
                builder.put("target.kind", kind.wanted());
                notices.accept(
                    "Success is to keep the set's own kind: "
                        + String.join(" ", kind.words())
                        + ".");
              });
      if (!open.isEmpty()) {
        Map<Parameter, String> window =
            Window.around(
                new Judge(builder.buildUnchecked(), pool, progress), set, open, count, notices);
        window.forEach((parameter, range) -> builder.put("vary." + parameter, range));
        notices.accept(
            window.entrySet().stream()
                .map(range -> "--vary " + range.getKey() + "=" + range.getValue())
                .collect(joining(" ", "The window is ", "")));
        if (!stated) {
          builder.repeat(Window.usualSeeds(plan));
        }
      }
    }
  }
}
