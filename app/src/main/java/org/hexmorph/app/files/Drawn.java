package org.hexmorph.app.files;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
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

  public static List<String> filesOf(Experiment experiment) {
    return in(experiment).stream().map(drawn -> drawn.file).toList();
  }

  /** Writes those of an experiment, for the commands that name them. */
  public static void write(Experiment experiment, OutputFolder folder) {
    in(experiment)
        .forEach(
            drawn -> folder.write(drawn.file, CellsFile.of(requireNonNull(drawn.of(experiment)))));
  }
}
