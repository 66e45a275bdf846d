package org.hexmorph.app.files;

import static java.util.stream.Collectors.joining;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hexmorph.engine.Decimals;
import org.hexmorph.engine.Parameter;
import org.hexmorph.engine.Preset;
import org.hexmorph.search.Result;
import org.hexmorph.search.Summary;

/** The columns of {@code top} and {@code export}, and their CSV and JSON forms. */
public final class ResultColumns {
  private static final Gson GSON = new GsonBuilder().serializeNulls().create();

  private ResultColumns() {}

  /** No value is a user's text, so none needs quoting or can be taken for a formula. */
  public static Map<String, String> of(Result result) {
    Map<String, String> columns = new LinkedHashMap<>();
    Summary summary = result.summary();
    columns.put("id", Long.toString(result.id()));
    columns.put("score", Decimals.rounded(summary.score()));
    columns.put("runs", Integer.toString(result.runs()));
    for (Parameter parameter : Parameter.values()) {
      boolean noCut = parameter == Parameter.CUT_STEP && result.parameters().cutStep() == 0;
      columns.put(parameter.label(), noCut ? "" : result.parameters().text(parameter));
    }
    columns.put("fate", summary.fate().label());
    columns.put("confirmed", Boolean.toString(result.confirmed()));
    columns.put("seed", Long.toString(result.firstSeed()));
    summary.columns().forEach((name, value) -> columns.put(name, Decimals.rounded(value)));
    return columns;
  }

  public static Map<String, String> ranked(int rank, Result result) {
    Map<String, String> columns = new LinkedHashMap<>();
    columns.put("rank", Integer.toString(rank));
    columns.put("id", "");
    columns.put("score", "");
    columns.put("scoreLow", Decimals.rounded(result.summary().scoreLow()));
    columns.put("scoreHigh", Decimals.rounded(result.summary().scoreHigh()));
    columns.putAll(of(result));
    return columns;
  }

  /** A stand-in whose columns give the header, even of an empty study. */
  public static Result blank() {
    return new Result(
        0, Preset.REFERENCE.parameters(), 0, 0, false, 0, Summary.of(List.of(), outcome -> 0));
  }

  public static String json(Map<String, String> columns) {
    return columns.entrySet().stream()
        .map(column -> '"' + column.getKey() + "\":" + jsonValue(column.getValue()))
        .collect(joining(",", "{", "}"));
  }

  private static String jsonValue(String value) {
    if (value.isEmpty()) {
      return "null";
    }
    boolean word =
        Character.isLetter(value.charAt(0)) && !value.equals("true") && !value.equals("false");
    return word ? GSON.toJson(value) : value;
  }
}
