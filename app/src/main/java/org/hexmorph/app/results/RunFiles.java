package org.hexmorph.app.results;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import org.hexmorph.app.files.CellsFile;
import org.hexmorph.app.files.OutputFolder;
import org.hexmorph.app.files.SettingsFile;
import org.hexmorph.app.files.TimeSeries;
import org.hexmorph.app.picture.Gif;
import org.hexmorph.app.picture.Pictures;
import org.hexmorph.app.replay.Film;
import org.hexmorph.app.replay.FilmRecorder;
import org.hexmorph.engine.Body;
import org.hexmorph.engine.Decimals;
import org.hexmorph.engine.Experiment.Drawn;
import org.hexmorph.engine.Line;
import org.hexmorph.engine.Measure;
import org.hexmorph.engine.Outcome;
import org.hexmorph.engine.Parameters;
import org.hexmorph.engine.Trial;
import org.hexmorph.search.internal.kind.Kind;

/** The files of one run. */
public final class RunFiles {
  private RunFiles() {}

  /** Writes them, unless that would replace one of the inputs. */
  public static Film write(Trial trial, OutputFolder folder, List<Path> inputs) {
    folder.claim(
        OutputFolder.RUN_FILES.stream()
            .filter(
                name ->
                    !name.equals("runs.csv")
                        && Arrays.stream(Drawn.values())
                            .noneMatch(
                                drawn ->
                                    drawn.file.equals(name)
                                        && !trial.experiment().drawings().containsKey(drawn)))
            .toList(),
        OutputFolder.RUN_FILES,
        inputs);
    AtomicReference<Film> shot = new AtomicReference<>();
    folder.write(
        "timeseries.csv",
        out -> {
          OutputFolder.line(out, TimeSeries.HEADER + ",components,individuals");
          shot.set(
              FilmRecorder.moving(trial)
                  .shoot(
                      (row, lines) ->
                          OutputFolder.line(
                              out,
                              TimeSeries.row(row.simulation().indices().toArray())
                                  + ","
                                  + lines.size()
                                  + ","
                                  + lines.stream().filter(Line::individual).count()),
                      () -> false));
        });
    Film film = requireNonNull(shot.get());
    int step = film.lastStep();
    Body body = film.lastBody();

    folder.write("cells.csv", CellsFile.of(body, film.potentials()));
    folder.write(
        "individuals.csv",
        out -> {
          OutputFolder.line(out, "id,parent,generation,born,lifetime,area");
          film.individuals()
              .forEach(
                  line ->
                      OutputFolder.line(
                          out,
                          TimeSeries.row(
                              new double[] {
                                line.id(),
                                line.parent(),
                                line.generation(),
                                line.born(),
                                step - line.born(),
                                line.area()
                              })));
        });
    CellsFile.writeDrawings(trial.experiment(), folder);
    SettingsFile settings =
        new SettingsFile(
            trial.parameters(),
            step,
            trial.seed(),
            Maps.toMap(trial.experiment().drawings().keySet(), drawn -> Path.of(drawn.file)),
            /* endedUncut= */ false);
    folder.write(
        "summary.txt", settings.text() + describe(film.outcome(), trial.parameters()) + "\n");
    // Encoding the pictures takes longer than most runs, so they are made side by side.
    Map<String, OutputFolder.Content> pictures =
        ImmutableMap.of(
            "growth.gif", out -> Gif.write(film.frames(), out),
            "potential.png",
                out -> Pictures.png(Pictures.potential(body, film.potentials())).writeTo(out),
            "state.png", out -> Pictures.png(Pictures.state(film.lastFrame())).writeTo(out));
    pictures.entrySet().parallelStream()
        .map(picture -> Map.entry(picture.getKey(), picture.getValue().bytes()))
        .toList()
        .forEach(picture -> folder.write(picture.getKey(), out -> out.write(picture.getValue())));
    return film;
  }

  /**
   * The fate, the kind and every measure that is defined, and a word on a cut without a recovery
   * index.
   */
  public static String describe(Outcome outcome, Parameters set) {
    boolean cut = !Double.isNaN(outcome.get(Measure.AMPUTATED));
    StringBuilder text = new StringBuilder("fate: " + outcome.fate().label());
    Kind.of(outcome).ifPresent(kind -> text.append("\nkind: ").append(kind.name()));
    for (Measure measure : Measure.values()) {
      String value = Decimals.rounded(outcome.get(measure));
      if (value.isEmpty()
          && cut
          && (measure == Measure.RECOVERY_INDEX || measure == Measure.RECOVERY_STEPS)) {
        value =
            Double.isNaN(outcome.get(Measure.RECOVERY_INDEX))
                ? "undefined (the cut did not lower dispersion)"
                : "not reached";
      }
      text.append(
          value.isEmpty() || set.claims(measure.label())
              ? ""
              : "\n" + measure.label() + ": " + value);
    }
    return text.toString();
  }
}
