package org.hexmorph.search.internal.race;

import java.io.Serializable;

/**
 * What a set is ranked and named by. It is settled before a block is run, which is why that block's
 * figures are unbiased even for the best set.
 *
 * @param gains its aims on a front, with signs so that more is better
 * @param kind in a census, and otherwise empty
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Grounds(double standing, double[] gains, String kind) implements Serializable {
  public static final Grounds NONE = of(Double.NaN);

  public static Grounds of(double standing) {
    return new Grounds(standing, new double[0], "");
  }
}
