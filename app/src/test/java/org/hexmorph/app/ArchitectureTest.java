package org.hexmorph.app;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Splitter;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class ArchitectureTest {
  private static final JavaClasses CODE =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("org.hexmorph");

  @Test
  void theEngineHasNoLibrariesFilesOrThreads() {
    classes()
        .that()
        .resideInAPackage("..engine..")
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage("..engine..", "java..", "jdk.incubator.vector", "org.jspecify..", "")
        .check(CODE);
    noClasses()
        .that()
        .resideInAPackage("..engine..")
        .should()
        .dependOnClassesThat()
        .haveNameMatching(
            "java\\.(nio\\.(file|channels)\\..*|io\\.File.*|lang\\.Thread|.*Executor.*|.*ForkJoin.*)")
        .check(CODE);
  }

  /** The rows of the manual's table: each package, and those that it may touch. */
  static Stream<Arguments> packages() throws IOException {
    List<MatchResult> rows =
        Pattern.compile("(?m)^\\| `((?:engine|search|app)[\\w.]*)` \\|[^|]*\\|([^|]*)\\|$")
            .matcher(Files.readString(Invocation.ROOT.resolve("docs/architecture.md")))
            .results()
            .toList();
    assertThat(rows)
        .extracting(row -> "org.hexmorph." + row.group(1))
        .containsExactlyInAnyOrderElementsOf(
            CODE.stream()
                .map(JavaClass::getPackageName)
                .filter(name -> !name.endsWith(".web"))
                .collect(Collectors.toSet()));
    return rows.stream()
        .map(row -> Arguments.of(row.group(1), row.group(2).replaceAll("[`,]", "")));
  }

  @ParameterizedTest
  @MethodSource("packages")
  void aPackageTouchesWhatTheManualSays(String name, String allowed) {
    List<String> open = List.of("engine", "search", "analysis");
    Set<String> touched =
        CODE.stream()
            .filter(type -> type.getPackageName().equals("org.hexmorph." + name))
            .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
            .map(dependency -> dependency.getTargetClass().getBaseComponentType().getPackageName())
            .filter(
                target ->
                    target.startsWith("org.hexmorph") && !target.equals("org.hexmorph." + name))
            .map(target -> target.substring(target.lastIndexOf('.') + 1))
            .filter(target -> !open.contains(target))
            .collect(Collectors.toCollection(TreeSet::new));
    assertThat(touched)
        .as(name)
        .containsExactlyInAnyOrderElementsOf(Splitter.on(' ').omitEmptyStrings().split(allowed));
  }

  @Test
  void internalPackagesHaveNoCycleAndOnlyTheirOwnLibraries() {
    slices().matching("org.hexmorph.(*).internal.(*)").should().beFreeOfCycles().check(CODE);
    noClasses()
        .that()
        .resideOutsideOfPackage("..store")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("java.sql")
        .check(CODE);
    noClasses()
        .that()
        .resideOutsideOfPackage("..emitter")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("io.jenetics..")
        .check(CODE);
  }

  @Test
  void noPackageOutgrowsItsRoom() {
    assertThat(
            CODE.stream()
                .filter(
                    type -> type.isTopLevelClass() && !type.getSimpleName().equals("package-info"))
                .collect(Collectors.groupingBy(JavaClass::getPackageName, Collectors.counting())))
        .allSatisfy((name, count) -> assertThat(count).as(name).isLessThanOrEqualTo(25));
  }
}
