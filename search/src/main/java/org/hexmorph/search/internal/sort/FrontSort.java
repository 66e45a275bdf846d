package org.hexmorph.search.internal.sort;

import static java.util.Objects.requireNonNull;
import static org.hexmorph.engine.InputException.require;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.hexmorph.engine.InputException;
import org.hexmorph.engine.InputException.StudyKey;
import org.hexmorph.engine.Measure;
import org.hexmorph.engine.Parameter;
import org.hexmorph.search.Aim;
import org.hexmorph.search.Method;
import org.hexmorph.search.Plan;
import org.hexmorph.search.Result;
import org.hexmorph.search.internal.emitter.Emitter;
import org.hexmorph.search.internal.emitter.Population;
import org.hexmorph.search.internal.emitter.Selection;
import org.hexmorph.search.internal.objective.Objectives;
import org.hexmorph.search.internal.race.Front;
import org.hexmorph.search.internal.strategy.Scheduler;
import org.hexmorph.search.internal.strategy.Strategy;
import org.hexmorph.search.internal.table.Rows;

/**
 * Looks for the Pareto front of success and the plan's aims, and lists it with the most reliable
 * set first.
 */
public final class FrontSort extends ScheduledSort {
  private static final int MOST_RANKS = 1000;

  @Override
  public boolean carriesOut(Choice choice) {
    return choice.equals(new Choice(Method.GA, true, false));
  }

  @Override
  public void check(Plan plan) {
    super.check(plan);
    require(
        plan.aims().size() <= Aim.MOST,
        "A front takes at most " + Aim.MOST + " aims beside success.");
    require(
        plan.aims().stream().map(Aim::name).distinct().count() == plan.aims().size(),
        "An aim is given twice.");
    for (Aim aim : plan.aims()) {
      Parameter parameter = Parameter.exactly(aim.name(), plan.own());
      if (aim.ofParameter() && !plan.space().varied().containsKey(parameter)) {
        InputException complaint =
            plan.parameters().contains(parameter)
                ? new InputException(aim.name() + " is an aim, so it must be varied.")
                : InputException.unknown(
                    "aim",
                    aim.name(),
                    Stream.concat(
                            plan.space().varied().keySet().stream().map(Parameter::label),
                            Arrays.stream(Measure.values()).map(Measure::label))
                        .toList());
        throw complaint.about(new StudyKey(aim.maximize() ? "maximize" : "minimize"));
      }
    }
  }

  @Override
  public Strategy strategy(Plan plan) {
    boolean measured = plan.aims().stream().anyMatch(aim -> aim.measure().isPresent());
    return new Scheduler(
        plan,
        new Front(plan.aims(), Objectives.isSteady(plan)),
        () -> {
          Emitter front = new Population(Population.Task.SPREAD, Selection.ofFront(measured));
          // The plain search finds the first footing, and goes on offering other basins.
          return Stream.concat(
                  geneticAlgorithm(plan, Selection.ofHighestScore(Population.Task.of(plan)))
                      .stream(),
                  Objectives.isSteady(plan) ? Stream.of(front) : Stream.of(front, front))
              .toList();
        });
  }

  /** A set joins the front by what was known of it before the seeds that its row reports. */
  @Override
  public List<Long> ranked(Rows rows, int limit) {
    Map<Long, double[]> gains =
        rows.grounds("confirmed = 1 AND standing >= " + Rows.stored(Front.LEAST_RELIABILITY));
    List<Long> front =
        Front.undominated(List.copyOf(gains.keySet()), id -> requireNonNull(gains.get(id)));
    return front.isEmpty()
        ? super.ranked(rows, Math.min(limit, super.usualRanks()))
        : front.stream().limit(limit).toList();
  }

  @Override
  public int usualRanks() {
    return MOST_RANKS;
  }

  @Override
  public Table table(Plan plan, List<Result> listed, boolean byRank) {
    return Cells.ofScores(
        plan,
        listed,
        "Sets joined the front on other seeds than these, so the figures are unbiased, and one set may seem to beat another.");
  }

  @Override
  public Pictures pictures(Plan plan) {
    return new Pictures(Cards.LEADERS, Optional.of(Diagram.FRONT), false);
  }
}
