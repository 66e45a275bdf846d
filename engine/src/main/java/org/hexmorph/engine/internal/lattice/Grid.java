package org.hexmorph.engine.internal.lattice;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.stream.IntStream;
import org.hexmorph.engine.Body;
import org.hexmorph.engine.InputException;
import org.jspecify.annotations.Nullable;

/** The live cells, ghosts included, in the three forms that the stages of a step read fastest. */
public final class Grid {

  /** The {@link #ring} of a cell whose six neighbours are all live. */
  public static final int FULL_RING = 0b111111;

  public final Layout layout;
  public final long[] bits;

  /** A float plane: 1 on live cells, else 0. */
  public final float[] mask;

  final byte[] alive;
  private final ByteBuffer aliveInEights;
  private final int[] dying;

  /** The bits as they were at the last survey. */
  private final long[] surveyed;

  /** One bit for each word that may be in use, so that a step's cost follows the body. */
  private final long[] inUse;

  /** Ascending: the words that held a cell at the last survey or at the one before it. */
  public final int[] words;

  /** For each of {@link #words}, the cells that were live at either survey. */
  public final long[] recent;

  public int wordCount;

  /** Live cells at the last survey. */
  public int area;

  /** How often the cells have been replaced, and not grown. */
  public int placings;

  /** Null on an open grid. */
  public @Nullable Room room;

  public Grid(Layout layout) {
    this.layout = layout;
    bits = new long[layout.words];
    surveyed = new long[layout.words];
    inUse = new long[layout.words / Long.SIZE + 1];
    words = new int[layout.words];
    recent = new long[layout.words];
    mask = new float[layout.length + Layout.LEAD];
    alive = new byte[layout.length];
    aliveInEights = ByteBuffer.wrap(alive).order(ByteOrder.LITTLE_ENDIAN);
    dying = new int[layout.size * layout.size + Bits.BURST];
  }

  /** Brings the list of words and the area up to date after changes. */
  public void survey() {
    int count = 0;
    int cells = 0;
    for (int group = 0; group < inUse.length; group++) {
      for (long left = inUse[group]; left != 0; left &= left - 1) {
        int word = group << 6 | Long.numberOfTrailingZeros(left);
        long now = bits[word];
        long either = now | surveyed[word];
        if (either == 0) {
          inUse[group] &= ~(1L << word);
        } else {
          surveyed[word] = now;
          recent[count] = either;
          words[count++] = word;
          cells += Long.bitCount(now & layout.real[word]);
        }
      }
    }
    wordCount = count;
    area = cells;
  }

  /** The share of the cells within reach that were live at the last survey. */
  public double coverage() {
    return room == null
        ? (double) area / layout.size / layout.size
        : (double) area / Math.max(1, room.area);
  }

  /** A word's live cells, without ghosts. */
  public long live(int word) {
    return bits[word] & layout.real[word];
  }

  /** A word's live cells that have an empty neighbour. */
  public long boundary(int word) {
    return live(word) & ~enclosed(word);
  }

  /** A word's slots whose six neighbours are all live. */
  public long enclosed(int word) {
    long here = bits[word];
    // The stride is a multiple of 16 but never of 64, so each pair of neighbours spans two words.
    int rowWords = layout.stride >> 6;
    int shift = layout.stride & 63;
    long upLow = bits[word - rowWords - 1];
    long upHigh = bits[word - rowWords];
    long downLow = bits[word + rowWords];
    long downHigh = bits[word + rowWords + 1];
    return (here << 1 | bits[word - 1] >>> 63)
        & (here >>> 1 | bits[word + 1] << 63)
        & (upLow >>> -shift | upHigh << shift)
        & (upLow >>> (1 - shift) | upHigh << (shift - 1))
        & (downLow >>> shift | downHigh << -shift)
        & (downLow >>> (shift - 1) | downHigh << (1 - shift));
  }

  public boolean isLive(int cell) {
    return alive[cell] != 0;
  }

  /** Eight bits, one for each live slot from this one on. */
  public int eightFrom(int slot) {
    // The product gathers the low bit of every byte into the top byte.
    return (int) ((aliveInEights.getLong(slot) * 0x0102040810204080L) >>> 56);
  }

  /** Six bits, one for each live neighbour, in the order of {@link Layout#neighbours}. */
  public int ring(int cell) {
    int stride = layout.stride;
    int below = cell + stride - 1;
    int above = cell - stride;
    int left = cell - 1;
    return (alive[left + 2] + 2 * alive[below + 1])
        + 4 * (alive[below] + 2 * alive[left])
        + 16 * (alive[above] + 2 * alive[above + 1]);
  }

  /** Whether a ring's live cells, if any, are one arc or all of it. */
  public static boolean isUnbroken(int ring) {
    return Integer.bitCount(ring & ~(ring << 1 | ring >> 5)) <= 1;
  }

