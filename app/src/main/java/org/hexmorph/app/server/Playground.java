package org.hexmorph.app.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import org.hexmorph.app.files.CellsFile;
import org.hexmorph.app.files.OutputFolder;
import org.hexmorph.app.files.SettingsFile;
import org.hexmorph.app.files.TimeSeries;
import org.hexmorph.app.picture.Pictures;
import org.hexmorph.app.picture.Shading;
import org.hexmorph.app.replay.Families;
import org.hexmorph.app.replay.Frame;
import org.hexmorph.app.report.PageData;
import org.hexmorph.engine.Body;
import org.hexmorph.engine.Decimals;
import org.hexmorph.engine.Indices;
import org.hexmorph.engine.InputException;
import org.hexmorph.engine.Observation;
import org.hexmorph.engine.Parameter;
import org.hexmorph.engine.Parameters;
import org.hexmorph.engine.Simulation;

/** One visitor's simulation, which they step, tune and paint. */
final class Playground {
  static final int MAX_SIZE = 300;
  static final int MAX_STEPS_AT_ONCE = 64;
  private static final int MAX_ROWS = 100_000;

  /** What the page draws. The rows are those of the series that are new or changed. */
  record State(
      PageData.FrameView frame,
      Shading potential,
      List<double[]> rows,
      Map<String, String> parameters,
      String settings) {}

  private final Simulation simulation;
  private final Observation observation;
  private final Families families = new Families();
  private final long seed;
  private final List<Indices> series = new ArrayList<>();
  private boolean edited;

  Playground(Parameters parameters, long seed) {
    if (parameters.size() > MAX_SIZE) {
      throw new InputException(
          "size is " + parameters.size() + ", but the playground takes at most " + MAX_SIZE + ".");
    }
    this.seed = seed;
    simulation = new Simulation(parameters, seed);
    observation = Observation.of(simulation);
    follow();
    series.add(simulation.indices());
  }

  synchronized State step(int steps) {
    if (series.size() + steps > MAX_ROWS) {
      throw new InputException(
          "The playground stops at step " + MAX_ROWS + "; restart it, or use hexmorph run.");
    }
    for (int i = 0; i < steps; i++) {
      simulation.advance();
      follow();
      series.add(simulation.indices());
    }
    return state(Math.max(1, steps));
  }

  synchronized State tune(String settings) {
    return intervene(simulation.parameters().with(settings), simulation.body());
  }

  synchronized State paint(List<String> cells, boolean live) {
    int size = simulation.parameters().size();
    BitSet body = new BitSet();
    simulation.body().cells().forEach(body::set);
    cells.forEach(
        cell -> body.set((int) Decimals.whole("A cell", cell, 0, (long) size * size - 1), live));
    return intervene(simulation.parameters(), Body.of(size, body.stream()));
  }

  /** Erases all but the piece that holds a cell. A miss changes nothing. */
  synchronized State isolate(String cell) {
    int size = simulation.parameters().size();
    Body piece =
        simulation.body().pieceAt((int) Decimals.whole("A cell", cell, 0, (long) size * size - 1));
    return piece.count() == 0 ? state(1) : intervene(simulation.parameters(), piece);
  }

  synchronized State halve(String degrees) {
    return intervene(
        simulation.parameters(),
        simulation.body().halved((double) Decimals.whole("The angle", degrees, -360, 360)));
  }

  private void follow() {
    observation.follow();
    families.follow(simulation.step(), observation.lines());
  }

  private State intervene(Parameters parameters, Body body) {
    simulation.intervene(parameters, body);
    follow();
    series.set(series.size() - 1, simulation.indices());
    edited = true;
    return state(1);
  }

  private State state(int newRows) {
    Map<String, String> parameters = new LinkedHashMap<>();
    Arrays.stream(Parameter.values())
        .filter(p -> !p.needsCore() || simulation.parameters().hasCore())
        .forEach(p -> parameters.put(p.label(), simulation.parameters().text(p)));
    List<double[]> rows =
        series.subList(series.size() - newRows, series.size()).stream()
            .map(Indices::toArray)
            .toList();
    return new State(
        PageData.FrameView.of(frame()),
        Shading.of(simulation.potentials()),
        rows,
        parameters,
        simulation.parameters().toString());
  }

  private Frame frame() {
    IntUnaryOperator family = families.numbering();
    // As in the pictures, a body that is alone has no family.
    boolean colony = observation.lines().size() > 1;
    return new Frame(
            simulation.step(),
            simulation.body(),
            Arrays.stream(observation.lineIds())
                .map(id -> colony ? family.applyAsInt(id) : 0)
                .toArray())
        .markCore();
  }

  /** One of the files that {@code run} writes. */
  synchronized OutputFolder.Content file(String name) {
    return switch (InputException.choose(
        "file",
        name,
        List.of("cells.csv", "timeseries.csv", "summary.txt", "state.png", "potential.png"),
        known -> known)) {
      case "cells.csv" -> CellsFile.of(simulation.body(), simulation.potentials());
      case "timeseries.csv" ->
          text(
              series.stream()
                  .map(row -> TimeSeries.row(row.toArray()))
                  .collect(joining("\n", TimeSeries.HEADER + "\n", "\n")));
      case "summary.txt" ->
          text(
              new SettingsFile(simulation.parameters(), simulation.step(), seed, null).text()
                  + (edited
                      ? "Note: changed while running, so these settings alone do not replay it\n"
                      : ""));
      case "state.png" -> Pictures.png(Pictures.state(frame()));
      default -> Pictures.png(Pictures.potential(simulation.body(), simulation.potentials()));
    };
  }

  private static OutputFolder.Content text(String text) {
    return out -> out.write(text.getBytes(UTF_8));
  }
}
