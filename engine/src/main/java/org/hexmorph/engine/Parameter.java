package org.hexmorph.engine;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;

/** The table of model parameters. Every value is a number; a switch holds its choice's index. */
public enum Parameter {
  X("X", Kind.WHOLE, 1, 63, 8, "oldest token age that activates"),
  Y("Y", Kind.WHOLE, 2, 64, 16, "oldest token age that inhibits"),
  Z("Z", Kind.WHOLE, 2, 1000, 20, "propagation passes; any Z from Y up gives the same run"),
  W("w", Kind.REAL, -100, 100, 0.47, "weight of inhibition"),
  G("G", Kind.REAL, -1e6, 1e6, 1.40, "a boundary cell grows at this potential or above"),
  R("R", Kind.REAL, -1e6, 1e6, 1.27, "a cell dies at this potential or below"),
  RO("Ro", Kind.REAL, -1e6, 1e6, 50, "a cell dies at this potential or above"),
  K("k", Kind.REAL, 0, 1, 0, "share of tokens inherited from the previous step"),
  DEATH("death", "boundary anywhere", "which cells can die"),
  GROWTH("growth", "queued simultaneous", "whether parents take turns"),
  FORMULA("formula", "1 2", "1: P = sumX - w sumY; 2: P = sumY - w sumX"),
  SKIN("skin", "false true", "whether bodies are kept from fusing"),
  SIZE("size", Kind.WHOLE, 16, 2048, 150, "cells per side"),
  RADIUS("radius", Kind.WHOLE, 0, 2048, 20, "radius of the starting disc"),
  CUT_STEP("cutStep", Kind.WHOLE, 0, Trial.MAX_STEPS, 0, "step of the amputation, or none"),
  CUT_ROWS("cutRows", Kind.WHOLE, 1, 2048, 65, "rows that the amputation empties");

  /** What values a parameter takes. */
  public enum Kind {
    WHOLE,
    REAL,
    SWITCH
  }

  private static final String NO_CUT = "none";

  private final String label;
  private final Kind kind;
  private final double min;
  private final double max;
  private final double standard;
  private final String meaning;

  @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
  private final List<String> choices;

  Parameter(String label, Kind kind, double min, double max, double standard, String meaning) {
    this(label, kind, min, max, standard, meaning, List.of());
  }

  Parameter(String label, String choices, String meaning) {
    this(label, Kind.SWITCH, 0, 1, 0, meaning, List.of(choices.split(" ", -1)));
  }

  Parameter(
      String label,
      Kind kind,
      double min,
      double max,
      double standard,
      String meaning,
      List<String> choices) {
    this.label = label;
    this.kind = kind;
    this.min = min;
    this.max = max;
    this.standard = standard;
    this.meaning = meaning;
    this.choices = choices;
  }

  /** The parameter with this label, in any case. */
  public static Parameter named(String label) {
    return InputException.choose("parameter", label, List.of(values()), Parameter::label);
  }

  /** The name that users type and read. */
  public String label() {
    return label;
  }

  public Kind kind() {
    return kind;
  }

  public String meaning() {
    return meaning;
  }

  /** A switch's choices in the order of their values; empty for a number. */
  public List<String> choices() {
    return choices;
  }

  double standard() {
    return standard;
  }

  /** Reads a value as a user types it. */
  public double parse(String text) {
    String typed = text.strip();
    int choice = choices.indexOf(typed.toLowerCase(Locale.ROOT));
    if (choice >= 0) {
      return choice;
    }
    if (this == CUT_STEP && typed.equalsIgnoreCase(NO_CUT)) {
      return 0;
    }
    double value = Decimals.parse(typed).map(BigDecimal::doubleValue).orElse(Double.NaN);
    if (kind == Kind.SWITCH || !allows(value)) {
      throw refusal(InputException.quote(typed));
    }
    return value;
  }

  /** Writes a value so that {@link #parse} reads it back. */
  public String format(double value) {
    if (kind == Kind.SWITCH) {
      return choices.get((int) value);
    }
    return this == CUT_STEP && value == 0 ? NO_CUT : Decimals.exact(value);
  }

  void check(double value) {
    if (!allows(value)) {
      throw refusal(Decimals.exact(value));
    }
  }

  private boolean allows(double value) {
    return value >= min
        && value <= max
        && (kind == Kind.REAL || value == Math.rint(value))
        && (this != SIZE || value % 2 == 0);
  }

  private InputException refusal(String value) {
    String range = " number from " + Decimals.exact(min) + " to " + Decimals.exact(max);
    String allowed =
        switch (kind) {
          case SWITCH -> String.join(" or ", choices);
          case WHOLE -> (this == SIZE ? "an even" : "a whole") + range;
          case REAL -> "a" + range;
        };
    return new InputException(label + " is " + value + ", but must be " + allowed + ".");
  }
}