  /**
   * Makes a cell live for {@link #ring} and its like, and returns 1 if it was empty. It may be
   * given by one of its ghosts. The other forms wait for {@link #complete}, which is faster.
   */
  public int claim(int cell) {
    int wasEmpty = 1 - alive[cell];
    alive[cell] = 1;
    if (layout.onSeam(cell)) {
      setWithGhosts(cell, true);
    }
    return wasEmpty;
  }

  /** Finishes the births of a stretch of claimed cells. */
  public void complete(int[] cells, int from, int to) {
    for (int i = from; i < to; i++) {
      markSlot(cells[i]);
    }
  }

  /** Empties, for each of {@link #words}, some of its cells, and returns how many. */
  public int empty(long[] cells) {
    int count = 0;
    for (int i = 0; i < wordCount; i++) {
      count = Bits.list(words[i], cells[i], dying, count);
    }
    for (int i = 0; i < count; i++) {
      alive[dying[i]] = 0;
      mask[dying[i] + Layout.LEAD] = 0;
    }
    long onSeam = 0;
    for (int i = 0; i < wordCount; i++) {
      bits[words[i]] &= ~cells[i];
      onSeam |= cells[i] & layout.seam[words[i]];
    }
    for (int i = 0; onSeam != 0 && i < wordCount; i++) {
      for (long left = cells[i] & layout.seam[words[i]]; left != 0; left &= left - 1) {
        setWithGhosts(words[i] << 6 | Long.numberOfTrailingZeros(left), false);
      }
    }
    return count;
  }

  private void set(int cell, boolean live) {
    if (layout.onSeam(cell)) {
      setWithGhosts(cell, live);
    } else {
      setSlot(cell, live);
    }
  }

  /** Empties rows 0 to {@code rows - 1}, and returns how many cells they held. */
  public int emptyRows(int rows) {
    int removed = 0;
    int end = layout.index(0, rows);
    for (int word = 0; word <= end >> 6; word++) {
      for (long left = live(word); left != 0; left &= left - 1) {
        int cell = word << 6 | Long.numberOfTrailingZeros(left);
        if (cell < end) {
          set(cell, false);
          removed++;
        }
      }
    }
    return removed;
  }

  /** Makes live every cell that is live in another grid, and returns how many were empty. */
  public int include(Grid other) {
    int added = 0;
    for (int group = 0; group < inUse.length; group++) {
      for (long used = other.inUse[group]; used != 0; used &= used - 1) {
        int word = group << 6 | Long.numberOfTrailingZeros(used);
        added += setAll(word, other.live(word) & ~bits[word], true);
      }
    }
    return added;
  }

  /** Empties every cell that is empty in another grid. */
  public void confineTo(Grid other) {
    for (int word = 0; word < layout.words; word++) {
      setAll(word, live(word) & ~other.bits[word], false);
    }
  }

  private int setAll(int word, long cells, boolean live) {
    for (long left = cells; left != 0; left &= left - 1) {
      set(word << 6 | Long.numberOfTrailingZeros(left), live);
    }
    return Long.bitCount(cells);
  }

  /** The live cells as they are now, surveyed or not. */
  public Body body() {
    IntStream.Builder cells = IntStream.builder();
    for (int word = 0; word < layout.words; word++) {
      for (long left = live(word); left != 0; left &= left - 1) {
        int cell = word << 6 | Long.numberOfTrailingZeros(left);
        cells.add(layout.row(cell) * layout.size + layout.column(cell));
      }
    }
    return Body.of(layout.size, cells.build());
  }

  public void place(Body body) {
    int size = layout.size;
    if (body.size() != size) {
      throw new InputException(
          "The body is for size " + body.size() + ", but size is " + size + ".");
    }
    placings++;
    emptyRows(size);
    body.cells().forEach(cell -> set(layout.index(cell % size, cell / size), true));
  }

  private void setWithGhosts(int cell, boolean live) {
    int size = layout.size;
    int row = layout.row(cell);
    int column = cell - layout.index(0, row);
    int firstColumn = column >= size - 1 ? column - size : column;
    for (int r = row >= size - 1 ? row - size : row; r <= size; r += size) {
      for (int c = firstColumn; c <= size; c += size) {
        setSlot(layout.index(c, r), live);
      }
    }
  }

  private void setSlot(int slot, boolean live) {
    alive[slot] = (byte) (live ? 1 : 0);
    if (live) {
      markSlot(slot);
    } else {
      mask[slot + Layout.LEAD] = 0;
      bits[slot >> 6] &= ~(1L << slot);
    }
  }

  private void markSlot(int slot) {
    mask[slot + Layout.LEAD] = 1;
    long before = bits[slot >> 6];
    bits[slot >> 6] = before | 1L << slot;
    if (before == 0) {
      inUse[slot >> 12] |= 1L << (slot >> 6);
    }
  }
}
