package org.hexmorph.app.files;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.List;
import org.hexmorph.engine.Decimals;
import org.hexmorph.engine.Measure;

/** The original program's eight columns, as CSV. */
public final class TimeSeries {
  public static final List<String> COLUMNS =
      Arrays.stream(Measure.values()).limit(8).map(Measure::label).toList();
  public static final String HEADER = String.join(",", COLUMNS);

  private TimeSeries() {}

  public static String row(double[] values) {
    return Arrays.stream(values).mapToObj(Decimals::rounded).collect(joining(","));
  }
}
