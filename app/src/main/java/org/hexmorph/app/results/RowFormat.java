package org.hexmorph.app.results;

import com.google.gson.JsonArray;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.hexmorph.app.files.Columns;
import org.hexmorph.app.terminal.Terminal;
import org.hexmorph.app.terminal.TextTable;
import org.hexmorph.engine.InputException;
import org.hexmorph.search.internal.files.CsvText;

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
  public void print(List<String> header, Consumer<Consumer<Columns>> rows, Terminal terminal) {
    switch (this) {
      case CSV -> {
        terminal.print(CsvText.line(header));
        rows.accept(row -> terminal.print(row.csv(header)));
      }
      case JSONL -> rows.accept(row -> terminal.print(row.row.toString()));
      case JSON -> {
        JsonArray all = new JsonArray();
        rows.accept(row -> all.add(row.row));
        terminal.print(all.toString());
      }
      case TABLE -> {
        TextTable table = new TextTable();
        rows.accept(row -> header.forEach(name -> table.add(name, row.cell(name))));
        terminal.print(table);
      }
    }
  }
}
