package org.hexmorph.search.internal.space;

import com.google.common.base.Splitter;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.hexmorph.engine.Assignment;
import org.hexmorph.engine.Parameter;
import org.hexmorph.search.Domain;

/** The landmarks of the landscape, for bodies whose tokens have settled. */
public enum NaturalUnits {
  /** Those of the edge of a large start, where thin limbs and meshes live. */
  EDGE {
    @Override
    Landmarks landmarks(Partial known) {
      return new OfEdge(Profile.ofStart(known, MOST_K_AT_AN_EDGE, 16));
    }
  },
  /** Those of a small start, which follow a small body through strong inheritance. */
  DISC {
    @Override
    Landmarks landmarks(Partial known) {
      return new OfDisc(Profile.ofStart(known, MOST_K, 4));
    }
  },
  /**
   * Those of a large body at rest, which a small start has to grow into. It does so by opening
   * holes, so where cells die only on the boundary, they are those of the small start.
   */
  FORM {
    @Override
    Landmarks landmarks(Partial known) {
      return diesWithin(known)
          ? new OfForm(Profile.ofStart(known, MOST_K, 4), Profile.ofStraightEdge(known, MOST_K))
          : DISC.landmarks(known);
    }

    @Override
    Landmark inheritance(Partial known) {
      return diesWithin(known)
          ? new Landmark(0, 1 / known.get(Parameter.Y))
          : DISC.inheritance(known);
    }

    /**
     * Only tokens that live long can measure a large body, and about half of them must activate.
     */
    @Override
    double position(Parameter parameter, double gene) {
      if (parameter.equals(Parameter.Y) || parameter.equals(Parameter.DEATH)) {
        return StrictMath.cbrt(gene);
      }
      if (parameter.equals(Parameter.X)) {
        return 0.5 + 0.35 * (gene - 0.5) + 2.6 * StrictMath.pow(gene - 0.5, 3);
      }
      return parameter.equals(Parameter.FORMULA) ? gene * gene * gene : gene;
    }

    private boolean diesWithin(Partial known) {
      return known.get(Parameter.DEATH) == 1;
    }
  };

  private static final String PLAIN_RANGES = "X=1:63 Y=4:32 w=0.05:1 G=-50:50 R=-50:50 Ro=-50:50";
  private static final String WIDE_RANGES =
      "X=1:63 Y=4:64:log w=0.0001:100 G=-1e6:1e6 R=-1e6:1e6 Ro=-1e6:1e6 k=0:0.7"
          + " death=boundary,anywhere growth=queued,simultaneous formula=1,2";

  /** Beyond these, tokens pile up for longer than a run lasts, and landmarks say little. */
  private static final double MOST_K_AT_AN_EDGE = 0.5;

  private static final double MOST_K = 0.9;

  private static final List<Parameter> RELATIVE =
      List.of(Parameter.K, Parameter.X, Parameter.W, Parameter.R, Parameter.G, Parameter.RO);

  /** What a search of two layers varies besides. Arms end where the fade outweighs their margin. */
  public static final Domain FADES = new Domain.Range(Parameter.FADE, 0.001, 0.1, true);

  /**
   * What a search varies unless told otherwise. Inheritance can multiply potentials a thousandfold.
   */
  public Map<Parameter, Domain> space() {
    Map<Parameter, Domain> space = new TreeMap<>();
    for (String text : Splitter.on(' ').split(isWide() ? WIDE_RANGES : PLAIN_RANGES)) {
      Assignment range = Assignment.parse(text);
      Parameter parameter = Parameter.named(range.name());
      space.put(parameter, DomainParser.parse("vary", parameter, range.value(), notice -> {}));
    }
    return space;
  }

  /** Whether they span inheritance and the switches too. */
  public boolean isWide() {
    return this != EDGE;
  }

  /** Where life is likely along one parameter: the centre and scale of a Cauchy distribution. */
  record Landmark(double centre, double scale) {
    Landmark {
      // A formula of the user's may give the resting body no potential that is a number.
      centre = Double.isFinite(centre) ? centre : 0;
      scale = Double.isFinite(scale) && scale != 0 ? Math.abs(scale) : 1;
    }
  }

  /** The parameters that are read by landmarks, each in the light of those before it. */
  List<Parameter> relative() {
    return isWide() ? RELATIVE : RELATIVE.subList(1, RELATIVE.size());
  }

  /** Inheritance multiplies the oldest tokens by about e to the k Y, and makes them lag. */
  Landmark inheritance(Partial known) {
    double unit = 1 / known.get(Parameter.Y);
    return new Landmark(2 * unit, 2 * unit);
  }

  /** Where a gene puts a parameter that has no landmark, from 0 to 1 in its range. */
  double position(Parameter parameter, double gene) {
    return gene;
  }

  /** The landmarks of w and of the thresholds. */
  interface Landmarks {
    Profile start();

    /** How many rises above a flat edge the cells are that grow. */
    default double notch() {
      return 0;
    }

    Landmark weight();

    Landmark threshold(Parameter threshold, double w);
  }

  /** Those for the given ages, inheritance and faults. */
  abstract Landmarks landmarks(Partial known);

  /** A cell in a notch of the edge is about a third of the rise above the rest, and may bud. */
  private record OfEdge(Profile start) implements Landmarks {
    @Override
    public double notch() {
      return 0.34;
    }

    @Override
    public Landmark weight() {
      double w = start.indifference();
      return new Landmark(w, 0.6 * start.rise(w) / start.foreignInhibition());
    }

    @Override
    public Landmark threshold(Parameter threshold, double w) {
      double edge = start.edge(w);
      double rise = start.rise(w);
      return pick(
          threshold,
          new Landmark(edge + 0.04 * rise, 0.12 * rise),
          new Landmark(edge + notch() * rise, 0.1 * rise),
          new Landmark(edge + rise, rise));
    }
  }

  /** The rise is no unit here, as it passes through zero among the bodies that divide. */
  private record OfDisc(Profile start) implements Landmarks {
    @Override
    public Landmark weight() {
      return new Landmark(start.balance(), 0.2 * start.balance());
    }

    @Override
    public Landmark threshold(Parameter threshold, double w) {
      double unit = 0.15 * start.lesserTerm(w);
      double edge = start.edge(w);
      return pick(
          threshold,
          new Landmark(edge + 0.3 * unit, unit),
          new Landmark(edge, unit),
          new Landmark(start.highest(w) + unit, 2 * unit));
    }
  }

  /**
   * A large body rests where R is its edge's potential. A small body has higher potentials inside
   * than a large one, so an Ro between the two tells the sizes apart.
   */
  private record OfForm(Profile start, Profile large) implements Landmarks {
    @Override
    public Landmark weight() {
      return new Landmark(0.55 * large.balance(), 0.12 * large.balance());
    }

    @Override
    public Landmark threshold(Parameter threshold, double w) {
      double edge = large.edge(w);
      double rise = large.rise(w);
      double highest = large.highest(w);
      double excess = Math.max(0.02 * rise, start.highest(w) - highest);
      return pick(
          threshold,
          new Landmark(edge, 0.08 * rise),
          new Landmark(edge, 0.25 * rise),
          new Landmark(highest + excess, 0.6 * excess));
    }
  }

  private static Landmark pick(
      Parameter threshold, Landmark starving, Landmark growing, Landmark crowded) {
    return threshold.equals(Parameter.R)
        ? starving
        : threshold.equals(Parameter.G) ? growing : crowded;
  }
}
