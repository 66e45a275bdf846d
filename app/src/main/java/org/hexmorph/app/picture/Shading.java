package org.hexmorph.app.picture;

import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;

/** Potentials as shades of the colour scale, from the lowest to the highest. */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Shading(double low, double high, int[] shades) {
  public static Shading of(float[] potentials) {
    DoubleSummaryStatistics range =
        IntStream.range(0, potentials.length)
            .mapToDouble(i -> potentials[i])
            .filter(Double::isFinite)
            .summaryStatistics();
    double low = range.getCount() == 0 ? 0 : range.getMin();
    double high = range.getCount() == 0 ? 0 : range.getMax();
    double scale = high > low ? (Palette.SHADES - 1) / (high - low) : 0;
    return new Shading(
        low,
        high,
        IntStream.range(0, potentials.length)
            .map(
                i -> (int) Math.round((Math.min(high, Math.max(low, potentials[i])) - low) * scale))
            .toArray());
  }
}
