package org.hexmorph.app.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.javalin.Javalin;
import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.ForbiddenResponse;
import io.javalin.util.JavalinBindException;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.hexmorph.app.report.Page;
import org.hexmorph.app.report.PageData;
import org.hexmorph.engine.InputException;
import org.jspecify.annotations.Nullable;

/** The web server. It has no route that names a file, and answers only its own pages. */
public final class WebServer implements AutoCloseable {
  private static final String LOOPBACK = "127.0.0.1";

  /** Any port, since a tunnel may arrive from another. */
  private static final Pattern OWN_HOST =
      Pattern.compile("(localhost|127\\.0\\.0\\.1|\\[::1])(:\\d{1,5})?");

  private final Javalin server;
  private final @Nullable LiveStudy study;

  /**
   * @param terminal hears of each fault, as the page does
   */
  public WebServer(@Nullable Path folder, int port, Consumer<String> terminal) {
    AtomicReference<String> said = new AtomicReference<>("");
    Function<Throwable, String> onFault =
        fault -> {
          String sentence =
              fault instanceof InputException known
                  ? known.sentence()
                  : "The viewer failed: " + fault + ".";
          if (!sentence.equals(said.getAndSet(sentence))) {
            terminal.accept(sentence);
          }
          return sentence;
        };
    LiveStudy live = folder == null ? null : new LiveStudy(folder, onFault);
    study = live;
    server =
        Javalin.create(
            config -> {
              config.startup.showJavalinBanner = false;
              config.startup.showOldJavalinVersionWarning = false;
              addRoutes(config.routes, live, onFault);
            });
    try {
      server.start(LOOPBACK, port);
    } catch (JavalinBindException e) {
      throw new InputException(
          "Port " + port + " is in use or not allowed; choose another --port.", e);
    }
  }

  private static void addRoutes(
      RoutesConfig routes, @Nullable LiveStudy live, Function<Throwable, String> onFault) {
    routes.before(WebServer::refuseStrangers);
    routes.exception(
        Exception.class,
        (e, request) ->
            request.status(500).contentType("text/plain; charset=utf-8").result(onFault.apply(e)));
    String playground = Page.PLAYGROUND.html(Map.of(), true);
    String home = live == null ? playground : Page.STUDY.html(Map.of(), true);
    routes.get("/playground", request -> html(request, playground));
    routes.get("/", request -> html(request, home));
    if (live != null) {
      routes.get("/api/progress", request -> json(request, live.pulse()));
      routes.get(
          "/api/study",
          request -> json(request, live.view().<Object>map(view -> view).orElse(Map.of())));
    }
  }

  public String address() {
    return "http://" + LOOPBACK + ":" + server.port() + "/";
  }

  private static void refuseStrangers(Context request) {
    String host = String.valueOf(request.header("Host"));
    String origin = request.header("Origin");
    // An image or a frame on a foreign page sends no Origin, but would still make us work.
    boolean embedded =
        "cross-site".equals(request.header("Sec-Fetch-Site"))
            && !"document".equals(request.header("Sec-Fetch-Dest"));
    if (!OWN_HOST.matcher(host).matches()
        || (origin != null && !origin.equals("http://" + host))
        || embedded) {
      throw new ForbiddenResponse("This viewer answers only its own pages, on localhost.");
    }
    request
        .header("X-Content-Type-Options", "nosniff")
        .header("X-Frame-Options", "DENY")
        .header("Cache-Control", "no-store");
  }

  private static void html(Context request, String page) {
    request.contentType("text/html; charset=utf-8").result(page.getBytes(UTF_8));
  }

  private static void json(Context request, Object view) {
    request.contentType("application/json").result(PageData.json(view).getBytes(UTF_8));
  }

  @Override
  public void close() {
    server.stop();
    if (study != null) {
      study.close();
    }
  }
}
