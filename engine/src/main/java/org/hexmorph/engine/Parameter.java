package org.hexmorph.engine;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;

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
  CUT_ROWS("cutRows", Kind.WHOLE, 1, 2048, 65, "rows that the amputation empties"),
  CONTACT_LOSS("contactLoss", Kind.REAL, 0, 1, 0, "chance that a link is broken for a step"),
  LATENCY(
      "latency", Kind.REAL, 0, 1, 0, "chance that a cell acts on its potential of the step before"),
  TOKENS(
      "tokens",
      Kind.WHOLE,
      0,
      65_535,
      0,
      "whole tokens that a cell makes in a step; 0 counts in real numbers"),
  ISOLATE_STEP(
      "isolateStep",
      Kind.WHOLE,
      0,
      Trial.MAX_STEPS,
      0,
      "step at which all but the piece of median area is erased, or none"),
  HALVE_STEP(
      "halveStep",
      Kind.WHOLE,
      0,
      Trial.MAX_STEPS / 10,
      0,
      "step at which half of the body is first cut away, or none"),
  HALVINGS("halvings", Kind.WHOLE, 1, 1000, 3, "how often the body is halved"),
  HALVE_EVERY(
      "halveEvery", Kind.WHOLE, 1, Trial.MAX_STEPS, 150, "steps that it has to heal each time"),
  HALVE_ANGLE(
      "halveAngle",
      Kind.WHOLE,
      -1,
      359,
      -1,
      "the side that goes, in degrees (0 is right, 90 is up), or random"),
  LAYERS("layers", Kind.WHOLE, 1, 2, 1, "2 puts a core with its own model inside the body"),
  FADE("fade", Kind.REAL, 0, 1e6, 0, "what a cell's potential loses for each hop from the core"),
  CORE_X(X, 19),
  CORE_Y(Y, 29),
  CORE_W(W, 0.3892),
  CORE_G(G, 2.3085),
  CORE_R(R, 3.7878),
  CORE_RO(RO, 8.3234),
  CORE_K(K, 0.0095),
  CORE_DEATH(DEATH, 1),
  CORE_GROWTH(GROWTH, 0);

  /** What values a parameter takes. */
  public enum Kind {
    WHOLE,
    REAL,
    SWITCH
  }

  /** How people, and spreadsheets in several languages, spell false and true. */
  private static final List<List<String>> TRUTHS =
      List.of(
          List.of(
              "no",
              "n",
              "off",
              "0",
              "falsch",
              "faux",
              "falso",
              "onwaar",
              "fa\u0142sz",
              "\u043b\u043e\u0436\u044c"),
          List.of(
              "yes",
              "y",
              "on",
              "1",
              "wahr",
              "vrai",
              "verdadero",
              "vero",
              "verdadeiro",
              "waar",
              "prawda",
              "\u0438\u0441\u0442\u0438\u043d\u0430"));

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

  Parameter(Parameter ofBody, double standard) {
    this(
        "core" + Character.toUpperCase(ofBody.label.charAt(0)) + ofBody.label.substring(1),
        ofBody.kind,
        ofBody.min,
        ofBody.max,
        standard,
        "the core's own " + ofBody.label,
        ofBody.choices);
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

  /** Whether it has a meaning only with {@code layers=2}, as fade and the core's have. */
  public boolean needsCore() {
    return compareTo(FADE) >= 0 && compareTo(CORE_GROWTH) <= 0;
  }

  /** The core's counterpart of a parameter of the body, or this one if both layers share it. */
  public Parameter ofCore() {
    return switch (this) {
      case X -> CORE_X;
      case Y -> CORE_Y;
      case W -> CORE_W;
      case G -> CORE_G;
      case R -> CORE_R;
      case RO -> CORE_RO;
      case K -> CORE_K;
      case DEATH -> CORE_DEATH;
      case GROWTH -> CORE_GROWTH;
      default -> this;
    };
  }

  double standard() {
    return standard;
  }

  /** Reads a value as a user types it. */
  public double parse(String text) {
    String typed = text.strip();
    String word = typed.toLowerCase(Locale.ROOT);
    if (kind == Kind.SWITCH) {
      String plain = word.replaceFirst("[.,]0+$", "");
      return IntStream.range(0, choices.size())
          .filter(
              i -> plain.equals(choices.get(i)) || (this == SKIN && TRUTHS.get(i).contains(plain)))
          .findFirst()
          .orElseThrow(() -> refusal(InputException.quote(typed)));
    }
    if (!word.isEmpty() && word.equals(standardWord())) {
      return standard;
    }
    Optional<BigDecimal> number =
        kind == Kind.WHOLE
            ? Decimals.wholeReading(label, typed, (long) min, (long) max)
            : Decimals.realReading(label, typed, max);
    return number
        .map(BigDecimal::doubleValue)
        .filter(this::allows)
        .orElseThrow(() -> refusal(InputException.quote(typed)));
  }

  /** Writes a value so that {@link #parse} reads it back. */
  public String format(double value) {
    if (kind == Kind.SWITCH) {
      return choices.get((int) value);
    }
    return value == standard && !standardWord().isEmpty() ? standardWord() : Decimals.exact(value);
  }

  /** The word for a default that is no quantity. */
  private String standardWord() {
    return switch (this) {
      case CUT_STEP, ISOLATE_STEP, HALVE_STEP -> "none";
      case HALVE_ANGLE -> "random";
      default -> "";
    };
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
