package org.hexmorph.search.internal.race;

import static java.util.Objects.requireNonNull;

import java.io.Serializable;
import java.util.Comparator;
import java.util.function.ToDoubleFunction;
import org.hexmorph.engine.Decimals;
import org.hexmorph.engine.Fate;
import org.hexmorph.engine.Measure;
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

  /** How many standard errors below its mean a set has proved itself. */
  private static final double DOUBT = 1.5;

  public final long id;
  public final double[] genes;

  /** Its varied parameters. */
  public final double[] coordinates;

  /** Shared by the sets that descend from one start. */
  public final long origin;

  public long niche;

  /** A set that the user brought was not picked for its luck, and yields only to a clear gain. */
  public boolean given;

  /** All the runs that it has had. */
  public int runs;

  /** The logarithm of its cells, which is huge if it was given up as too large. */
  public double size;

  /** Whether a block of its seeds is under way. */
  public boolean busy;

  /** In a census, the work that one run of it to the end is expected to take. */
  double price;

  /** How far it has come in the {@link Race}. */
  int blocks;

  private int known;
  private double mean;
  private double meanSquare;

  /** The seeds that have selected it, and those of them on which it passed the objective's test. */
  private int selectingSeeds;

  private double passes;

  private int reportedSeeds;
  private double reportedScore;
  private double reportedVariance;

  public Candidate(long id, double[] genes, double[] coordinates, long origin, long niche) {
    this.id = id;
    this.genes = genes;
    this.coordinates = coordinates;
    this.origin = origin;
    this.niche = niche;
  }

  /** Its next block is about to run, and will replace the reported one. */
  public void enter() {
    busy = true;
    learn(reportedScore, reportedVariance, reportedSeeds);
    reportedSeeds = 0;
  }

  public void accept(Result result, double merit) {
    busy = false;
    blocks++;
    runs = result.runs();
    niche = result.niche();
    // A run that is given up at a halving ends with half of its body.
    double form = result.summary().mean(Measure.FORM_AREA);
    size =
        StrictMath.log1p(Double.isNaN(form) ? result.summary().mean(Measure.ACTIVE_CELLS) : form)
            + 3 * result.summary().share(Fate.OVERGROWN);
    int seeds = result.summary().seeds();
    double deviation = seeds > 1 ? requireNonNull(result.summary().columns().get("scoreSd")) : 0;
    double variance = deviation * deviation * (seeds - 1) / seeds;
    if (result.confirmed()) {
      reportedScore = merit;
      reportedVariance = variance;
      reportedSeeds = seeds;
    } else {
      learn(merit, variance, seeds);
      selectingSeeds += seeds;
      passes += result.summary().success() * seeds;
    }
  }

  private void learn(double score, double variance, int seeds) {
    if (seeds > 0) {
      mean = (mean * known + score * seeds) / (known + seeds);
      meanSquare = (meanSquare * known + (score * score + variance) * seeds) / (known + seeds);
      known += seeds;
    }
  }

  /** Its mean score, luck included. */
  public double hope() {
    return Decimals.round(mean);
  }

  /** What it is selected by: its mean score, marked down for how few seeds stand behind that. */
  public double standing() {
    return Decimals.round(given || known == 0 ? mean : mean * (1 - CAUTION / Math.sqrt(known)));
  }

  /**
   * The score that its seeds have proved. Its scatter counts one failure more than it has had, or a
   * few seeds that happen to agree would be a proof.
   */
  double proven() {
    double variance = (known * (meanSquare - mean * mean) + mean * mean) / (known + 1);
    return given || known == 0
        ? hope()
        : Decimals.round(mean - DOUBT * Math.sqrt(Math.max(0, variance) / known));
  }

  public boolean isRetested() {
    return blocks > 1;
  }

  /** Whether it has passed the objective's test on any seed. */
  public boolean hasPassed() {
    return passes > 0;
  }

  /** Whether it has passed on most of several seeds. */
  public boolean isReliable() {
    return isRetested() && passes >= 0.75 * selectingSeeds;
  }

  /** The highest first, and of equals the oldest. */
  public static Comparator<Candidate> best(ToDoubleFunction<Candidate> merit) {
    return (one, other) -> {
      int order = Double.compare(merit.applyAsDouble(other), merit.applyAsDouble(one));
      return order != 0 ? order : Long.compare(one.id, other.id);
    };
  }
}
