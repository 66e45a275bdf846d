package org.hexmorph.app.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.GZIPOutputStream;
import org.hexmorph.app.files.Resources;
import org.hexmorph.app.picture.Palette;
import org.hexmorph.app.replay.Frame;

/** The pages, each assembled into one file that needs no network. */
public enum Page {
  STUDY("study"),
  PAPER("paper"),
  PLAYGROUND("play");

  private static final String ECHARTS =
      "/META-INF/resources/webjars/echarts/5.3.1/dist/echarts.min.js";
  private static final Pattern IMPORT = Pattern.compile("from \"([\\w-]+)\"");
  private static final Pattern SLOT = Pattern.compile("<!-- (\\w+) -->");

  private record Payload(
      List<String> flatColours,
      List<String> shades,
      boolean served,
      Catalogue model,
      Object content) {}

  /** The model as WebAssembly. */
  private static final class Engine {
    static final String PACKED = compressed(Resources.bytes("/org/hexmorph/web/engine.wasm"));
  }

  private final String module;

  Page(String module) {
    this.module = module;
  }

  /** What tells such a page from a file of the user's. */
  public String mark() {
    return "<script type=\"module\" id=\"hexmorph-"
        + module
        + "\">import \""
        + module
        + "\";</script>";
  }

  /** Users' text travels only inside the compressed payload, so it can never become markup. */
  public String html(Object content, boolean served) {
    Map<String, String> modules = new TreeMap<>();
    gather(module, modules);
    Payload payload =
        new Payload(
            Palette.css(0, Palette.BODY + Frame.COLOURS),
            Palette.css(Palette.FIRST_SHADE, Palette.FIRST_SHADE + Palette.SHADES),
            served,
            Catalogue.ofModel(),
            content);
    Map<String, String> slots =
        Map.of(
            "style",
                "<style>"
                    + Resources.text("web/base.css")
                    + Resources.text("web/playground.css")
                    + Resources.text("web/report.css")
                    + "</style>",
            "scripts",
                "<script id=\"payload\" type=\"text/plain\">"
                    + compressed(PageData.json(payload).getBytes(UTF_8))
                    + "</script>\n"
                    + "<script id=\"engine\" type=\"text/plain\">"
                    + Engine.PACKED
                    + "</script>\n"
                    + "<script id=\"worker\" type=\"text/plain\">"
                    + Resources.text("web/worker.js")
                    + "</script>\n"
                    + "<script>"
                    + Resources.text(ECHARTS)
                    + "</script>\n"
                    + "<script type=\"importmap\">"
                    + PageData.json(Map.of("imports", modules))
                    + "</script>\n"
                    + mark());
    return SLOT.matcher(Resources.text("web/page.html"))
        .replaceAll(slot -> Matcher.quoteReplacement(requireNonNull(slots.get(slot.group(1)))));
  }

  private static void gather(String name, Map<String, String> modules) {
    if (!modules.containsKey(name)) {
      String source = Resources.text("web/" + name + ".js");
      modules.put(
          name,
          "data:text/javascript;base64,"
              + Base64.getEncoder().encodeToString(source.getBytes(UTF_8)));
      IMPORT.matcher(source).results().forEach(found -> gather(found.group(1), modules));
    }
  }

  private static String compressed(byte[] plain) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(bytes)) {
      out.write(plain);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return Base64.getEncoder().encodeToString(bytes.toByteArray());
  }
}
