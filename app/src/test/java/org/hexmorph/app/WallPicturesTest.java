package org.hexmorph.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.hexmorph.app.sources.StartFile;
import org.hexmorph.engine.Body;
import org.hexmorph.engine.Experiment.Drawn;
import org.hexmorph.engine.Parameters;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Walls, from the file that draws them to the measures of a body among them. */
class WallPicturesTest {
  private static final int BLACK = 0xff000000;
  private static final int WHITE = 0xffffffff;
  private static final String EAGER = " --set G=-100 --set R=-200 --set Ro=999 ";

  @TempDir Path folder;

  private Path picture(int side, IntBinaryOperator colour) throws IOException {
    BufferedImage image = new BufferedImage(side, side, BufferedImage.TYPE_INT_ARGB);
    IntStream.range(0, side * side)
        .forEach(at -> image.setRGB(at % side, at / side, colour.applyAsInt(at % side, at / side)));
    Path file = Files.createTempFile(folder, "walls", ".png");
    ImageIO.write(image, "png", file.toFile());
    return file;
  }

  private static Body walls(Path file, int size) {
    return StartFile.read(file, Parameters.parse("size=" + size), Drawn.WALLS);
  }

  private Map<String, String> run(String options, Path walls) throws IOException {
    Invocation.output(
        "run --repeat 1 --objective custom --target holes=0 --walls % --out % " + options,
        walls,
        folder.resolve("run"));
    return Invocation.rows(Files.readString(folder.resolve("run/runs.csv"))).get(0);
  }

  @Test
  void aWallIsWhatIsDarkOnWhite() throws IOException {
    assertThat(walls(picture(5, (x, y) -> x % 4 == 0 || y % 4 == 0 ? BLACK : WHITE), 16).count())
        .isEqualTo(16);
    assertThat(
            walls(picture(5, (x, y) -> x + y == 0 ? 0 : x * y == 16 ? BLACK : WHITE), 16).count())
        .isEqualTo(1);
    assertThat(walls(picture(4, (x, y) -> BLACK), 16).count()).isEqualTo(16);
    Invocation.of("run --walls %", picture(4, (x, y) -> x < 2 ? 0xffcccccc : WHITE))
        .assertRefusal("no walls");
  }

  @ParameterizedTest
  @ValueSource(ints = {12, 19, 27})
  void whatIsClosedInThePictureIsClosedOnTheGrid(int radius) throws IOException {
    IntBinaryOperator diamond = (x, y) -> Math.abs(x - 30) + Math.abs(y - 30);
    IntBinaryOperator circle = (x, y) -> (int) Math.round(Math.hypot(x - 30, y - 30));
    for (IntBinaryOperator distance : List.of(diamond, circle)) {
      long inside =
          IntStream.range(0, 61 * 61)
              .filter(at -> distance.applyAsInt(at % 61, at / 61) < radius)
              .count();
      Map<String, String> run =
          run(
              "--set size=64 --set radius=4 --steps 200" + EAGER,
              picture(61, (x, y) -> distance.applyAsInt(x, y) == radius ? BLACK : WHITE));
      assertThat(Long.parseLong(run.get("activeCellCount")))
          .isBetween(inside - 2L * radius, inside);
      assertThat(run).containsEntry("fate", "full");
    }
  }

  @Test
  void aBodyThatFillsEveryFreeCellIsFullAndHasNoHole() throws IOException {
    assertThat(
            run(
                "--set size=32 --set radius=2 --steps 1000" + EAGER,
                picture(32, (x, y) -> x % 10 < 4 && y % 10 < 4 ? BLACK : WHITE)))
        .containsEntry("fate", "full")
        .containsEntry("coverage", "1")
        .containsEntry("holes", "0")
        .containsEntry("largeHoles", "0");
  }

  @Test
  void aPillarIsNoHoleButAGapAroundItIs() throws IOException {
    Path pillar = picture(6, (x, y) -> x % 5 == 0 || y % 5 == 0 ? BLACK : WHITE);
    String still = " --set size=48 --steps 1000 --set G=999 --set R=-999 --set Ro=9999 ";
    assertThat(run("--set radius=12" + still, picture(6, (x, y) -> BLACK)))
        .containsEntry("holes", "0")
        .containsEntry("hollow", "0");
    Path ring =
        picture(30, (x, y) -> Math.min(Math.min(x, y), 29 - Math.max(x, y)) < 5 ? 0xff000000 : 0);
    assertThat(run("--start " + ring + still, pillar))
        .containsEntry("holes", "1")
        .containsEntry("hollow", "0.4044");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "run",
        "search",
        "sweep --vary w=0.46,0.47",
        "sweep --vary w",
        "sweep --vary radius=2,30"
      })
  void wallsThatCoverTheWholeStartAreRefused(String command) throws IOException {
    Invocation.of(
            command + " --walls % --out %", picture(50, (x, y) -> BLACK), folder.resolve("out"))
        .assertRefusal("cover the whole start");
  }

  @Test
  void anotherFormatIsAskedForAsAPng() throws IOException {
    Path jpeg = folder.resolve("walls.jpg");
    ImageIO.write(new BufferedImage(4, 4, BufferedImage.TYPE_INT_RGB), "jpg", jpeg.toFile());
    for (Path file :
        List.of(
            jpeg,
            Files.writeString(
                folder.resolve("raw.pgm"),
                "P5\n2 1\n255\n\u00ff\u00fe",
                StandardCharsets.ISO_8859_1),
            Files.writeString(folder.resolve("plain.pgm"), "P2\n2 1\n1\n0 1\n"))) {
      Invocation.of("run --walls %", file).assertRefusal("save it as a PNG");
      Invocation.of("run --start %", file).assertRefusal("save it as a PNG");
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "# 3 columns, 2 rows\n0 1 1\n1 0 0\n# end\n",
        "My maze,,\n,,\n0,1,1\n1,0,0\n",
        "0,1,1\n,,\n\uff11,0,0\n,,\n",
        "sep=;\n0;1;1\n1;0;0\n",
        "\"V1\",\"V2\",\"V3\"\n0,1,1\n1,0,0\n"
      })
  void rowsAreReadBelowATitle(String text) throws IOException {
    assertThat(walls(Files.writeString(folder.resolve("titled"), text), 16))
        .isEqualTo(walls(Files.writeString(folder.resolve("plain"), "011\n100\n"), 16));
  }

  @ParameterizedTest
  @ValueSource(strings = {"0,l,1", "0,2,1", "#N/A,1,1", "NA,NA,NA", "nan nan 1", "x,x,1", "OO1"})
  void aFirstRowWithASlipIsNoTitle(String row) throws IOException {
    Invocation.of("run --walls %", Files.writeString(folder.resolve("slip"), row + "\n1,0,0\n"))
        .assertRefusal("line 1");
  }

  @Test
  void theSizeThatDoesNotFitIsNamed() throws IOException {
    String sweep = "sweep --vary size=64,80,32 --walls % --out %";
    Invocation.of(sweep, picture(64, (x, y) -> x == 0 ? BLACK : WHITE), folder)
        .assertRefusal("more than 32 cells");
    Invocation.of(sweep, picture(8, (x, y) -> BLACK), folder).assertRefusal("from 32 to 80");
  }
}
