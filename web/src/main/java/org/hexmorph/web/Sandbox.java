package org.hexmorph.web;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.hexmorph.engine.Body;
import org.hexmorph.engine.Experiment;
import org.hexmorph.engine.Families;
import org.hexmorph.engine.Formula;
import org.hexmorph.engine.InputException;
import org.hexmorph.engine.InputException.StudyKey;
import org.hexmorph.engine.Kernel;
import org.hexmorph.engine.Observation;
import org.hexmorph.engine.Parameter;
import org.hexmorph.engine.Parameters;
import org.hexmorph.engine.Settings;
import org.hexmorph.engine.Simulation;
import org.hexmorph.engine.Trial;

/** One visitor's simulation, which they step, tune, paint and cut. */
final class Sandbox {
  static final int MAX_SIZE = 300;
  private static final int MAX_STEPS = 100_000;

  final Simulation simulation;
  private final Observation observation;
  private final Families families = new Families();

  /** Whether all that lives has been painted on an empty grid, since the last step. */
  private boolean blank;

  Sandbox(Settings stated, long seed, IntFunction<Experiment> onGrid) {
    Parameters parameters = complete(stated);
    int size = parameters.size();
    if (size > MAX_SIZE) {
      throw new InputException(
              "size is " + size + ", but the playground takes at most " + MAX_SIZE + ".")
          .about(new StudyKey("set", "size"));
    }
    simulation = new Simulation(parameters, seed, Kernel.scalar());
    simulation.restart(new Trial(parameters, onGrid.apply(size), seed));
    observation = Observation.of(simulation);
    follow();
  }

  /** A new name in a formula starts at 0 and gets a control, unless it looks like a slip. */
  private static Parameters complete(Settings stated) {
    Settings all = stated;
    for (Parameter own : stated.own()) {
      if (!stated.has(own) && stated.formula().uses(own) && Formula.meantBy(own).isEmpty()) {
        all = all.with(own, 0);
      }
    }
    return all.complete();
  }

  void advance() {
    if (simulation.step() == MAX_STEPS) {
      throw new InputException(
          "The playground stops at step " + MAX_STEPS + "; restart it, or use hexmorph run.");
    }
    simulation.advance();
    blank = false;
    follow();
  }

  void tune(Settings changes) {
    intervene(
        complete(changes.over(simulation.parameters().changes())),
        simulation.body(),
        simulation.walls());
  }

  void paint(Body cells) {
    blank |= simulation.area() == 0;
    Body body = union(simulation.body(), cells);
    change(blank ? body.withCore(body) : body, simulation.walls());
  }

  /** Erases cells and walls alike. */
  void cut(Body cells) {
    change(union(simulation.body(), cells).without(cells), simulation.walls().without(cells));
  }

  void wall(Body cells) {
    change(simulation.body(), union(simulation.walls(), cells));
  }

  /** Erases all but the piece that holds a cell. A miss changes nothing. */
  void isolate(int cell) {
    Body piece = simulation.body().pieceAt(cell);
    if (piece.count() > 0) {
      change(piece, simulation.walls());
    }
  }

  void halve(double degrees) {
    change(simulation.body().halved(degrees), simulation.walls());
  }

  /** The family of each live cell. As in the pictures, a body that is alone has none. */
  int[] families() {
    IntUnaryOperator family = families.numbering();
    boolean colony = observation.lines().size() > 1;
    int[] ids = observation.lineIds();
    Arrays.setAll(ids, i -> colony ? family.applyAsInt(ids[i]) : 0);
    return ids;
  }

  private static Body union(Body one, Body other) {
    return Body.of(one.size(), IntStream.concat(one.cells(), other.cells()));
  }

  private void change(Body body, Body walls) {
    intervene(simulation.parameters(), body, walls);
  }

  private void intervene(Parameters parameters, Body body, Body walls) {
    simulation.intervene(parameters, body, walls);
    follow();
  }

  private void follow() {
    observation.follow();
    families.follow(simulation.step(), observation.lines());
  }
}
