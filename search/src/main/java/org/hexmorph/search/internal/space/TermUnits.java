package org.hexmorph.search.internal.space;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.DoubleSummaryStatistics;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.hexmorph.engine.Formula;
import org.hexmorph.engine.Parameter;

/** How large a term's coefficient should be, and how far it moves the thresholds. */
record TermUnits(NaturalUnits.Landmarks landmarks) {
  /** The ages of an old cell, and of a usual one, in a body that keeps moving. */
  private static final int OLD = 30;

  private static final int USUAL = 8;

  /**
   * Sizes are spread evenly in their logarithm from here up, in units, and evenly through 0 below.
   */
  private static final double LEAST = 0.03;

  private static final double E_FOLDS = 6;
  private static final MathContext DIGITS = new MathContext(3);

  /** A coefficient for each gene. Its unit is that of G, over the term's spread among the cells. */
  DoubleUnaryOperator coefficients(Formula term) {
    Profile body = landmarks.start();
    DoubleSummaryStatistics values =
        DoubleStream.of(
                body.value(term, true, 0),
                body.value(term, true, OLD),
                body.value(term, false, 0),
                body.value(term, false, OLD))
            .filter(Double::isFinite)
            .summaryStatistics();
    double spread = values.getMax() - values.getMin();
    double unit =
        landmarks.threshold(Parameter.G, landmarks.weight().centre()).scale()
            / (spread > 1e-6 ? spread : 1);
    return gene ->
        new BigDecimal(LEAST * unit * StrictMath.sinh(E_FOLDS * (2 * gene - 1)))
            .round(DIGITS)
            .doubleValue();
  }

  /** What a term adds to the cells that a threshold picks out, for a coefficient of 1. */
  double shift(Formula term, Parameter threshold) {
    double value = landmarks.start().value(term, !threshold.equals(Parameter.RO), USUAL);
    if (threshold.equals(Parameter.G)) {
      value += landmarks.notch() * (value - landmarks.start().valueAlone(term, USUAL));
    }
    return Double.isFinite(value) ? value : 0;
  }
}
