package org.hexmorph.bench.search;

import org.hexmorph.engine.Parameters;
import org.hexmorph.search.Plan;
import org.hexmorph.search.PoolEvaluator;
import org.hexmorph.search.Ranking;
import org.hexmorph.search.Search;
import org.hexmorph.search.Study;

/** One of hexmorph's methods. It uses the public classes alone, so any release can enter. */
final class StudyEntrant implements Entrant {
  private final ScratchFolder folder = new ScratchFolder();
  private final PoolEvaluator pool = new PoolEvaluator(1);
  private final Plan plan;
  private double used;

  StudyEntrant(Plan plan) {
    this.plan = plan;
  }

  @Override
  public Parameters championAfter(double seconds) {
    try (Search search = new Search(plan, folder.path)) {
      ProcessorClock clock = new ProcessorClock(used);
      search.run(
          pool,
          Long.MAX_VALUE,
          progress -> {
            if (clock.seconds() >= seconds) {
              search.stop();
            }
          });
      used = clock.seconds();
    }
    try (Study study = Study.open(folder.path)) {
      return study.top(Ranking.best(1)).get(0).parameters();
    }
  }

  @Override
  public void close() {
    pool.close();
    folder.close();
  }
}
