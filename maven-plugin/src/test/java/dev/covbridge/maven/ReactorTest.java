package dev.covbridge.maven;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.maven.execution.DefaultMavenExecutionResult;
import org.apache.maven.model.Plugin;
import org.apache.maven.model.PluginExecution;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.descriptor.MojoDescriptor;
import org.apache.maven.project.MavenProject;
import org.junit.jupiter.api.Test;

/** When a goal that is bound to a phase runs, and for which modules. */
class ReactorTest extends TwoModuleBuild {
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
  void anInheritedExecutionRunsOnceAfterTheLastModuleInAnyOrder() throws Exception {
    projects.forEach(ReactorTest::bind);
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
    projects.forEach(ReactorTest::bind);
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
    projects.forEach(ReactorTest::bind);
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
    projects.forEach(ReactorTest::bind);
    boundIn(parent).execute();
    boundIn(projects.get(1)).execute();

    assertThatThrownBy(boundIn(projects.get(2))::execute)
        .hasMessageContainingAll(
            "(2 of 4)", "about " + parent.getArtifactId(), "tax was only the last");
  }

  @Test
  void aMistakeFailsTheFirstModuleBeforeAnyReportIsRead() {
    projects.forEach(ReactorTest::bind);
    ConvertMojo first = boundIn(parent);
    first.to = List.of("html");

    assertThatThrownBy(first::execute)
        .hasMessage("html needs the name of a folder in covbridge.output");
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
}
