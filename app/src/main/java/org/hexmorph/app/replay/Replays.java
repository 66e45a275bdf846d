package org.hexmorph.app.replay;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Throwables;
import com.google.common.cache.Cache;
import com.google.common.cache.CacheBuilder;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.LongConsumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.hexmorph.engine.Measure;
import org.hexmorph.engine.Outcome;
import org.hexmorph.engine.Parameter;
import org.hexmorph.engine.Parameters;
import org.hexmorph.engine.Simulation;
import org.hexmorph.engine.Trial;
import org.hexmorph.search.Plan;
import org.hexmorph.search.PoolEvaluator;
import org.hexmorph.search.Result;
import org.hexmorph.search.analysis.Judge;
import org.hexmorph.search.internal.kind.Kind;

/**
 * Runs a study's results again, in parallel, to show them. It remembers the recent ones, and gives
 * up what is still running when its time is over.
 */
public final class Replays implements AutoCloseable {
  /** The work of the paper's reference run, in which all costs are counted. */
  private static final double REFERENCE_WORK = 400.0 * 860 * 41;

  private static final int TRIES_FOR_TYPICAL = 4;

  /** They find a pass for nearly every set that passes on a fifth of its seeds. */
  private static final int TRIES_FOR_SUCCESS = 16;

  private enum Cut {
    WHOLE,
    END,
    LOOP
  }

  private record Shot(Trial trial, Cut cut) {}

  public final Plan plan;
  public final Judge judge;
  private final Parameters largest;

  private final PoolEvaluator evaluator;
  private final BooleanSupplier expired;
  private final LongConsumer progress;
  private final AtomicLong filmed = new AtomicLong();
  private final AtomicLong judged = new AtomicLong();
  private final Cache<Shot, Film> films =
      CacheBuilder.newBuilder().maximumSize(400).softValues().build();
  private volatile boolean cutShort;

  public Replays(Plan plan, int threads) {
    this(plan, threads, () -> false, runs -> {});
  }

  public Replays(Plan plan, int threads, BooleanSupplier expired, LongConsumer progress) {
    this.plan = plan;
    this.expired = expired;
    this.progress = progress;
    largest = plan.largest();
    long room = Runtime.getRuntime().maxMemory() / 3 / Simulation.bytesNeeded(largest);
    evaluator = new PoolEvaluator((int) Math.max(1, Math.min(threads, room)));
    judge =
        new Judge(
            plan,
            evaluator,
            runs -> {
              judged.set(runs);
              progress.accept(runs + filmed.get());
              if (expired.getAsBoolean()) {
                throw new CancellationException();
              }
            });
  }

  /** About what one seed of a result costs, in reference runs. It never depends on the machine. */
  public double cost(Result result) {
    Parameters set = result.parameters();
    double cells = Math.max(300, result.summary().mean(Measure.ACTIVE_CELLS));
    double steps =
        result.summary().mean(Measure.TIME_STEP)
            * (set.get(Parameter.HALVE_STEP) > 0 ? 4 : set.cutStep() > 0 ? 2 : 1);
    double work = steps * cells * (set.get(Parameter.Y) + 25) + 40.0 * set.size() * set.size();
    return Math.max(0.05, work / REFERENCE_WORK) * plan.underConditions(set).size();
  }

  /** How many seeds of a result a budget of reference runs pays for, up to those wanted. */
  public int affordable(int wanted, double budget, Result result) {
    return (int) Math.min(wanted, budget / cost(result));
  }

  /** How many tiles of a diagram to draw. Large grids and long runs get fewer. */
  public int affordableTiles(int wanted) {
    double size = largest.size();
    return (int)
        Math.min(
            wanted,
            Math.ceil(wanted * 150.0 * 150 * 1000 / (size * size * Math.max(plan.steps(), 400))));
  }

  /** Whether anything was left out for lack of time. */
  public boolean wasCutShort() {
    return cutShort;
  }

  /** Empty if the time ran out first. */
  public <R> Optional<R> inTime(Supplier<R> work) {
    try {
      if (!expired.getAsBoolean()) {
        return Optional.of(work.get());
      }
    } catch (CancellationException e) {
      // Noted below, like work that was not begun.
    }
    cutShort = true;
    return Optional.empty();
  }

  /** The answers, in order, for those items that were done in time. */
  public <T, R> List<R> each(List<T> items, Function<T, R> action) {
    return items.stream()
        .map(item -> evaluator.supply(() -> inTime(() -> action.apply(item))))
        .toList()
        .stream()
        .map(Replays::joined)
        .flatMap(Optional::stream)
        .toList();
  }

  private static <R> R joined(CompletableFuture<R> work) {
    try {
      return work.join();
    } catch (CompletionException e) {
      Throwables.throwIfUnchecked(requireNonNull(e.getCause()));
      throw e;
    }
  }

  /** The film of a result's first seed. */
  public Film film(Result result) {
    return film(result, 0, Cut.WHOLE);
  }

  public Film still(Result result, int seedOffset) {
    return film(result, seedOffset, Cut.END);
  }

  /** An early seed that has the result's commonest fate, so that picture and caption agree. */
  public Film typicalStill(Result result) {
    return typical(
        result,
        Cut.END,
        TRIES_FOR_TYPICAL,
        outcome ->
            result.summary().kind().isPresent()
                ? hasKind(outcome, result)
                : outcome.fate() == result.summary().fate());
  }

  /** An early seed that passes the objective's test. */
  public Film successfulStill(Result result) {
    return typical(
        result,
        Cut.END,
        result.summary().success() > 0 ? TRIES_FOR_SUCCESS : 1,
        outcome ->
            Double.isNaN(plan.objective().score(outcome)) || plan.objective().succeeds(outcome));
  }

  /** The last steps of an early seed that has the result's kind. */
  public Film loop(Result result) {
    return typical(result, Cut.LOOP, TRIES_FOR_TYPICAL, outcome -> hasKind(outcome, result));
  }

  private static boolean hasKind(Outcome outcome, Result result) {
    return Kind.of(outcome).map(Kind::name).equals(result.summary().kind());
  }

  private Film typical(Result result, Cut cut, int tries, Predicate<Outcome> fits) {
    return IntStream.range(0, Math.min(tries, result.summary().seeds()))
        .mapToObj(offset -> film(result, offset, cut))
        .filter(film -> fits.test(film.outcome()))
        .findFirst()
        .orElseGet(() -> film(result, 0, cut));
  }

  private Film film(Result result, int seedOffset, Cut cut) {
    Trial trial = plan.trial(result, result.firstSeed() + seedOffset);
    Shot shot = new Shot(trial, cut);
    Film film = films.getIfPresent(shot);
    if (film == null) {

      film =
          switch (cut) {
            case WHOLE -> FilmRecorder.moving(trial).shoot((row, lines) -> {}, expired);
            case END ->
                FilmRecorder.stills(trial, step -> false).shoot((row, lines) -> {}, expired);
            case LOOP -> Loop.shoot(trial, result.summary(), expired);
          };
      films.put(shot, film);
      progress.accept(filmed.incrementAndGet() + judged.get());
    }
    return film;
  }

  @Override
  public void close() {

    evaluator.close();
  }
}
