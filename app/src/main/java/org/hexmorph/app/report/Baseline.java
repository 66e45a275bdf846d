package org.hexmorph.app.report;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import org.hexmorph.app.replay.Replays;
import org.hexmorph.engine.Parameter;
import org.hexmorph.engine.Parameters;
import org.hexmorph.engine.Preset;
import org.hexmorph.engine.Settings;
import org.hexmorph.search.Plan;
import org.hexmorph.search.Result;
import org.hexmorph.search.analysis.Comparison;
import org.hexmorph.search.internal.objective.BuiltInObjective;
import org.hexmorph.search.internal.objective.Objectives;

/**
 * The best set beside the paper's own set for the same task, on the same fresh seeds.
 *
 * @param preset the paper's set, which runs with the best set's grid, start, faults and trial
 * @param conditions the success of both under each of the study's conditions
 */
record Baseline(
    String preset,
    PageData.Score ours,
    PageData.Score papers,
    String verdict,
    double p,
    String successVerdict,
    List<Condition> conditions) {
  private static final int SEEDS = 100;
  private static final int MIN_SEEDS = 8;
  private static final double BUDGET = 300;

  record Condition(String name, double ours, double papers) {}

  static Preset presetFor(Plan plan) {
    return Objectives.of(plan).map(BuiltInObjective::papersSet).orElse(Preset.REFERENCE);
  }

  /** The paper's rules and thresholds, in the circumstances of another set. */
  static Parameters papersSet(Plan plan, Parameters other) {
    Settings rule =
        presetFor(plan).parameters().spelledOut().only(p -> p.compareTo(Parameter.FORMULA) <= 0);
    return rule.over(other.changes().only(p -> !p.equals(Parameter.Z))).complete();
  }

  /** None for a study whose runs are too dear, or if a condition is impossible for either set. */
  static Optional<Baseline> of(Result leader, Replays replays) {
    int seeds =
        replays.affordable(SEEDS, 4 * BUDGET, leader) < MIN_SEEDS
            ? 0
            : Math.max(
                MIN_SEEDS,
                replays.affordable(
                    SEEDS,
                    BUDGET * Math.sqrt(replays.plan.underConditions(leader.parameters()).size()),
                    leader));
    if (seeds == 0) {
      return Optional.empty();
    }
    List<Comparison> both =
        Comparison.of(
            replays.judge,
            List.of(papersSet(replays.plan, leader.parameters()), leader.parameters()),
            1,
            seeds);
    Comparison papers = both.get(0);
    Comparison ours = both.get(1);
    if (papers.summary().seeds() == 0 || ours.summary().seeds() == 0) {
      return Optional.empty();
    }
    return Optional.of(
        new Baseline(
            presetFor(replays.plan).label(),
            PageData.Score.of(ours.summary(), true),
            PageData.Score.of(papers.summary(), true),
            ours.verdict(),
            ours.p(),
            ours.successVerdict(),
            ours.conditions().entrySet().stream()
                .filter(under -> !under.getKey().isEmpty())
                .map(
                    under ->
                        new Condition(
                            under.getKey().toString(),
                            under.getValue().success(),
                            requireNonNull(papers.conditions().get(under.getKey())).success()))
                .toList()));
  }
}
