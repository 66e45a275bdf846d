package org.hexmorph.app.sources;

import com.google.common.base.Strings;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.hexmorph.app.files.TextFile;
import org.hexmorph.engine.Body;
import org.hexmorph.engine.Decimals;
import org.hexmorph.engine.Experiment.Drawn;
import org.hexmorph.engine.InputException;
import org.hexmorph.engine.Parameter;
import org.hexmorph.engine.Parameters;
import org.jspecify.annotations.Nullable;

/**
 * Reads a drawing from a {@link Picture}, a {@link Drawing}, or from any CSV with the columns
 * {@code column} and {@code row}. For two layers, a column {@code core} of 0 and 1 may say which
 * cells are core.
 */
public final class StartFile {
  public static final String HELP =
      "The first body: a CSV with column and row, a grid of 0 and 1, or a PNG.";

  private StartFile() {}

  /** A drawing in rows of 0 and 1, which lies in the middle of a grid. */
  public static Body ofRows(List<String> rows, int size, Drawn drawn) {
    return Drawing.ofRows(drawn.word, rows, size);
  }

  /** A file's drawing, which is read once for each grid. */
  public static Function<Parameters, Body> of(Path path, Drawn drawn) {
    Map<Parameters, Body> read = new HashMap<>();
    return grid -> read.computeIfAbsent(grid, unread -> read(path, grid, drawn));
  }

  public static Body read(Path path, Parameters parameters, Drawn what) {
    int size = parameters.size();
    try (InputFile file = new InputFile(path)) {
      if (Picture.isPng(file)) {
        return Picture.read(file, size, what);
      }
      CsvTable table =
          CsvTable.find(file, name -> Set.of("column", "row").contains(CsvTable.key(name)), 2)
              .orElse(null);
      if (table == null) {
        return Drawing.read(file, size)
            .orElseThrow(
                () ->
                    new InputException(
                        path
                            + " is no PNG, no grid of 0 and 1, and has no header line with the names column and row."));
      }
      int column = table.column("column");
      int row = table.column("row");
      BitSet cells = new BitSet();
      int layer = parameters.hasCore() && what.alive ? table.column("core") : -1;
      BitSet core = new BitSet();
      table.forEachRow(
          values -> {
            int cell =
                coordinate("row", values.get(row), size) * size
                    + coordinate("column", values.get(column), size);
            cells.set(cell);
            if (layer >= 0 && isTrue(values.get(layer))) {
              core.set(cell);
            }
          });
      if (cells.isEmpty()) {
        throw new InputException(path + " lists no cells.");
      }
      Body body = Body.of(size, cells.stream());
      return layer < 0 ? body : body.withCore(Body.of(size, core.stream()));
    }
  }

  /** It is spelt as the model's own yes or no is. */
  private static boolean isTrue(@Nullable String text) {
    String typed = TextFile.tidy(Strings.nullToEmpty(text));
    try {
      return Parameter.SKIN.parse(Truths.inEnglish(typed)) == 1;
    } catch (InputException e) {
      throw new InputException(
          "core is " + InputException.quote(typed) + ", but must be 0 or 1.", e);
    }
  }

  private static int coordinate(String name, @Nullable String text, int size) {
    int at =
        (int)
            Decimals.whole(
                name, TextFile.tidy(Strings.nullToEmpty(text)), 0, (long) Parameter.SIZE.max() - 1);
    if (at >= size) {
      throw new InputException(
          "%s is %s, but the grid has size %s; give the size of the grid that the cells are from, with --set size=N."
              .formatted(name, at, size));
    }
    return at;
  }
}
