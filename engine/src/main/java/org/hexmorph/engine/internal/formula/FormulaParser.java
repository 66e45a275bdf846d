package org.hexmorph.engine.internal.formula;

import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hexmorph.engine.InputException;
import org.hexmorph.engine.Parameter;
import org.hexmorph.engine.internal.text.Spelling;

/** Reads a formula by recursive descent. Products bind before sums, and equals from the left. */
public final class FormulaParser {
  public static final int MAX_LENGTH = 400;
  public static final int MAX_NESTING = 12;
  private static final List<String> FUNCTIONS = List.of("sum", "min", "max", "abs");

  private static final Pattern NUMBER = Pattern.compile("(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d+)?");
  private static final Pattern NAME = Pattern.compile("[A-Za-z][A-Za-z0-9_]*");
  private static final int LONGEST_NAME = 32;
  private static final int SHOWN = 24;

  private final String subject;
  private final String text;
  private final List<String> senses;
  private int at;
  private int nesting;

  private FormulaParser(String subject, String text, List<String> senses) {
    this.subject = subject;
    this.senses = senses;
    this.text = text;
  }

  /**
   * Reads an expression, given the names of what a cell knows beside its tokens.
   *
   * @param subject what a complaint calls it
   */
  public static Term parse(String subject, String text, List<String> senses) {
    // Printing a formula may lengthen its numbers, and must never make it too long.
    int length = NUMBER.matcher(text).replaceAll("0").length();
    if (length > MAX_LENGTH) {
      throw new InputException(
          subject
              + " has "
              + length
              + " characters, a number counting as one, but may have at most "
              + MAX_LENGTH
              + ".");
    }
    FormulaParser parser = new FormulaParser(subject, text, senses);
    Term whole = parser.sum();
    if (parser.peek() != 0 || parser.at < text.length()) {
      throw parser.mistake(
          parser.peek() == ')' ? "this bracket was never opened" : parser.operatorAdvice());
    }
    return whole;
  }

  public static boolean mayStandInFormula(Parameter parameter) {
    return (parameter.group() == Parameter.Group.OWN
            || ReservedNames.isOfTheModel(parameter.label()))
        && parameter.kind() != Parameter.Kind.SWITCH
        && parameter.group().compareTo(Parameter.Group.CORE) <= 0;
  }

  private Term sum() {
    Term term = product();
    for (char sign = peek(); sign == '+' || sign == '-'; sign = peek()) {
      at++;
      term = new Term.Operation(sign == '+' ? Operator.ADD : Operator.SUBTRACT, term, product());
    }
    return term;
  }

  private Term product() {
    Term term = factor();
    for (char sign = peek(); sign == '*' || sign == '/'; sign = peek()) {
      at++;
      term = new Term.Operation(sign == '*' ? Operator.MULTIPLY : Operator.DIVIDE, term, factor());
    }
    return term;
  }

  private Term factor() {
    char next = peek();
    if (next == '-' || next == '+') {
      at++;
      Term signed = factor();
      return next == '+'
          ? signed
          : new Term.Operation(Operator.MULTIPLY, new Term.Constant(-1), signed);
    }
    if (next == '(') {
      open();
      return closed(sum());
    }
    String number = take(NUMBER);
    if (!number.isEmpty()) {
      float value = (float) Double.parseDouble(number);
      if (Float.isInfinite(value)) {
        throw mistakeAt(at - number.length(), "this number is too large");
      }
      return new Term.Constant(value);
    }
    int start = at;
    String name = take(NAME);
    if (name.isEmpty()) {
      throw mistake(
          next == '*'
              ? "there are no powers, so write a*a"
              : "a number, a name or a bracket must come here");
    }
    return peek() == '(' ? call(name, start) : named(name, start);
  }

  private Term named(String name, int start) {
    String word = name.toLowerCase(Locale.ROOT);
    if (FUNCTIONS.contains(word) || name.length() > LONGEST_NAME) {
      throw mistakeAt(
          start,
          FUNCTIONS.contains(word)
              ? word + " needs brackets"
              : "a name has at most " + LONGEST_NAME + " characters");
    }
    for (String sense : senses) {
      if (ReservedNames.isOfTheModel(sense) ? sense.equalsIgnoreCase(name) : sense.equals(name)) {
        return new Term.Sensed(sense);
      }
    }
    return switch (word) {
      case "sumx" -> new Term.Sum(new Term.Named(Parameter.X));
      case "sumy" -> new Term.Sum(new Term.Named(Parameter.Y));

      default -> {
        Parameter parameter = Parameter.inFormula(name);
        if (!mayStandInFormula(parameter)) {
          throw mistakeAt(
              start, parameter + " is no number of the rule, so a cell does not know it");
        }
        yield new Term.Named(parameter);
      }
    };
  }

  private Term call(String name, int start) {
    String function = name.toLowerCase(Locale.ROOT);
    if (!FUNCTIONS.contains(function)) {
      throw mistakeAt(
          start,
          Spelling.nearest(function, FUNCTIONS)
              .map(near -> "there is no function " + name + "; did you mean " + near + "?")
              .orElse("the functions are sum, min, max and abs, and a product needs its *"));
    }
    open();
    int argument = at;
    Term first = sum();
    if (function.equals("abs")) {
      return closed(new Term.Absolute(first));
    }
    if (function.equals("sum")) {
      // No sense is an age, so the name can only be the user's.
      first = first.namesake().<Term>map(Term.Named::new).orElse(first);
      if (!(first instanceof Term.Constant age && age.value() % 1 == 0)
          && !(first instanceof Term.Named named
              && (named.parameter().kind() == Parameter.Kind.WHOLE
                  || named.parameter().group() == Parameter.Group.OWN))) {
        throw mistakeAt(argument, "sum takes a whole number, or a parameter that is one");
      }
      return closed(new Term.Sum(first));
    }
    if (peek() != ',') {
      throw mistake(function + " takes two values, with a comma between them");
    }
    at++;
    return closed(
        new Term.Operation(function.equals("min") ? Operator.MIN : Operator.MAX, first, sum()));
  }

  private void open() {
    if (++nesting > MAX_NESTING) {
      throw mistake("brackets may be at most " + MAX_NESTING + " deep");
    }
    at++;
  }

  private Term closed(Term term) {
    if (peek() != ')') {
      throw mistake(at == text.length() ? "a bracket is still open" : operatorAdvice());
    }
    at++;
    nesting--;
    return term;
  }

  private String operatorAdvice() {
    return switch (peek()) {
      case ',' -> "decimals take a point, and only min and max take a comma";
      case '^' -> "there are no powers, so write a*a";
      default -> "one of + - * / must come here";
    };
  }

  /** The next character that is no space, or 0 at the end. */
  private char peek() {
    while (at < text.length() && " \t\r\n".indexOf(text.charAt(at)) >= 0) {
      at++;
    }
    return at < text.length() ? text.charAt(at) : 0;
  }

  private String take(Pattern token) {
    Matcher found = token.matcher(text.substring(at));
    String taken = found.lookingAt() ? found.group() : "";
    at += taken.length();
    return taken;
  }

  private InputException mistake(String advice) {
    return mistakeAt(at, advice);
  }

  private InputException mistakeAt(int place, String advice) {
    String where =
        place >= text.length()
            ? "its end"
            : "character "
                + (place + 1)
                + ", "
                + InputException.quote(
                    text.substring(place, Math.min(text.length(), place + SHOWN)));
    return new InputException(
        subject + " has a mistake at " + where + ": " + advice + (advice.endsWith("?") ? "" : "."));
  }
}
