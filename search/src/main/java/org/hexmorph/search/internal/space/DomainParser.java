package org.hexmorph.search.internal.space;

import static java.util.stream.Collectors.joining;

import com.google.common.base.Joiner;
import com.google.common.base.Splitter;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hexmorph.engine.Decimals;
import org.hexmorph.engine.Formula;
import org.hexmorph.engine.InputException;
import org.hexmorph.engine.InputException.StudyKey;
import org.hexmorph.engine.Parameter;
import org.hexmorph.engine.Settings;
import org.hexmorph.search.Domain;
import org.hexmorph.search.Interval;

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
    if (parameter.equals(Parameter.FORMULA) && text.matches("(?s).*[A-Za-z].*")) {
      return new DomainParser(table, parameter, text, notices).formulas();
    }
    String bare = text.strip().replaceFirst("^[\\[({](.*)[\\])}]$", "$1").strip();
    DomainParser parser = new DomainParser(table, parameter, bare, notices);

    return bare.contains(":") ? parser.range() : parser.list();
  }

  public static Domain.Levels levels(Parameter parameter, Collection<Double> values) {
    List<Double> sorted = values.stream().distinct().sorted().toList();
    // The space after the comma keeps "1, 2" from reading as one decimal.
    return new Domain.Levels(sorted, sorted.stream().map(parameter::format).collect(joining(", ")));
  }

  public static Domain.Levels levels(List<Formula> formulas) {
    List<Formula> places =
        Stream.concat(Formula.PAPERS.stream(), formulas.stream()).distinct().toList();
    List<Formula> listed = places.stream().filter(formulas::contains).toList();
    return new Domain.Levels(
        listed.stream().map(formula -> (double) places.indexOf(formula)).toList(),
        Joiner.on(", ").join(listed),
        places);
  }

  /** Refuses a range that could not have been typed. */
  public static Domain.Range checked(Domain.Range range) {
    DomainParser parser =
        new DomainParser("vary", range.parameter(), range.toString(), notice -> {});
    return parser.range(parser.allowed(range::low), parser.allowed(range::high), range.log(), "");
  }

  /** The same for a list. */
  public static Domain.Levels checked(String table, Parameter parameter, List<Double> values) {
    DomainParser parser = new DomainParser(table, parameter, values.toString(), notice -> {});
    return parser.list(values.stream().map(value -> parser.allowed(() -> value)).toList());
  }

  /** From the lower end of a range, for as long as its steps stay within it. */
  public static Domain.Levels steps(Domain.Range range, BigDecimal step) {
    return new DomainParser("vary", range.parameter(), range.toString(), notice -> {})
        .stepsOf(range, step);
  }

  /** The items of a list of expressions. Commas within brackets are those of min and max. */
  public static List<String> expressions(String text) {
    List<String> items = new ArrayList<>();
    for (int at = 0, from = 0, depth = 0; at <= text.length(); at++) {
      char sign = at < text.length() ? text.charAt(at) : ';';
      depth += sign == '(' ? 1 : sign == ')' ? -1 : 0;
      if (sign == ';' || (sign == ',' && depth == 0)) {
        items.add(text.substring(from, at));
        from = at + 1;
      }
    }
    return items;
  }

  private Domain formulas() {
    if (!table.equals("vary")) {
      throw refusal(
          "only 1 and 2 can be conditions; to compare expressions, give each as a source");
    }
    List<Formula> formulas = expressions(text).stream().map(Formula::parse).toList();
    if (Set.copyOf(formulas).size() < formulas.size()) {
      throw refusal("a formula is listed twice");
    }
    return levels(formulas);
  }

  private Domain.Range range(double low, double high, boolean log, String hint) {
    if (parameter.kind() == Parameter.Kind.SWITCH) {
      throw refusal("a switch takes a list, such as " + String.join(",", parameter.choices()));
    }
    if (low > high) {
      throw refusal("LO must not be above HI" + hint);
    }
    if (log && low <= 0) {
      throw refusal("a log scale needs LO above 0");
    }
    return new Domain.Range(parameter, low, high, log);
  }

  private Domain range() {
    List<String> parts = Interval.ends(text);
    if (parts.size() > 3) {
      throw refusal("write LO:HI, LO:HI:STEP, LO:HI:log or A,B,C");
    }
    boolean log = parts.size() == 3 && parts.get(2).equalsIgnoreCase("log");
    Domain.Range range =
        range(
            value(parts.get(0)),
            value(parts.get(1)),
            log,
            parts.size() == 3 ? "; the step comes last" : "");
    return parts.size() == 2 || log ? range : steps(range, parts);
  }

  private Domain steps(Domain.Range range, List<String> parts) {
    BigDecimal step =
        Decimals.parse(parts.get(2))
            .filter(number -> number.signum() > 0)
            .orElseThrow(() -> refusal("STEP must be a number above 0, or log"));
    Domain.Levels levels = stepsOf(range, step);
    if (levels.values().size() == 1 && step.doubleValue() > range.high()) {
      notice(
          "is the one value " + parts.get(0) + ", as the step comes last",
          parts.get(0) + ":" + parts.get(2) + ":" + parts.get(1));
    }
    return levels;
  }

  private Domain.Levels stepsOf(Domain.Range range, BigDecimal step) {
    BigDecimal low = new BigDecimal(Decimals.exact(range.low()));
    BigDecimal last =
        new BigDecimal(Decimals.exact(range.high())).subtract(low).divideToIntegralValue(step);
    if (last.doubleValue() >= MAX_LEVELS) {
      throw refusal("a parameter takes at most " + MAX_LEVELS + " values");
    }
    List<Double> values =
        IntStream.rangeClosed(0, last.intValue())
            .mapToObj(i -> allowed(low.add(step.multiply(BigDecimal.valueOf(i)))::doubleValue))
            .toList();
    return new Domain.Levels(values, range + ":" + step.stripTrailingZeros().toPlainString());
  }

  private Domain.Levels list(List<Double> values) {
    if (values.isEmpty() || Set.copyOf(values).size() < values.size()) {
      throw refusal(
          values.isEmpty()
              ? "it needs a value"
              : "a value is listed twice (decimals take a point, as in 0.45,0.47)");
    }
    return levels(parameter, values);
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
    if (real
        && items.matches("-?\\d, ?\\d{2,4}(, ?-?\\d, ?\\d{2,4})*")
        && values.size() == Splitter.on(',').splitToList(items).size()) {
      notice(
          "is " + values.size() + " whole values", items.replaceAll("(\\d), ?(\\d{2,4})", "$1.$2"));
    }
    return list(values);
  }

  private double value(String typed) {
    return allowed(() -> parameter.parse(typed));
  }

  private double allowed(DoubleSupplier given) {
    double value;
    try {
      value = Settings.NONE.with(parameter, given.getAsDouble()).get(parameter);
    } catch (InputException e) {
      throw e.calling(new StudyKey(table, parameter.label()));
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
        "",
        new StudyKey(table, parameter.label()),
        " is " + InputException.quote(text) + ", but " + advice + ".");
  }
}
