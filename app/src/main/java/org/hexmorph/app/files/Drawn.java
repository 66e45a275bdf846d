package org.hexmorph.app.files;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hexmorph.engine.Body;
import org.hexmorph.engine.Experiment;
import org.jspecify.annotations.Nullable;

/** The two bodies that an experiment may be given, and the names that they go by. */
public enum Drawn {
  START("start", "body", "start-cells.csv"),
  WALLS("walls", "walls", "wall-cells.csv");

  /** Its option, its column, and its key in a request. */
  public final String word;

  /** Its key in a plan. */
  public final String key;

  /** Where a run or a study keeps it. */
  public final String file;

  Drawn(String word, String key, String file) {
    this.word = word;
    this.key = key;
    this.file = file;
  }

  public @Nullable Body of(Experiment experiment) {
    return this == START ? experiment.start() : experiment.walls();
  }

  public Experiment into(Experiment experiment, Body cells) {
    return this == START ? experiment.withStart(cells) : experiment.withWalls(cells);
  }

  public static List<Drawn> in(Experiment experiment) {
    return Arrays.stream(values()).filter(drawn -> drawn.of(experiment) != null).toList();
  }

  /** The files of an experiment's drawings that a folder does not hold yet, by their names. */
  public static Map<String, OutputFolder.Content> lackingIn(
      OutputFolder folder, Experiment experiment) {
    Map<String, OutputFolder.Content> files = new LinkedHashMap<>();
    in(experiment)
        .forEach(
            drawn -> files.put(drawn.file, CellsFile.of(requireNonNull(drawn.of(experiment)))));
    files.entrySet().removeIf(file -> folder.holds(file.getKey(), file.getValue()));
    return files;
  }

  /** Writes those, for the commands that name them. */
  public static void write(Experiment experiment, OutputFolder folder) {
    lackingIn(folder, experiment).forEach(folder::write);
  }
}
