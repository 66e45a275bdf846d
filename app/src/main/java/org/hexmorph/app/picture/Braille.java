package org.hexmorph.app.picture;

import java.util.List;
import org.hexmorph.engine.Body;

/** Bodies as text, at eight dots a character. */
public final class Braille {
  private static final int DOTS = 48;

  /** The bit of each dot of a character, row by row. */
  private static final int[] BITS = {0, 3, 1, 4, 2, 5, 6, 7};

  private Braille() {}

  public static String sideBySide(List<Body> bodies) {
    Viewport view = Viewport.around(bodies);
    int[] cells = view.cellsOfPixels(DOTS);
    StringBuilder text = new StringBuilder();
    for (int top = 0; top < DOTS; top += 4) {
      text.append('\n');
      for (Body body : bodies) {
        for (int left = 0; left < DOTS; left += 2) {
          int pattern = 0;
          for (int dot = 0; dot < BITS.length; dot++) {
            int cell = cells[(top + dot / 2) * DOTS + left + dot % 2];
            pattern |=
                cell >= 0 && body.contains(cell % view.size(), cell / view.size())
                    ? 1 << BITS[dot]
                    : 0;
          }
          text.append((char) (0x2800 + pattern));
        }
        text.append("  ");
      }
    }
    return text.toString();
  }
}
