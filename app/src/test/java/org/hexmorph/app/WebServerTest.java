package org.hexmorph.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.hexmorph.app.server.WebServer;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WebServerTest {
  private static WebServer viewer;
  private static int port;

  @BeforeAll
  static void start() {
    viewer = new WebServer(null, 0, fault -> {});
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
    assertThat(ask("GET /api/study", headers, "")).startsWith("HTTP/1.1 403");
  }

  @Test
  void noPathReachesAFile() throws IOException {
    for (String path : List.of("/pom.xml", "/../pom.xml", "/playground/..%2fpom.xml")) {
      assertThat(ask("GET " + path, "")).matches("(?s)HTTP/1.1 40[04].*");
    }
  }

  @Test
  void aFaultGetsOneSentenceInThePageAndInTheTerminal(@TempDir Path folder) throws Exception {
    Invocation.output("sweep --vary w=0.46,0.47 " + Invocation.SMALL + " --out %", folder);
    List<String> said = new CopyOnWriteArrayList<>();
    try (WebServer server = new WebServer(folder, 0, said::add)) {
      Files.writeString(folder.resolve("study.db"), "Something else has taken its place.");
      HttpResponse<String> answer =
          HttpClient.newHttpClient()
              .send(
                  HttpRequest.newBuilder(URI.create(server.address() + "api/progress")).build(),
                  HttpResponse.BodyHandlers.ofString());
      assertThat(answer.statusCode()).isEqualTo(500);
      assertThat(answer.body()).hasLineCount(1).contains("not a hexmorph study").isIn(said);
    }
  }

  @Test
  void aBusyPortGetsOneSentence() {
    Invocation.of("serve --port " + port).assertRefusal("in use");
  }
}
