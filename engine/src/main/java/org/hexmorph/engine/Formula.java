package org.hexmorph.engine;

import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.hexmorph.engine.InputException.StudyKey;
import org.hexmorph.engine.internal.formula.FormulaParser;
import org.hexmorph.engine.internal.formula.FormulaPrinter;
import org.hexmorph.engine.internal.formula.Operator;
import org.hexmorph.engine.internal.formula.ReservedNames;
import org.hexmorph.engine.internal.formula.Term;
import org.hexmorph.engine.internal.step.Sense;
import org.hexmorph.engine.internal.step.Senses;
import org.hexmorph.engine.internal.text.Spelling;
import org.jspecify.annotations.Nullable;

/**
 * The potential of a live cell: one of the paper's two formulas, or an expression. It is data, and
 * is never run as code. Names that it does not know are its own parameters.
 */
public final class Formula implements Serializable {
  private static final long serialVersionUID = 1;
  private static final int MAX_OWN = 12;
  private static final String SUBJECT = "The formula";
  private static final List<String> SENSES = Senses.ALL.stream().map(Sense::word).toList();

  /** The paper's two, which go by their numbers. */
  public static final List<Formula> PAPERS =
      List.of(
          new Formula("1", FormulaParser.parse(SUBJECT, "sumX-w*sumY", SENSES)),
          new Formula("2", FormulaParser.parse(SUBJECT, "sumY-w*sumX", SENSES)));

  private final String text;
  private final Term root;
  private final List<Term> parts;
  private final List<Parameter> own;

