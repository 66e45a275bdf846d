package org.hexmorph.engine;

import java.io.Serializable;
import java.math.BigDecimal;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hexmorph.engine.InputException.StudyKey;
import org.hexmorph.engine.internal.formula.ReservedNames;
import org.jspecify.annotations.Nullable;

/**
 * A named number of the flat list that users see. A switch holds its choice's index. The set is
 * open: beside those declared here, a {@link Formula} brings its own. The case of an own name
 * matters, so r is not R.
 */
public final class Parameter implements Comparable<Parameter>, Serializable {
  private static final long serialVersionUID = 2;

  /** What values a parameter takes. */
  public enum Kind {
    WHOLE,
    REAL,
    SWITCH
  }

  /** What a parameter belongs to. The first three make the model, and the rest the experiment. */
  public enum Group {
    RULE,
    OWN,
    CORE,
    GRID,
    FAULT,
    INTERVENTION
  }

  static final int LAST_STEP = 1_000_000;
  private static final double LARGEST = 1e6;
  private static final int OLDEST_AGE = 64;

  /** The meaning of a name that no formula is yet known to have. */
  private static final String UNCLAIMED = "a parameter of a formula to come";

  private static final String OF_THE_FORMULA = "a parameter of the formula";

  private static final Map<String, Parameter> DECLARED = new LinkedHashMap<>();
  private static final Pattern NAME = Pattern.compile("[A-Za-z][A-Za-z0-9_]{0,31}");

  /** What people also type for false and true. */
  private static final List<List<String>> SYNONYMS =
      List.of(List.of("no", "n", "off", "0"), List.of("yes", "y", "on", "1"));

  public static final Parameter X =
      whole("X", Group.RULE, 1, OLDEST_AGE - 1, 8, "oldest token age that activates");
  public static final Parameter Y =
      whole("Y", Group.RULE, 2, OLDEST_AGE, 16, "oldest token age that inhibits");
  public static final Parameter Z =
      whole("Z", Group.RULE, 2, 1000, 20, "propagation passes; any Z from Y up gives the same run");
  public static final Parameter W = real("w", Group.RULE, -100, 100, 0.47, "weight of inhibition");
  public static final Parameter G =
      real(
          "G",
          Group.RULE,
          -LARGEST,
          LARGEST,
          1.40,
          "a boundary cell grows at this potential or above");
  public static final Parameter R =
      real("R", Group.RULE, -LARGEST, LARGEST, 1.27, "a cell dies at this potential or below");
  public static final Parameter RO =
      real("Ro", Group.RULE, -LARGEST, LARGEST, 50, "a cell dies at this potential or above");
  public static final Parameter K =
      real("k", Group.RULE, 0, 1, 0, "share of tokens inherited from the previous step");
  public static final Parameter DEATH =
      choice("death", "boundary", "anywhere", "which cells can die");
  public static final Parameter GROWTH =
      choice("growth", "queued", "simultaneous", "whether parents take turns");
  public static final Parameter FORMULA =
      choice(
          "formula",
          "1",
          "2",
          "1: P = sumX - w sumY; 2: P = sumY - w sumX; or an expression for P");
  public static final Parameter SKIN =
      choice("skin", "false", "true", "whether bodies are kept from fusing");
  public static final Parameter SIZE = whole("size", Group.GRID, 16, 2048, 150, "cells per side");
  public static final Parameter RADIUS =
      whole("radius", Group.GRID, 0, 2048, 20, "radius of the starting disc");
  public static final Parameter CUT_STEP =
      step("cutStep", LAST_STEP, "step of the amputation, or none");
  public static final Parameter CUT_ROWS =
      whole("cutRows", Group.INTERVENTION, 1, 2048, 65, "rows that the amputation empties");
  public static final Parameter CONTACT_LOSS =
      real("contactLoss", Group.FAULT, 0, 1, 0, "chance that a link is broken for a step");
  public static final Parameter LATENCY =
      real(
          "latency",
          Group.FAULT,
          0,
          1,
          0,
          "chance that a cell acts on its potential of the step before");
  public static final Parameter TOKENS =
      whole(
          "tokens",
          Group.FAULT,
          0,
          65_535,
          0,
          "whole tokens that a cell makes in a step; 0 counts in real numbers");
  public static final Parameter ISOLATE_STEP =
      step(
          "isolateStep",
          LAST_STEP,
          "step at which all but the piece of median area is erased, or none");
  public static final Parameter HALVE_STEP =
      step(
          "halveStep", LAST_STEP / 10, "step at which half of the body is first cut away, or none");
  public static final Parameter HALVINGS =
      whole("halvings", Group.INTERVENTION, 1, 1000, 3, "how often the body is halved");
  public static final Parameter HALVE_EVERY =
      whole(
          "halveEvery",
          Group.INTERVENTION,
          1,
          LAST_STEP,
          150,
          "steps that it has to heal each time");
  public static final Parameter HALVE_ANGLE =
      declare(
          new Parameter(
              "halveAngle",
              Group.INTERVENTION,
              Kind.WHOLE,
              -1,
              359,
              -1,
              "the side that goes, in degrees (0 is right, 90 is up), or random",
              List.of("random")));
  public static final Parameter LAYERS =
      whole("layers", Group.RULE, 1, 2, 1, "2 puts a core with its own model inside the body");
  public static final Parameter FADE =
      real(
          "fade",
          Group.CORE,
          0,
          LARGEST,
          0,
          "what a cell's potential loses for each hop from the core");
  public static final Parameter CORE_X = core(X, 19);
  public static final Parameter CORE_Y = core(Y, 29);
  public static final Parameter CORE_W = core(W, 0.3892);
  public static final Parameter CORE_G = core(G, 2.3085);
  public static final Parameter CORE_R = core(R, 3.7878);
  public static final Parameter CORE_RO = core(RO, 8.3234);
  public static final Parameter CORE_K = core(K, 0.0095);
  public static final Parameter CORE_DEATH = core(DEATH, 1);
  public static final Parameter CORE_GROWTH = core(GROWTH, 0);

