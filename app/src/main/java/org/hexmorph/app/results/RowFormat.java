package org.hexmorph.app.results;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.Consumer;
import org.hexmorph.app.files.ResultColumns;
import org.hexmorph.app.terminal.Terminal;
import org.hexmorph.app.terminal.TextTable;
import org.hexmorph.engine.InputException;

/** The forms in which rows are printed. */
public enum RowFormat {
  TABLE,
  CSV,
  JSON,
  JSONL;

  public static RowFormat named(String typed, RowFormat... allowed) {
    return InputException.choose(
        "format", typed, List.of(allowed), format -> format.name().toLowerCase(Locale.ROOT));
  }

  /** Prints rows as they come, except in a table, which needs them all. */
  public void print(
      Collection<String> columns, Consumer<Consumer<Map<String, String>>> rows, Terminal terminal) {
    List<String> header = ResultColumns.ordered(columns);
    switch (this) {
      case CSV -> {
        terminal.print(ResultColumns.csv(header));
        rows.accept(
            row ->
                terminal.print(
                    ResultColumns.csv(
                        header.stream().map(name -> row.getOrDefault(name, "")).toList())));
      }
      case JSONL -> rows.accept(row -> terminal.print(ResultColumns.json(header, row)));
      case JSON -> {
        StringJoiner all = new StringJoiner(",\n", "[", "]");
        rows.accept(row -> all.add(ResultColumns.json(header, row)));
        terminal.print(all.toString());
      }
      case TABLE -> {
        TextTable table = new TextTable();
        rows.accept(row -> row.forEach(table::add));
        terminal.print(table);
      }
    }
  }
}
