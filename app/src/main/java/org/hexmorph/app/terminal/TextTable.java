package org.hexmorph.app.terminal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Right-aligned columns for a terminal. */
public final class TextTable {
  private final Map<String, List<String>> columns = new LinkedHashMap<>();

  public void add(String column, String value) {
    columns.computeIfAbsent(column, name -> new ArrayList<>(List.of(name))).add(value);
  }

  public List<String> lines() {
    List<String> lines = new ArrayList<>();
    for (List<String> column : columns.values()) {
      int width = column.stream().mapToInt(String::length).max().orElseThrow();
      for (int row = 0; row < column.size(); row++) {
        String cell = " ".repeat(width - column.get(row).length()) + column.get(row);
        if (row < lines.size()) {
          lines.set(row, lines.get(row) + "  " + cell);
        } else {
          lines.add(cell);
        }
      }
    }
    return lines;
  }
}
