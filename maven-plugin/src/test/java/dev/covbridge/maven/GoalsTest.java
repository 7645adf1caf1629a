package dev.covbridge.maven;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.covbridge.commands.Command;
import dev.covbridge.settings.Setting;
import dev.covbridge.settings.ValueType;
import java.io.IOException;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.maven.execution.DefaultMavenExecutionResult;
import org.apache.maven.model.Plugin;
import org.apache.maven.model.PluginExecution;
import org.apache.maven.model.Reporting;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugin.descriptor.MojoDescriptor;
import org.apache.maven.plugin.logging.SystemStreamLog;
import org.apache.maven.project.MavenProject;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A build of two modules, in each of which line 1 of 2 ran. */
class GoalsTest {
  @TempDir Path top;
  private final List<String> log = new ArrayList<>();
  private final List<MavenProject> projects = new ArrayList<>();
  private MavenProject parent;

  @BeforeEach
  void build() throws IOException {
    parent = project(top, "pom");
    for (String name : List.of("cart", "tax")) {
      project(top.resolve(name), "jar").setParent(parent);
      write(name + "/src/main/java/" + name + "/A.java", "ran();\nmissed(); // slow\n");
      write(
          name + "/target/site/jacoco/jacoco.xml",
          """
          <report name="r"><package name="%s"><sourcefile name="A.java">
          <line nr="1" mi="0" ci="2" mb="0" cb="0"/><line nr="2" mi="2" ci="0" mb="0" cb="0"/>
          </sourcefile></package></report>
          """
              .formatted(name));
    }
    parent.setCollectedProjects(List.copyOf(projects.subList(1, 3)));
  }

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
  void aMissingReportIsNamedAndNoneAtAllFails() throws Exception {
    Files.delete(top.resolve("tax/target/site/jacoco/jacoco.xml"));
    called(new CheckMojo()).execute();
    assertThat(log).anyMatch(line -> line.startsWith("warning: No JaCoCo") && line.endsWith("tax"));

    projects.get(1).getModel().setReporting(new Reporting());
    projects.get(1).getModel().getReporting().setOutputDirectory("elsewhere");
    assertThatThrownBy(called(new CheckMojo())::execute)
        .hasMessageContainingAll("Found no JaCoCo XML report", "prepare-agent and report");
  }

  @Test
  void aMissingReportFailsAStrictBuildUnlessAnAggregateListsTheModule() throws Exception {
    Files.move(
        top.resolve("tax/target/site/jacoco"),
        Files.createDirectories(top.resolve("target/site")).resolve("other"));
    CheckMojo check = called(new CheckMojo());
    check.strict = true;
    assertThatThrownBy(check::execute).hasMessageContaining("covbridge.strict is set");

    Files.move(top.resolve("target/site/other"), top.resolve("target/site/jacoco-aggregate"));
    assertThatThrownBy(check::execute).hasMessageContaining("covbridge.strict is set");

    Path aggregate = top.resolve("target/site/jacoco-aggregate/jacoco.xml");
    Files.writeString(
        aggregate,
        Files.readString(aggregate)
            .replace("<package", "<group name=\"tax\"><package")
            .replace("</package>", "</package></group>"));
    check.execute();
    assertThat(log).anyMatch(line -> line.contains("2/4"));
  }

  @Test
  void aReportFromBeforeTheLastTestRunGivesAWarning() throws Exception {
    write("tax/target/jacoco.exec", "");
    Path report = top.resolve("tax/target/site/jacoco/jacoco.xml");
    Files.setLastModifiedTime(top.resolve("tax/target/jacoco.exec"), FileTime.fromMillis(10_000));
    Files.setLastModifiedTime(report, FileTime.fromMillis(10_000));
    CheckMojo check = called(new CheckMojo());
    check.strict = true;
    check.execute();

    Files.setLastModifiedTime(report, FileTime.fromMillis(5_000));
    assertThatThrownBy(check::execute).hasMessageContaining("covbridge.strict is set");
    assertThat(log).anyMatch(line -> line.contains("older than the last test run in tax."));
  }

