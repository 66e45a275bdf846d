package org.hexmorph.search.internal.race;

import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Gives sets growing blocks of fresh seeds. Newcomers race apart from the sets that have been
 * retested, or the lucky among them would take every seed. Within such a stage, the set in n-th
 * place gets about an n-th of the seeds of the first, as in the successive rejects of Audibert,
 * Bubeck and Munos (2010).
 */
public final class Race {
  /** The seeds of the blocks after a set's first. */
  private static final int[] BLOCKS = {3, 8, 16, 28, 48, 80, 128, 200, 320, 512};

  /** So many blocks, the first included, only select. Each later one is reported. */
  public static final int SELECTING = 3;

  /** A set's place times its seeds, beyond which it gets no more. */
  private static final int MOST_CLAIM = 12_000;

  /** A newcomer's score counts only up to a little below that of the retested set in this place. */
  private static final int YARDSTICK = 7;

  private static final double BELOW_YARDSTICK = 0.95;

  private record Runner(Candidate set, int place, boolean first) {
    /**
     * The user is owed a confirmed score for every set that they brought. So is the set that would
     * be first, or a stream of better newcomers would keep a far worse one at the top of the table.
     */
    int claim() {
      // Every challenger is tested against a given set, so that needs as many seeds as the best.
      return (set.given || first) && set.blocks <= SELECTING
          ? 0
          : (set.given ? Math.min(place, 2) : place) * Arrays.stream(BLOCKS, 0, set.blocks).sum();
    }
  }

  private Race() {}

  static Block next(Candidate set, int firstSeeds) {
    return new Block(set.blocks == 0 ? firstSeeds : BLOCKS[set.blocks - 1], 0, set.isSelected());
  }

  /**
   * The sets with the best claim to a further block: so many seeds for newcomers, and for others.
   */
  public static List<Candidate> due(Collection<Candidate> field, int mostBlocks, int seeds) {
    return due(field, retested(field), mostBlocks, seeds);
  }

  /** The same, with the retested sets in the order of their places. */
  static List<Candidate> due(
      Collection<Candidate> field, List<Candidate> retested, int mostBlocks, int seeds) {
    return Stream.of(retested, newcomers(field, retested))
        .flatMap(
            stage -> dueInStage(stage, Math.min(mostBlocks, BLOCKS.length + 1), seeds).stream())
        .toList();
  }

  /** The sets that have been retested, the best first. */
  public static List<Candidate> retested(Collection<Candidate> field) {
    return field.stream()
        .filter(Candidate::isRetested)
        .sorted(Candidate.best(Candidate::penalisedMean))
        .toList();
  }

  /** The others, the most promising first. Equals come in a scattered order. */
  private static List<Candidate> newcomers(Collection<Candidate> field, List<Candidate> retested) {
    return field.stream()
        .filter(set -> !set.isRetested())
        .sorted(
            Comparator.comparingDouble(promise(retested))
                .thenComparingLong(set -> Long.reverse(set.id))
                .reversed())
        .toList();
  }

  /**
   * What a newcomer's score counts for, beside the retested sets. The very highest first scores
   * belong to risky sets, so all that are high enough count alike. What scores three times as high
   * is no mere risk, but a leap.
   */
  public static ToDoubleFunction<Candidate> promise(List<Candidate> retested) {
    double enough =
        retested.size() < YARDSTICK ? 1 : BELOW_YARDSTICK * retested.get(YARDSTICK - 1).mean();
    return set -> Math.max(set.mean() / 3, Math.min(enough, set.mean()));
  }

  private static List<Candidate> dueInStage(List<Candidate> stage, int mostBlocks, int seeds) {
    int first = Iterables.indexOf(stage, Candidate::isSelected);
    Iterator<Runner> runners =
        IntStream.range(0, stage.size())
            .mapToObj(i -> new Runner(stage.get(i), i + 1, i == first))
            .filter(
                runner ->
                    !runner.set.busy
                        && runner.set.blocks < mostBlocks
                        && runner.claim() <= MOST_CLAIM)
            .sorted(Comparator.comparingInt(Runner::claim))
            .iterator();
    List<Candidate> due = new ArrayList<>();
    for (int left = seeds; left > 0 && runners.hasNext(); ) {
      Candidate set = runners.next().set;
      due.add(set);
      left -= next(set, 1).seeds();
    }
    return due;
  }
}
