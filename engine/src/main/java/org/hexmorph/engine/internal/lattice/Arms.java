package org.hexmorph.engine.internal.lattice;

/**
 * The arms of a body's largest piece, as a person would count them.
 *
 * <p>With the piece's holes filled, its hub is the cell nearest to its centroid, and a cell's
 * height is its distance in hops from the hub. An arm is a peak that stands 5 hops or more above
 * the highest pass to a higher peak, or above the floor, which is the hub's distance from the
 * outside.
 *
 * @param count NaN for a piece that closes round the torus and spans half of it
 * @param length the mean prominence of the arms, or NaN without any
 * @param hollow the cells of the piece's holes, as a share of the filled piece; 1 if it closes
 *     round the torus
 */
public record Arms(double count, double length, double hollow) {
  private static final int MIN_PROMINENCE = 5;

  /** Reads the live cells as they are now, surveyed or not. */
  public static Arms of(Grid grid) {
    return new Relief(Silhouette.of(grid)).arms(grid.layout.size * grid.layout.size);
  }

  private static final class Relief {
    private final Silhouette shape;

    /** From 1 at the hub, and 0 outside. */
    private final int[] heights;

    /** The filled cells, by rising height. */
    private int[] order = {};

    private int filled;
    private int hollow;
    private int floor;
    private int arms;
    private int prominences;

    Relief(Silhouette shape) {
      this.shape = shape;
      heights = new int[shape.slots.length];
    }

    Arms arms(int gridCells) {
      int hub = hub();
      if (filled == 0) {
        return new Arms(0, Double.NaN, 0);
      }
      if (shape.girdles && 2 * filled > gridCells) {
        return new Arms(Double.NaN, Double.NaN, 1);
      }
      climbFrom(hub);
      floodDown();
      return new Arms(
          arms, (double) prominences / arms, shape.girdles ? 1 : (double) hollow / filled);
    }

    /** Offsets are whole numbers, so that a tie breaks alike wherever a body lies. */
    private int hub() {
      long halfColumns = 0;
      long rows = 0;
      for (int row = 0, slot = 0; slot < heights.length; row++) {
        for (int along = 0; along < shape.width; along++, slot++) {
          if (shape.slots[slot] != Silhouette.OUTSIDE) {
            filled++;
            hollow += shape.slots[slot] == Silhouette.HOLE ? 1 : 0;
            halfColumns += 2L * along + row;
            rows += row;
          }
        }
      }
      int hub = 0;
      double nearest = Double.POSITIVE_INFINITY;
      for (int row = 0, slot = 0; slot < heights.length; row++) {
        for (int along = 0; along < shape.width; along++, slot++) {
          if (shape.slots[slot] != Silhouette.OUTSIDE) {
            double x = (double) ((2L * along + row) * filled - halfColumns);
            double y = (double) ((long) row * filled - rows);
            if (x * x + 3 * y * y < nearest) {
              nearest = x * x + 3 * y * y;
              hub = slot;
            }
          }
        }
      }
      return hub;
    }

    private void climbFrom(int hub) {
      order = new int[filled];
      order[0] = hub;
      heights[hub] = 1;
      for (int next = 0, end = 1; next < end; next++) {
        int height = heights[order[next]] + 1;
        for (int offset : shape.neighbours) {
          int slot = order[next] + offset;
          if (shape.slots[slot] == Silhouette.OUTSIDE) {
            floor = floor == 0 ? height : floor;
          } else if (heights[slot] == 0) {
            heights[slot] = height;
            order[end++] = slot;
          }
        }
      }
    }

    /** Each flooded cell links towards the peak of its region, which links to itself. */
    private void floodDown() {
      int[] links = new int[heights.length];
      int last = filled;
      for (; last > 0 && heights[order[last - 1]] >= floor; last--) {
        int cell = order[last - 1];
        int own = cell;
        links[cell] = cell;
        for (int offset : shape.neighbours) {
          int other = links[cell + offset] == 0 ? own : peak(links, cell + offset);
          if (other != own) {
            int lower = heights[other] < heights[own] ? other : own;
            note(heights[lower] - heights[cell]);
            own = own + other - lower;
            links[lower] = own;
          }
        }
      }
      for (int i = last; i < filled; i++) {
        note(links[order[i]] == order[i] ? heights[order[i]] - floor : 0);
      }
    }

    private static int peak(int[] links, int cell) {
      int at = cell;
      while (links[at] != at) {
        links[at] = links[links[at]];
        at = links[at];
      }
      return at;
    }

    private void note(int prominence) {
      if (prominence >= MIN_PROMINENCE) {
        arms++;
        prominences += prominence;
      }
    }
  }
}
