package dev.covbridge.integration;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;

/** The builds of {@code src/it/two-modules}. JaCoCo finds 2 of 3 lines covered in each module. */
class MavenPluginIT {
  private static final Path BUILD = Command.TARGET.resolve("it/two-modules");

  @Test
  void convertWritesBothModulesWithPathsFromTheTop() {
    assertThat(BUILD.resolve("target/covbridge/cobertura.xml"))
        .content()
        .contains("lines-covered=\"4\"", "lines-valid=\"6\"", "branches-valid=\"4\"")
        .contains("filename=\"cart/src/main/java/shop/cart/Total.java\"")
        .contains("filename=\"tax/src/main/java/shop/tax/Tax.java\"");
  }

  @Test
  void theGatePassesOnTheBuildAndFailsOnThePatch() {
    assertThat(BUILD.resolve("build.log"))
        .content()
        .containsSubsequence(
            "4/6",
            "taxes",
            "BUILD SUCCESS",
            "covbridge:convert",
            "BUILD FAILURE",
            "gate failed: line coverage of the changed lines",
            "(1 of 2), below 66%");
  }
}
