package dev.covbridge.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Keeps the structure that docs/architecture.md describes. */
class ArchitectureTest {
  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .withImportOption(location -> !location.contains("testdata"))
          .importPackages("dev.covbridge");
  private static final String[] FORMATS = {
    "..lcov", "..gcov", "..cobertura", "..llvmjson", "..html"
  };

  @Test
  void packagesFormNoCycle() {
    slices().matching("dev.(**)").should().beFreeOfCycles().check(PRODUCT);
  }

  @Test
  void nothingKnowsAFormat() {
    for (String format : FORMATS) {
      noClasses()
          .that()
          .resideOutsideOfPackage(format)
          .should()
          .dependOnClassesThat()
          .resideInAPackage("dev.covbridge" + format.substring(1))
          .check(PRODUCT);
    }
  }

  @Test
  void theModelKnowsNoStep() {
    noClasses()
        .that()
        .resideInAPackage("..model")
        .should()
        .dependOnClassesThat()
        .resideOutsideOfPackages(
            "dev.covbridge.model", "..helper.lists", "java..", "org.jspecify..")
        .check(PRODUCT);
  }

  @Test
  void theCommandLineAndTheHtmlPlugInUseOnlyThePublicApi() {
    noClasses()
        .that()
        .resideInAnyPackage("..cli", "..html")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("dev.covbridge.internal..")
        .check(PRODUCT);
  }

  @Test
  void theLibraryNeverPrintsOrExits() {
    noClasses()
        .that()
        .resideOutsideOfPackage("..cli")
        .should()
        .accessField(System.class, "out")
        .orShould()
        .accessField(System.class, "err")
        .orShould()
        .callMethod(System.class, "exit", int.class)
        .check(PRODUCT);
  }

  @Test
  void publicSignaturesNameOnlyJavasTypesAndExportedOnes() {
    List<String> named =
        PRODUCT.stream()
            .filter(ArchitectureTest::isExported)
            .flatMap(type -> type.getMembers().stream())
            .filter(member -> member.getModifiers().contains(JavaModifier.PUBLIC))
            .flatMap(member -> member.getAllInvolvedRawTypes().stream())
            .map(JavaClass::getPackageName)
            .distinct()
            .toList();

    assertThat(named)
        .contains("dev.covbridge.model")
        .allMatch(name -> name.matches("java\\..*|dev\\.covbridge(\\.\\w+)?"));
  }

  private static boolean isExported(JavaClass type) {
    return type.getModifiers().contains(JavaModifier.PUBLIC)
        && !type.getPackageName().contains(".internal")
        && type.getEnclosingClass().map(ArchitectureTest::isExported).orElse(true);
  }
}
