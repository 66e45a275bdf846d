package org.hexmorph.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hexmorph.engine.Fate;
import org.hexmorph.engine.Measure;
import org.hexmorph.engine.Parameter;
import org.hexmorph.search.Goal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** {@code ManualIT} runs the tutorial and the recipes. These checks hold for every page. */
class ManualTest {
  static Stream<Path> pages() throws IOException {
    try (Stream<Path> docs = Files.list(Invocation.ROOT.resolve("docs"))) {
      return Stream.concat(
          docs.sorted(),
          Stream.of("README.md", "results/README.md", "results/paper/README.md")
              .map(Invocation.ROOT::resolve))
          .toList()
          .stream();
    }
  }

  private static List<MatchResult> all(String pattern, Path page) throws IOException {
    return Pattern.compile(pattern).matcher(Files.readString(page)).results().toList();
  }

  @ParameterizedTest
  @MethodSource("pages")
  void everyLinkLeadsSomewhere(Path page) throws IOException {
    for (MatchResult link : all("(?:]\\(|src=\")(?!https?:)([^)#\"]*)(?:#([^)]+))?[)\"]", page)) {
      Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
      assertThat(target).exists();
      if (link.group(2) != null) {
        assertThat(all("(?m)^#+ (.+)", target))
            .extracting(
                heading ->
                    heading
                        .group(1)
                        .toLowerCase(Locale.ROOT)
                        .replaceAll("[^\\w -]", "")
                        .replace(' ', '-'))
            .as(link.group())
            .contains(link.group(2));
      }
    }
  }

  @ParameterizedTest
  @MethodSource("pages")
  void everyCommandHasTheOptionsThatItIsGiven(Path page) throws IOException {
    for (MatchResult line : all("(?m)^(?:\\./)?hexmorph ([a-z]+)( [^#|\n]*--[^#|\n]*)", page)) {
      assertThat(
              Pattern.compile(" (--[a-z-]+)")
                  .matcher(line.group(2))
                  .results()
                  .map(option -> option.group(1)))
          .as(line.group())
          .isSubsetOf(
              Main.commandLine(line.group(1))
                  .getSubcommands()
                  .get(line.group(1))
                  .getCommandSpec()
                  .optionsMap()
                  .keySet());
    }
  }

  @Test
  void theReferenceNamesAllThatTheProgramHas() throws IOException {
    assertNames(
        "model.md",
        Parameter.declared().stream()
            .filter(p -> p.group() != Parameter.Group.CORE)
            .map(Parameter::label));
    assertNames("measures.md", Stream.of(Measure.values()).map(Measure::label));
    assertNames("measures.md", Stream.of(Fate.values()).map(Fate::label));
    assertNames("objectives.md", Stream.of(Goal.values()).map(Goal::label));
  }

  private static void assertNames(String page, Stream<String> names) throws IOException {
    assertThat(Files.readString(Invocation.ROOT.resolve("docs").resolve(page)))
        .contains(names.map(name -> "`" + name + "`").toList());
  }

  @Test
  void theHelpListsEveryCommand() {
    assertThat(Invocation.output("--help"))
        .contains(
            Main.commandLine("").getSubcommands().keySet().stream()
                .map(name -> "\n  " + name + " ")
                .toList());
  }
}
