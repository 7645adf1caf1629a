package dev.covbridge.maven;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.covbridge.commands.Command;
import dev.covbridge.settings.Setting;
import dev.covbridge.settings.ValueType;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.maven.plugin.MojoFailureException;
import org.junit.jupiter.api.Test;

/** What the goals do with their parameters. */
class GoalsTest extends TwoModuleBuild {
  @Test
  void convertMergesTheModulesWithPathsFromTheTop() throws Exception {
    called(new ConvertMojo()).execute();

    assertThat(top.resolve("target/covbridge/cobertura.xml"))
        .content()
        .contains("\"cart/src/main/java/cart/A.java\"", "\"tax/src/main/java/tax/A.java\"")
        .contains("lines-covered=\"2\"", "lines-valid=\"4\"");
  }

  @Test
  void outputsRulesAndMarkersHaveTheNamesOfTheFlags() throws Exception {
    ConvertMojo convert = called(new ConvertMojo());
    convert.output = List.of("out/a.info");
    convert.exclude = List.of("tax/*");
    convert.exclLine = List.of("// slow");
    convert.noDefaultMarkers = true;
    convert.noExternal = true;
    convert.sourceRoot = List.of(".");
    convert.execute();

    assertThat(top.resolve("out/a.info"))
        .content()
        .contains("SF:cart/src/main/java/cart/A.java", "DA:1,1\nLF:1")
        .doesNotContain("tax");
  }

  @Test
  void inputsMayBeInAnyFormat() throws Exception {
    write("web.info", "SF:/ci/a.js\nDA:3,7\nend_of_record\n");
    ConvertMojo convert = called(new ConvertMojo());
    convert.inputs = List.of("web.info");
    convert.mapPath = List.of("/ci=web");
    convert.noMarkers = true;
    convert.relativePaths = false;
    convert.output = List.of("a", "b");
    convert.to = List.of("lcov", "cobertura");
    convert.execute();

    assertThat(top.resolve("a")).content().contains("SF:web/a.js", "DA:3,7");
    assertThat(top.resolve("b")).content().contains("hits=\"7\"");
  }

  @Test
  void aBadSettingIsNamed() {
    ConvertMojo convert = called(new ConvertMojo());
    convert.to = List.of("lcov");
    assertThatThrownBy(convert::execute).hasMessageContaining("needs covbridge.output");
    convert.to = List.of();
    convert.output = List.of("report.json");
    assertThatThrownBy(convert::execute).hasMessageContaining("does not tell the format");
    convert.mapPath = List.of("a");
    assertThatThrownBy(convert::execute).hasMessage("covbridge.mapPath: 'a' is not FROM=TO");

    CheckMojo check = called(new CheckMojo());
    check.failUnderLine = "most";
    assertThatThrownBy(check::execute)
        .hasMessage("covbridge.failUnderLine: 'most' is not a percentage from 0 to 100");
  }

  @Test
  void checkPrintsTheSummaryAndFailsBelowTheGate() throws Exception {
    CheckMojo check = called(new CheckMojo());
    check.failUnderLine = "50";
    check.execute();
    assertThat(log).anyMatch(line -> line.contains("2/4"));

    check.failUnderLine = "51";
    assertThatThrownBy(check::execute)
        .isInstanceOf(MojoFailureException.class)
        .hasMessageMatching("gate failed: line coverage is 50.0+% \\(2 of 4\\), below 51%");
    check.skip = true;
    check.execute();
    assertThat(log).endsWith("Skipped, since covbridge.skip is set");
  }

  @Test
  void withAPatchTheGateIsOnTheChangedLines() throws Exception {
    write(
        "change.diff",
        "--- a/tax/src/main/java/tax/A.java\n+++ b/tax/src/main/java/tax/A.java\n@@ -1,0 +2 @@\n+missed(); // slow\n");
    CheckMojo check = called(new CheckMojo());
    check.patch = "change.diff";
    check.failUnderLine = "50";
    assertThatThrownBy(check::execute).hasMessageContainingAll("changed lines is 0.0", "(0 of 1)");
    Files.createDirectory(top.resolve(".git"));
    assertThatThrownBy(check::execute).hasMessageContaining("(0 of 1)");
    check.patchRoot = ".";
    assertThatThrownBy(check::execute).hasMessageContaining("(0 of 1)");
  }

