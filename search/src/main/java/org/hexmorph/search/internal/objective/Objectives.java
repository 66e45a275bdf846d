package org.hexmorph.search.internal.objective;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Maps;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hexmorph.engine.Measure;
import org.hexmorph.engine.Parameter;
import org.hexmorph.engine.Settings;
import org.hexmorph.search.Goal;
import org.hexmorph.search.Plan;
import org.hexmorph.search.internal.space.NaturalUnits;

/** The list of built-in objectives, and what they say of a plan. */
public final class Objectives {
  private static final Map<Goal, BuiltInObjective> ALL =
      Maps.toMap(List.of(Goal.values()), Objectives::make);

  private Objectives() {}

  private static BuiltInObjective make(Goal goal) {
    return switch (goal) {
      case LIMBS -> new LimbsObjective(TargetObjective.PAPERS_TARGETS);
      case PAPER -> new PapersIndices(TargetObjective.PAPERS_TARGETS);
      case REPLICATION -> new ReplicationObjective();
      case REGENERATION -> new RegenerationObjective();
      case CUSTOM -> new UsersTargets(List.of());
      case FISSION -> new FissionObjective();
      case HOMEOSTASIS -> new HomeostasisObjective();
      case REGROW_ARMS -> new RegrowArmsObjective();
      case LOCOMOTION -> new LocomotionObjective();
      case CENSUS -> new CensusObjective(List.of());
    };
  }

  public static BuiltInObjective of(Goal goal) {
    return requireNonNull(ALL.get(goal));
  }

  /** The one that scores a plan's runs, unless the user's own code does. */
  public static Optional<BuiltInObjective> of(Plan plan) {
    return plan.scoringGoal().map(Objectives::of);
  }

  /** The one that a set's interventions call for, or else its model. */
  public static Goal suggestedBy(Settings set) {
    boolean layered = set.get(Parameter.LAYERS) == 2;
    boolean cut = set.get(Parameter.CUT_STEP) > 0;
    if (set.get(Parameter.ISOLATE_STEP) > 0) {
      return Goal.FISSION;
    }
    if (layered && !cut) {
      return Goal.REGROW_ARMS;
    }
    if (set.get(Parameter.HALVE_STEP) > 0) {
      return Goal.HOMEOSTASIS;
    }
    return cut ? Goal.REGENERATION : set.formula().senses("cellAge") ? Goal.LOCOMOTION : Goal.LIMBS;
  }

  /** The units of a search's genes. */
  public static NaturalUnits units(Plan plan) {
    return of(plan.goal().orElse(Goal.LIMBS)).units;
  }

  /** Whether the space is so wide that nearly every random set fails at once, and costs little. */
  public static boolean isWide(Plan plan) {
    return units(plan).isWide() && plan.starts().isEmpty();
  }

  /** Whether scores are mostly merit, and not luck. */
  public static boolean isSteady(Plan plan) {
    return of(plan).filter(objective -> objective.steady).isPresent();
  }

  /**
   * The measures that a reader wants beside the score: those that the user asked for, and the
   * objective's main one.
   */
  public static List<Measure> shownMeasures(Plan plan) {
    List<Measure> shown = new ArrayList<>(plan.neededMeasures());
    of(plan)
        .filter(objective -> objective.headline != null)
        .ifPresent(
            objective -> {
              objective.targets.stream()
                  .filter(plan.targets()::contains)
                  .filter(
                      usual ->
                          plan.aims().stream().noneMatch(aim -> aim.name().equals(usual.name())))
                  .forEach(usual -> usual.subject().ifPresent(shown::remove));
              shown.add(requireNonNull(objective.headline).measure());
            });
    return shown.stream().distinct().toList();
  }
}
