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

  /** The first and the last cell of each run. */
  private final int[] firsts;

  private final int[] lasts;

  /** The first cell of each contact between a run and one above it. */
  private final int[] contacts;

  private int contactCount;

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
    areas = new int[pieceOfRun.length + 1];
    firsts = new int[pieceOfRun.length + Bits.BURST];
    lasts = new int[firsts.length];
    contacts = new int[2 * firsts.length];
  }

  /** Labels the cells in the listed words of a bit set whose ghosts are up to date. */
  public void label(long[] bits, int[] listed, int listedCount) {
    for (int i = 0; i < wordCount; i++) {
      cells[words[i]] = 0;
    }
    System.arraycopy(listed, 0, words, 0, listedCount);
    wordCount = listedCount;
    int runs = findRuns(bits);
    for (int run = 0; run < runs; run++) {
      pieceOfRun[run] = run;
    }
    joinRuns();
    joinAcrossTheWrap(bits);
    number(runs);
  }

  /** The piece that holds a labelled cell. */
  public int pieceOf(int cell) {
    // Cohesion carries one piece over without numbering its runs.
    return count == 1 ? 0 : pieceOfRun[runOf(cell)];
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

  /** Numbers the runs, which may span words, and lists their contacts. */
  private int findRuns(long[] bits) {
    int runs = 0;
    int ended = 0;
    int touching = 0;
    for (int i = 0; i < wordCount; i++) {
      int word = words[i];
      long here = bits[word] & layout.real[word];
      long starts = here & ~(here << 1 | cells[word - 1] >>> 63);
      cells[word] = here;
      runStarts[word] = starts;
      runsBefore[word] = runs;
      long upLeft = Layout.bitsAt(cells, (word << 6) - layout.stride);
      long upRight = Layout.bitsAt(cells, (word << 6) - layout.stride + 1);
      runs = Bits.list(word, starts, firsts, runs);
      ended =
          Bits.list(
              word,
              here & ~(here >>> 1 | (bits[word + 1] & layout.real[word + 1]) << 63),
              lasts,
              ended);
      touching =
          Bits.list(word, (starts & upLeft) | (here & upRight & ~upLeft), contacts, touching);
    }
    contactCount = touching;
    return runs;
  }

  /** Most runs touch just one above them, and take its link without looking for a root. */
  private void joinRuns() {
    for (int i = 0, previous = -1; i < contactCount; i++) {
      int cell = contacts[i];
      int run = runOf(cell);
      int upLeft = cell - layout.stride;
      int above = runOf(upLeft + (int) (~cells[upLeft >> 6] >>> upLeft & 1));
      if (run != previous) {
        pieceOfRun[run] = pieceOfRun[above];
      } else {
        join(run, above);
      }
      previous = run;
    }
  }

  private void joinAcrossTheWrap(long[] bits) {
    for (int i = 0; i < wordCount; i++) {
      int word = words[i];
      for (long left = cells[word] & layout.seam[word]; left != 0; left &= left - 1) {
        int cell = word << 6 | Long.numberOfTrailingZeros(left);
        for (int side = 3; side < 6; side++) { // West and above; the far end sees to the rest.
          int beyond = cell + layout.neighbours[side];
          if (((bits[beyond >> 6] & ~layout.real[beyond >> 6]) >>> beyond & 1) != 0) {
            join(runOf(cell), runOf(layout.home(beyond)));
          }
        }
      }
    }
  }

  private void join(int run, int neighbour) {
    int one = root(run);
    int other = root(neighbour);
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

  /** Turns links into piece numbers, in place, and adds up the areas. */
  private void number(int runs) {
    int pieces = 0;
    for (int run = 0; run < runs; run++) {
      int earlier = pieceOfRun[run];
      int isFirst = earlier == run ? 1 : 0;
      pieceOfRun[run] = pieces;
      int piece = pieceOfRun[earlier];
      pieceOfRun[run] = piece;
      areas[pieces] = 0;
      areas[piece] += lasts[run] - firsts[run] + 1;
      pieces += isFirst;
    }
    count = pieces;
  }
}