  @Test
  void warningsFailOnlyAStrictBuildAndErrorsAny() throws Exception {
    write("odd.info", "SF:a.c\nDA:1,-1\nend_of_record\n");
    CheckMojo check = called(new CheckMojo());
    check.inputs = List.of("odd.info");
    check.execute();
    assertThat(log).anyMatch(line -> line.startsWith("warning: ") && line.contains("odd.info:2"));
    check.strict = true;
    assertThatThrownBy(check::execute).hasMessageContaining("covbridge.strict is set");

    write("odd.info", "SF:a.c\nDA:1,1\n");
    assertThatThrownBy(check::execute).hasMessageContainingAll("odd.info:2", "cut off");
  }

  @Test
  void parametersGoOverTheFileWhichHasEverySetting() throws Exception {
    write("covbridge.toml", "list-inputs = true\nexclude = ['tax/*']\n[gate]\nline = 51");
    CheckMojo check = called(new CheckMojo());
    assertThatThrownBy(check::execute).hasMessageContaining("(1 of 2), below 51%");
    assertThat(log).anyMatch(line -> line.startsWith("input: "));

    check.gate = List.of("line=50");
    check.report = List.of("markdown=target/comment.md");
    check.execute();
    assertThat(top.resolve("target/comment.md")).content().contains("1/2");
  }

  @Test
  void aFoundFileNamesNoProgram() throws Exception {
    write("covbridge.toml", "gcov = 'gcov'");
    CheckMojo check = called(new CheckMojo());
    assertThatThrownBy(check::execute).hasMessageContainingAll("toml:1: gcov", "covbridge.config");

    check.config = "covbridge.toml";
    check.execute();
  }

  @Test
  void adviceNamesAParameterOrElseAKeyOfTheFile() throws Exception {
    write("a.info", "SF:gone.c\nDA:1,1\nend_of_record\n");
    CheckMojo check = called(new CheckMojo());
    check.inputs = List.of("*.info");
    check.sourceRoot = List.of(".");
    check.strict = true;
    check.execute();
    assertThat(log).anyMatch(line -> line.contains("with covbridge.sourceRoot"));

    write("a.info", "SF:gone.c\nDA:1,x\nend_of_record\n");
    assertThatThrownBy(check::execute).hasMessageContaining("keep-going (in covbridge.toml)");
  }

  @Test
  void aChangedTestIsNotUnmeasured() throws Exception {
    String added = "--- /dev/null\n+++ b/tax/src/%s/java/B.java\n@@ -0,0 +1 @@\n+run();\n";
    CheckMojo check = called(new CheckMojo());
    check.patch = "change.diff";
    check.failOnUnmeasured = true;
    write("change.diff", added.formatted("test"));
    check.execute();
    assertThat(log).noneMatch(line -> line.contains("B.java"));

    write("change.diff", added.formatted("main"));
    assertThatThrownBy(check::execute).hasMessageContaining("gate failed");
  }

  @Test
  void eachParameterIsASettingOfItsCommandAndOfItsType() {
    List<String> ofMaven =
        List.of(
            "project",
            "execution",
            "parallel",
            "result",
            "reactorProjects",
            "skip",
            "skipTests",
            "skipTestCompilation",
            "command");
    Map.of("check", CheckMojo.class, "convert", ConvertMojo.class)
        .forEach(
            (name, goal) -> {
              Map<String, Class<?>> fields = new HashMap<>();
              Stream.of(goal, ReadingMojo.class, RulesMojo.class)
                  .flatMap(type -> Stream.of(type.getDeclaredFields()))
                  .filter(
                      field ->
                          !Modifier.isStatic(field.getModifiers())
                              && !ofMaven.contains(field.getName()))
                  .forEach(field -> fields.put("covbridge." + field.getName(), field.getType()));
              Map<String, Class<?>> settings = new HashMap<>();
              for (Setting<?> setting : Command.named(name).settingsAndInputs()) {
                Class<?> single = setting.type() == ValueType.FLAG ? Boolean.class : String.class;
                settings.put(
                    GoalParameters.property(setting.key()),
                    setting.isRepeatable() ? List.class : single);
              }

              assertThat(settings).containsAllEntriesOf(fields);
            });
  }
}
