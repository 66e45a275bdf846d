package org.hexmorph.search.internal.draft;

import static org.hexmorph.engine.InputException.require;

import com.google.common.base.Splitter;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.hexmorph.engine.Body;
import org.hexmorph.engine.Decimals;
import org.hexmorph.engine.InputException;
import org.hexmorph.engine.Parameter;

/**
 * A drawing as one setting of a plan: the grid's size, its cells and any core's, between slashes.
 * Cells are stretches of their numbers, as in {@code 150/11175+20 11325+22}.
 */
public final class BodyText {

  private BodyText() {}

  public static String of(Body body) {
    return body.size()
        + "/"
        + stretches(body)
        + body.core().map(core -> "/" + stretches(core)).orElse("");
  }

  static Body parse(String text) {
    List<String> parts = Splitter.on('/').splitToList(text);

    require(
        parts.size() == 2 || parts.size() == 3,
        "body is "
            + InputException.quote(text)
            + ", but must be as resolved.toml has it; to name a file, use a key such as startFile.");
    int size = (int) Parameter.SIZE.parse(parts.get(0));
    Body body = Body.of(size, cells(parts.get(1), size));
    require(body.count() > 0, "body has no cells.");
    return parts.size() == 2 ? body : body.withCore(Body.of(size, cells(parts.get(2), size)));
  }

  private static String stretches(Body body) {
    StringJoiner text = new StringJoiner(" ");
    int[] cells = body.cells().toArray();
    for (int i = 1, first = 0; i <= cells.length; i++) {
      if (i == cells.length || cells[i] != cells[i - 1] + 1) {
        text.add(cells[first] + "+" + (i - first));
        first = i;
      }
    }
    return text.toString();
  }

  private static IntStream cells(String stretches, int size) {
    long all = (long) size * size;
    return Splitter.on(' ')
        .omitEmptyStrings()
        .splitToStream(stretches)
        .flatMapToInt(
            stretch -> {
              int plus = stretch.indexOf('+');
              require(
                  plus > 0,
                  "body has " + InputException.quote(stretch) + " where FIRST+COUNT belongs.");
              int first =
                  (int) Decimals.whole("A cell of body", stretch.substring(0, plus), 0, all - 1);
              return IntStream.range(
                  first,
                  first
                      + (int)
                          Decimals.whole(
                              "A count in body", stretch.substring(plus + 1), 1, all - first));
            });
  }
}
