package org.hexmorph.search;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hexmorph.engine.Decimals;
import org.hexmorph.engine.Fate;
import org.hexmorph.engine.Measure;
import org.hexmorph.engine.Outcome;
import org.hexmorph.search.internal.kind.Kind;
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

  /** The order of the columns: those of format 1 keep their places, and later ones follow. */
  private static final int[] COLUMNS =
      IntStream.range(0, NAMES.size())
          .boxed()
          .sorted(Comparator.comparingInt(Summary::arrival))
          .mapToInt(i -> i)
          .toArray();

  private final double[] values;

  /** Empty for none. */
  private final String kind;

  private Summary(double[] values, String kind) {
    this.kind = kind;
    this.values = values;
  }

  private static int arrival(int index) {
    if (index >= SHARES) {
      return index - SHARES > Fate.BOILING.ordinal() ? Integer.MAX_VALUE : 0;
    }
    return index < MEANS
        ? 0
        : Math.max(0, (index - MEANS) % MEASURES.length - Measure.UNCUT.ordinal());
  }

  /** The summary with these {@link #columns}, which are NaN where undefined. */
  public static Summary ofColumns(ToDoubleFunction<String> columns) {
    return ofColumns(columns, "");
  }

  /** The same with a {@link #kind}, which is empty for none. */
  public static Summary ofColumns(ToDoubleFunction<String> columns, String kind) {
    return new Summary(NAMES.stream().mapToDouble(columns).toArray(), kind);
  }

  /** A measure's mean and deviation are over the runs in which it is defined. */
  public static Summary of(List<Outcome> outcomes, Objective objective) {
    double[] values = new double[NAMES.size()];
    double[] sample = new double[outcomes.size()];
    values[0] = outcomes.size();
    Arrays.setAll(sample, i -> objective.score(outcomes.get(i)));
    describe(sample, values, 1, 2);
    if (Arrays.stream(sample).anyMatch(Double::isNaN)) {
      Arrays.fill(values, 1, 3, Double.NaN); // A mean of the other runs would flatter.
    }
    for (Measure measure : MEASURES) {
      Arrays.setAll(sample, i -> outcomes.get(i).get(measure));
      describe(sample, values, MEANS + measure.ordinal(), DEVIATIONS + measure.ordinal());
    }
    for (Outcome outcome : outcomes) {
      values[3] += objective.succeeds(outcome) ? 1.0 / sample.length : 0;
      values[SHARES + outcome.fate().ordinal()] += 1.0 / sample.length;
    }
    if (Double.isNaN(values[1])) {
      values[3] = Double.NaN;
    }
    Optional<Map.Entry<String, Long>> commonest =
        outcomes.stream()
            .flatMap(outcome -> Kind.of(outcome).stream())
            .collect(groupingBy(Kind::name, counting()))
            .entrySet()
            .stream()
            .max(Map.Entry.comparingByValue());
    values[KIND_SHARE] =
        commonest.map(kind -> (double) kind.getValue() / sample.length).orElse(Double.NaN);
    boolean agreed = values[KIND_SHARE] >= Kind.AGREEMENT;
    Arrays.setAll(values, i -> Decimals.round(values[i]));
    return new Summary(values, agreed ? commonest.orElseThrow().getKey() : "");
  }

  private static void describe(double[] sample, double[] values, int meanAt, int deviationAt) {
    double count = 0;
    double sum = 0;
    for (double value : sample) {
      count += Double.isNaN(value) ? 0 : 1;
      sum += Double.isNaN(value) ? 0 : value;
    }
    double mean = sum / count;
    double squares = 0;
    for (double value : sample) {
      squares += Double.isNaN(value) ? 0 : (value - mean) * (value - mean);
    }
    values[meanAt] = mean;
    values[deviationAt] = count < 2 ? Double.NaN : Math.sqrt(squares / (count - 1));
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

  /** What the set does in the long run, such as "pulsing body", if eight seeds in ten agree. */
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
    for (int i : COLUMNS) {
      columns.put(NAMES.get(i), values[i]);
    }
    return columns;
  }
}