  private static final List<Parameter> ALL = List.copyOf(DECLARED.values());

  private final String label;
  private final String key;
  private final Group group;
  private final Kind kind;
  private final double min;
  private final double max;
  private final double standard;
  private final String meaning;

  /** A switch's choices, or the word for a number's default. */
  private final List<String> words;

  /** Among the declared ones. Own parameters follow them all. */
  final int place;

  private Parameter(
      String label,
      Group group,
      Kind kind,
      double min,
      double max,
      double standard,
      String meaning,
      List<String> words) {
    this.label = label;
    this.group = group;
    this.kind = kind;
    this.min = min;
    this.max = max;
    this.standard = standard;
    this.meaning = meaning;
    this.words = words;
    key = label.toLowerCase(Locale.ROOT);
    place = DECLARED.size();
  }

  private static Parameter declare(Parameter parameter) {
    DECLARED.put(parameter.key, parameter);
    return parameter;
  }

  private static Parameter whole(
      String label, Group group, int min, int max, int standard, String meaning) {
    return declare(new Parameter(label, group, Kind.WHOLE, min, max, standard, meaning, List.of()));
  }

  private static Parameter real(
      String label, Group group, double min, double max, double standard, String meaning) {
    return declare(new Parameter(label, group, Kind.REAL, min, max, standard, meaning, List.of()));
  }

  private static Parameter choice(String label, String first, String second, String meaning) {
    return declare(
        new Parameter(label, Group.RULE, Kind.SWITCH, 0, 1, 0, meaning, List.of(first, second)));
  }

  private static Parameter step(String label, int max, String meaning) {
    return declare(
        new Parameter(label, Group.INTERVENTION, Kind.WHOLE, 0, max, 0, meaning, List.of("none")));
  }

  private static Parameter core(Parameter ofBody, double standard) {
    return declare(
        new Parameter(
            "core" + Character.toUpperCase(ofBody.label.charAt(0)) + ofBody.label.substring(1),
            Group.CORE,
            ofBody.kind,
            ofBody.min,
            ofBody.max,
            standard,
            "the core's own " + ofBody.label,
            ofBody.words));
  }

  /** Those that every set has. */
  public static List<Parameter> declared() {
    return ALL;
  }

  /** The same as {@link #named(String, Collection)}, where no formula is known. */
  public static Parameter named(String label) {
    return named(label, List.of());
  }

  /**
   * The parameter that a user means by a name, or else one that a formula may yet bring. Whether it
   * does is known only once a set is complete.
   *
   * @param own those of the formula in force
   */
  public static Parameter named(String label, Collection<Parameter> own) {
    String name = label.strip();
    if (!NAME.matcher(name).matches()) {
      throw unknown(name, own);
    }
    return find(name, own).orElseGet(() -> own(name, UNCLAIMED));
  }

  /**
   * The parameter with exactly this name, or else the one that has it in another case.
   *
   * @throws InputException if several have it in another case
   */
  public static Optional<Parameter> find(String name, Collection<Parameter> own) {
    Parameter found = declaredBeside(name, own);
    if (found != null && found.label.equals(name)) {
      return Optional.of(found);
    }
    Parameter rival = null;
    for (Parameter parameter : own) {
      if (parameter.label.equals(name)) {
        return Optional.of(parameter);
      }
      if (parameter.label.equalsIgnoreCase(name) && !parameter.equals(found)) {
        rival = found;
        found = parameter;
      }
    }
    if (rival != null) {
      throw new InputException(
          InputException.quote(name)
              + " may mean "
              + rival
              + " or "
              + found
              + "; write it in the case of the one that you mean.");
    }
    return Optional.ofNullable(found);
  }

