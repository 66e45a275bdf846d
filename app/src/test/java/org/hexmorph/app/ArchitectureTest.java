package org.hexmorph.app;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final JavaClasses CODE = new ClassFileImporter().importPackages("org.hexmorph");

  @Test
  void theEngineHasNoLibrariesFilesOrThreads() {
    classes()
        .that()
        .resideInAPackage("..engine")
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage("..engine", "java..", "jdk.incubator.vector", "org.jspecify..", "")
        .check(CODE);
    noClasses()
        .that()
        .resideInAPackage("..engine")
        .should()
        .dependOnClassesThat()
        .haveNameMatching("java\\.(nio\\..*|io\\.File.*|lang\\.Thread|.*Executor.*|.*ForkJoin.*)")
        .check(CODE);
  }

  @Test
  void dependenciesPointDown() {
    noClasses()
        .that()
        .resideInAPackage("..search")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("..app", "..cluster", "picocli..")
        .check(CODE);
    noClasses()
        .that()
        .resideInAPackage("..app")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("..cluster", "java.sql", "io.jenetics..")
        .check(CODE);
  }
}
