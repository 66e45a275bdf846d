package org.hexmorph.engine;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hexmorph.engine.internal.formula.FormulaParser;
import org.hexmorph.engine.internal.formula.Term;
import org.hexmorph.engine.internal.text.Spelling;
import org.jspecify.annotations.Nullable;

/**
 * An expression for the potential of a live cell. It is data, and is never run as code. Names that
 * it does not know are its own parameters.
 */
public final class Formula implements Serializable {
  private static final long serialVersionUID = 1;
  private static final int MAX_OWN = 12;

  /** An own parameter gets a column and a key, so these names are taken. */
  private static final Set<String> TAKEN =
      Stream.of(
              Stream.of(
                  "id rank runs seed seeds steps confirmed niche fate kind kindShare score scoreSd scoreLow scoreHigh success successLow successHigh revision standing stage aim0 aim1 aim2 source difference p verdict pSuccess condition objective start walls preset run frames cells potentials error"
                      .split(" ", -1)),
              Arrays.stream(Measure.values())
                  .flatMap(measure -> Stream.of(measure.label(), measure.label() + "Sd")),
              Arrays.stream(Fate.values()).map(fate -> fate.label() + "Share"))
          .flatMap(names -> names)
          .map(name -> name.toLowerCase(Locale.ROOT))
          .collect(Collectors.toSet());

  private final String text;
  private final Term root;
  private final List<Parameter> own;

  private Formula(String text, Term root) {
    this.text = text;
    this.root = root;
    Map<Parameter, Parameter> found = new TreeMap<>();
    for (Term term : root.parts()) {
      if (term instanceof Term.Named named && named.parameter().group() == Parameter.Group.OWN) {
        found.putIfAbsent(named.parameter(), named.parameter());
      }
      if (term instanceof Term.Sum sum
          && sum.age() instanceof Term.Named named
          && named.parameter().group() == Parameter.Group.OWN) {
        found.put(named.parameter(), named.parameter().asAge());
      }
    }
    own = List.copyOf(found.values());
  }

  /**
   * Reads an expression.
   *
   * @throws InputException with the place of its first mistake
   */
  public static Formula parse(String text) {
    String typed = Decimals.tidy(text);
    Formula formula = new Formula(typed.replaceAll("\\s", ""), FormulaParser.parse(typed));
    if (formula.root.parts().stream()
        .noneMatch(term -> term instanceof Term.Sum || term instanceof Term.Sense)) {
      throw new InputException(
          "formula is "
              + InputException.quote(typed)
              + ", but must be 1, 2, or an expression of what a cell knows, such as sumX-w*sumY.");
    }
    if (formula.own.size() > MAX_OWN) {
      throw new InputException(
          "The formula has "
              + formula.own.size()
              + " parameters of its own, but may have at most "
              + MAX_OWN
              + ".");
    }
    for (Parameter parameter : formula.own) {
      if (TAKEN.contains(parameter.label().toLowerCase(Locale.ROOT))) {
        throw new InputException(
            "The formula's '"
                + parameter
                + "' is the name of a column of results; give that parameter another name.");
      }
    }
    return formula;
  }

  /** The parameters that it brings, by their names. */
  public List<Parameter> own() {
    return own;
  }

  /** Whether a parameter has any part in it. X has one in sumX. */
  public boolean uses(Parameter parameter) {
    return root.parts().contains(new Term.Named(parameter));
  }

  /** Whether it asks how long a cell has lived. */
  public boolean usesCellAge() {
    return root.parts().contains(Term.Sense.CELL_AGE);
  }

  /**
   * Its value for a newborn cell of the core's depth.
   *
   * @param sums the cell's tokens up to an age
   */
  public double potential(
      ToDoubleFunction<Parameter> values, IntToDoubleFunction sums, double neighbours) {
    return boundTo(values)
        .value(
            term ->
                term instanceof Term.Sum sum
                    ? sums.applyAsDouble(sum.boundAge())
                    : term == Term.Sense.NEIGHBOURS ? neighbours : 0);
  }

  /** The known name that an own parameter's may be a slip for. */
  public static Optional<String> meantBy(Parameter own) {
    return Spelling.nearest(
            own.label(),
            Stream.concat(
                    FormulaParser.WORDS.stream(),
                    Parameter.declared().stream()
                        .filter(FormulaParser::mayStandInFormula)
                        .map(Parameter::label))
                .toList())
        .filter(near -> own.label().length() > 2);
  }

  Term boundTo(ToDoubleFunction<Parameter> values) {
    return root.boundTo(values);
  }

  void check(Parameters set) {
    for (Parameter parameter : own) {
      if (Double.isNaN(set.get(parameter))) {
        Optional<String> meant =
            Parameter.find(parameter.label(), List.of())
                .filter(FormulaParser::mayStandInFormula)
                .map(Parameter::label)
                .or(() -> meantBy(parameter));
        throw new InputException(
                "The formula's '"
                    + parameter
                    + "' has no value; "
                    + meant
                        .map(
                            near -> "did you mean " + near + "? If it is a parameter of your own, ")
                        .orElse("")
                    + "set it or vary it.")
            .about("set.formula");
      }
      parameter.check(set.get(parameter));
    }
    for (Term term : root.parts()) {
      if (term instanceof Term.Sum sum && sum.age() instanceof Term.Named age) {
        set.require(
            set.get(age.parameter()) <= set.get(Parameter.Y),
            age.parameter(),
            "at most",
            Parameter.Y);
      }
      if (term instanceof Term.Sum sum
          && sum.age() instanceof Term.Constant age
          && age.value() > set.get(Parameter.Y)) {
        throw new InputException(
            "The formula has sum("
                + (int) age.value()
                + "), but no token is older than Y, which is "
                + set.text(Parameter.Y)
                + ".");
      }
      if (!set.hasCore()
          && (term == Term.Sense.DEPTH
              || (term instanceof Term.Named named && !set.has(named.parameter())))) {
        throw new InputException(
            "The formula uses "
                + (term instanceof Term.Named named ? named.parameter().label() : "depth")
                + ", which only a body with a core has; add layers=2.");
      }
    }
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Formula that && text.equals(that.text);
  }

  @Override
  public int hashCode() {
    return text.hashCode();
  }

  /** As it was typed, without its spaces. */
  @Override
  public String toString() {
    return text;
  }

  /** It travels as its text, since a long sum is a deep tree. */
  private Object writeReplace() {
    return new Text(text);
  }

  private record Text(String text) implements Serializable {
    private Object readResolve() {
      return parse(text);
    }
  }
}
