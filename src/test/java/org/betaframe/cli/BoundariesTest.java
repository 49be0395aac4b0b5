package org.betaframe.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.GeneralCodingRules;
import org.junit.jupiter.api.Test;

class BoundariesTest {
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .importPackages("org.betaframe");

  @Test
  void modulesDependOnlyDownward() {
    layeredArchitecture()
        .consideringOnlyDependenciesInLayers()
        .layer("fem")
        .definedBy("org.betaframe.fem..")
        .layer("reliability")
        .definedBy("org.betaframe.reliability..")
        .layer("coupling")
        .definedBy("org.betaframe.coupling..")
        .layer("models")
        .definedBy("org.betaframe.models..")
        .layer("cli")
        .definedBy("org.betaframe.cli..")
        .whereLayer("fem")
        .mayNotAccessAnyLayer()
        .whereLayer("reliability")
        .mayNotAccessAnyLayer()
        .whereLayer("coupling")
        .mayOnlyAccessLayers("fem", "reliability")
        .whereLayer("cli")
        .mayNotBeAccessedByAnyLayer()
        .check(CLASSES);
  }

  @Test
  void onlyModelsReadsFilesAndOnlyTheCommandLinePrints() {
    noClasses()
        .that()
        .resideInAnyPackage(
            "org.betaframe.fem..", "org.betaframe.reliability..", "org.betaframe.coupling..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("java.nio.file..")
        .check(CLASSES);
    noClasses()
        .that()
        .resideOutsideOfPackage("org.betaframe.cli..")
        .should(GeneralCodingRules.ACCESS_STANDARD_STREAMS)
        .check(CLASSES);
  }
}
