package org.hexmorph.search.internal.race;

import java.io.Serializable;
import java.util.Comparator;
import java.util.function.DoubleBinaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.hexmorph.engine.Decimals;
import org.hexmorph.search.Result;
import org.hexmorph.search.Summary;

/**
 * A parameter set in a search, and what its runs have shown so far.
 *
 * <p>Once it is confirmed, its latest block of seeds is what users see. That block counts here only
 * when a larger one replaces it, so no choice can favour a lucky reported score.
 */
public final class Candidate implements Serializable {
  private static final long serialVersionUID = 1;

  /** How far a mean of one seed is marked down; that of more, by the root of their number. */
  private static final double PENALTY = 0.3;

  /** In standard errors. The best of hundreds of sets is about so lucky. */
  private static final double ASSURANCE = 2.5;

  /**
   * What some seeds have shown.
   *
   * @param squares the mean square of their scores
   * @param gains the means of a front's aims, with signs so that more is better
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  public record Evidence(int seeds, double mean, double squares, double success, double[] gains)
      implements Serializable {
    static final Evidence NONE = new Evidence(0, 0, 0, 0, new double[0]);

    static Evidence of(Summary block, double merit, double[] gains) {
      int seeds = block.seeds();
      double variance =
          seeds < 2 ? 0 : block.scoreDeviation() * block.scoreDeviation() * (seeds - 1) / seeds;
      return new Evidence(seeds, merit, variance + merit * merit, block.success(), gains);
    }

    Evidence plus(Evidence more) {
      if (seeds == 0 || more.seeds == 0) {
        return seeds == 0 ? more : this;
      }
      DoubleBinaryOperator pooled =
          (one, other) ->
              Double.isNaN(one)
                  ? other
                  : Double.isNaN(other)
                      ? one
                      : (one * seeds + other * more.seeds) / (seeds + more.seeds);
      return new Evidence(
          seeds + more.seeds,
          pooled.applyAsDouble(mean, more.mean),
          pooled.applyAsDouble(squares, more.squares),
          pooled.applyAsDouble(success, more.success),
          IntStream.range(0, gains.length)
              .mapToDouble(i -> pooled.applyAsDouble(gains[i], more.gains[i]))
              .toArray());
    }

    /**
     * That of its mean. Seeds that all agree may do so by chance, so one more is taken to differ.
     */
    double variance() {
      return (Math.max(0, squares - mean * mean) + mean * mean / (seeds + 1)) / seeds;
    }
  }

  public final long id;
  public final double[] genes;

  /** Its varied parameters. */
  public final double[] coordinates;

  public long niche;

  /** A set that the user brought was not picked for its luck, and so has no penalty. */
  public boolean given;

  /** All the runs that it has had. */
  public int runs;

  /** The room to spare in its first block, as a share of its score. */
  public double spare;

  /** Whether a block of its seeds is under way. */
  public boolean busy;

  /** The blocks that it has had, and those of them that were reported. */
  int blocks;

  int reports;
  Evidence known = Evidence.NONE;
  private Evidence reported = Evidence.NONE;
  private boolean passed;

  public Candidate(long id, double[] genes, double[] coordinates, long niche) {
    this.id = id;
    this.genes = genes;
    this.coordinates = coordinates;
    this.niche = niche;
  }

  /** Its next block is about to run, and will replace the reported one. */
  public void enter() {
    busy = true;
    known = known.plus(reported);
    reported = Evidence.NONE;
  }

  void accept(Result result, Evidence block) {
    busy = false;
    blocks++;
    runs = result.runs();
    niche = result.niche();
    if (result.confirmed()) {
      reports++;
      reported = block;
    } else {
      known = known.plus(block);
      passed |= block.success > 0;
    }
  }

  /** Its mean score, luck included. */
  public double mean() {
    return Decimals.round(known.mean);
  }

  /**
   * What it is selected and ranked by: its mean score, marked down for how few seeds stand behind
   * that.
   */
  public double penalisedMean() {
    return Decimals.round(penalised(known.mean));
  }

  /** A score that it very likely has. A set that is high by this has had many seeds. */
  double assuredMean() {
    return known.seeds == 0
        ? 0
        : Decimals.round(Math.max(0, known.mean - ASSURANCE * Math.sqrt(known.variance())));
  }

  /** A score that it may yet turn out to have. A few failures do not rule a good set out. */
  public double hopedMean() {
    return known.mean + 2 * Math.sqrt(known.variance()) + 1.0 / (known.seeds + 1);
  }

  /** Those behind its means. */
  public int seeds() {
    return known.seeds;
  }

  public double penalised(double value) {
    return given || known.seeds == 0 ? value : value * (1 - PENALTY / Math.sqrt(known.seeds));
  }

  public boolean isRetested() {
    return blocks > 1;
  }

  /** Whether it has had the blocks that only select. */
  public boolean isSelected() {
    return blocks >= Race.SELECTING;
  }

  public boolean isConfirmed() {
    return reports > 0;
  }

  /** Whether it has passed the objective's test on any seed. */
  public boolean hasPassed() {
    return passed;
  }

  /** The highest first, and of equals the oldest. */
  public static Comparator<Candidate> best(ToDoubleFunction<Candidate> merit) {
    return (one, other) -> {
      int order = Double.compare(merit.applyAsDouble(other), merit.applyAsDouble(one));
      return order != 0 ? order : Long.compare(one.id, other.id);
    };
  }
}
