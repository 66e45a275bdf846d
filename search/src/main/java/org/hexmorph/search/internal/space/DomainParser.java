package org.hexmorph.search.internal.space;

import static java.util.stream.Collectors.joining;

import com.google.common.base.Splitter;
import java.math.BigDecimal;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.hexmorph.engine.Decimals;
import org.hexmorph.engine.InputException;
import org.hexmorph.engine.Parameter;
import org.hexmorph.search.Domain;

/** Reads {@code LO:HI}, {@code LO:HI:STEP} and {@code A,B,C}. */
public final class DomainParser {
  private static final int MAX_LEVELS = 100_000;

  private final Parameter parameter;
  private final String text;

  private DomainParser(Parameter parameter, String text) {
    this.parameter = parameter;
    this.text = text;
  }

  public static Domain parse(Parameter parameter, String text) {
    DomainParser parser = new DomainParser(parameter, text.strip());
    return text.contains(":") ? parser.range() : parser.list();
  }

  private Domain range() {
    List<String> parts = Splitter.on(':').splitToList(text);
    if (parameter.kind() == Parameter.Kind.SWITCH) {
      throw refusal("a switch takes a list, such as " + String.join(",", parameter.choices()));
    }
    if (parts.size() > 3) {
      throw refusal("write LO:HI, LO:HI:STEP or A,B,C");
    }
    double low = value(parts.get(0));
    double high = value(parts.get(1));
    if (low > high) {
      throw refusal("LO must not be above HI");
    }
    Domain.Range range = new Domain.Range(parameter, low, high);
    return parts.size() == 2 ? range : steps(range, parts.get(2));
  }

  private Domain steps(Domain.Range range, String typed) {
    BigDecimal step =
        Decimals.parse(typed)
            .filter(number -> number.signum() > 0)
            .orElseThrow(() -> refusal("STEP must be a number above 0"));
    BigDecimal low = new BigDecimal(Decimals.exact(range.low()));
    BigDecimal last =
        new BigDecimal(Decimals.exact(range.high())).subtract(low).divideToIntegralValue(step);
    if (last.doubleValue() >= MAX_LEVELS) {
      throw refusal("a parameter takes at most " + MAX_LEVELS + " values");
    }
    List<Double> values =
        IntStream.rangeClosed(0, last.intValue())
            .mapToObj(i -> value(low.add(step.multiply(BigDecimal.valueOf(i))).toPlainString()))
            .toList();
    return new Domain.Levels(values, range + ":" + step.stripTrailingZeros().toPlainString());
  }

  private Domain list() {
    boolean real = parameter.kind() == Parameter.Kind.REAL;
    if (real && text.matches("-?\\d+,\\d+")) {
      throw refusal(
          "write "
              + text.replace(',', '.')
              + " for one value, or "
              + text.replace(",", ".0,")
              + ".0 for two");
    }
    List<Double> values =
        Splitter.on(text.contains(";") ? ';' : ',')
            .splitToStream(text)
            .map(this::value)
            .sorted()
            .toList();
    if (Set.copyOf(values).size() < values.size()) {
      throw refusal("a value is listed twice (decimals take a point, as in 0.45,0.47)");
    }
    // The space after the comma keeps "1, 2" from reading as one decimal.
    return new Domain.Levels(values, values.stream().map(parameter::format).collect(joining(", ")));
  }

  private double value(String typed) {
    double value;
    try {
      value = parameter.parse(typed);
    } catch (InputException e) {
      throw new InputException("--vary " + e.getMessage(), e);
    }
    if (value != Decimals.round(value)) {
      throw refusal("varied values have at most four decimals");
    }
    return value;
  }

  private InputException refusal(String advice) {
    return new InputException(
        "--vary "
            + parameter.label()
            + " is "
            + InputException.quote(text)
            + ", but "
            + advice
            + ".");
  }
}
