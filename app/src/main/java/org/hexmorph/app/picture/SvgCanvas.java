package org.hexmorph.app.picture;

import static java.util.stream.Collectors.joining;

import com.google.common.xml.XmlEscapers;
import java.util.List;
import org.hexmorph.app.replay.Frame;
import org.hexmorph.engine.Decimals;

/** A figure as vector art, with one path for each colour of each body, and real text. */
final class SvgCanvas implements Canvas {
  private static final List<String> SIDES = List.of("v2", "l-1 1", "l-1-1", "v-2", "l1-1", "l1 1");

  private final StringBuilder svg = new StringBuilder();

  SvgCanvas(int width, int height, double scale, String note) {
    svg.append("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n")
        .append(
            "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%s\" height=\"%s\" viewBox=\"0 0 %s %s\""
                .formatted(Math.round(width * scale), Math.round(height * scale), width, height))
        .append(
            " font-family=\"Liberation Sans, Arial, Helvetica, sans-serif\" text-anchor=\"middle\">\n")
        .append("<desc>")
        .append(escaped(note))
        .append("</desc>\n");
  }

  @Override
  public void rectangle(double x, double y, double width, double height, int rgb) {
    svg.append(
        "<rect x=\"%s\" y=\"%s\" width=\"%s\" height=\"%s\" fill=\"%s\"/>\n"
            .formatted(number(x), number(y), number(width), number(height), Palette.css(rgb)));
  }

  @Override
  public void text(String text, double x, double y, double height, double room) {
    svg.append(
        "<text x=\"%s\" y=\"%s\" font-size=\"%s\" fill=\"%s\">%s</text>\n"
            .formatted(
                number(x),
                number(y),
                number(Lettering.fitted(text, height, room)),
                Palette.css(Palette.INK.getRGB()),
                escaped(text)));
  }

  @Override
  public void body(Frame frame, Background background, double x, double y, double cellWidth) {
    svg.append(
        "<g transform=\"matrix(%s 0 0 %s %s %s)\">\n"
            .formatted(
                number(cellWidth / 2),
                number(cellWidth * Viewport.ROW_HEIGHT / 3),
                number(x),
                number(y)));
    Outlines.of(frame)
        .forEach(
            (family, loops) -> {
              svg.append("<path fill=\"")
                  .append(Palette.css(background.rgb(family)))
                  .append("\" d=\"");
              for (Outlines.Loop loop : loops) {
                svg.append('M').append(loop.x()).append(' ').append(loop.y());
                loop.sides().forEach(side -> svg.append(SIDES.get(side)));
                svg.append('z');
              }
              svg.append("\"/>\n");
            });
    svg.append("</g>\n");
  }

  @Override
  public void line(List<double[]> points, double width, int rgb) {
    svg.append(
        "<polyline points=\"%s\" fill=\"none\" stroke=\"%s\" stroke-width=\"%s\" stroke-linecap=\"round\" stroke-linejoin=\"round\"/>\n"
            .formatted(
                points.stream()
                    .map(point -> number(point[0]) + "," + number(point[1]))
                    .collect(joining(" ")),
                Palette.css(rgb),
                number(width)));
  }

  @Override
  public void disc(double x, double y, double radius, int rgb) {
    svg.append(
        "<circle cx=\"%s\" cy=\"%s\" r=\"%s\" fill=\"%s\"/>\n"
            .formatted(number(x), number(y), number(radius), Palette.css(rgb)));
  }

  String finish() {
    return svg + "</svg>\n";
  }

  private static String number(double value) {
    return Decimals.rounded(value);
  }

  private static String escaped(String text) {
    return XmlEscapers.xmlContentEscaper().escape(text);
  }
}
