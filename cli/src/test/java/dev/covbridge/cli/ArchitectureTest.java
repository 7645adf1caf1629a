package dev.covbridge.cli;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.simpleName;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import dev.covbridge.format.Format;
import dev.covbridge.format.Formats;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Keeps the structure that docs/architecture.md describes. */
class ArchitectureTest {
  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .withImportOption(
              location -> !location.matches(Pattern.compile(".*(testdata|testkit|test-kit).*")))
          .importPackages("dev.covbridge");

  private static final List<String> FORMATS =
      PRODUCT.stream()
          .filter(type -> type.isAssignableTo(Format.class) && !type.isInterface())
          .map(JavaClass::getPackageName)
          .filter(name -> !name.contains(".internal."))
          .distinct()
          .toList();

  private static final String[] CORE = {
    "dev.covbridge",
    "..internal..",
    "..model",
    "..diagnostics",
    "..io",
    "..format",
    "..source",
    "..path",
    "..merge",
    "..demangle",
    "..exclude",
    "..fold",
    "..compare",
    "..summary"
  };

  @Test
  void packagesFormNoCycle() {
    slices().matching("dev.(**)").should().beFreeOfCycles().check(PRODUCT);
  }

  @Test
  void nothingKnowsAFormat() {
    assertThat(FORMATS).contains("dev.covbridge.lcov", "dev.covbridge.html");
    for (String format : FORMATS) {
      noClasses()
          .that()
          .resideOutsideOfPackage(format)
          .should()
          .dependOnClassesThat()
          .resideInAPackage(format)
          .check(PRODUCT);
    }
  }

  /** Messages may name a tool in a sentence. A constant that is an ID, or starts one, is logic. */
  @Test
  void coreNamesNoFormatByItsIdOrItsSignature() throws IOException {
    List<String> ids = Formats.installed().all().stream().map(Format::id).toList();
    Pattern signature =
        Pattern.compile(
            "version=|<coverage|<report|gcovr/|llvm\\.coverage|SF:|statementMap|SQLite");
    List<String> found = new ArrayList<>();
    try (Stream<Path> files = Files.walk(Path.of("../core/src/main/java"))) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        stringsIn(file).stream()
            .filter(text -> namesOneOf(ids, text) || signature.matcher(text).find())
            .forEach(text -> found.add(file.getFileName() + ": " + text));
      }
    }

    assertThat(ids).contains("lcov", "gcov-json");
    // "go" is also the extension of a language's sources.
    assertThat(found).allMatch(text -> text.matches("\\w*Language\\w*\\.java: go"));
  }

  private static boolean namesOneOf(List<String> ids, String text) {
    return ids.stream().anyMatch(id -> id.equals(text) || id.startsWith(text + "-"));
  }

  private static List<String> stringsIn(Path source) throws IOException {
    Pattern token =
        Pattern.compile("(?s)/\\*.*?\\*/|//[^\\n]*+|'(?:\\\\.|[^'])++'|\"((?:\\\\.|[^\"])*+)\"");
    return token
        .matcher(Files.readString(source))
        .results()
        .map(match -> match.group(1))
        .filter(Objects::nonNull)
        .toList();
  }

  @Test
  void coreKnowsNoMachineryOfAFormat() {
    noClasses()
        .that()
        .resideInAnyPackage(CORE)
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            "dev.covbridge.support..",
            "com.fasterxml..",
            "com.ctc..",
            "jakarta..",
            "javax.xml..",
            "picocli..")
        .check(PRODUCT);
  }

  @Test
  void onlyTheLoaderAndTheWriterRunThePipeline() {
    noClasses()
        .that()
        .resideOutsideOfPackages("dev.covbridge", "..internal.pipeline..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("..internal.pipeline..")
        .check(PRODUCT);
  }

  @Test
  void helpersKnowOnlyTheVocabulary() {
    noClasses()
        .that()
        .resideInAPackage("..internal.helper..")
        .should()
        .dependOnClassesThat(
            JavaClass.Predicates.resideInAPackage("dev.covbridge..")
                .and(
                    JavaClass.Predicates.resideOutsideOfPackages(
                        "..internal.helper..", "..model", "..diagnostics")))
        .check(PRODUCT);
  }

  @Test
  void formatsReachCoresInternalsOnlyToPlaceTheirFilesAndHandOverColumns() {
    noClasses()
        .that()
        .resideInAnyPackage(FORMATS.toArray(String[]::new))
        .should()
        .dependOnClassesThat(
            resideInAnyPackage("..internal.helper..", "..internal.pipeline..")
                .and(not(simpleName("FunctionColumns"))))
        .check(PRODUCT);
  }

  @Test
  void noTwoClassesShareAName() {
    assertThat(
            PRODUCT.stream()
                .filter(JavaClass::isTopLevelClass)
                .map(JavaClass::getSimpleName)
                .filter(name -> !name.equals("package-info")))
        .doesNotHaveDuplicates();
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
        && !type.getPackageName().matches(".*\\.(internal|support)\\b.*")
        && type.getEnclosingClass().map(ArchitectureTest::isExported).orElse(true);
  }
}
