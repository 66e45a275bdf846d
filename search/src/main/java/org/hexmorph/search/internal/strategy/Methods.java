package org.hexmorph.search.internal.strategy;

import java.util.List;
import org.hexmorph.search.Method;
import org.hexmorph.search.internal.emitter.Climber;
import org.hexmorph.search.internal.emitter.Emitter;
import org.hexmorph.search.internal.emitter.Island;
import org.hexmorph.search.internal.emitter.Sampler;
import org.hexmorph.search.internal.emitter.Variation;
import org.hexmorph.search.internal.plan.Blueprint;
import org.hexmorph.search.internal.race.Archive;
import org.hexmorph.search.internal.race.Kinds;
import org.hexmorph.search.internal.race.MapCells;
import org.hexmorph.search.internal.race.Regimes;

/** Each method of searching, as its choice of an archive and of emitters. */
final class Methods {

  private Methods() {}

  static Archive archive(Blueprint plan) {
    return switch (plan.method()) {
      case MAP -> new MapCells(plan.axes());
      case CENSUS -> new Kinds(plan.runsPerSeed(), broods(plan));
      default -> new Regimes(plan.isSteady());
    };
  }

  /** Those of one unit of breadth. A small space is gone through whole, by any method. */
  static List<Emitter> emitters(Blueprint plan, boolean small) {
    boolean refines = !plan.sets().isEmpty();
    boolean steady = plan.isSteady();
    return switch (small ? Method.RANDOM : plan.method()) {
      case GA -> {
        // One population breeds for both lanes.
        Emitter island = new Island(task(plan));
        // Where scores are mostly luck, a climb follows the luck.
        yield steady ? List.of(island, island, new Climber(true)) : List.of(island, island);
      }
      case CMAES ->
          refines
              ? List.of(new Climber(steady), new Climber(steady))
              : List.of(new Sampler(), new Climber(steady), new Climber(steady));
      case MAP -> List.of(new Sampler(), new Variation(), new Variation(), new Variation());
      case CENSUS ->
          List.of(new Sampler(Variation.BROOD * broods(plan)), new Variation(), new Variation());
      default -> List.of(new Sampler(), new Sampler());
    };
  }

  /**
   * A census glances at enough sets at once to keep the other workers busy while one has a long
   * run. A body with a core never dies early, and as many of those would crowd the race out.
   */
  private static int broods(Blueprint plan) {
    return plan.hasCore() ? 2 : 8;
  }

  private static Island.Task task(Blueprint plan) {
    if (!plan.sets().isEmpty()) {
      return Island.Task.REFINE;
    }
    return plan.isWide() ? Island.Task.PROSPECT : Island.Task.CROSS;
  }
}
