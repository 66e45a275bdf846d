package org.hexmorph.app.terminal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Right-aligned columns for a terminal. */
public final class TextTable {
  private static final String GAP = "  ";
  private static final int MAX_CELL = 32;

  private final Map<String, List<String>> columns = new LinkedHashMap<>();

  public void add(String column, String value) {
    columns.computeIfAbsent(column, name -> new ArrayList<>(List.of(tame(name)))).add(tame(value));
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
  private static String tame(String text) {
    String line = text.replaceAll("\\p{Cc}", " ");
    return line.length() > MAX_CELL ? "..." + line.substring(line.length() - MAX_CELL + 3) : line;
  }
}
