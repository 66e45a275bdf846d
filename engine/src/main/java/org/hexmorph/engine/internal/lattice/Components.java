package org.hexmorph.engine.internal.lattice;

/**
 * Labels the connected pieces of a set of cells, across the wrap.
 *
 * <p>It joins horizontal runs, not cells. Runs are numbered in order, so counting the run starts
 * before a cell finds its run without a search.
 */
public final class Components {
  private final Layout layout;

  /** The labelled cells, without ghosts. Zero outside {@link #words}. */
  public final long[] cells;

  public final int[] words;
  public int wordCount;

  private final long[] runStarts;
  private final int[] runsBefore;

  /** For each run: an earlier run of its piece while joining, and then the piece's number. */
  private final int[] pieceOfRun;

  /** Cells in each piece. */
  public final int[] areas;

  public int count;

  public Components(Layout layout) {
    this.layout = layout;
    cells = new long[layout.words];
    words = new int[layout.words];
    runStarts = new long[layout.words];
    runsBefore = new int[layout.words];
    pieceOfRun = new int[layout.size * layout.size / 2];
    areas = new int[pieceOfRun.length];
  }

  /** Labels the cells in the listed words of a bit set whose ghosts are up to date. */
  public void label(long[] bits, int[] listed, int listedCount) {
    for (int i = 0; i < wordCount; i++) {
      cells[words[i]] = 0;
    }
    System.arraycopy(listed, 0, words, 0, listedCount);
    wordCount = listedCount;
    int runs = findRuns(bits);
    for (int i = 0; i < wordCount; i++) {
      joinRuns(bits, words[i]);
    }
    number(runs);
  }

  /** The piece that holds a labelled cell. */
  public int pieceOf(int cell) {
    return pieceOfRun[runOf(cell)];
  }

  public int countAtLeast(int area) {
    int large = 0;
    for (int piece = 0; piece < count; piece++) {
      large += areas[piece] >= area ? 1 : 0;
    }
    return large;
  }

  public int largestArea() {
    int largest = 0;
    for (int piece = 0; piece < count; piece++) {
      largest = Math.max(largest, areas[piece]);
    }
    return largest;
  }

  /** Numbers the runs and leaves their lengths in {@link #areas}. A run may span words. */
  private int findRuns(long[] bits) {
    int runs = 0;
    for (int i = 0; i < wordCount; i++) {
      int word = words[i];
      long here = bits[word] & layout.real[word];
      long starts = here & ~(here << 1 | cells[word - 1] >>> 63);
      cells[word] = here;
      runStarts[word] = starts;
      runsBefore[word] = runs;
      if ((here & ~starts & 1) != 0) {
        areas[runs - 1] += Long.numberOfTrailingZeros(~here);
      }
      for (; starts != 0; starts &= starts - 1) {
        areas[runs] = Long.numberOfTrailingZeros(~(here >>> Long.numberOfTrailingZeros(starts)));
        pieceOfRun[runs] = runs;
        runs++;
      }
    }
    return runs;
  }

  /** Visits each contact between two runs once, at the first cell where they touch. */
  private void joinRuns(long[] bits, int word) {
    int first = word << 6;
    long starts = runStarts[word];
    long upLeft = Layout.bitsAt(bits, first - layout.stride);
    long upRight = Layout.bitsAt(bits, first - layout.stride + 1);
    long contacts = (starts & upLeft) | (cells[word] & upRight & ~upLeft);
    for (; contacts != 0; contacts &= contacts - 1) {
      int bit = Long.numberOfTrailingZeros(contacts);
      join(first + bit, first + bit - layout.stride + (int) (~upLeft >>> bit & 1));
    }
    // A run that starts beside a live slot starts beside a ghost.
    for (contacts = starts & Layout.bitsAt(bits, first - 1);
        contacts != 0;
        contacts &= contacts - 1) {
      int cell = first + Long.numberOfTrailingZeros(contacts);
      join(cell, cell - 1);
    }
  }

  private void join(int cell, int neighbour) {
    int one = root(runOf(cell));
    int other = root(runOf(layout.home(neighbour)));
    pieceOfRun[Math.max(one, other)] = Math.min(one, other);
  }

  private int root(int run) {
    int at = pieceOfRun[run];
    while (pieceOfRun[at] != at) {
      pieceOfRun[at] = pieceOfRun[pieceOfRun[at]];
      at = pieceOfRun[at];
    }
    pieceOfRun[run] = at;
    return at;
  }

  private int runOf(int cell) {
    return runsBefore[cell >> 6] + Long.bitCount(runStarts[cell >> 6] << ~cell) - 1;
  }

  /** Turns links into piece numbers, and run lengths into areas, in place. */
  private void number(int runs) {
    int pieces = 0;
    for (int run = 0; run < runs; run++) {
      int earlier = pieceOfRun[run];
      if (earlier == run) {
        areas[pieces] = areas[run];
        pieceOfRun[run] = pieces++;
      } else {
        pieceOfRun[run] = pieceOfRun[earlier];
        areas[pieceOfRun[run]] += areas[run];
      }
    }
    count = pieces;
  }
}