  private static @Nullable Parameter declaredBeside(String name, Collection<Parameter> own) {
    Parameter declared = DECLARED.get(name.toLowerCase(Locale.ROOT));
    return declared == null || declared.yieldsTo(own) ? null : declared;
  }

  /**
   * Whether one of these own parameters has taken its name, as they may unless that is reserved.
   */
  public boolean yieldsTo(Collection<Parameter> own) {
    return !own.isEmpty()
        && group != Group.OWN
        && !ReservedNames.isOfTheModel(label)
        && own.stream().anyMatch(one -> one.key.equals(key));
  }

  /**
   * Whether a name, in any case, is of those columns and parameters that never give way to a
   * user's.
   */
  public static boolean isReserved(String name) {
    return ReservedNames.include(name)
        || find(name, List.of())
            .filter(declared -> ReservedNames.isOfTheModel(declared.label))
            .isPresent();
  }

  /**
   * What a name that hexmorph has written stands for, under a formula with these parameters. Its
   * case matters.
   */
  public static Parameter exactly(String name, Collection<Parameter> own) {
    Parameter declared = declaredBeside(name, own);
    return declared != null && declared.label.equals(name) ? declared : own(name, OF_THE_FORMULA);
  }

  /** What a name stands for in a formula, where its case matters. */
  public static Parameter inFormula(String name) {
    return ReservedNames.isOfTheModel(name) ? exactly(name, List.of()) : own(name, OF_THE_FORMULA);
  }

  private static Parameter own(String name, String meaning) {
    return new Parameter(
        name, Group.OWN, Kind.REAL, -LARGEST, LARGEST, Double.NaN, meaning, List.of());
  }

  /** The complaint about a name that is neither declared nor one of a formula's own. */
  public static InputException unknown(String name, Collection<Parameter> own) {
    return InputException.unknown(
            "parameter",
            name,
            Stream.concat(ALL.stream(), own.stream()).map(Parameter::label).toList())
        .about(new StudyKey("set", name));
  }

  /** This own parameter, in a formula that uses it as a token's age. */
  Parameter asAge() {
    return new Parameter(
        label, group, Kind.WHOLE, 0, OLDEST_AGE, standard, "an age in the formula", words);
  }

  /** The name that users type and read. */
  public String label() {
    return label;
  }

  public Kind kind() {
    return kind;
  }

  public Group group() {
    return group;
  }

  public String meaning() {
    return meaning;
  }

  /** NaN for an own parameter, which has no default. */
  public double standard() {
    return standard;
  }

  public double min() {
    return min;
  }

  public double max() {
    return max;
  }

  /** A switch's choices in the order of their values; empty for a number. */
  public List<String> choices() {
    return kind == Kind.SWITCH ? words : List.of();
  }

  /** Whether it is a number whose default is a word, such as none. */
  public boolean isOptional() {
    return kind != Kind.SWITCH && !words.isEmpty();
  }

  /** The core's counterpart of a parameter of the body, or this one if there is none. */
  public Parameter ofCore() {
    return group == Group.RULE ? DECLARED.getOrDefault("core" + key, this) : this;
  }

  /** Reads a value as a user types it. */
  public double parse(String text) {
    String typed = text.strip();
    String word = typed.toLowerCase(Locale.ROOT);
    if (kind == Kind.SWITCH) {
      String plain = word.replaceFirst("[.,]0+$", "");
      return IntStream.range(0, words.size())
          .filter(
              i -> plain.equals(words.get(i)) || (equals(SKIN) && SYNONYMS.get(i).contains(plain)))
          .findFirst()
          .orElseThrow(() -> refusal(InputException.quote(typed)));
    }
    if (words.contains(word)) {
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
      return words.get((int) value);
    }
    return value == standard && isOptional() ? words.get(0) : Decimals.exact(value);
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
        && (!equals(SIZE) || value % 2 == 0);
  }

  private InputException refusal(String value) {
    if (meaning.equals(UNCLAIMED)) {
      return unknown(label, List.of());
    }
    String range = " number from " + Decimals.exact(min) + " to " + Decimals.exact(max);
    String allowed =
        switch (kind) {
          case SWITCH -> String.join(" or ", words);
          case WHOLE -> (equals(SIZE) ? "an even" : "a whole") + range;
          case REAL -> "a" + range;
        };
    return InputException.of(label, " is " + value + ", but must be " + allowed + ".");
  }

  @Override
  public int compareTo(Parameter other) {
    return place != other.place
        ? Integer.compare(place, other.place)
        : key.equals(other.key) ? label.compareTo(other.label) : key.compareTo(other.key);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Parameter that && place == that.place && label.equals(that.label);
  }

  @Override
  public int hashCode() {
    return key.hashCode();
  }

  @Override
  public String toString() {
    return label;
  }
}
