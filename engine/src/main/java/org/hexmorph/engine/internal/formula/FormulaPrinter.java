package org.hexmorph.engine.internal.formula;

import java.math.BigDecimal;
import java.math.MathContext;

/** Writes a term in the one form that {@link FormulaParser} reads back as the same term. */
public final class FormulaPrinter {
  // How tightly a term binds.
  private static final int SUM = 0;
  private static final int PRODUCT = 1;
  private static final int FACTOR = 2;

  private FormulaPrinter() {}

  public static String print(Term term) {
    return print(term, SUM);
  }

  private static String print(Term term, int least) {
    if (term instanceof Term.Operation operation) {
      return print(operation, least);
    }
    if (term instanceof Term.Absolute absolute) {
      return "abs(" + print(absolute.inner()) + ")";
    }
    if (term instanceof Term.Sum sum) {
      String age = print(sum.age());
      return age.equals("X") || age.equals("Y") ? "sum" + age : "sum(" + age + ")";
    }
    if (term instanceof Term.Named named) {
      return named.parameter().label();
    }
    return term instanceof Term.Sensed sensed
        ? sensed.word()
        : shortest(((Term.Constant) term).value());
  }

  private static String print(Term.Operation operation, int least) {
    if (operation.left().equals(new Term.Constant(-1))) {
      return "-" + print(operation.right(), FACTOR);
    }
    return switch (operation.operator()) {
      case ADD -> infix(operation, "+", SUM, least);
      case SUBTRACT -> infix(operation, "-", SUM, least);
      case MULTIPLY -> infix(operation, "*", PRODUCT, least);
      case DIVIDE -> infix(operation, "/", PRODUCT, least);
      case MIN -> "min(" + infix(operation, ",", SUM - 1, SUM - 1) + ")";
      case MAX -> "max(" + infix(operation, ",", SUM - 1, SUM - 1) + ")";
    };
  }

  /** Floats do not associate, so a+(b+c) keeps its brackets. */
  private static String infix(Term.Operation operation, String sign, int binding, int least) {
    String text = print(operation.left(), binding) + sign + print(operation.right(), binding + 1);
    return binding < least ? "(" + text + ")" : text;
  }

  /** Float.toString picks different digits on different JDKs. */
  private static String shortest(float value) {
    for (int digits = 1; ; digits++) {
      String text =
          new BigDecimal(value).round(new MathContext(digits)).stripTrailingZeros().toPlainString();
      if ((float) Double.parseDouble(text) == value) {
        return text;
      }
    }
  }
}
