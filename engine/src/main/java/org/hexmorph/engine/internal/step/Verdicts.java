package org.hexmorph.engine.internal.step;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/**
 * Two bit sets: the cells that survive, and those that are also fertile. For cells that were not
 * asked about, they hold any bits. They are bytes, so that a segment is one plain store.
 */
final class Verdicts {

  private final byte[] survives;
  private final byte[] fertile;
  private final ByteBuffer survivingWords;
  private final ByteBuffer fertileWords;

  Verdicts(int words) {
    survives = new byte[words * Long.BYTES];
    fertile = new byte[survives.length];
    survivingWords = ByteBuffer.wrap(survives).order(ByteOrder.LITTLE_ENDIAN);
    fertileWords = ByteBuffer.wrap(fertile).order(ByteOrder.LITTLE_ENDIAN);
  }

  /**
   * Takes a segment's survivors from the low half of {@code bits}, and the fertile from the high.
   */
  void setSegment(int slot, int lanes, int bits) {
    int at = slot >> 3;
    if (lanes == 4) {
      setFour(survives, at, slot & 7, bits & 0xf);
      setFour(fertile, at, slot & 7, bits >> 16);
      return;
    }
    survives[at] = (byte) bits;
    fertile[at] = (byte) (bits >> 16);
    if (lanes == 16) {
      survives[at + 1] = (byte) (bits >> 8);
      fertile[at + 1] = (byte) (bits >> 24);
    }
  }

  private static void setFour(byte[] set, int at, int shift, int four) {
    set[at] = (byte) ((set[at] & ~(0xf << shift)) | four << shift);
  }

  long survives(int word) {
    return survivingWords.getLong(word << 3);
  }

  long fertile(int word) {
    return fertileWords.getLong(word << 3);
  }

  void setWord(int word, long surviving, long growing) {
    survivingWords.putLong(word << 3, surviving);
    fertileWords.putLong(word << 3, growing);
  }
}
