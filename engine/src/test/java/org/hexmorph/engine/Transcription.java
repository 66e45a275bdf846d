package org.hexmorph.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The model's grid and tokens, written down plainly in doubles to check the engine against. */
final class Transcription {
  private final Parameters parameters;
  private final double[][] tokens;

  Transcription(Parameters parameters) {
    this.parameters = parameters;
    tokens =
        new double[(int) parameters.get(Parameter.Y) + 1][parameters.size() * parameters.size()];
  }

  /** Clockwise from the east. */
  static int[] neighbours(int size, int cell) {
    int odd = cell / size % 2;
    int[] across = {1, odd, odd - 1, -1, odd - 1, odd};
    int[] down = {0, 1, 1, 0, -1, -1};
    return IntStream.range(0, 6)
        .map(
            i ->
                Math.floorMod(cell / size + down[i], size) * size
                    + Math.floorMod(cell % size + across[i], size))
        .toArray();
  }

  /** The connected pieces of a set of cells. */
  static List<Set<Integer>> pieces(int size, IntStream cells) {
    TreeSet<Integer> left = cells.boxed().collect(Collectors.toCollection(TreeSet::new));
    List<Set<Integer>> pieces = new ArrayList<>();
    while (!left.isEmpty()) {
      List<Integer> piece = new ArrayList<>(List.of(left.pollFirst()));
      for (int i = 0; i < piece.size(); i++) {
        Arrays.stream(neighbours(size, piece.get(i)))
            .boxed()
            .filter(left::remove)
            .forEach(piece::add);
      }
      pieces.add(Set.copyOf(piece));
    }
    return pieces;
  }

  /** Moves the tokens on one step, and returns the live cells' potentials. */
  double[] propagate(Body body) {
    int size = body.size();
    double k = parameters.get(Parameter.K);
    for (int cell = 0; cell < size * size; cell++) {
      tokens[1][cell] = body.contains(cell % size, cell / size) ? 1 + k * tokens[1][cell] : 0;
    }
    for (int age = 2; age < tokens.length; age++) {
      for (int cell = 0; cell < size * size; cell++) {
        double sum = 0;
        for (int neighbour : neighbours(size, cell)) {
          sum += tokens[age - 1][neighbour];
        }
        tokens[age][cell] = tokens[1][cell] > 0 ? k * tokens[age][cell] + sum / 6 : 0;
      }
    }
    return body.cells().mapToDouble(this::potential).toArray();
  }

  private double potential(int cell) {
    double sumX =
        IntStream.rangeClosed(1, (int) parameters.get(Parameter.X))
            .mapToDouble(v -> tokens[v][cell])
            .sum();
    double sumY =
        IntStream.rangeClosed(1, (int) parameters.get(Parameter.Y))
            .mapToDouble(v -> tokens[v][cell])
            .sum();
    double w = parameters.get(Parameter.W);
    return parameters.get(Parameter.FORMULA) == 1 ? sumY - w * sumX : sumX - w * sumY;
  }
}
