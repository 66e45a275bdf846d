package org.hexmorph.search.internal.plan;

import com.google.common.base.Splitter;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.hexmorph.engine.Assignment;
import org.hexmorph.engine.InputException;
import org.hexmorph.engine.Parameter;
import org.hexmorph.engine.Trial;
import org.hexmorph.search.Domain;
import org.hexmorph.search.Goal;
import org.hexmorph.search.Objective;
import org.hexmorph.search.internal.objective.FissionObjective;
import org.hexmorph.search.internal.objective.HomeostasisObjective;
import org.hexmorph.search.internal.objective.LimbCountObjective;
import org.hexmorph.search.internal.objective.LimbsObjective;
import org.hexmorph.search.internal.objective.NarrowedObjective;
import org.hexmorph.search.internal.objective.RegenerationObjective;
import org.hexmorph.search.internal.objective.ReplicationObjective;
import org.hexmorph.search.internal.objective.Target;
import org.hexmorph.search.internal.objective.TargetObjective;
import org.hexmorph.search.internal.space.DomainParser;
import org.hexmorph.search.internal.space.NaturalUnits;

/** What each built-in objective brings: its code, its targets, its space and its units. */
final class BuiltIns {
  private static final String PLAIN_SPACE = "X=1:63 Y=4:32 w=0.05:1 G=-50:50 R=-50:50 Ro=-50:50";

  /** Every rule of the paper's, with inheritance that can multiply potentials a thousandfold. */
  private static final String WIDE_SPACE =
      "X=1:63 Y=4:64:log w=0.0001:100 G=-1e6:1e6 R=-1e6:1e6 Ro=-1e6:1e6 k=0:0.7"
          + " death=boundary,anywhere growth=queued,simultaneous formula=1,2";

  private BuiltIns() {}

  static List<Target> targets(Goal goal) {
    return goal == Goal.LIMBS || goal == Goal.PAPER ? TargetObjective.PAPERS_TARGETS : List.of();
  }

  static Objective objective(Goal goal, List<Target> targets) {
    if (goal == Goal.CUSTOM && targets.isEmpty()) {
      throw new InputException("The objective custom needs a target, such as target.holes=5:.");
    }
    UnaryOperator<Objective> narrowed =
        whole -> targets.isEmpty() ? whole : new NarrowedObjective(whole, targets);
    return switch (goal) {
      case LIMBS ->
          targets.stream().anyMatch(Target::countsLimbs)
              ? new LimbCountObjective(targets)
              : new LimbsObjective(targets);
      case PAPER -> new TargetObjective(targets, TargetObjective.roomFor(targets));
      case CUSTOM -> new TargetObjective(targets, Trial.Limits.NONE);
      case REPLICATION -> narrowed.apply(new ReplicationObjective());
      case REGENERATION -> narrowed.apply(new RegenerationObjective());
      case FISSION -> narrowed.apply(new FissionObjective());
      case HOMEOSTASIS -> narrowed.apply(new HomeostasisObjective());
    };
  }

  /** Raise it for exactly those objectives whose scores a correction changes. */
  static int revision(Goal goal, List<Target> targets) {
    // The first revision misread the recovery of a body that reaches across an edge.
    return goal == Goal.REGENERATION || targets.stream().anyMatch(Target::wasCorrected) ? 2 : 1;
  }

  static NaturalUnits units(Goal goal) {
    return goal == Goal.FISSION || goal == Goal.HOMEOSTASIS ? NaturalUnits.DISC : NaturalUnits.EDGE;
  }

  /** What a search varies unless told otherwise. */
  static Map<Parameter, Domain> space(Goal goal) {
    Map<Parameter, Domain> space = new EnumMap<>(Parameter.class);
    for (String text :
        Splitter.on(' ').split(units(goal) == NaturalUnits.DISC ? WIDE_SPACE : PLAIN_SPACE)) {
      Assignment range = Assignment.parse(text);
      Parameter parameter = Parameter.named(range.name());
      space.put(parameter, DomainParser.parse("vary", parameter, range.value(), notice -> {}));
    }
    return space;
  }
}
