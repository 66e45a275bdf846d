package org.hexmorph.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.hexmorph.app.sources.StartFile;
import org.hexmorph.engine.Body;
import org.hexmorph.engine.Experiment.Drawn;
import org.hexmorph.engine.Parameters;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** First bodies that are drawn, and studies that start from them. */
class StartsTest {
  private static final Parameters GRID = Parameters.parse("size=16");

  /** An L in a frame of 4 by 4, which lies at column 6 and row 6 of the grid. */
  private static final Body ELL = Body.of(16, IntStream.of(7 * 16 + 7, 8 * 16 + 7, 8 * 16 + 8));

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "0000\n0100\n0110\n0000",
        ",,,0,\n,1,,,\n,1E0,1,,\n,,,,",
        "0,0,0,0\r\n0,1,0,0\r\n0,1,1,0\r\n0,0,0,0\r\n\r\n",
        "\ufeff0;0;0;0\n0;1;0;0\n0;1;1;0\n0;0;0;0",
        "[[0 0 0 0]\n [0 1 0 0]\n [0 1 1 0]\n [0 0 0 0]]",
        "0.0 0.0 0.0 0.0\n0.0 1.000e+00 0.0 0.0\nFALSE TRUE True 0\n0 0 0 0"
      })
  void aGridOfDigitsLiesInTheMiddle(String grid) throws IOException {
    assertThat(StartFile.read(Files.writeString(folder.resolve("a"), grid), GRID, Drawn.START))
        .isEqualTo(ELL);
  }

  @ParameterizedTest
  @CsvSource({"ff000000,ffffffff", "ffffffff,ff000000", "ff7fd6c2,ff10151c", "ff000000,00000000"})
  void aPictureShowsItsBodyAgainstAnyBackground(String body, String background) throws IOException {
    assertThat(StartFile.read(picture(4, body, background), GRID, Drawn.START)).isEqualTo(ELL);
  }

  private Path picture(int side, String body, String background) throws IOException {
    BufferedImage image = new BufferedImage(side, side, BufferedImage.TYPE_INT_ARGB);
    for (int i = 0; i < side * side; i++) {
      image.setRGB(
          i % side,
          i / side,
          Integer.parseUnsignedInt(
              ELL.contains(6 + i % side, 6 + i / side) ? body : background, 16));
    }
    ImageIO.write(image, "png", folder.resolve("a.png").toFile());
    return folder.resolve("a.png");
  }

  @Test
  void aBadDrawingGetsOneSentence() throws IOException {
    String run = "run --set size=16 --start %";
    Path file = folder.resolve("a");
    Invocation.of(run, Files.writeString(file, "010\n01\n"))
        .assertRefusal("line 2: this row has 2 cells");
    Invocation.of(run, Files.writeString(file, "0 1\n2 1\n"))
        .assertRefusal("line 2: a grid may hold only 0 and 1");
    Invocation.of(run, Files.writeString(file, "00\n00\n")).assertRefusal("shows no cells");
    Invocation.of(run, picture(17, "ff000000", "ffffffff")).assertRefusal("more than 16 cells");
    byte[] whole = Files.readAllBytes(picture(4, "ff000000", "ffffffff"));
    Invocation.of(run, Files.write(file, Arrays.copyOf(whole, 45))).assertRefusal("damaged PNG");
  }

  @Test
  void aCutMayMissTheDiscIfTheStartIsAnother() throws IOException {
    Path top = Files.writeString(folder.resolve("top.csv"), "column,row\n5,1\n6,1\n");
    assertThat(
            Invocation.output(
                "sweep --objective regeneration --set cutStep=1 --set cutRows=3 --steps 2"
                    + " --vary w=0.4,0.5 --start % --out %",
                top, folder.resolve("s")))
        .contains("--start");
  }

  @Test
  void aStudyKeepsItsStart() throws IOException {
    Path bar = Files.writeString(folder.resolve("bar.txt"), "1111111\n1111111\n");
    Path study = folder.resolve("s");
    String sweep = "sweep --set size=32 --steps 1 --vary w=0.4,0.5 --out % ";
    assertThat(Invocation.output(sweep + "--start %", study, bar))
        .contains("--start " + study.resolve("start-cells.csv"));
    Invocation.of(sweep, study).assertLastRefusal("it has another drawing of the start");
    Files.delete(bar);

    Invocation.output("sweep % --out %", study.resolve("resolved.toml"), folder.resolve("again"));
    assertThat(Invocation.output("export %", folder.resolve("again")))
        .isEqualTo(Invocation.output("export %", study));
    assertThat(Invocation.rows(Invocation.output("compare % --repeat 2 --format csv", study)))
        .extracting(row -> row.get("activeCellCount"))
        .containsExactly("14", "14");
    assertThat(
            Invocation.rows(
                Invocation.output(
                    "compare % --objective replication --steps 1 --repeat 2 --format csv", study)))
        .extracting(row -> row.get("activeCellCount"))
        .containsExactly("14", "14");
    assertThat(Invocation.output("run --from % --out %", study, folder.resolve("run")))
        .contains("activeCellCount: 14\n");
    assertThat(Invocation.output("show % --repeat 0 --out %", study, folder.resolve("shown")))
        .contains("gives every stored number", "activeCellCount: 14\n");
  }

  @ParameterizedTest
  @ValueSource(ints = {BufferedImage.TYPE_BYTE_GRAY, BufferedImage.TYPE_USHORT_GRAY})
  void aGreyRampGivesTheBodyOfTheSamePixelsInColour(int type) throws IOException {
    BufferedImage grey = new BufferedImage(32, 32, type);
    BufferedImage colour = new BufferedImage(32, 32, BufferedImage.TYPE_INT_RGB);
    for (int pixel = 0; pixel < 32 * 32; pixel++) {
      int level = pixel % 32 * 8;
      grey.getRaster()
          .setSample(
              pixel % 32,
              pixel / 32,
              0,
              type == BufferedImage.TYPE_BYTE_GRAY ? level : 257 * level);
      colour.setRGB(pixel % 32, pixel / 32, 0x010101 * level);
    }
    assertThat(bodyOf(grey)).isEqualTo(bodyOf(colour));
  }

  @Test
  void aTransparentGreyIsBackground() throws IOException {
    Path file = Invocation.ROOT.resolve("app/src/test/resources/four-bit-grey.png");
    assertThat(StartFile.read(file, Parameters.parse("size=40"), Drawn.START).count()).isEqualTo(6);
  }

  private Body bodyOf(BufferedImage image) throws IOException {
    Path file = folder.resolve("ramp.png");
    ImageIO.write(image, "png", file.toFile());
    return StartFile.read(file, Parameters.parse("size=40"), Drawn.START);
  }

  @Test
  void cellsOfALargerGridNameTheSize() throws IOException {
    Invocation.of(
            "run --start % --out %",
            Files.writeString(folder.resolve("cells.csv"), "column,row\n3,150\n"),
            folder.resolve("run"))
        .assertRefusal("--set size");
  }
}