  private Formula(String text, Term root) {
    this.text = text;
    this.root = root;
    parts = root.parts();
    Map<Parameter, Parameter> found = new TreeMap<>();
    for (Term term : parts) {
      term.namesake().ifPresent(parameter -> found.putIfAbsent(parameter, parameter));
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
   * Reads 1, 2 or an expression.
   *
   * @throws InputException with the place of its first mistake
   */
  public static Formula parse(String text) {
    String typed = Decimals.tidy(text);
    if (typed.matches("[12]([.,]0+)?")) {
      return PAPERS.get(typed.charAt(0) - '1');
    }
    Formula formula = of(FormulaParser.parse(SUBJECT, typed, SENSES));
    InputException.require(
        formula.root.differsByCell(),
        "formula is "
            + InputException.quote(typed)
            + ", but must be 1, 2, or an expression of what a cell knows, such as sumX-w*sumY.");
    return formula.checked(SUBJECT);
  }

  /**
   * Reads an expression that may be {@linkplain #plus added} to a formula.
   *
   * @throws InputException with the place of its first mistake
   */
  public static Formula parseTerm(String text) {
    String subject = "The term " + InputException.quote(Decimals.tidy(text));
    Formula term = of(FormulaParser.parse(subject, Decimals.tidy(text), SENSES));
    InputException.require(
        term.root.differsByCell(),
        subject
            + " is the same for every cell; "
            + term.own.stream()
                .flatMap(name -> meantBy(name).stream())
                .findFirst()
                .map(near -> "did you mean " + near + "?")
                .orElse("it must have something that a cell knows, such as neighbours."));
    return term.checked("The term");
  }

  /** A band of young tokens, and what each sense offers. */
  public static List<Formula> usualTerms() {
    return Stream.concat(
            Stream.of("sum(3)"), Senses.ALL.stream().flatMap(sense -> sense.terms().stream()))
        .map(Formula::parseTerm)
        .toList();
  }

  private static Formula of(Term root) {
    return new Formula(FormulaPrinter.print(root), root);
  }

  private Formula checked(String subject) {
    InputException.require(
        own.size() <= MAX_OWN,
        subject
            + " has "
            + own.size()
            + " parameters of its own, but may have at most "
            + MAX_OWN
            + ".");
    for (Parameter parameter : own) {
      if (ReservedNames.include(parameter.label())) {
        throw new InputException(
            subject
                + "'s '"
                + parameter
                + "' is the name of a column of results; give that parameter another name.");
      }
    }
    return this;
  }

  /** A formula as the sum of an earlier one and a multiple of a term. */
  public record Addition(Formula rest, double coefficient, Formula term) {}

  /** With a multiple of a term at its end. The coefficient becomes a 32-bit float. */
  public Formula plus(double coefficient, Formula term) {
    return of(
        new Term.Operation(
            coefficient < 0 ? Operator.SUBTRACT : Operator.ADD,
            root,
            new Term.Operation(
                Operator.MULTIPLY, new Term.Constant((float) Math.abs(coefficient)), term.root)));
  }

  /**
   * Undoes {@link #plus}, if it ends so. A rest that is one of the paper's gets its number back.
   */
  public Optional<Addition> lastAddition() {
    if (root instanceof Term.Operation sum
        && sum.isSum()
        && sum.right() instanceof Term.Operation product
        && product.operator() == Operator.MULTIPLY
        && product.left() instanceof Term.Constant size
        && size.value() > 0) {
      return Optional.of(
          new Addition(
              PAPERS.stream()
                  .filter(papers -> papers.root.equals(sum.left()))
                  .findFirst()
                  .orElseGet(() -> of(sum.left())),
              (sum.operator() == Operator.ADD ? 1 : -1)
                  * Double.parseDouble(FormulaPrinter.print(size)),
              of(product.right())));
    }
    return Optional.empty();
  }

  /** Whether it adds or subtracts a term already, alone or times a number or a parameter. */
  public boolean adds(Formula term) {
    return root.addends().stream().anyMatch(addend -> addend.isMultipleOf(term.root));
  }

  /**
   * As it is meant where these parameters have values: a sense whose name is among them is that
   * parameter.
   */
  public Formula given(Predicate<Parameter> hasValue) {
    return own.stream().anyMatch(parameter -> senses(parameter.label()) && hasValue.test(parameter))
        ? new Formula(text, root.claimed(hasValue))
        : this;
  }

  /** Whether it has anything that a cell knows. */
  public boolean differsByCell() {
    return root.differsByCell();
  }

  /** Whether it is another, times or over numbers and parameters. */
  public boolean isMultipleOf(Formula other) {
    return root.isMultipleOf(other.root);
  }

  /**
   * The parameters that it brings, by their names. One that is named like a sense is that sense
   * unless it gets a value.
   */
  public List<Parameter> own() {
    return own;
  }

  /** Whether a parameter has any part in it. X has one in sumX. */
  public boolean uses(Parameter parameter) {
    return parts.contains(new Term.Named(parameter));
  }

  /** Whether it reads the sense of this name. */
  public boolean senses(String word) {
    return parts.contains(new Term.Sensed(word));
  }

  /** Whether it is neither 1 nor 2. */
  public boolean isExpression() {
    return !PAPERS.contains(this);
  }

  /**
   * Its value for a cell of a body at rest.
   *
   * @param sums the cell's tokens up to an age
   */
  public double potential(
      ToDoubleFunction<Parameter> values, IntToDoubleFunction sums, int neighbours, int cellAge) {
    if (isExpression()) {
      return given(parameter -> !Double.isNaN(values.applyAsDouble(parameter)))
          .root
          .boundTo(values)
          .value(
              term ->
                  term instanceof Term.Sum sum
                      ? sums.applyAsDouble(sum.boundAge())
                      : Senses.of((Term.Sensed) term).atRest(neighbours, cellAge));
    }
    double young = sums.applyAsDouble((int) values.applyAsDouble(Parameter.X));
    double all = sums.applyAsDouble((int) values.applyAsDouble(Parameter.Y));
    double w = values.applyAsDouble(Parameter.W);
    return equals(PAPERS.get(0)) ? young - w * all : all - w * young;
  }

  /** The known name that an own parameter's may be a slip for. */
  public static Optional<String> meantBy(Parameter own) {
    return Spelling.nearest(
            own.label(),
            Stream.concat(
                    Stream.concat(Stream.of("sumX", "sumY"), SENSES.stream()),
                    Parameter.declared().stream()
                        .filter(FormulaParser::mayStandInFormula)
                        .map(Parameter::label))
                .toList())
        .filter(near -> own.label().length() > 2);
  }

  /** With the values of a set filled in; null for 1 and 2, which have kernels of their own. */
  @Nullable Term boundTo(Parameters set) {
    return isExpression() ? given(set::has).root.boundTo(set::get) : null;
  }

  void check(Parameters set) {
    for (Parameter parameter : own) {
      if (set.has(parameter)) {
        parameter.check(set.get(parameter));
      } else if (uses(parameter)) {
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
            .about(new StudyKey("set", "formula"));
      }
    }
    for (Term term : given(set::has).parts) {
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
          && ((term instanceof Term.Sensed sensed && Senses.of(sensed).needsCore())
              || (term instanceof Term.Named named && !set.has(named.parameter())))) {
        throw new InputException(
            "The formula uses "
                + FormulaPrinter.print(term)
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

  /**
   * Its one form, however it was typed: without spaces or needless brackets, and with the fewest
   * digits.
   */
  @Override
  public String toString() {
    return text;
  }

  /** The same, with 1 and 2 spelt out. */
  public String expression() {
    return FormulaPrinter.print(root);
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
