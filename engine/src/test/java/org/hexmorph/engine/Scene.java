package org.hexmorph.engine;

import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Random parameters and a random body on an awkward grid, often across the wrap. */
record Scene(Parameters parameters, Body body, long seed) {
  static Scene of(long seed) {
    Random random = new Random(seed);
    return of(seed, new int[] {16, 18, 30, 34, 46, 62, 66}[random.nextInt(7)]);
  }

  static Scene of(long seed, int size) {
    SplittableRandom random = new SplittableRandom(seed);
    int y = random.nextInt(5) == 0 ? 2 : random.nextInt(3, 20);
    int x = random.nextInt(1, y);
    boolean skin = random.nextInt(4) == 0;
    Map<Parameter, Double> values = new TreeMap<>();
    values.put(Parameter.SIZE, (double) size);
    values.put(Parameter.X, (double) x);
    values.put(Parameter.Y, (double) y);
    values.put(Parameter.W, random.nextDouble(0.8, 1) * x / y);
    values.put(Parameter.G, random.nextDouble(0.5, 1.5));
    values.put(Parameter.R, random.nextDouble(0.2, 1.2));
    values.put(Parameter.RO, random.nextDouble(1.5, 4));
    values.put(Parameter.K, random.nextBoolean() ? 0 : random.nextDouble(0.1));
    values.put(Parameter.DEATH, (double) random.nextInt(2));
    values.put(Parameter.FORMULA, random.nextInt(6) == 0 ? 1.0 : 0);
    values.put(Parameter.SKIN, skin ? 1.0 : 0);
    values.put(Parameter.GROWTH, skin ? 0.0 : random.nextInt(2));
    values.put(Parameter.CUT_STEP, (double) random.nextInt(0, 12));
    values.put(Parameter.CUT_ROWS, (double) random.nextInt(1, size));
    int left = random.nextInt(size);
    int top = random.nextInt(size);
    int side = random.nextInt(4, size + 8);
    double density = random.nextDouble(0.3, 1.1);
    IntStream cells =
        IntStream.range(0, size * size)
            .filter(cell -> (cell % size + left) % size < side && (cell / size + top) % size < side)
            .filter(cell -> random.nextDouble() < density);
    return new Scene(Settings.of(values).complete(), Body.of(size, cells), seed);
  }

  /** The same, with each fault half of the time. */
  Scene faulty() {
    SplittableRandom random = new SplittableRandom(~seed);
    return new Scene(
        parameters
            .with(Parameter.CONTACT_LOSS, random.nextBoolean() ? 0 : random.nextDouble(0.3))
            .with(Parameter.LATENCY, random.nextBoolean() ? 0 : random.nextDouble())
            .with(
                Parameter.TOKENS,
                random.nextBoolean() ? 0 : random.nextInt(1, 1 << random.nextInt(2, 17))),
        body,
        seed);
  }

  /** The same, with a core of other parameters in some of the body's cells. */
  Scene layered() {
    SplittableRandom random = new SplittableRandom(seed + 1);
    Parameters inner = of(~seed, parameters.size()).parameters;
    Map<Parameter, Double> values = new TreeMap<>();
    values.put(Parameter.LAYERS, 2.0);
    values.put(Parameter.FADE, random.nextDouble(0.2));
    for (Parameter parameter : Parameter.declared()) {
      if (!parameter.ofCore().equals(parameter)) {
        values.put(parameter.ofCore(), inner.get(parameter));
      }
    }
    int columns = random.nextInt(1, body.size());
    Body core = Body.of(body.size(), body.cells().filter(cell -> cell % body.size() < columns));
    return new Scene(parameters.changes().with(values).complete(), body.withCore(core), seed);
  }

  /** The same, under a formula. */
  Scene under(String formula) {
    return new Scene(parameters.with("formula=" + formula), body, seed);
  }

  Simulation start(Kernel kernel) {
    Simulation simulation = new Simulation(parameters, seed, kernel);
    simulation.restart(parameters, seed, body);
    return simulation;
  }
}
