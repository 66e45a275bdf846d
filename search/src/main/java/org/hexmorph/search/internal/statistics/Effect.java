package org.hexmorph.search.internal.statistics;

/** The shares of an output's variance that one input explains alone, and with all others. */
public record Effect(Share alone, Share total) {
  /** A share and its 95% interval, each kept from 0 to 1. The share may be undefined. */
  public record Share(double value, double low, double high) {
    public Share {
      value = clamped(value);
      low = clamped(low);
      high = clamped(high);
    }

    static Share around(double value, double margin) {
      return new Share(value, value - margin, value + margin);
    }

    /** With an interval that also holds another's. */
    Share orAsFarAs(Share other) {
      return new Share(value, Math.min(low, other.low), Math.max(high, other.high));
    }

    private static double clamped(double share) {
      return Math.max(0, Math.min(1, share));
    }
  }
}
