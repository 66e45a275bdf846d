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
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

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

  /** Each package, and all that it may touch beside itself and the library's public packages. */
  @ParameterizedTest
  @CsvSource({
    "engine.internal.lattice,''",
    "engine.internal.text,''",
    "engine.internal.formula,text",
    "engine.internal.step,lattice formula",
    "engine.internal.intervention,lattice step",
    "engine.internal.measure,lattice step intervention",
    "search,kind space statistics objective plan strategy store sort",
    "search.analysis,kind statistics objective plan race strategy",
    "search.internal.statistics,''",
    "search.internal.files,''",
    "search.internal.space,''",
    "search.internal.kind,''",
    "search.internal.objective,kind space",
    "search.internal.plan,kind space objective",
    "search.internal.race,kind",
    "search.internal.emitter,space race",
    "search.internal.strategy,objective plan race emitter",
    "search.internal.store,files plan strategy race",
    "search.internal.sort,kind race emitter strategy store",
    "app.terminal,''",
    "app.files,kind plan files",
    "app.sources,text objective files",
    "app.replay,kind files",
    "app.picture,kind files replay",
    "app.report,kind objective files replay picture",
    "app.server,files replay report",
    "app.paper,space files replay",
    "app.results,kind objective terminal files replay picture report",
    "app.protocol,files sources",
    "app.cli,objective plan protocol terminal files sources replay picture report server paper results",
    "app,terminal files cli"
  })
  void aPackageTouchesOnlyWhatItMay(String name, String allowed) {
    List<String> open = List.of("engine", "search", "analysis");
    assertThat(CODE.stream().filter(type -> type.getPackageName().equals("org.hexmorph." + name)))
        .isNotEmpty()
        .flatExtracting(JavaClass::getDirectDependenciesFromSelf)
        .extracting(
            dependency -> dependency.getTargetClass().getBaseComponentType().getPackageName())
        .filteredOn(
            target -> target.startsWith("org.hexmorph") && !target.equals("org.hexmorph." + name))
        .extracting(target -> target.substring(target.lastIndexOf('.') + 1))
        .filteredOn(target -> !open.contains(target))
        .isSubsetOf(Splitter.on(' ').split(allowed));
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
