package org.hexmorph.web;

import java.util.Arrays;
import java.util.Objects;
import org.hexmorph.engine.Body;
import org.hexmorph.engine.Decimals;
import org.hexmorph.engine.Experiment;
import org.hexmorph.engine.Experiment.Drawn;
import org.hexmorph.engine.InputException;
import org.hexmorph.engine.Parameters;
import org.hexmorph.engine.Settings;
import org.hexmorph.engine.Simulation;
import org.jspecify.annotations.Nullable;
import org.teavm.interop.Export;
import org.teavm.interop.Import;

/**
 * Carries orders in from the page's worker, and states out, as plain numbers. It thereby needs none
 * of TeaVM's glue, which makes functions from text, and so would loosen the pages' security policy.
 */
public final class Bridge {
  // The channels of an answer, as worker.js names them.
  private static final int REFUSAL = 0;
  private static final int SETTINGS = 1;
  private static final int ROWS = 2;
  private static final int CELLS = 3;
  private static final int FAMILIES = 4;
  private static final int POTENTIALS = 5;
  private static final int CORE = 6;
  private static final int WALLS = 7;

  private static @Nullable Sandbox sandbox;

  private Bridge() {}

  /** The next character of the order, or -1. */
  @Import(module = "page", name = "read")
  private static native int read();

  @Import(module = "page", name = "write")
  private static native void write(int channel, double value);

  /** TeaVM wants an entry, and keeps what that reaches. */
  public static void main(String[] args) {
    obey();
  }

  /** Carries out one order, whose words are on lines of their own. */
  @Export(name = "obey")
  public static void obey() {
    StringBuilder order = new StringBuilder();
    for (int letter = read(); letter >= 0; letter = read()) {
      order.append((char) letter);
    }
    try {
      carryOut(order.toString().split("\n", -1));
    } catch (InputException e) {
      text(REFUSAL, e.sentence());
    }
  }

  private static void carryOut(String[] words) {
    if (words[0].equals("restart")) {
      sandbox =
          new Sandbox(
              Settings.parse(words[1]),
              Decimals.seed(words[2]),
              size -> experiment(size, words[3], words[4], words[5]));
    }
    Sandbox open = Objects.requireNonNull(sandbox);
    int size = open.simulation.parameters().size();
    switch (words[0]) {
      case "advance" -> {
        for (int left = Integer.parseInt(words[1]); left > 0; left--) {
          open.advance();
          if (left > 1) {
            row(open);
          }
        }
      }
      case "tune" ->
          open.tune(Settings.parse(words[1], open.simulation.parameters().changes().own()));
      case "paint" -> open.paint(body(size, words[1]));
      case "cut" -> open.cut(body(size, words[1]));
      case "wall" -> open.wall(body(size, words[1]));
      case "isolate" -> open.isolate(cell(size, words[1]));
      case "halve" -> open.halve((double) Decimals.whole("The angle", words[1], -360, 360));
      case "show" -> {
        show(open);
        return;
      }
      default -> {}
    }
    row(open);
  }

  private static Experiment experiment(int size, String start, String core, String walls) {
    Experiment open = Experiment.of("", Experiment.MAX_STEPS).with(Drawn.WALLS, body(size, walls));
    Body first = body(size, start);
    return start.isEmpty()
        ? open
        : open.with(Drawn.START, core.isEmpty() ? first : first.withCore(body(size, core)));
  }

  private static Body body(int size, String cells) {
    return Body.of(
        size,
        Arrays.stream(cells.split(",", -1))
            .filter(cell -> !cell.isEmpty())
            .mapToInt(cell -> cell(size, cell)));
  }

  private static int cell(int size, String number) {
    int cell =
        number.length() < 9
                && !number.isEmpty()
                && number.chars().allMatch(digit -> digit >= '0' && digit <= '9')
            ? Integer.parseInt(number)
            : -1;
    if (cell < 0 || cell >= size * size) {
      throw new InputException(
          "The cell " + InputException.quote(number) + " is not on this grid.");
    }
    return cell;
  }

  private static void row(Sandbox open) {
    for (double value : open.simulation.indices().toArray()) {
      write(ROWS, value);
    }
  }

  private static void show(Sandbox open) {
    Simulation simulation = open.simulation;
    Parameters set = simulation.parameters();
    Body body = simulation.body();
    text(SETTINGS, set.toString());
    set.all().stream()
        .filter(set::has)
        .forEach(parameter -> text(SETTINGS, "\n" + parameter + "=" + set.text(parameter)));
    body.cells().forEach(cell -> write(CELLS, cell));
    for (int family : open.families()) {
      write(FAMILIES, family);
    }
    for (float potential : simulation.potentials()) {
      write(POTENTIALS, potential);
    }
    body.core().ifPresent(core -> core.cells().forEach(cell -> write(CORE, cell)));
    simulation.walls().cells().forEach(cell -> write(WALLS, cell));
  }

  private static void text(int channel, String text) {
    for (int i = 0; i < text.length(); i++) {
      write(channel, text.charAt(i));
    }
  }
}
