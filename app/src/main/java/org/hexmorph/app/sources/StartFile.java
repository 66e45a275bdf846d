package org.hexmorph.app.sources;

import com.google.common.base.Strings;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.Set;
import org.hexmorph.app.files.TextFile;
import org.hexmorph.engine.Body;
import org.hexmorph.engine.Decimals;
import org.hexmorph.engine.InputException;
import org.jspecify.annotations.Nullable;

/** Reads a first body from any CSV with the columns {@code column} and {@code row}. */
public final class StartFile {
  private StartFile() {}

  public static Body read(Path path, int size) {
    try (InputFile file = new InputFile(path)) {
      CsvTable table =
          CsvTable.find(file, Set.of("column", "row")::contains, 2)
              .orElseThrow(
                  () ->
                      new InputException(
                          path + " has no header line with the names column and row."));
      int column = table.column("column");
      int row = table.column("row");
      BitSet cells = new BitSet();
      table.forEachRow(
          values ->
              cells.set(
                  coordinate("row", values.get(row), size) * size
                      + coordinate("column", values.get(column), size)));
      if (cells.isEmpty()) {
        throw new InputException(path + " lists no cells.");
      }
      return Body.of(size, cells.stream());
    }
  }

  private static int coordinate(String name, @Nullable String text, int size) {
    return (int) Decimals.whole(name, TextFile.tidy(Strings.nullToEmpty(text)), 0, size - 1L);
  }
}
