package org.hexmorph.app;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Splitter;
import com.google.common.collect.Maps;
import com.google.common.graph.GraphBuilder;
import com.google.common.graph.Graphs;
import com.google.common.graph.MutableGraph;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hexmorph.search.Plan;
import org.hexmorph.search.PlanBuilder;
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
        .resideOutsideOfPackages("..store", "..table")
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

  /**
   * A circle through two packages is one of imports. {@code Plan.builder()} is left out: the manual
   * shows it, and it only hands over to what lies above a plan.
   */
  @Test
  void noFilesOfDifferentPackagesNeedEachOtherInACircle() {
    MutableGraph<JavaClass> files = GraphBuilder.directed().allowsSelfLoops(true).build();
    CODE.stream()
        .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
        .filter(
            need ->
                need.getTargetClass().getBaseComponentType().getName().startsWith("org.hexmorph"))
        .forEach(
            need ->
                files.putEdge(
                    fileOf(need.getOriginClass()),
                    fileOf(need.getTargetClass().getBaseComponentType())));
    assertThat(files.removeEdge(CODE.get(Plan.class), CODE.get(PlanBuilder.class))).isTrue();
    Map<JavaClass, Set<JavaClass>> reach =
        Maps.toMap(files.nodes(), file -> Graphs.reachableNodes(files, file));
    assertThat(files.edges())
        .filteredOn(
            need ->
                !need.source().getPackage().equals(need.target().getPackage())
                    && reach.get(need.target()).contains(need.source()))
        .isEmpty();
  }

  private static JavaClass fileOf(JavaClass type) {
    return type.getEnclosingClass().map(ArchitectureTest::fileOf).orElse(type);
  }

  @Test
  void noPublicSignatureShowsAnInternalType() {
    List<String> signatures =
        CODE.stream()
            .filter(
                type ->
                    type.getPackageName()
                        .matches("org\\.hexmorph\\.(engine|search|search\\.analysis)"))
            .<Class<?>>map(JavaClass::reflect)
            .filter(type -> Modifier.isPublic(type.getModifiers()))
            .flatMap(
                type ->
                    Stream.of(
                        Stream.of(
                            type
                                + " extends "
                                + type.getGenericSuperclass()
                                + Arrays.toString(type.getGenericInterfaces())),
                        Arrays.stream(type.getFields()).map(Field::toGenericString),
                        Arrays.stream(type.getConstructors()).map(Constructor::toGenericString),
                        Arrays.stream(type.getMethods()).map(Method::toGenericString)))
            .flatMap(lines -> lines)
            .toList();
    assertThat(signatures)
        .hasSizeGreaterThan(500)
        .filteredOn(line -> line.matches(".*org\\.hexmorph[\\w.]*\\.internal\\..*"))
        .isEmpty();
  }
}
