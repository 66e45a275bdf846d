package org.hexmorph.search.internal.race;

import java.io.Serializable;
import java.util.Comparator;
import java.util.function.ToDoubleFunction;
import org.hexmorph.engine.Decimals;
import org.hexmorph.search.Result;

/**
 * A parameter set in a search, and what its runs have shown so far.
 *
 * <p>Once it is confirmed, its latest block of seeds is the score that users see. That block counts
 * here only when a larger one replaces it, so no choice can favour a lucky reported score.
 */
public final class Candidate implements Serializable {
  private static final long serialVersionUID = 1;

  /** How far a mean of one seed is marked down; that of more, by the root of their number. */
  private static final double CAUTION = 0.3;

  public final long id;
  public final double[] genes;

  /** Its varied parameters. */
  public final double[] coordinates;

  public long niche;

  /** A set that the user brought was not picked for its luck, and yields only to a clear gain. */
  public boolean given;

  /** All the runs that it has had. */
  public int runs;

  /** Whether a block of its seeds is under way. */
  public boolean busy;

  /** In a census, the work that one run of it to the end is expected to take. */
  double price;

  /** How far it has come in the {@link Race}. */
  int blocks;

  private int known;
  private double mean;

  private boolean passed;

  private int reportedSeeds;
  private double reportedScore;

  public Candidate(long id, double[] genes, double[] coordinates, long niche) {
    this.id = id;
    this.genes = genes;
    this.coordinates = coordinates;
    this.niche = niche;
  }

  /** Its next block is about to run, and will replace the reported one. */
  public void enter() {
    busy = true;
    learn(reportedScore, reportedSeeds);
    reportedSeeds = 0;
  }

  public void accept(Result result, double merit) {
    busy = false;
    blocks++;
    runs = result.runs();
    niche = result.niche();
    int seeds = result.summary().seeds();
    if (result.confirmed()) {
      reportedScore = merit;
      reportedSeeds = seeds;
    } else {
      learn(merit, seeds);
      passed |= result.summary().success() > 0;
    }
  }

  private void learn(double score, int seeds) {
    if (seeds > 0) {
      mean = (mean * known + score * seeds) / (known + seeds);
      known += seeds;
    }
  }

  /** Its mean score, luck included. */
  public double hope() {
    return Decimals.round(mean);
  }

  /**
   * What it is selected and ranked by: its mean score, marked down for how few seeds stand behind
   * that.
   */
  public double standing() {
    return Decimals.round(given || known == 0 ? mean : mean * (1 - CAUTION / Math.sqrt(known)));
  }

  public boolean isRetested() {
    return blocks > 1;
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
