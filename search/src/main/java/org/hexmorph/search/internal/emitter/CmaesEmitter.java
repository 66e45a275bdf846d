package org.hexmorph.search.internal.emitter;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.random.RandomGenerator;
import org.hexmorph.search.internal.race.Archive;
import org.hexmorph.search.internal.race.Candidate;
import org.jspecify.annotations.Nullable;

/**
 * Restarts CMA-ES again and again: from each new best set of the archive, and else from other
 * finds. It nominates the means that it passes through, which average its samples' luck away.
 */
public final class CmaesEmitter implements Emitter {
  private static final long serialVersionUID = 1;

  /** Its claim on the work. Until there is a find, most slopes are false. */
  private static final double WEIGHT = 6;

  private static final double WEIGHT_BEFORE_A_FIND = 0.15;

  private final boolean steady;
  private final RestartPoints restartPoints = new RestartPoints();
  private @Nullable CmaesRun run;

  /** Under a steady objective, one run says nearly all about a set. */
  public CmaesEmitter(boolean steady) {
    this.steady = steady;
  }

  @Override
  public List<Candidate> ask(CandidateFactory factory, Archive archive, RandomGenerator random) {
    List<Candidate> elites = archive.elites().stream().filter(Candidate::isRetested).toList();
    if (elites.isEmpty()) {
      return List.of();
    }
    if (run == null || !run.canGoOn(elites.get(0))) {
      run = new CmaesRun(restartPoints.next(elites), steady);
    }
    return run.ask(factory, random);
  }

  @Override
  public double weight(Archive archive) {
    return archive.hasFind() ? WEIGHT : WEIGHT_BEFORE_A_FIND;
  }

  @Override
  public List<Candidate> tell(List<Candidate> tried) {
    return requireNonNull(run).tell();
  }
}
