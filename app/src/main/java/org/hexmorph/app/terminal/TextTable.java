package org.hexmorph.app.terminal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hexmorph.engine.Parameter;

/** Right-aligned columns for a terminal. */
public final class TextTable {
  private static final String GAP = "  ";
  private static final int MAX_CELL = 32;

  /** What fits 80 columns beside a rank. */
  private static final int MAX_FORMULA = 74;

  private final Map<String, List<String>> columns = new LinkedHashMap<>();

  public void add(String column, String value) {
    int most = column.equals(Parameter.FORMULA.label()) ? MAX_FORMULA : MAX_CELL;
    columns
        .computeIfAbsent(column, name -> new ArrayList<>(List.of(tame(name, most))))
        .add(tame(value, most));
  }

  /** Columns that do not fit the width go on in a further table, behind the first column again. */
  public List<String> lines(int width) {
    List<List<String>> padded = columns.values().stream().map(TextTable::pad).toList();
    List<String> lines = new ArrayList<>();
    List<String> block = new ArrayList<>();
    for (List<String> column : padded) {
      if (block.isEmpty()) {
        block.addAll(column);
        continue;
      }
      if (block.get(0).length() + GAP.length() + column.get(0).length() > width) {
        lines.addAll(block);
        lines.add("");
        block = new ArrayList<>(padded.get(0));
      }
      for (int row = 0; row < column.size(); row++) {
        block.set(row, block.get(row) + GAP + column.get(row));
      }
    }
    lines.addAll(block);
    return lines;
  }

  private static List<String> pad(List<String> column) {
    int width = column.stream().mapToInt(String::length).max().orElseThrow();
    return column.stream().map(cell -> " ".repeat(width - cell.length()) + cell).toList();
  }

  /** Users' text may be long, or hold what a terminal would obey. */
  private static String tame(String text, int most) {
    String line = text.replaceAll("\\p{Cc}", " ");
    return line.length() > most ? "..." + line.substring(line.length() - most + 3) : line;
  }
}
