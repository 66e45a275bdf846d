package org.hexmorph.search.internal.space;

import com.google.common.base.Splitter;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.hexmorph.engine.Assignment;
import org.hexmorph.engine.Parameter;
import org.hexmorph.search.Domain;

/** The landmarks of the landscape, for bodies whose tokens have settled. */
public enum NaturalUnits {
  /** Those of a straight edge, where thin limbs and meshes live. */
  EDGE("X=1:63 Y=4:32 w=0.05:1 G=-50:50 R=-50:50 Ro=-50:50"),
  /** Those of the starting disc, which follow a small body through strong inheritance. */
  DISC(
      "X=1:63 Y=4:64:log w=0.0001:100 G=-1e6:1e6 R=-1e6:1e6 Ro=-1e6:1e6 k=0:0.7"
          + " death=boundary,anywhere growth=queued,simultaneous formula=1,2");

  /**
   * Beyond this, tokens pile up for longer than a run lasts, and an edge's landmarks say little.
   */
  private static final double MAX_INHERITANCE = 0.5;

  private static final int MAX_RINGS = 24;

  private static final List<Parameter> RELATIVE =
      List.of(Parameter.K, Parameter.X, Parameter.W, Parameter.R, Parameter.G, Parameter.RO);

  /** What a search of two layers varies besides. Arms end where the fade outweighs their margin. */
  public static final Domain FADES = new Domain.Range(Parameter.FADE, 0.001, 0.1, true);

  private final String ranges;

  NaturalUnits(String ranges) {
    this.ranges = ranges;
  }

  /**
   * What a search varies unless told otherwise. Inheritance can multiply potentials a thousandfold.
   */
  public Map<Parameter, Domain> space() {
    Map<Parameter, Domain> space = new EnumMap<>(Parameter.class);
    for (String text : Splitter.on(' ').split(ranges)) {
      Assignment range = Assignment.parse(text);
      Parameter parameter = Parameter.named(range.name());
      space.put(parameter, DomainParser.parse("vary", parameter, range.value(), notice -> {}));
    }
    return space;
  }

  /** Where life is likely along one parameter: the centre and scale of a Cauchy distribution. */
  record Landmark(double centre, double scale) {}

  /** The parameters that are read by landmarks, each in the light of those before it. */
  List<Parameter> relative() {
    return this == EDGE ? RELATIVE.subList(1, RELATIVE.size()) : RELATIVE;
  }

  /** Inheritance multiplies the oldest tokens by about e to the k Y. */
  static Landmark inheritance(ToDoubleFunction<Parameter> known) {
    double unit = 1 / known.applyAsDouble(Parameter.Y);
    return new Landmark(2 * unit, 2 * unit);
  }

  Landmark weight(Sums sums) {
    double balance = sums.balance();
    return this == EDGE
        ? new Landmark(0.92 * balance, 0.1 * balance)
        : new Landmark(balance, 0.2 * balance);
  }

  Landmark threshold(Parameter threshold, Sums sums, double w) {
    double edge = sums.potential(0, w);
    if (this == EDGE) {
      double unit = Math.max(0.3, Math.abs(edge));
      return switch (threshold) {
        case R -> new Landmark(edge + 0.03 * unit, 0.12 * unit);
        case G -> new Landmark(edge + 0.15 * unit, 0.12 * unit);
        default -> new Landmark(edge + 0.6 * unit, 0.6 * unit);
      };
    }
    double highest =
        IntStream.range(0, sums.activation.length)
            .mapToDouble(ring -> sums.potential(ring, w))
            .max()
            .orElseThrow();
    double unit = 0.15 * Math.min(sums.activation[0], w * sums.inhibition[0] + 1);
    return switch (threshold) {
      case R -> new Landmark(edge + 0.3 * unit, unit);
      case G -> new Landmark(edge, unit);
      default -> new Landmark(highest + unit, 2 * unit);
    };
  }

  /** The two sums of the potential, row by row or ring by ring from the edge to deep inside. */
  static final class Sums {
    private final double[] activation;
    private final double[] inhibition;

    private Sums(double[] activation, double[] inhibition) {
      this.activation = activation;
      this.inhibition = inhibition;
    }

    /** The w at which the innermost potential is zero: X / Y behind an edge in the plain model. */
    double balance() {
      return activation[activation.length - 1] / inhibition[inhibition.length - 1];
    }

    double potential(int ring, double w) {
      return activation[ring] - w * inhibition[ring];
    }
  }

  /** All cells of a row or a ring are alike, so one number stands for each. */
  Sums sums(ToDoubleFunction<Parameter> known) {
    int x = (int) known.applyAsDouble(Parameter.X);
    int y = (int) known.applyAsDouble(Parameter.Y);
    int rings =
        this == EDGE
            ? y + 1
            : (int) Math.min(MAX_RINGS, Math.max(4, known.applyAsDouble(Parameter.RADIUS) + 1));
    double gain =
        1 / (1 - Math.min(this == EDGE ? MAX_INHERITANCE : 0.9, known.applyAsDouble(Parameter.K)));
    double arriving = 1 - known.applyAsDouble(Parameter.CONTACT_LOSS);
    double whole = known.applyAsDouble(Parameter.TOKENS);
    double[] tokens = new double[rings];
    Arrays.fill(tokens, gain);
    double[] sumX = new double[rings];
    double[] sumY = new double[rings];
    for (int age = 1; age <= y; age++) {
      double outer = 0;
      for (int ring = 0; ring < rings; ring++) {
        double here = tokens[ring];
        sumX[ring] += age <= x ? here : 0;
        sumY[ring] += here;
        double inner = tokens[Math.min(rings - 1, ring + 1)];
        double curvature = this == EDGE ? 0 : 0.5 / (rings - ring - 0.5);
        double received = arriving * (outer * (1 + curvature) + here + inner * (1 - curvature)) / 3;
        tokens[ring] = gain * (whole > 0 ? Math.floor(received * whole + 1e-6) / whole : received);
        outer = here;
      }
    }
    return known.applyAsDouble(Parameter.FORMULA) == 0
        ? new Sums(sumX, sumY)
        : new Sums(sumY, sumX);
  }
}
