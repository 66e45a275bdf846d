package org.hexmorph.search;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.hexmorph.engine.Decimals;
import org.hexmorph.engine.Fate;
import org.hexmorph.engine.Measure;
import org.hexmorph.engine.Outcome;
import org.hexmorph.search.internal.kind.KindTally;
import org.hexmorph.search.internal.statistics.BoundedMean;

/** The statistics of one parameter set over a block of seeds, at the four decimals stored. */
public final class Summary {
  private static final Measure[] MEASURES = Measure.values();
  private static final Fate[] FATES = Fate.values();
  private static final int MEANS = 4;
  private static final int DEVIATIONS = MEANS + MEASURES.length;
  private static final int SHARES = DEVIATIONS + MEASURES.length;

  private static final int KIND_SHARE = SHARES + FATES.length;

  /** The names of the statistics, in the order of {@link #values}. */
  private static final List<String> NAMES =
      Stream.of(
              Stream.of("seeds", "score", "scoreSd", "success"),
              Arrays.stream(MEASURES).map(Measure::label),
              Arrays.stream(MEASURES).map(measure -> measure.label() + "Sd"),
              Arrays.stream(FATES).map(fate -> fate.label() + "Share"),
              Stream.of("kindShare"))
          .flatMap(names -> names)
          .toList();

  private final double[] values;

  /** Empty for none. */
  private final String kind;

  private Summary(double[] values, String kind) {
    this.kind = kind;
    this.values = values;
  }

  /** The summary with these {@link #columns}, which are NaN where undefined. */
  public static Summary ofColumns(ToDoubleFunction<String> columns) {
    return ofColumns(columns, "");
  }

  /** The same with a {@link #kind}, which is empty for none. */
  public static Summary ofColumns(ToDoubleFunction<String> columns, String kind) {
    return new Summary(NAMES.stream().mapToDouble(columns).toArray(), kind);
  }

  public static Summary of(List<Outcome> outcomes, Objective objective) {
    Tally tally = new Tally(objective);
    outcomes.forEach(tally::add);
    return tally.summary();
  }

  /**
   * Takes in one run after another, without holding them. A measure's mean and deviation are over
   * the runs in which it is defined.
   */
  public static final class Tally {
    private final Objective objective;
    private final Moments scores = new Moments();
    private final Moments[] measures =
        Stream.generate(Moments::new).limit(MEASURES.length).toArray(Moments[]::new);
    private final int[] fates = new int[FATES.length];
    private final KindTally kinds = new KindTally();
    private int seeds;
    private int successes;

    public Tally(Objective objective) {
      this.objective = objective;
    }

    public void add(Outcome outcome) {
      seeds++;
      scores.add(objective.score(outcome));
      successes += objective.succeeds(outcome) ? 1 : 0;
      fates[outcome.fate().ordinal()]++;
      kinds.add(outcome);
      for (Measure measure : MEASURES) {
        measures[measure.ordinal()].add(outcome.get(measure));
      }
    }

    /** The seeds that have shown each kind. */
    public Map<String, Integer> kinds() {
      return kinds.counts();
    }

    public Summary summary() {
      double[] values = new double[NAMES.size()];
      // A mean of the other runs would flatter a set that has no score on some.
      boolean scored = scores.count == seeds;
      values[0] = seeds;
      values[1] = scored ? scores.mean() : Double.NaN;
      values[2] = scored ? scores.deviation() : Double.NaN;
      values[3] = scored ? (double) successes / seeds : Double.NaN;
      for (int i = 0; i < MEASURES.length; i++) {
        values[MEANS + i] = measures[i].mean();
        values[DEVIATIONS + i] = measures[i].deviation();
      }
      for (int i = 0; i < FATES.length; i++) {
        values[SHARES + i] = (double) fates[i] / seeds;
      }
      values[KIND_SHARE] = kinds.share();
      Arrays.setAll(values, i -> Decimals.round(values[i]));
      return new Summary(values, kinds.agreed().orElse(""));
    }
  }

  /** Welford's running sums of the values that are defined. */
  private static final class Moments {
    int count;
    private double sum;
    private double squares;

    void add(double value) {
      if (!Double.isNaN(value)) {
        double before = count == 0 ? value : mean();
        count++;
        sum += value;
        squares += (value - before) * (value - mean());
      }
    }

    double mean() {
      return sum / count;
    }

    double deviation() {
      return count < 2 ? Double.NaN : Math.sqrt(Math.max(0, squares) / (count - 1));
    }
  }

  /** The same statistics, of a set whose kind was settled on other seeds. */
  public Summary named(String settled) {
    return new Summary(values, settled);
  }

  public double scoreDeviation() {
    return values[2];
  }

  public int seeds() {
    return (int) values[0];
  }

  public double score() {
    return values[1];
  }

  /**
   * The lower end of the score's 95% interval, which allows for scores that are bounded and lumpy;
   * NaN for one seed.
   */
  public double scoreLow() {
    return scores().low();
  }

  public double scoreHigh() {
    return scores().high();
  }

  private BoundedMean scores() {
    return new BoundedMean(
        seeds() < 2 ? Double.NaN : score(),
        values[2] * values[2] * (seeds() - 1) / seeds(),
        seeds());
  }

  /** The lower end of the 95% interval of {@link #success}, after Clopper and Pearson. */
  public double successLow() {
    return BoundedMean.ofShare(success(), seeds()).low();
  }

  public double successHigh() {
    return BoundedMean.ofShare(success(), seeds()).high();
  }

  /** The share of seeds that pass the objective's own test. */
  public double success() {
    return values[3];
  }

  public double mean(Measure measure) {
    return values[MEANS + measure.ordinal()];
  }

  public double deviation(Measure measure) {
    return values[DEVIATIONS + measure.ordinal()];
  }

  public double share(Fate fate) {
    return values[SHARES + fate.ordinal()];
  }

  /**
   * What the set does in the long run, such as "pulsing body": the words on which eight seeds in
   * ten agree.
   */
  public Optional<String> kind() {
    return Optional.of(kind).filter(name -> !name.isEmpty());
  }

  /** The share of seeds that show the commonest kind; NaN if none has a kind. */
  public double kindShare() {
    return values[KIND_SHARE];
  }

  /** The commonest fate. */
  public Fate fate() {
    Fate commonest = FATES[0];
    for (Fate fate : FATES) {
      commonest = share(fate) > share(commonest) ? fate : commonest;
    }
    return commonest;
  }

  /** Every statistic by the name of its column; NaN where undefined. */
  public Map<String, Double> columns() {
    Map<String, Double> columns = new LinkedHashMap<>();
    for (int i = 0; i < values.length; i++) {
      columns.put(NAMES.get(i), values[i]);
    }
    return columns;
  }
}
