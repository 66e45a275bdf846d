package org.hexmorph.engine.internal.measure;

import java.util.Arrays;
import org.hexmorph.engine.Line;
import org.hexmorph.engine.internal.lattice.Components;
import org.hexmorph.engine.internal.lattice.Grid;
import org.hexmorph.engine.internal.lattice.Layout;
import org.hexmorph.engine.internal.lattice.Topology;

/** The lines alive at one step, as columns indexed by the pieces of one labelling. */
public final class Lines {
  static final int MIN_AREA = Topology.MIN_PIECE_AREA;
  static final int NEVER = Integer.MIN_VALUE / 2;
  private static final int MIN_INDIVIDUAL_AREA = 20;
  private static final int MAX_INDIVIDUAL_AREA = 1000;

  public final Components pieces;

  /** For each piece, its line's position in the columns, or -1 if it is too small to follow. */
  final int[] lineOfPiece;

  final int[] area;
  public final int[] id;
  final int[] parent;
  final int[] generation;
  final int[] born;
  final int[] fused;
  public int count;

  Lines(Layout layout) {
    pieces = new Components(layout);
    int cells = layout.size * layout.size;
    lineOfPiece = new int[cells / 3 + 1];
    area = new int[cells / MIN_AREA];
    id = new int[area.length];
    parent = new int[area.length];
    generation = new int[area.length];
    born = new int[area.length];
    fused = new int[area.length];
  }

  /** Finds the grid's large pieces. Their histories are then for the caller to fill in. */
  void find(Grid grid) {
    pieces.label(grid.bits, grid.words, grid.wordCount);
    count = 0;
    for (int piece = 0; piece < pieces.count; piece++) {
      boolean large = pieces.areas[piece] >= MIN_AREA;
      lineOfPiece[piece] = large ? count : -1;
      if (large) {
        area[count++] = pieces.areas[piece];
      }
    }
  }

  /** The position of the line that holds a live cell, or -1. */
  public int lineOf(int cell) {
    return lineOfPiece[pieces.pieceOf(cell)];
  }

  /** The cells in pieces that are large enough to follow. */
  public int cells() {
    return Arrays.stream(area, 0, count).sum();
  }

  /** The cells in pieces that are large enough to be individuals. */
  public int cellsInLargePieces() {
    int cells = 0;
    for (int line = 0; line < count; line++) {
      cells += area[line] >= MIN_INDIVIDUAL_AREA ? area[line] : 0;
    }
    return cells;
  }

  /** The individuals like a founder in size, or 0 unless pieces like it hold half of all cells. */
  public int offspring(int founderArea, int step, int liveCells) {
    int individuals = 0;
    int cells = 0;
    for (int line = 0; line < count; line++) {
      if (2 * area[line] >= founderArea && area[line] <= 2 * founderArea) {
        cells += area[line];
        individuals += isIndividual(line, step) ? 1 : 0;
      }
    }
    return 2 * cells >= liveCells ? individuals : 0;
  }

  void describe(int line, int id, int parent, int generation, int born) {
    this.id[line] = id;
    this.parent[line] = parent;
    this.generation[line] = generation;
    this.born[line] = born;
  }

  boolean isUnfused(int line, int step) {
    return step - fused[line] >= Line.LASTING_STEPS;
  }

  public boolean isIndividual(int line, int step) {
    return area[line] >= MIN_INDIVIDUAL_AREA
        && area[line] <= MAX_INDIVIDUAL_AREA
        && isUnfused(line, step);
  }

  boolean isLastingIndividual(int line, int step) {
    return isIndividual(line, step) && step - born[line] >= Line.LASTING_STEPS;
  }

  public Line line(int line, int step) {
    return new Line(
        id[line], parent[line], generation[line], born[line], area[line], isIndividual(line, step));
  }
}
