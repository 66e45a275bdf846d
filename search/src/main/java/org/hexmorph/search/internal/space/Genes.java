package org.hexmorph.search.internal.space;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.hexmorph.engine.Decimals;
import org.hexmorph.engine.Formula;
import org.hexmorph.engine.Parameter;
import org.hexmorph.engine.Parameters;
import org.hexmorph.search.Domain;
import org.hexmorph.search.Space;
import org.jspecify.annotations.Nullable;

/**
 * Reads genes from 0 to 1 as parameters, in the units in which the landscape is smooth.
 *
 * <p>Life sits where inhibition nearly balances activation, with thresholds near the potential of
 * an edge. Each such gene is a quantile of a Cauchy distribution around that landmark, cut to the
 * user's bounds: most of the gene's range is near the landmark, and every value stays in reach.
 */
public final class Genes {

  private static final int NICHE_BINS = 5;
  private static final int BISECTIONS = 40;
  private static final int WHOLE_BISECTIONS = 18;

  public final Space space;
  private final NaturalUnits units;
  private final List<Parameter> order;
  private final boolean agesVary;
  private final List<Parameter> coefficients;

  /** Those of the terms. */
  public final TermGenes terms;

  public Genes(Space space, NaturalUnits units) {
    this.space = space;
    this.units = units;
    List<Parameter> relative =
        Stream.concat(
                units.relative().stream(),
                NaturalUnits.DISC.relative().stream().map(Parameter::ofCore))
            .toList();
    List<Parameter> varied =
        space.varied().keySet().stream()
            .sorted(Comparator.comparingInt(relative::indexOf))
            .toList();
    coefficients = space.dimensions().subList(varied.size(), space.dimensions().size());
    // A coefficient's unit follows from the ages, and the thresholds from the coefficients.
    int first =
        (int)
            varied.stream()
                .filter(one -> relative.indexOf(one) < relative.indexOf(Parameter.W))
                .count();
    order =
        Stream.of(varied.subList(0, first), coefficients, varied.subList(first, varied.size()))
            .flatMap(List::stream)
            .toList();
    terms = new TermGenes(first, coefficients.size());
    agesVary = order.contains(Parameter.X) && order.contains(Parameter.Y);
  }

  public int length() {
    return order.size();
  }

  public double[] random(RandomGenerator random) {
    return DoubleStream.generate(random::nextDouble).limit(length()).toArray();
  }

  public Optional<Parameters> decode(double[] genes) {
    Reading reading = new Reading();
    for (int i = 0; i < genes.length; i++) {
      reading.values.put(order.get(i), reading.curve(order.get(i)).applyAsDouble(genes[i]));
    }
    return space.point(reading.values);
  }

  /** The middle of the genes that decode to a set. */
  public double[] encode(Parameters set) {
    Reading reading = new Reading();
    Map<Parameter, Double> values = space.named(space.coordinates(set));
    double[] genes = new double[length()];
    for (int i = 0; i < genes.length; i++) {
      DoubleUnaryOperator curve = reading.curve(order.get(i));
      double value = requireNonNull(values.get(order.get(i)));
      genes[i] =
          Double.isNaN(value) || (value == 0 && coefficients.contains(order.get(i)))
              ? TermGenes.ABSENT
              : middle(curve, value, BISECTIONS);
      reading.values.put(order.get(i), value);
    }
    return genes;
  }

  /**
   * For each gene of a whole number or a switch, how far it can range and mean the same; else 0.
   */
  public double[] grains(double[] genes) {
    Reading reading = new Reading();
    double[] grains = new double[length()];
    for (int i = 0; i < genes.length; i++) {
      DoubleUnaryOperator curve = reading.curve(order.get(i));
      double value = curve.applyAsDouble(genes[i]);
      reading.values.put(order.get(i), value);
      if (order.get(i).kind() != Parameter.Kind.REAL) {
        grains[i] =
            firstWhere(gene -> curve.applyAsDouble(gene) > value, WHOLE_BISECTIONS)
                - firstWhere(gene -> curve.applyAsDouble(gene) >= value, WHOLE_BISECTIONS);
      }
    }
    return grains;
  }

  public static double squaredDistance(double[] one, double[] other) {
    double sum = 0;
    for (int gene = 0; gene < one.length; gene++) {
      sum += (one[gene] - other[gene]) * (one[gene] - other[gene]);
    }
    return sum;
  }

  /** Mirrors a value at 0 and at 1 until it is a gene. */
  public static double reflect(double value) {
    return Math.min(Math.nextDown(1.0), Math.abs(Math.IEEEremainder(value, 2)));
  }

  private static double middle(DoubleUnaryOperator curve, double value, int bisections) {
    double first = firstWhere(gene -> curve.applyAsDouble(gene) >= value, bisections);
    return Math.min(
        Math.nextDown(1.0),
        (first + firstWhere(gene -> curve.applyAsDouble(gene) > value, bisections)) / 2);
  }

