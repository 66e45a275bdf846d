package org.hexmorph.engine.internal.lattice;

import java.util.stream.IntStream;

/** The geometry of one cell, whose width is 1. Its sides are numbered clockwise from the east. */
public final class Hexagon {
  static final int SIDES = 6;
  public static final double ROW_HEIGHT = Math.sqrt(3) / 2;

  /**
   * The way to each neighbour in axial coordinates: along a row, and down its right-hand diagonal.
   */
  static final int[] ALONG = {1, 0, -1, -1, 0, 1};

  static final int[] DOWN = {0, 1, 1, 0, -1, -1};

  private Hexagon() {}

  /** The neighbours' offsets where rows of axial coordinates lie so many slots apart. */
  static int[] offsets(int stride) {
    return IntStream.range(0, SIDES).map(side -> DOWN[side] * stride + ALONG[side]).toArray();
  }
}
