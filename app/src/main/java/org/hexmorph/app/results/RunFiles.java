package org.hexmorph.app.results;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableMap;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import org.hexmorph.app.files.OutputFolder;
import org.hexmorph.app.files.SettingsFile;
import org.hexmorph.app.files.TimeSeries;
import org.hexmorph.app.picture.Gif;
import org.hexmorph.app.picture.Pictures;
import org.hexmorph.app.replay.Film;
import org.hexmorph.app.replay.FilmRecorder;
import org.hexmorph.engine.Body;
import org.hexmorph.engine.Decimals;
import org.hexmorph.engine.Line;
import org.hexmorph.engine.Measure;
import org.hexmorph.engine.Outcome;
import org.hexmorph.engine.Trial;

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
                        && (trial.start() != null || !name.equals("start-cells.csv")))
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
    Body start = trial.start();
    folder.write(
        "cells.csv",
        out -> {
          OutputFolder.line(out, "column,row,potential" + coreHeader(body));
          int[] cells = body.cells().toArray();
          for (int i = 0; i < cells.length; i++) {
            OutputFolder.line(
                out,
                position(body, cells[i])
                    + ","
                    + potential(film.potentials()[i])
                    + inCore(body, cells[i]));
          }
        });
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
    if (start != null) {
      folder.write(
          "start-cells.csv",
          out -> {
            OutputFolder.line(out, "column,row" + coreHeader(start));
            start
                .cells()
                .forEach(
                    cell -> OutputFolder.line(out, position(start, cell) + inCore(start, cell)));
          });
    }
    SettingsFile settings =
        new SettingsFile(
            trial.parameters(),
            step,
            trial.seed(),
            start == null ? null : Path.of("start-cells.csv"));
    folder.write("summary.txt", settings.text() + describe(film.outcome()) + "\n");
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

  /** The fate and every measure that is defined, and a word on a cut without a recovery index. */
  public static String describe(Outcome outcome) {
    boolean cut = !Double.isNaN(outcome.get(Measure.AMPUTATED));
    StringBuilder text = new StringBuilder("fate: " + outcome.fate().label());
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
      text.append(value.isEmpty() ? "" : "\n" + measure.label() + ": " + value);
    }
    return text.toString();
  }

  private static String position(Body body, int cell) {
    return cell % body.size() + "," + cell / body.size();
  }

  private static String coreHeader(Body body) {
    return body.core().isPresent() ? ",core" : "";
  }

  private static String inCore(Body body, int cell) {
    return body.core()
        .map(core -> core.contains(cell % body.size(), cell / body.size()) ? ",1" : ",0")
        .orElse("");
  }

  private static String potential(float value) {
    return new BigDecimal(value).setScale(6, RoundingMode.HALF_EVEN).toPlainString();
  }
}
