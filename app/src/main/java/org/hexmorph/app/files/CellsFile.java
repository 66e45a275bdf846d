package org.hexmorph.app.files;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.IntFunction;
import org.hexmorph.engine.Body;
import org.hexmorph.engine.Experiment;

/** A body as CSV, with a row for each cell. */
public final class CellsFile {

  private CellsFile() {}

  public static OutputFolder.Content of(Body body) {
    return content(body, "", nth -> "");
  }

  public static OutputFolder.Content of(Body body, float[] potentials) {
    return content(
        body,
        ",potential",
        nth -> "," + (Float.isNaN(potentials[nth]) ? "" : text(potentials[nth])));
  }

  public static String text(float potential) {
    return Float.isInfinite(potential)
        ? Float.toString(potential)
        : new BigDecimal(potential).setScale(6, RoundingMode.HALF_EVEN).toPlainString();
  }

  private static OutputFolder.Content content(
      Body body, String moreHeader, IntFunction<String> more) {
    return out -> {
      OutputFolder.line(out, "column,row" + moreHeader + (body.core().isPresent() ? ",core" : ""));
      int[] cells = body.cells().toArray();
      for (int i = 0; i < cells.length; i++) {
        int column = cells[i] % body.size();
        int row = cells[i] / body.size();
        OutputFolder.line(
            out,
            column
                + ","
                + row
                + more.apply(i)
                + body.core().map(core -> core.contains(column, row) ? ",1" : ",0").orElse(""));
      }
    };
  }

  /** The files of an experiment's drawings that a folder does not hold yet, by their names. */
  public static Map<String, OutputFolder.Content> lackingIn(
      OutputFolder folder, Experiment experiment) {
    Map<String, OutputFolder.Content> files = new LinkedHashMap<>();
    experiment.drawings().forEach((drawn, cells) -> files.put(drawn.file, of(cells)));
    files.entrySet().removeIf(file -> folder.holds(file.getKey(), file.getValue()));
    return files;
  }

  /** Writes those, for the commands that name them. */
  public static void writeDrawings(Experiment experiment, OutputFolder folder) {
    lackingIn(folder, experiment).forEach(folder::write);
  }
}
