package org.hexmorph.search.internal.space;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import org.hexmorph.engine.Decimals;
import org.hexmorph.engine.Parameter;
import org.hexmorph.engine.Parameters;
import org.hexmorph.search.Domain;
import org.hexmorph.search.Space;

/**
 * Reads genes from 0 to 1 as parameters, in the units in which the landscape is smooth.
 *
 * <p>Life sits where inhibition nearly balances activation, with thresholds near the potential of a
 * straight edge. Each such gene is a quantile of a Cauchy distribution around that centre, cut to
 * the user's bounds: most of the gene's range is near the centre, and every value stays in reach.
 */
public final class Genes {
  /** What a search varies unless told otherwise. */
  public static final Map<Parameter, String> DEFAULT_SPACE =
      Map.of(
          Parameter.X,
          "1:63",
          Parameter.Y,
          "4:32",
          Parameter.W,
          "0.05:1",
          Parameter.G,
          "-50:50",
          Parameter.R,
          "-50:50",
          Parameter.RO,
          "-50:50");

  /** Each of these is read in the light of those before it, and of all the others. */
  private static final List<Parameter> RELATIVE =
      List.of(Parameter.X, Parameter.W, Parameter.R, Parameter.G, Parameter.RO);

  private static final Parameters DEFAULTS = Parameters.of(Map.of());
  private static final int NICHE_BINS = 5;

  private final Space space;
  private final List<Parameter> order;
  private final boolean agesVary;

  public Genes(Space space) {
    this.space = space;
    order =
        space.varied().keySet().stream()
            .sorted(Comparator.comparingInt(RELATIVE::indexOf))
            .toList();
    agesVary = order.contains(Parameter.X) && order.contains(Parameter.Y);
  }

  public int length() {
    return order.size();
  }

  public double[] random(RandomGenerator random) {
    return DoubleStream.generate(random::nextDouble).limit(length()).toArray();
  }

  public Optional<Parameters> decode(double[] genes) {
    Map<Parameter, Double> values = new EnumMap<>(Parameter.class);
    values.putAll(space.fixed());
    ToDoubleFunction<Parameter> known = p -> values.getOrDefault(p, DEFAULTS.get(p));
    double edge = Double.NaN;
    for (int i = 0; i < genes.length; i++) {
      Parameter parameter = order.get(i);
      Domain domain = requireNonNull(space.varied().get(parameter));
      if (domain instanceof Domain.Range range && RELATIVE.contains(parameter)) {
        if (Double.isNaN(edge) && parameter != Parameter.X && parameter != Parameter.W) {
          edge = NaturalUnits.edgePotential(known);
        }
        values.put(parameter, relative(range, genes[i], known, edge));
      } else {
        values.put(parameter, domain.at(genes[i]));
      }
    }
    return space.point(values);
  }

  /** Sets of one niche count as one regime: the same ages and switches, or else similar genes. */
  public long niche(double[] genes, Parameters parameters) {
    long niche = 0;
    for (int i = 0; i < genes.length; i++) {
      Parameter parameter = order.get(i);
      if (parameter == Parameter.X || parameter == Parameter.Y) {
        niche = niche * 65 + (long) parameters.get(parameter);
      } else if (parameter.kind() == Parameter.Kind.SWITCH) {
        niche = niche * 2 + (long) parameters.get(parameter);
      } else if (!agesVary) {
        niche = niche * NICHE_BINS + Math.min(NICHE_BINS - 1, (int) (genes[i] * NICHE_BINS));
      }
    }
    return niche;
  }

  private static double relative(
      Domain.Range range, double gene, ToDoubleFunction<Parameter> known, double edge) {
    double unit = Math.max(0.3, Math.abs(edge));
    return switch (range.parameter()) {
      case X -> {
        double highest = Math.min(range.high(), known.applyAsDouble(Parameter.Y) - 1);
        yield new Domain.Range(Parameter.X, range.low(), Math.max(range.low(), highest)).at(gene);
      }
      case W -> {
        double balance = NaturalUnits.balance(known);
        yield quantile(gene, 0.92 * balance, 0.1 * balance, range.low(), range.high());
      }
      case R -> quantile(gene, edge + 0.03 * unit, 0.12 * unit, range.low(), range.high());
      case G -> quantile(gene, edge + 0.15 * unit, 0.12 * unit, range.low(), range.high());
      default -> {
        double lowest =
            Math.min(range.high(), Math.max(range.low(), known.applyAsDouble(Parameter.R) + 1e-4));
        yield quantile(gene, edge + 0.6 * unit, 0.6 * unit, lowest, range.high());
      }
    };
  }

  private static double quantile(
      double share, double centre, double scale, double low, double high) {
    double from = StrictMath.atan((low - centre) / scale);
    double to = StrictMath.atan((high - centre) / scale);
    double value = centre + scale * StrictMath.tan(from + share * (to - from));
    return Decimals.round(Math.max(low, Math.min(high, value)));
  }
}
