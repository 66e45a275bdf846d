package org.hexmorph.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.hexmorph.search.Plan;
import org.hexmorph.search.Study;
import org.hexmorph.search.internal.store.StudyWriter;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** The line protocols, through the pipes of the real process. */
@Timeout(180)
class ProtocolIT {
  private static final String SEARCH =
      "JAVA_OPTS='"
          + Installation.BRIEF
          + "' exec \"$H\" search --scorer area --runs 500 --set size=16 --set radius=4 --steps 10";

  private Installation hexmorph;

  @BeforeEach
  void install(@TempDir Path folder) throws IOException, InterruptedException {
    hexmorph = Installation.in(folder);
  }

  private static JsonObject json(String line) {
    return JsonParser.parseString(line).getAsJsonObject();
  }

  private static PrintWriter inputOf(Process process) {
    return new PrintWriter(process.getOutputStream(), true, UTF_8);
  }

  @Test
  void aLoneRequestIsAnsweredAtOnceWithTheRowOfRunsCsv() throws Exception {
    Invocation.output(
        "run --objective fission --set w=0.46 --seed 7 --steps 60 --repeat 1 --out %",
        hexmorph.work());
    Map<String, String> row =
        Invocation.rows(Files.readString(hexmorph.work().resolve("runs.csv"))).get(0);
    Process process = hexmorph.start("exec \"$H\" evaluate --objective fission --set w=0.1");
    try (PrintWriter in = inputOf(process)) {
      in.println("{\"id\": [1.50, {\"\u00e9\": null}], \"w\": 0.46, \"seed\": 7, \"steps\": 60}");
      JsonObject answer = json(process.inputReader(UTF_8).readLine());
      assertThat(answer.remove("id")).hasToString("[1.50,{\"\u00e9\":null}]");
      assertThat(
              Maps.transformValues(
                  answer.asMap(), value -> value.isJsonNull() ? "" : value.getAsString()))
          .isEqualTo(row);
    }
    assertThat(process.waitFor()).isZero();
  }

  @Test
  void answersKeepTheirOrderAndABadLineGetsItsCause() throws Exception {
    Map<String, String> lines =
        ImmutableMap.<String, String>builder()
            .put("{\"w\": 0.44}", "\"fate\":\"full\"")
            .put("{\"latancy\": 0.2}", "did you mean latency")
            .put("w=0.4", "is not one JSON object")
            .put("{\"w\": NaN}", "w is 'NaN'")
            .put("{\"X\": 30}", "must be below Y")
            .put("{\"steps\": 2.000, \"G\": 1.275, \"R\": null}", "\"timeStep\":2,")
            .put("{\"start\": [[3, 4]], \"frames\": [1, 9]}", "\"frames\":[[[3,4]],[]]")
            .put(
                "{\"formula\": \"sumX/0\", \"radius\": 0, \"steps\": 1, \"frames\": [1], \"potentials\": true}",
                "[[1e999]]")
            .put("{\"start\": [[3, 150]]}", "from 0 to 149")
            .put("{\"steps\": 5, \"frames\": [6]}", "ends at step 5")
            .put("{\"id\": \"" + "x".repeat(17 << 20) + "\"}", "limit of 16 MB")
            .put("{\"id\": " + "[".repeat(5000) + "}", "is not one JSON object")
            .put("{\"preset\": \"four-limbs\"}", "\"arms\":4,")
            .buildOrThrow();
    Files.writeString(hexmorph.work().resolve("requests"), String.join("\r\n\n", lines.keySet()));
    assertThat(hexmorph.output("\"$H\" evaluate --threads 3 <requests").lines().toList())
        .zipSatisfy(
            List.copyOf(lines.values()),
            (answer, part) -> assertThat(json(answer).toString()).contains(part));
  }

  @Test
  void aLongStreamFitsASmallHeap() throws Exception {
    assertThat(
            hexmorph.output(
                "seq 30000 | sed 's/.*/{\"id\":&,\"steps\":1}/' | JAVA_OPTS=-Xmx56m \"$H\" evaluate --threads 2 --set size=16 --set radius=1 | tail -n 1"))
        .startsWith("{\"id\":30000,");
  }

  private static String answer(String line) {
    JsonObject run = json(line);
    return "{\"run\": "
        + run.get("run")
        + ", \"score\": "
        + (run.has("cells")
                ? run.getAsJsonArray("cells").size()
                : run.get("activeCellCount").getAsInt())
            / 256.0
        + "}";
  }

