package org.hexmorph.search.internal.space;

import static java.util.stream.Collectors.joining;

import com.google.common.base.Splitter;
import java.math.BigDecimal;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.hexmorph.engine.Decimals;
import org.hexmorph.engine.InputException;
import org.hexmorph.engine.Parameter;
import org.hexmorph.search.Domain;

/** Reads {@code LO:HI}, {@code LO:HI:STEP}, {@code LO:HI:log} and {@code A,B,C}. */
public final class DomainParser {
  private static final int MAX_LEVELS = 100_000;

  private final String table;
  private final Parameter parameter;
  private final String text;
  private final Consumer<String> notices;

  private DomainParser(String table, Parameter parameter, String text, Consumer<String> notices) {
    this.table = table;
    this.parameter = parameter;
    this.text = text;
    this.notices = notices;
  }

  /** Notices are for what is valid, but probably not what was meant. */
  public static Domain parse(
      String table, Parameter parameter, String text, Consumer<String> notices) {
    String bare = text.strip().replaceFirst("^[\\[({](.*)[\\])}]$", "$1").strip();
    DomainParser parser = new DomainParser(table, parameter, bare, notices);
    if (parameter.equals(Parameter.FORMULA) && bare.matches("(?s).*[A-Za-z].*")) {
      throw parser.refusal(
          "only 1 and 2 can be varied; to compare expressions, give each as a source");
    }
    return bare.contains(":") ? parser.range() : parser.list();
  }

  public static Domain.Levels levels(Parameter parameter, Collection<Double> values) {
    List<Double> sorted = values.stream().distinct().sorted().toList();
    // The space after the comma keeps "1, 2" from reading as one decimal.
    return new Domain.Levels(sorted, sorted.stream().map(parameter::format).collect(joining(", ")));
  }

  private Domain range() {
    List<String> parts = Interval.ends(text);
    if (parameter.kind() == Parameter.Kind.SWITCH) {
      throw refusal("a switch takes a list, such as " + String.join(",", parameter.choices()));
    }
    if (parts.size() > 3) {
      throw refusal("write LO:HI, LO:HI:STEP, LO:HI:log or A,B,C");
    }
    double low = value(parts.get(0));
    double high = value(parts.get(1));
    if (low > high) {
      throw refusal("LO must not be above HI" + (parts.size() == 3 ? "; the step comes last" : ""));
    }
    boolean log = parts.size() == 3 && parts.get(2).equalsIgnoreCase("log");
    if (log && low <= 0) {
      throw refusal("a log scale needs LO above 0");
    }
    Domain.Range range = new Domain.Range(parameter, low, high, log);
    return parts.size() == 2 || log ? range : steps(range, parts);
  }

  private Domain steps(Domain.Range range, List<String> parts) {
    BigDecimal step =
        Decimals.parse(parts.get(2))
            .filter(number -> number.signum() > 0)
            .orElseThrow(() -> refusal("STEP must be a number above 0, or log"));
    BigDecimal low = new BigDecimal(Decimals.exact(range.low()));
    BigDecimal last =
        new BigDecimal(Decimals.exact(range.high())).subtract(low).divideToIntegralValue(step);
    if (last.doubleValue() >= MAX_LEVELS) {
      throw refusal("a parameter takes at most " + MAX_LEVELS + " values");
    }
    if (last.signum() == 0 && step.doubleValue() > range.high()) {
      notice(
          "is the one value " + parts.get(0) + ", as the step comes last",
          parts.get(0) + ":" + parts.get(2) + ":" + parts.get(1));
    }
    List<Double> values =
        IntStream.rangeClosed(0, last.intValue())
            .mapToObj(i -> value(low.add(step.multiply(BigDecimal.valueOf(i))).toPlainString()))
            .toList();
    return new Domain.Levels(values, range + ":" + step.stripTrailingZeros().toPlainString());
  }

  private Domain list() {
    boolean real = parameter.kind() == Parameter.Kind.REAL;
    String items = text.replaceFirst("\\s*[,;]$", "");
    if (real && items.matches("-?\\d+,\\d+")) {
      throw refusal(
          "write "
              + items.replace(',', '.')
              + " for one value, or "
              + items.replace(",", ".0,")
              + ".0 for two");
    }
    // Beside ", " and without any point, a comma between digits is a decimal comma.
    String separator =
        items.contains(";")
            ? ";"
            : real && items.contains(", ") && !items.contains(".") ? ", " : ",";
    List<Double> values = Splitter.on(separator).splitToStream(items).map(this::value).toList();
    if (Set.copyOf(values).size() < values.size()) {
      throw refusal("a value is listed twice (decimals take a point, as in 0.45,0.47)");
    }
    if (real
        && items.matches("-?\\d, ?\\d{2,4}(, ?-?\\d, ?\\d{2,4})*")
        && values.size() == Splitter.on(',').splitToList(items).size()) {
      notice(
          "is " + values.size() + " whole values", items.replaceAll("(\\d), ?(\\d{2,4})", "$1.$2"));
    }
    return levels(parameter, values);
  }

  private double value(String typed) {
    double value;
    try {
      value = parameter.parse(typed);
    } catch (InputException e) {
      throw !e.key().isEmpty()
          ? e
          : InputException.naming(
              "", table + "." + parameter, e.sentence().substring(parameter.label().length()));
    }
    if (value != Decimals.clean(value)) {
      throw refusal("varied values have at most twelve significant digits");
    }
    return value;
  }

  private void notice(String reading, String meant) {
    notices.accept("%s=%s %s; did you mean %s?".formatted(parameter.label(), text, reading, meant));
  }

  private InputException refusal(String advice) {
    return InputException.naming(
        "", table + "." + parameter, " is " + InputException.quote(text) + ", but " + advice + ".");
  }
}
