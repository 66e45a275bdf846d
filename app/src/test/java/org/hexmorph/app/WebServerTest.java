package org.hexmorph.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hexmorph.app.server.WebServer;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WebServerTest {
  private static WebServer viewer;
  private static int port;

  @BeforeAll
  static void start() {
    viewer = new WebServer(null, 0);
    port = URI.create(viewer.address()).getPort();
  }

  @AfterAll
  static void stop() {
    viewer.close();
  }

  /** By hand, since HTTP clients will not send a false Host. */
  private static String ask(String request, String headers, String body) throws IOException {
    try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), port)) {
      socket
          .getOutputStream()
          .write(
              (request
                      + " HTTP/1.1\r\n"
                      + headers
                      + "\r\nConnection: close\r\nContent-Length: "
                      + body.length()
                      + "\r\n\r\n"
                      + body)
                  .getBytes(UTF_8));
      return new String(socket.getInputStream().readAllBytes(), UTF_8);
    }
  }

  private static String ask(String request, String body) throws IOException {
    return ask(request, "Host: localhost:9000\r\nOrigin: http://localhost:9000", body);
  }

  private static String open() throws IOException {
    Matcher id =
        Pattern.compile("\"id\":\"([^\"]+)").matcher(ask("POST /api/playgrounds?seed=1", ""));
    assertThat(id.find()).isTrue();
    return "/api/playgrounds/" + id.group(1);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Host: evil.test",
        "Host: localhost.evil.test",
        "Host: localhost\r\nOrigin: http://evil.test",
        "Host: localhost\r\nOrigin: null",
        "Host: localhost:1\r\nOrigin: http://localhost:2"
      })
  void strangersAreRefused(String headers) throws IOException {
    assertThat(ask("GET /", headers, "")).startsWith("HTTP/1.1 403");
    assertThat(ask("POST /api/playgrounds", headers, "")).startsWith("HTTP/1.1 403");
  }

  @Test
  void noPathReachesAFile() throws IOException {
    for (String path : List.of("/pom.xml", "/../pom.xml", open() + "/files/..%2fpom.xml")) {
      assertThat(ask("GET " + path, "")).matches("(?s)HTTP/1.1 40[04].*");
    }
  }

  @Test
  void workIsBounded() throws IOException {
    assertThat(ask("POST /api/playgrounds", "size=2048")).contains("400", "at most 300");
    assertThat(ask("POST " + open() + "/step?steps=100000", "")).contains("400", "from 1 to 64");
    assertThat(ask("POST " + open() + "/paint", "22500")).contains("400", "0 to 22499");
  }

  @Test
  void thePlaygroundRunsTheEnginesRun() throws IOException {
    String playground = open();
    for (int i = 0; i < 7; i++) {
      ask("POST " + playground + "/step?steps=57", "");
    }
    assertThat(ask("GET " + playground + "/files/timeseries.csv", "")).contains("\n400,698,");
  }

  @Test
  void aBusyPortGetsOneSentence() {
    Invocation.of("serve --port " + port).assertRefusal("in use");
  }
}