  /** Answers whatever has come, last first, until so many are done, and then misbehaves. */
  private Invocation score(String options, int answers, BiConsumer<PrintWriter, String> then)
      throws Exception {
    Process process = hexmorph.start(SEARCH + " " + options);
    PrintWriter in = inputOf(process);
    BufferedReader out = process.inputReader(UTF_8);
    Deque<String> waiting = new ArrayDeque<>();
    int count = 0;
    for (String line = out.readLine(); line != null; line = out.readLine()) {
      waiting.push(line);
      for (; !out.ready() && !waiting.isEmpty() && count <= answers; count++) {
        if (count < answers) {
          in.println(answer(waiting.pop()));
        } else {
          then.accept(in, json(waiting.pop()).get("run").toString());
        }
      }
    }
    return Installation.finish(process);
  }

  @Test
  void aScorerThatMisbehavesGetsOneSentenceAndLosesNothing() throws Exception {
    Map<String, BiConsumer<PrintWriter, String>> faults =
        ImmutableMap.of(
            "closed its output", (in, run) -> in.close(),
            "is not one JSON object", (in, run) -> in.println("debug: hello"),
            "is 'NaN', but must be a number from 0 to 1",
                (in, run) -> in.println("{\"run\": " + run + ", \"score\": NaN}"),
            "names no run", (in, run) -> in.println("{\"run\": -1, \"score\": 1}"),
            "has not answered run", (in, run) -> {});
    long kept = 0;
    long rescored = 0;
    for (Map.Entry<String, BiConsumer<PrintWriter, String>> fault : faults.entrySet()) {
      score("--cells --scorer-timeout 2s --out parts", 70, fault.getValue())
          .assertLastRefusal(fault.getKey());
      // A sitting first has stored runs scored again, to check that the fitness is still the same.
      assertThat(hexmorph.runs("parts") - kept).isEqualTo(70L - rescored);
      rescored = witnessRuns();
      kept = hexmorph.runs("parts");
    }
    for (String study : List.of("parts --threads 1", "whole")) {
      Invocation done = score("--out " + study, Integer.MAX_VALUE, (in, run) -> {});
      assertThat(done.code()).as(done.err()).isZero();
      assertThat(done.err()).contains("rank", "report.html");
    }
    assertThat(Invocation.output("export %", hexmorph.work().resolve("parts")))
        .isEqualTo(Invocation.output("export %", hexmorph.work().resolve("whole")));
  }

  private long witnessRuns() {
    Path folder = hexmorph.work().resolve("parts");
    Plan plan;
    try (Study study = Study.open(folder)) {
      plan = study.plan();
    }
    try (StudyWriter store = new StudyWriter(plan, folder)) {
      return store.witnesses().stream().mapToLong(result -> result.summary().seeds()).sum();
    }
  }

  @Test
  void theObjectiveGivesAScorersStudyItsTrialAndItsSpace() throws Exception {
    assertThat(
            score(
                    "--objective homeostasis --set halveStep=5 --out s",
                    Integer.MAX_VALUE,
                    (in, run) -> {})
                .code())
        .isZero();
    assertThat(hexmorph.work().resolve("s/resolved.toml"))
        .content()
        .contains(
            "objective = \"java:area\"",
            "basis = \"homeostasis\"",
            "k = \"0:0.7\"",
            "maxArea = 6250");
    assertThat(
            Invocation.output(
                "show % --out %", hexmorph.work().resolve("s"), hexmorph.work().resolve("shown")))
        .contains("every stored number but the scores");
  }

  @Test
  void aRequestThatOutgrowsTheHeapGetsAnErrorAndTheStreamGoesOn() throws Exception {
    String frames = IntStream.rangeClosed(1, 849).mapToObj(Integer::toString).collect(joining(","));
    Files.writeString(
        hexmorph.work().resolve("requests"),
        "{\"w\": 0.4, \"radius\": 99, \"potentials\": true, \"frames\": ["
            + frames
            + "]}\n{\"steps\": 2}\n");
    assertThat(
            hexmorph
                .output("JAVA_OPTS=-Xmx72m \"$H\" evaluate --threads 1 <requests | cut -c1-200")
                .lines()
                .toList())
        .satisfiesExactly(
            first -> assertThat(first).contains("\"error\"", "memory"),
            second -> assertThat(second).contains("\"score\""));
  }
}
