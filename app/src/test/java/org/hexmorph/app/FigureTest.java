package org.hexmorph.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Document;
import org.w3c.dom.Element;

class FigureTest {
  @TempDir Path folder;

  private static Document svg(Path file) throws Exception {
    return DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(file.toFile());
  }

  private static List<Element> all(Document svg, String tag) {
    return IntStream.range(0, svg.getElementsByTagName(tag).getLength())
        .mapToObj(i -> (Element) svg.getElementsByTagName(tag).item(i))
        .toList();
  }

  /** By the shoelace formula. A hexagon is six of the path's square units. */
  private static int cellsWithin(String path) {
    int twiceArea = 0;
    int x = 0;
    for (MatchResult move :
        Pattern.compile("([Mlv])(-?\\d+) ?(-?\\d+)?").matcher(path).results().toList()) {
      int first = Integer.parseInt(move.group(2));
      switch (move.group(1)) {
        case "M" -> x = first;
        case "v" -> twiceArea += 2 * x * first;
        default -> {
          twiceArea += (2 * x + first) * Integer.parseInt(move.group(3));
          x += first;
        }
      }
    }
    return twiceArea / 12;
  }

  @Test
  void theOutlinesEncloseExactlyTheCellsAndLabelsStayText() throws Exception {
    Path file = folder.resolve("a.svg");
    Invocation.output("figure reference --label <b>&</b> --steps 1,400 --out %", file);
    assertThat(all(svg(file), "path"))
        .extracting(path -> cellsWithin(path.getAttribute("d")))
        .containsExactly(1257, 698);
    assertThat(all(svg(file), "text"))
        .extracting(Element::getTextContent)
        .containsExactly("step 1", "step 400", "<b>&</b>", "10 cells");
  }

  @Test
  void twelveSetsAtOneStepMakeAGridOnWhite() throws Exception {
    Path file = folder.resolve("a.svg");
    Invocation.output("figure reference --seeds 12 --steps 1 --background white --out %", file);
    List<Element> panels =
        all(svg(file), "rect").stream()
            .filter(box -> box.getAttribute("width").equals("240"))
            .toList();
    assertThat(panels).hasSize(12).allMatch(box -> box.getAttribute("fill").equals("#ffffff"));
    assertThat(panels.stream().map(box -> box.getAttribute("x")).distinct()).hasSize(4);
  }

  @Test
  void aGifTakesItsRateAndItsFirstStep() throws Exception {
    Path file = folder.resolve("a.gif");
    Invocation.output("figure heart --from-step 26 --steps 30 --fps 25 --width 100 --out %", file);
    String control = "!\u00f9\u0004.";
    assertThat(
            Pattern.compile(control + "(.)\0", Pattern.DOTALL)
                .matcher(Files.readString(file, StandardCharsets.ISO_8859_1))
                .results()
                .map(delay -> (int) delay.group(1).charAt(0)))
        .containsExactly(4, 4, 4, 4, 150);
    Invocation.of("figure heart --fps 25 --out %", folder.resolve("a.png"))
        .assertRefusal("for a GIF");
  }

  @Test
  void lettersThatAPngLacksGetANotice() {
    String figure = "figure reference --steps 1 --label \u624b\u8db3 --out %";
    assertThat(Invocation.of(figure, folder.resolve("a.png")).err()).contains("SVG");
    assertThat(Invocation.of(figure, folder.resolve("a.svg")).err()).isEmpty();
  }

  @Test
  void aPhaseDiagramIsAlsoVectorArt() throws Exception {
    Invocation.output("sweep --vary w=0.4,0.5 --steps 1 --out %", folder);
    assertThat(all(svg(folder.resolve("phase.svg")), "path"))
        .extracting(path -> cellsWithin(path.getAttribute("d")))
        .containsExactly(1257, 1257);
  }

  @Test
  void eachRowNamesOnlyItsOwnSeed() throws Exception {
    Path file = folder.resolve("a.svg");
    Invocation.output("figure seed=7 --seeds 2 --steps 1 --out %", file);
    assertThat(all(svg(file), "text"))
        .extracting(Element::getTextContent)
        .filteredOn(text -> text.contains("seed"))
        .containsExactly("seed 7", "seed 8");
  }

  @Test
  void aFullColonyStaysSmall() throws IOException {
    Path file = folder.resolve("colony.svg");
    Invocation.output("figure colony --steps 1000 --out %", file);
    assertThat(Files.size(file)).isBetween(20_000L, 250_000L);
  }

  @ParameterizedTest
  @ValueSource(strings = {"svg", "png", "gif"})
  void aFileCarriesTheCommandThatMakesItAgain(String kind) throws IOException {
    Path file = folder.resolve("a." + kind);
    Invocation.output(
        "figure reference w=0.46 --set size=64 --seeds 2 --seed 5 --steps 10,30 --width 500 --out %",
        file);
    Matcher carried =
        Pattern.compile("hexmorph (figure .*?) --out a\\." + kind)
            .matcher(new String(Files.readAllBytes(file), StandardCharsets.ISO_8859_1));
    assertThat(carried.find()).isTrue();
    Path again = folder.resolve("elsewhere/a." + kind);
    Stream<String> words =
        Pattern.compile("'([^']*)'|\\S+")
            .matcher(carried.group(1))
            .results()
            .map(word -> word.group(1) != null ? word.group(1) : word.group());
    assertThat(
            Main.execute(
                new PrintWriter(new StringWriter()),
                new PrintWriter(new StringWriter()),
                Stream.concat(words, Stream.of("--out", again.toString())).toArray(String[]::new)))
        .isZero();
    assertThat(again).hasSameBinaryContentAs(file);
    if (!kind.equals("svg")) {
      BufferedImage image = ImageIO.read(file.toFile());
      assertThat(image.getWidth()).isEqualTo(500);
      assertThat(image.getRGB(0, 0, 500, image.getHeight(), null, 0, 500)).contains(0xff7fd6c2);
    }
  }

  @Test
  void onlyAFigureIsReplaced() throws IOException {
    Invocation.output("figure reference --steps 1 --out %", folder.resolve("a.svg"));
    Invocation.output("figure reference --steps 2 --out %", folder.resolve("a.svg"));
    Invocation.of(
            "figure reference --out %", Files.writeString(folder.resolve("mine.svg"), "<svg/>"))
        .assertRefusal("not written by hexmorph");
  }
}
