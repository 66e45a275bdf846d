package org.hexmorph.app.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Splitter;
import com.google.common.cache.Cache;
import com.google.common.cache.CacheBuilder;
import com.google.common.collect.Maps;
import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import org.hexmorph.app.files.TimeSeries;
import org.hexmorph.app.sources.GivenSet;
import org.hexmorph.engine.Decimals;
import org.hexmorph.engine.InputException;
import org.hexmorph.engine.Parameter;
import org.hexmorph.engine.Parameters;
import org.hexmorph.engine.Preset;
import org.hexmorph.search.Goal;

/** The playground's requests, each of bounded cost. */
final class PlaygroundRoutes {
  private static final int MAX_PLAYGROUNDS = 4;

  private record Control(String name, String meaning, Parameter.Kind kind, List<String> choices) {}

  private record Model(
      List<Control> controls,
      Map<String, String> presets,
      Map<String, String> seeds,
      List<String> finds,
      List<String> objectives,
      List<String> columns,
      boolean hasStudy) {}

  private record Opened(String id, Playground.State state) {}

  private final Cache<String, Playground> playgrounds =
      CacheBuilder.newBuilder().concurrencyLevel(1).maximumSize(MAX_PLAYGROUNDS).build();
  private final int maxRequestBytes;

  PlaygroundRoutes(int maxRequestBytes) {
    this.maxRequestBytes = maxRequestBytes;
  }

  /** What the page needs to know of the model in order to offer its controls. */
  static Object model(boolean hasStudy) {
    Map<String, String> presets = new LinkedHashMap<>();
    Arrays.stream(Preset.values())
        .forEach(preset -> presets.put(preset.label(), preset.parameters().toString()));
    return new Model(
        Arrays.stream(Parameter.values())
            .map(p -> new Control(p.label(), p.meaning(), p.kind(), p.choices()))
            .toList(),
        presets,
        Maps.toMap(presets.keySet(), name -> GivenSet.typicalSeed(Preset.named(name))),
        Arrays.stream(Preset.values())
            .filter(preset -> !preset.isPapers())
            .map(Preset::label)
            .toList(),
        Arrays.stream(Goal.values()).filter(goal -> goal != Goal.CUSTOM).map(Goal::label).toList(),
        TimeSeries.COLUMNS,
        hasStudy);
  }

  void addTo(RoutesConfig server) {
    server.post(
        "/api/playgrounds",
        request -> {
          Playground fresh =
              new Playground(
                  Parameters.parse(body(request)), Decimals.seed(query(request, "seed")));
          String id = UUID.randomUUID().toString();
          playgrounds.put(id, fresh);
          WebServer.json(request, new Opened(id, fresh.step(0)));
        });
    server.post(
        "/api/playgrounds/{id}/step",
        request ->
            WebServer.json(
                request,
                playground(request)
                    .step(
                        (int)
                            Decimals.whole(
                                "steps",
                                query(request, "steps"),
                                1,
                                Playground.MAX_STEPS_AT_ONCE))));
    server.post(
        "/api/playgrounds/{id}/tune",
        request -> WebServer.json(request, playground(request).tune(body(request))));
    server.post(
        "/api/playgrounds/{id}/paint",
        request -> WebServer.json(request, playground(request).paint(cells(request), true)));
    server.post(
        "/api/playgrounds/{id}/cut",
        request -> WebServer.json(request, playground(request).paint(cells(request), false)));
    server.post(
        "/api/playgrounds/{id}/isolate",
        request -> WebServer.json(request, playground(request).isolate(body(request))));
    server.post(
        "/api/playgrounds/{id}/halve",
        request -> WebServer.json(request, playground(request).halve(body(request))));
    server.get(
        "/api/playgrounds/{id}/files/{name}",
        request -> {
          ByteArrayOutputStream bytes = new ByteArrayOutputStream();
          playground(request).file(request.pathParam("name")).writeTo(bytes);
          request
              .contentType("application/octet-stream")
              .header("Content-Disposition", "attachment")
              .result(bytes.toByteArray());
        });
  }

  private Playground playground(Context request) {
    Playground playground = playgrounds.getIfPresent(request.pathParam("id"));
    if (playground == null) {
      throw new InputException(
          "This playground has been closed to make room for others; press Restart.");
    }
    return playground;
  }

  private static String query(Context request, String name) {
    return Objects.requireNonNullElse(request.queryParam(name), "1");
  }

  private List<String> cells(Context request) throws IOException {
    return Splitter.on(',').omitEmptyStrings().splitToList(body(request));
  }

  /** Javalin's own limit trusts the declared length, which a chunked request does not give. */
  private String body(Context request) throws IOException {
    byte[] bytes = request.bodyInputStream().readNBytes(maxRequestBytes + 1);
    if (bytes.length > maxRequestBytes) {
      throw new InputException("The request is larger than " + maxRequestBytes + " bytes.");
    }
    return new String(bytes, UTF_8);
  }
}