  @Test
  void skippedTestsExcuseOnlyABoundGoalThatFindsNoReport() throws Exception {
    MavenProject tax = projects.get(2);
    bind(tax);
    ConvertMojo bound = boundIn(tax);
    bound.skipTests = true;
    bound.execute();
    assertThat(top.resolve("tax/target/covbridge/cobertura.xml")).exists();

    Files.delete(top.resolve("tax/target/site/jacoco/jacoco.xml"));
    bound.execute();
    assertThat(log).endsWith("Skipped, since the tests are skipped and there is no report");
    bound.skipTests = false;
    assertThatThrownBy(bound::execute).hasMessageContaining("Found no JaCoCo XML report");
    bound.skipTestCompilation = true;
    bound.execute();

    CheckMojo named = called(new CheckMojo());
    named.project = tax;
    named.reactorProjects = List.of(tax);
    named.skipTests = true;
    assertThatThrownBy(named::execute).hasMessageContaining("Found no JaCoCo XML report");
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
  void anInheritedExecutionRunsOnceAfterTheLastModuleInAnyOrder() throws Exception {
    projects.forEach(GoalsTest::bind);
    Path written = top.resolve("target/covbridge/cobertura.xml");
    boundIn(parent).execute();
    boundIn(projects.get(2)).execute();
    assertThat(written).doesNotExist();

    boundIn(projects.get(1)).execute();
    assertThat(written).content().contains("lines-valid=\"4\"");
  }

  @Test
  void aParentAloneDoesNotReadTheReportsOfAnEarlierBuild() {
    bind(parent);

    assertThatThrownBy(boundIn(parent)::execute)
        .hasMessageContainingAll("before cart is built", "mvn verify covbridge:convert");
  }

  @Test
  void aModuleThatSwitchesTheExecutionOffIsNotWaitedFor() throws Exception {
    bind(parent);
    bind(projects.get(1)).setPhase("none");
    bind(projects.get(2));

    boundIn(parent).execute();
    boundIn(projects.get(2)).execute();

    assertThat(top.resolve("target/covbridge/cobertura.xml"))
        .content()
        .contains("lines-valid=\"4\"");
  }

  @Test
  void theSettingsAreThoseOfThePomThatDeclaresTheExecution() throws Exception {
    projects.forEach(GoalsTest::bind);
    ConvertMojo declared = boundIn(parent);
    declared.output = List.of("top.info");
    ConvertMojo last = boundIn(projects.get(2));
    last.output = List.of("tax.info");
    last.skip = true;

    declared.execute();
    boundIn(projects.get(1)).execute();
    last.execute();

    assertThat(top.resolve("top.info")).content().contains("cart/A.java", "tax/A.java");
    assertThat(log)
        .filteredOn(line -> line.startsWith("warning: "))
        .singleElement()
        .asString()
        .contains("settings of tax are not used");
  }

  @Test
  void aParentBesideItsChildrenWaitsForThemToo() throws Exception {
    MavenProject cart = projects.get(1);
    MavenProject tax = projects.get(2);
    MavenProject sibling = project(top.resolve("parent"), "pom");
    cart.setParent(sibling);
    tax.setParent(sibling);
    parent.setCollectedProjects(List.of(sibling, cart, tax));
    projects.clear();
    projects.addAll(List.of(sibling, cart, tax, parent));

    for (MavenProject project : List.of(sibling, cart, tax)) {
      bind(project);
    }
    for (MavenProject project : List.of(sibling, cart, tax)) {
      boundIn(project).execute();
    }

    assertThat(top.resolve("target/covbridge/cobertura.xml"))
        .content()
        .contains("\"cart/src/main/java/cart/A.java\"", "lines-valid=\"4\"");
  }

  @Test
  void aBuildOfSomeModulesCountsThoseOnceAndNamesTheOthers() throws Exception {
    MavenProject old = project(top.resolve("old"), "jar");
    write("old/target/site/jacoco/jacoco.xml", "a report of an earlier build");
    parent.setCollectedProjects(List.copyOf(projects.subList(1, 4)));
    projects.forEach(GoalsTest::bind);
    projects.removeAll(List.of(parent, old));

    for (MavenProject module : projects) {
      boundIn(module).execute();
    }
    CheckMojo named = called(new CheckMojo());
    named.project = projects.get(0);
    named.execute();

    assertThat(top.resolve("target/covbridge/cobertura.xml"))
        .content()
        .contains("lines-valid=\"4\"");
    assertThat(log).filteredOn(line -> line.startsWith("Wrote")).hasSize(1);
    assertThat(log)
        .contains("Not in this build, and so not counted: old")
        .anyMatch(line -> line.contains("2/4"));
  }

  @Test
  void aFailureInTheLastModuleSaysWhatItIsAbout() throws Exception {
    write("covbridge.toml", "fail-under-line = 51");
    projects.forEach(GoalsTest::bind);
    boundIn(parent).execute();
    boundIn(projects.get(1)).execute();

    assertThatThrownBy(boundIn(projects.get(2))::execute)
        .hasMessageContainingAll(
            "(2 of 4)", "about " + parent.getArtifactId(), "tax was only the last");
  }

  @Test
  void aMistakeFailsTheFirstModuleBeforeAnyReportIsRead() {
    projects.forEach(GoalsTest::bind);
    ConvertMojo first = boundIn(parent);
    first.to = List.of("html");

    assertThatThrownBy(first::execute)
        .hasMessage("html needs the name of a folder in covbridge.output");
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
  void aModuleThatIsBuiltAtTheSameTimeAndNotWaitedForGivesAWarning() throws Exception {
    bind(parent);
    bind(projects.get(2));
    boundIn(parent).execute();
    ConvertMojo last = boundIn(projects.get(2));
    last.parallel = true;
    last.result = new DefaultMavenExecutionResult();
    last.execute();

    assertThat(log).anyMatch(line -> line.startsWith("warning: cart was still being built"));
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

  private static PluginExecution bind(MavenProject project) {
    Plugin plugin = new Plugin();
    plugin.setGroupId("dev.covbridge");
    plugin.setArtifactId("covbridge-maven-plugin");
    PluginExecution execution = new PluginExecution();
    execution.addGoal("convert");
    plugin.addExecution(execution);
    project.getBuild().addPlugin(plugin);
    return execution;
  }

  private ConvertMojo boundIn(MavenProject project) {
    ConvertMojo convert = called(new ConvertMojo());
    MojoDescriptor goal = new MojoDescriptor();
    goal.setGoal("convert");
    convert.project = project;
    convert.execution = new MojoExecution(goal, "default", MojoExecution.Source.LIFECYCLE);
    return convert;
  }

  /** Sets up a goal as Maven does where it is named on the command line. */
  private <T extends ReadingMojo> T called(T goal) {
    goal.project = parent;
    goal.reactorProjects = projects;
    goal.execution = new MojoExecution(new MojoDescriptor(), "cli", MojoExecution.Source.CLI);
    goal.setLog(
        new SystemStreamLog() {
          @Override
          public void info(CharSequence text) {
            log.add(text.toString());
          }

          @Override
          public void warn(CharSequence text) {
            log.add("warning: " + text);
          }
        });
    return goal;
  }

  private MavenProject project(Path folder, String packaging) {
    MavenProject project = new MavenProject();
    project.setArtifactId(folder.getFileName().toString());
    project.setPackaging(packaging);
    project.setFile(folder.resolve("pom.xml").toFile());
    project.getBuild().setDirectory(folder.resolve("target").toString());
    project.addCompileSourceRoot(folder.resolve("src/main/java").toString());
    project.addTestCompileSourceRoot(folder.resolve("src/test/java").toString());
    projects.add(project);
    return project;
  }

  private void write(String name, String text) throws IOException {
    Files.createDirectories(top.resolve(name).getParent());
    Files.writeString(top.resolve(name), text);
  }
}
