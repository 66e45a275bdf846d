package org.hexmorph.app.replay;

import com.google.common.cache.Cache;
import com.google.common.cache.CacheBuilder;
import java.util.List;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.hexmorph.engine.Assay;
import org.hexmorph.engine.Outcome;
import org.hexmorph.engine.Parameters;
import org.hexmorph.engine.Simulation;
import org.hexmorph.engine.Trial;
import org.hexmorph.search.Plan;
import org.hexmorph.search.Result;

/** Runs a study's results again, in parallel, to show them. It remembers the recent ones. */
public final class Replays implements AutoCloseable {
  /** The cell-steps of the longest built-in objective on the default grid. */
  private static final double ORDINARY_WORK = 150.0 * 150 * 1000;

  private static final int TRIES_FOR_TYPICAL = 4;

  private record Shot(Trial trial, boolean moving) {}

  public final Plan plan;
  private final ForkJoinPool pool;
  private final double work;
  private final Cache<Shot, Film> films =
      CacheBuilder.newBuilder().maximumSize(400).softValues().build();
  private final Cache<Trial, Outcome> outcomes =
      CacheBuilder.newBuilder().maximumSize(5000).build();

  public Replays(Plan plan, int threads) {
    this.plan = plan;
    Parameters largest = plan.space().largest();
    long room = Runtime.getRuntime().maxMemory() / 2 / Simulation.bytesNeeded(largest);
    pool = new ForkJoinPool((int) Math.max(1, Math.min(threads, room)));
    work = (double) largest.size() * largest.size() * Math.max(plan.steps(), 400);
  }

  /** How many of the wanted replays to make. Large grids and long runs get fewer. */
  public int affordable(int wanted) {
    return (int) Math.min(wanted, Math.ceil(wanted * ORDINARY_WORK / work));
  }

  public <T, R> List<R> each(List<T> items, Function<T, R> action) {
    return items.stream().map(item -> pool.submit(() -> action.apply(item))).toList().stream()
        .map(ForkJoinTask::join)
        .toList();
  }

  /** The film of each result's first seed. */
  public List<Film> films(List<Result> results) {
    return each(
        results,
        result -> film(new Shot(plan.trial(result.parameters(), result.firstSeed()), true)));
  }

  public Film still(Result result, int seedOffset) {
    return film(new Shot(plan.trial(result.parameters(), result.firstSeed() + seedOffset), false));
  }

  /** An early seed that has the result's commonest fate, so that picture and caption agree. */
  public Film typicalStill(Result result) {
    return IntStream.range(0, Math.min(TRIES_FOR_TYPICAL, result.summary().seeds()))
        .mapToObj(offset -> still(result, offset))
        .filter(film -> film.outcome().fate() == result.summary().fate())
        .findFirst()
        .orElseGet(() -> still(result, 0));
  }

  public List<Outcome> outcomes(Parameters parameters, long firstSeed, int seeds) {
    return each(
        IntStream.range(0, seeds).mapToObj(i -> plan.trial(parameters, firstSeed + i)).toList(),
        trial -> remembered(outcomes, trial, () -> new Assay().run(trial)));
  }

  private Film film(Shot shot) {
    return remembered(
        films,
        shot,
        () -> shot.moving() ? Film.shoot(shot.trial(), row -> {}) : Film.still(shot.trial()));
  }

  private static <K, V> V remembered(Cache<K, V> cache, K key, Supplier<V> maker) {
    V known = cache.getIfPresent(key);
    V value = known != null ? known : maker.get();
    cache.put(key, value);
    return value;
  }

  @Override
  public void close() {
    pool.shutdownNow();
  }
}
