package org.hexmorph.engine;

import java.io.Serializable;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hexmorph.engine.internal.lattice.Shape;
import org.jspecify.annotations.Nullable;

/**
 * An immutable set of live cells, which may say which of them are core. A cell's number is {@code
 * row * size + column}.
 */
public final class Body implements Serializable {
  private static final long serialVersionUID = 1;

  private final int size;
  private final BitSet cells;
  private final @Nullable Body core;

  private Body(int size, BitSet cells) {
    this(size, cells, null);
  }

  private Body(int size, BitSet cells, @Nullable Body core) {
    this.size = size;
    this.cells = cells;
    this.core = core;
  }

  /** The body with these cell numbers on a grid of {@code size} cells a side. */
  public static Body of(int size, IntStream cells) {
    Parameter.SIZE.check(size);
    BitSet live = new BitSet();
    cells.forEach(cell -> live.set(Objects.checkIndex(cell, size * size)));
    return new Body(size, live);
  }

  /** The model's start: a disc around the centre of the grid. */
  static Body disc(int size, int radius) {
    BitSet live = new BitSet();
    int centre = size / 2;
    for (int row = Math.max(0, centre - radius);
        row <= Math.min(size - 1, centre + radius);
        row++) {
      int half = (int) Math.sqrt(radius * radius - (row - centre) * (row - centre));
      live.set(
          row * size + Math.max(0, centre - half), row * size + Math.min(size, centre + half + 1));
    }
    return new Body(size, live);
  }

  /** Cells per side of the grid. */
  public int size() {
    return size;
  }

  public int count() {
    return cells.cardinality();
  }

  public boolean contains(int column, int row) {
    return column >= 0 && column < size && row >= 0 && cells.get(row * size + column);
  }

  /** The live cells' numbers, ascending. */
  public IntStream cells() {
    return cells.stream();
  }

  /** The cells of its core, if it says which they are. A start that does not is core throughout. */
  public Optional<Body> core() {
    return Optional.ofNullable(core);
  }

  /** The same cells, of which those that are also in another body are its core. */
  public Body withCore(Body inner) {
    requireSameGrid(inner);
    BitSet shared = (BitSet) inner.cells.clone();
    shared.and(cells);
    return new Body(size, cells, new Body(size, shared));
  }

  /** What is left of it, and of its core, outside other cells. */
  public Body without(Body other) {
    requireSameGrid(other);
    BitSet left = (BitSet) cells.clone();
    left.andNot(other.cells);
    return new Body(size, left, core == null ? null : core.without(other));
  }

  private void requireSameGrid(Body other) {
    if (other.size != size) {
      throw new InputException(
          "Bodies on grids of " + size + " and " + other.size + " cannot go together.");
    }
  }

  /**
   * Shared cells over all cells, from 0 to 1, with the bodies shifted onto each other: at the best
   * shift within one cell of aligning their centroids, across the wrap.
   */
  public double overlap(Body other) {
    requireSameGrid(other);
    return shape().overlap(other.shape());
  }

  /** What a straight cut leaves when it takes the half towards an angle: 0 is east, 90 is up. */
  public Body halved(double degrees) {
    return of(size, shape().halved(degrees));
  }

  /** Its centroid on the torus, in cell widths across and in rows down. It must have a cell. */
  public double[] centre() {
    return shape().centre();
  }

  /** The connected piece that holds a cell, or an empty body if that cell is empty. */
  public Body pieceAt(int cell) {
    return of(
        size,
        shape().pieces().stream()
            .filter(piece -> Arrays.stream(piece).anyMatch(member -> member == cell))
            .flatMapToInt(Arrays::stream));
  }

  private Shape shape() {
    return new Shape(size, cells);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Body that
        && size == that.size
        && cells.equals(that.cells)
        && Objects.equals(core, that.core);
  }

  @Override
  public int hashCode() {
    return 31 * size + cells.hashCode();
  }
}