  /**
   * Sets of one niche compete with each other: those with the same ages, switches and terms, or
   * else similar genes.
   */
  public long niche(Parameters set) {
    double[] genes = agesVary ? new double[0] : encode(set);
    Map<Parameter, Double> values = space.named(space.coordinates(set));
    long niche = 0;
    for (int i = 0; i < length(); i++) {
      Parameter parameter = order.get(i);
      if (parameter.equals(Parameter.X) || parameter.equals(Parameter.Y)) {
        niche = niche * 65 + (long) set.get(parameter);
      } else if (parameter.kind() == Parameter.Kind.SWITCH) {
        long choices =
            parameter.equals(Parameter.FORMULA) && space.variesExpression()
                ? 2 + space.formulas().size()
                : 2;
        niche = niche * choices + (long) space.coordinate(set, parameter);
      } else if (coefficients.contains(parameter)) {
        niche = niche * 2 + (values.getOrDefault(parameter, 0.0) == 0 ? 0 : 1);
      } else if (!agesVary) {
        niche = niche * NICHE_BINS + (int) (genes[i] * NICHE_BINS);
      }
    }
    return niche;
  }

  private static double firstWhere(DoublePredicate holds, int bisections) {
    double low = 0;
    double high = 1;
    for (int i = 0; i < bisections; i++) {
      double middle = (low + high) / 2;
      if (holds.test(middle)) {
        high = middle;
      } else {
        low = middle;
      }
    }
    return high;
  }

  /** One set in the making. */
  private final class Reading {
    final Map<Parameter, Double> values = new TreeMap<>();
    private final Layer body =
        new Layer(
            units,
            new Partial(this::known, () -> space.formula(known(Parameter.FORMULA))),
            this::shift);

    /** A core is a small body with inheritance, whatever the body around it is. */
    private final Layer core =
        new Layer(
            NaturalUnits.DISC,
            new Partial(parameter -> known(parameter.ofCore()), () -> Formula.PAPERS.get(0)),
            threshold -> 0);

    /** A parameter's value for each gene, given those read so far. It never falls. */
    DoubleUnaryOperator curve(Parameter parameter) {
      if (coefficients.contains(parameter)) {
        return new TermUnits(body.landmarks())
            .coefficients(space.terms().get(coefficients.indexOf(parameter)));
      }
      Domain domain = requireNonNull(space.varied().get(parameter));
      if (domain instanceof Domain.Range range && !range.log()) {
        if (units.relative().contains(parameter)) {
          return body.curve(parameter, range);
        }
        for (Parameter role : NaturalUnits.DISC.relative()) {
          if (role.ofCore().equals(parameter)) {
            return core.curve(role, range);
          }
        }
      }
      // The user's own formulas are tried alike.
      return parameter.equals(Parameter.FORMULA) && space.variesExpression()
          ? domain::at
          : gene -> domain.at(units.position(parameter, gene));
    }

    /** Without this, each new term would only detune the thresholds. */
    private double shift(Parameter threshold) {
      double shift = 0;
      for (int i = 0; i < coefficients.size(); i++) {
        double coefficient = values.getOrDefault(coefficients.get(i), 0.0);
        if (coefficient != 0) {
          shift +=
              coefficient * new TermUnits(body.landmarks()).shift(space.terms().get(i), threshold);
        }
      }
      return shift;
    }

    private double known(Parameter parameter) {
      return values.getOrDefault(parameter, space.fixed().get(parameter));
    }
  }

  /** The landmarks of one layer, whose parameters it knows by the names of the body's. */
  private static final class Layer {
    private final NaturalUnits units;
    private final Partial known;
    private final ToDoubleFunction<Parameter> shifts;
    private NaturalUnits.@Nullable Landmarks landmarks;

    Layer(NaturalUnits units, Partial known, ToDoubleFunction<Parameter> shifts) {
      this.shifts = shifts;
      this.units = units;
      this.known = known;
    }

    DoubleUnaryOperator curve(Parameter parameter, Domain.Range range) {
      double low = range.low();
      double high = range.high();
      if (parameter.equals(Parameter.X)) {
        Domain ages =
            new Domain.Range(
                parameter, low, Math.max(low, Math.min(high, known.get(Parameter.Y) - 1)));
        return gene -> ages.at(units.position(parameter, gene));
      }
      if (parameter.equals(Parameter.K) || parameter.equals(Parameter.W)) {
        return quantiles(
            parameter.equals(Parameter.K) ? units.inheritance(known) : landmarks().weight(),
            low,
            high);
      }
      NaturalUnits.Landmark plain = landmarks().threshold(parameter, known.get(Parameter.W));
      return quantiles(
          new NaturalUnits.Landmark(
              plain.centre() + shifts.applyAsDouble(parameter), plain.scale()),
          parameter.equals(Parameter.RO)
              ? Math.min(high, Math.max(low, Decimals.round(known.get(Parameter.R) + 1e-4)))
              : low,
          high);
    }

    NaturalUnits.Landmarks landmarks() {
      if (landmarks == null) {
        landmarks = units.landmarks(known);
      }
      return landmarks;
    }
  }

  private static DoubleUnaryOperator quantiles(
      NaturalUnits.Landmark mark, double low, double high) {
    double from = StrictMath.atan((low - mark.centre()) / mark.scale());
    double to = StrictMath.atan((high - mark.centre()) / mark.scale());
    return share ->
        Math.max(
            low,
            Math.min(
                high,
                Decimals.significant(
                    mark.centre() + mark.scale() * StrictMath.tan(from + share * (to - from)),
                    Math.min(mark.scale(), high - low))));
  }
}
