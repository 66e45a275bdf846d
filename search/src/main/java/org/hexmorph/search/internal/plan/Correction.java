package org.hexmorph.search.internal.plan;

import com.google.common.collect.Streams;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.hexmorph.engine.Experiment;
import org.hexmorph.engine.Experiment.Drawn;
import org.hexmorph.engine.Occasion;
import org.hexmorph.search.Aim;
import org.hexmorph.search.Axis;
import org.hexmorph.search.Goal;
import org.hexmorph.search.Plan;
import org.hexmorph.search.Target;
import org.hexmorph.search.internal.kind.Kind;
import org.hexmorph.search.internal.objective.KindTarget;

/**
 * What was measured otherwise in some studies of earlier versions. Each that bears on a plan raises
 * its revision, so that the scores from before and after it are never ranked together.
 */
public enum Correction {
  WALLS("a wall counted as a hole, and as ground to cover"),
  SHORT_TRAVEL("travel was not measured in fewer than 1,000 steps"),
  ROOM_OF_A_KIND("a body that had far outgrown the wanted kind was run to the end"),
  STUMPS("a body that had failed to heal was halved once more before it was measured");

  /** How it was before. */
  public final String before;

  Correction(String before) {
    this.before = before;
  }

  public static List<Correction> of(Plan plan) {
    return of(plan.experiment(), plan.goal(), plan.targets(), plan.aims(), plan.axes());
  }

  static List<Correction> of(
      Experiment experiment,
      Optional<Goal> goal,
      List<Target> targets,
      List<Aim> aims,
      List<Axis> axes) {
    boolean asksTravel =
        goal.equals(Optional.of(Goal.LOCOMOTION))
            || Streams.concat(
                    targets.stream().map(Target::subject),
                    aims.stream().map(Aim::measure),
                    axes.stream().map(axis -> Optional.of(axis.measure())))
                .flatMap(Optional::stream)
                .anyMatch(measure -> measure.occasion() == Occasion.TRAVEL);
    return Arrays.stream(values())
        .filter(
            correction ->
                switch (correction) {
                  case WALLS -> experiment.drawings().containsKey(Drawn.WALLS);
                  case SHORT_TRAVEL -> asksTravel && experiment.steps() < Kind.FEWEST_STEPS;
                  case STUMPS ->
                      experiment.limits().failure() != null
                          && goal.filter(Set.of(Goal.HOMEOSTASIS, Goal.REGROW_ARMS)::contains)
                              .isPresent();
                  case ROOM_OF_A_KIND -> KindTarget.isRoomOfKind(experiment.limits(), targets);
                })
        .toList();
  }
}
