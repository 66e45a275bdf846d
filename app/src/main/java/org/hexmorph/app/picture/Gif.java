package org.hexmorph.app.picture;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.collect.Lists;
import java.awt.image.BufferedImage;
import java.awt.image.IndexColorModel;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.hexmorph.app.replay.Frame;

/** Writes frames as a looping animation that rests on its last one. */
public final class Gif {
  /** Frames a second. Browsers slow down whatever asks for more than the most. */
  public static final int USUAL_RATE = 10;

  public static final int MAX_RATE = 50;

  private static final int PIXELS = 420;
  private static final int REST_CENTISECONDS = 150;

  private Gif() {}

  public static void write(List<Frame> frames, OutputStream out) throws IOException {
    HexPainter painter =
        new HexPainter(Viewport.around(Lists.transform(frames, Frame::body)), PIXELS);
    write(Lists.transform(frames, painter::paint), USUAL_RATE, "", out);
  }

  /** Images are asked for one at a time. A note that is not empty is kept as a comment. */
  static void write(List<BufferedImage> frames, int rate, String note, OutputStream out)
      throws IOException {
    ImageWriter writer = ImageIO.getImageWritersByFormatName("gif").next();
    try (ImageOutputStream stream = new MemoryCacheImageOutputStream(out)) {
      writer.setOutput(stream);
      writer.prepareWriteSequence(null);
      for (int i = 0; i < frames.size(); i++) {
        BufferedImage image = frames.get(i);
        IIOMetadata metadata = writer.getDefaultImageMetadata(new ImageTypeSpecifier(image), null);
        IIOMetadataNode root = new IIOMetadataNode(metadata.getNativeMetadataFormatName());
        root.appendChild(
            timing(i == frames.size() - 1 ? REST_CENTISECONDS : Math.round(100f / rate)));
        if (i == 0) {
          root.appendChild(looping());
        }
        if (i == 0 && !note.isEmpty()) {
          root.appendChild(comment(note));
        }
        root.appendChild(colourTable((IndexColorModel) image.getColorModel()));
        metadata.mergeTree(root.getNodeName(), root);
        writer.writeToSequence(new IIOImage(image, null, metadata), null);
      }
      writer.endWriteSequence();
    } finally {
      writer.dispose();
    }
  }

  private static IIOMetadataNode timing(int centiseconds) {
    IIOMetadataNode node = new IIOMetadataNode("GraphicControlExtension");
    Map.of(
            "disposalMethod",
            "none",
            "userInputFlag",
            "FALSE",
            "transparentColorFlag",
            "FALSE",
            "transparentColorIndex",
            "0",
            "delayTime",
            Integer.toString(centiseconds))
        .forEach(node::setAttribute);
    return node;
  }

  /** The writer's default table is a stock one, whatever the image's own may be. */
  private static IIOMetadataNode colourTable(IndexColorModel colours) {
    IIOMetadataNode table = new IIOMetadataNode("LocalColorTable");
    table.setAttribute("sizeOfLocalColorTable", Integer.toString(colours.getMapSize()));
    table.setAttribute("sortFlag", "FALSE");
    for (int i = 0; i < colours.getMapSize(); i++) {
      IIOMetadataNode entry = new IIOMetadataNode("ColorTableEntry");
      Map.of(
              "index",
              i,
              "red",
              colours.getRed(i),
              "green",
              colours.getGreen(i),
              "blue",
              colours.getBlue(i))
          .forEach((name, value) -> entry.setAttribute(name, value.toString()));
      table.appendChild(entry);
    }
    return table;
  }

  private static IIOMetadataNode comment(String note) {
    IIOMetadataNode comment = new IIOMetadataNode("CommentExtension");
    comment.setAttribute("value", new String(note.getBytes(UTF_8), StandardCharsets.ISO_8859_1));
    IIOMetadataNode comments = new IIOMetadataNode("CommentExtensions");
    comments.appendChild(comment);
    return comments;
  }

  private static IIOMetadataNode looping() {
    IIOMetadataNode loop = new IIOMetadataNode("ApplicationExtension");
    loop.setAttribute("applicationID", "NETSCAPE");
    loop.setAttribute("authenticationCode", "2.0");
    loop.setUserObject(new byte[] {1, 0, 0});
    IIOMetadataNode extensions = new IIOMetadataNode("ApplicationExtensions");
    extensions.appendChild(loop);
    return extensions;
  }
}
