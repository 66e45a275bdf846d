package org.hexmorph.app.picture;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.stream.LongStream;
import org.hexmorph.app.replay.Film;
import org.hexmorph.app.replay.Frame;
import org.hexmorph.engine.Decimals;
import org.hexmorph.search.Result;

/** A sheet with axes, whose points can be picked on a page. */
public abstract class Chart extends Sheet {
  static final int INK = Palette.INK.getRGB();
  static final int PAPER = Palette.PAPER.getRGB();

  /** A result, where it is drawn in shares of the width and the height, and what it is called. */
  public record Spot(double x, double y, String caption, Result result) {}

  public abstract List<Spot> spots();

  /** What its marks mean. */
  public abstract List<String> key();

  @Override
  final double scale() {
    return 1.5;
  }

  /** Round values from one end to another. */
  static List<Double> ticks(double low, double high) {
    if (!(high > low)) {
      return List.of(low);
    }
    double rough = (high - low) / 6;
    double power = StrictMath.pow(10, Math.floor(StrictMath.log10(rough)));
    double step =
        power * (rough <= power ? 1 : rough <= 2 * power ? 2 : rough <= 5 * power ? 5 : 10);
    return LongStream.rangeClosed(
            (long) Math.ceil(low / step - 1e-9), (long) Math.floor(high / step + 1e-9))
        .mapToObj(n -> Decimals.clean(n * step))
        .toList();
  }

  static void frame(Canvas canvas, double left, double top, double width, double height) {
    canvas.line(
        List.of(
            new double[] {left, top},
            new double[] {left + width, top},
            new double[] {left + width, top + height},
            new double[] {left, top + height},
            new double[] {left, top}),
        1,
        INK);
  }

  static void tickBelow(Canvas canvas, double x, double y, String label) {
    canvas.line(x, y, x, y + 5, 1, INK);
    canvas.text(label, x, y + 21, 14, 80);
  }

  static void tickLeft(Canvas canvas, double x, double y, String label) {
    canvas.line(x - 5, y, x, y, 1, INK);
    canvas.text(label, x - 36, y + 5, 14, 56);
  }

  static void body(Canvas canvas, Film film, Background background, int x, int y, int side) {
    Frame shown = film.portrait();
    canvas.panel(shown, background, Viewport.around(List.of(shown.body())), x, y, side);
  }

  /** To three digits, or four from a thousand up. */
  static String brief(double value) {
    return new BigDecimal(value)
        .round(new MathContext(Math.abs(value) >= 1000 ? 4 : 3))
        .stripTrailingZeros()
        .toPlainString();
  }
}
