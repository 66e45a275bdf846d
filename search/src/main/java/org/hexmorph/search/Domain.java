package org.hexmorph.search;

import java.util.List;
import org.hexmorph.engine.Decimals;
import org.hexmorph.engine.Formula;
import org.hexmorph.engine.Parameter;

/** The values that a varied parameter may take. */
public sealed interface Domain {
  /** The value at a position from 0 to 1. */
  double at(double position);

  /** Every value between two ends, as {@code LO:HI}, or by ratios as {@code LO:HI:log}. */
  record Range(Parameter parameter, double low, double high, boolean log) implements Domain {
    /** A range on a plain scale. */
    public Range(Parameter parameter, double low, double high) {
      this(parameter, low, high, false);
    }

    private double exactlyAt(double position) {
      return log ? low * StrictMath.pow(high / low, position) : low + position * (high - low);
    }

    @Override
    public double at(double position) {
      if (parameter.kind() == Parameter.Kind.REAL) {
        return Math.max(low, Math.min(high, rounded(exactlyAt(position))));
      }
      int step = parameter.equals(Parameter.SIZE) ? 2 : 1;
      double steps =
          log
              ? (low * StrictMath.pow((high + step) / low, position) - low) / step
              : position * ((high - low) / step + 1);
      return Math.min(high, low + step * Math.floor(steps));
    }

    /** A range that the usual digits would leave few values gets a thousand or more. */
    private double rounded(double value) {
      double width = high - low;
      if (!(width > 0
          && width < 0.0099
          && width < 0.099 * Math.min(Math.abs(low), Math.abs(high)))) {
        return Decimals.significant(value, log ? 0 : width);
      }
      double scale = StrictMath.pow(10, 3 - Math.floor(StrictMath.log10(width)));
      return Decimals.clean(Math.rint(value * scale) / scale);
    }

    @Override
    public String toString() {
      return Decimals.exact(low) + ":" + Decimals.exact(high) + (log ? ":log" : "");
    }
  }

  /**
   * Listed values, ascending, as {@code A,B,C} or {@code LO:HI:STEP}.
   *
   * @param formulas those whose places the values are, if the formula is what varies
   */
  record Levels(List<Double> values, String text, List<Formula> formulas) implements Domain {
    public Levels(List<Double> values, String text) {
      this(values, text, Formula.PAPERS);
    }

    @Override
    public double at(double position) {
      return values.get(Math.min(values.size() - 1, (int) (position * values.size())));
    }

    @Override
    public String toString() {
      return text;
    }
  }
}
