package dev.covbridge.internal.helper.files;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FolderWalkTest {
  @TempDir Path root;
  private final List<String> met = new ArrayList<>();

  @Test
  void visitsFilesByNameAndEntersNoForeignFolderUnlessGiven() throws IOException {
    create("b/2", "b/1", "a", "node_modules/x", ".git/y", "env/pyvenv.cfg");
    var walk = new FolderWalk(List.of());

    walk.path(root, new Recorder());
    walk.path(root.resolve("node_modules"), new Recorder());

    assertThat(met).containsExactly("a", "b/1", "b/2", "node_modules/x");
  }

  @Test
  void entersEachFolderOnce() throws IOException {
    create("a/1");
    var walk = new FolderWalk(List.of());

    assertThat(walk.path(root, new Recorder())).isTrue();
    assertThat(walk.path(root.resolve("a"), new Recorder())).isFalse();
    assertThat(met).containsExactly("a/1");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void followsLinksLastAndNeverInACircle() throws IOException {
    create("z/1");
    Files.createSymbolicLink(root.resolve("a"), root.resolve("z"));
    Files.createSymbolicLink(root.resolve("b"), root.resolve("z/1"));
    Files.createSymbolicLink(root.resolve("c"), root.resolve("gone"));
    Files.createSymbolicLink(root.resolve("z/up"), root);

    new FolderWalk(List.of()).path(root, new Recorder());

    assertThat(met).containsExactly("no file: c", "z/1", "b");
  }

  @ParameterizedTest
  @ValueSource(strings = {"tests", "tests/", "./tests/", "*/tests", "**/tests/"})
  void aGlobLeavesOutAFolderWithOrWithoutItsSlash(String glob) throws IOException {
    create("src/1", "tests/2", "tests/3");

    new FolderWalk(List.of(new PathGlob(glob))).path(root, new Recorder());

    assertThat(met).containsExactly("src/1", "skipped: tests");
  }

  @Test
  void aGlobWithASlashLeavesOutNoFileAndNoGlobWhatWasGiven() throws IOException {
    create("tests", "a.info");
    var walk = new FolderWalk(List.of(new PathGlob("tests/"), new PathGlob("*.info")));

    walk.path(root, new Recorder());
    walk.path(root.resolve("a.info"), new Recorder());

    assertThat(met).containsExactly("skipped: a.info", "tests", "a.info");
  }

  @Test
  void goesOnAfterAFailure() throws IOException {
    create("a1");
    var walk = new FolderWalk(List.of());

    walk.path(root.resolve("gone"), new Recorder());
    walk.glob(root + "/b*", new Recorder());
    walk.glob(root + "/a*", new Recorder());

    assertThat(met).containsExactly("NoSuchFileException", "IOException", "a1");
  }

  @Test
  void stopsWhenTheVisitorHasSeenEnough() throws IOException {
    create("a", "b", "c");

    new FolderWalk(List.of())
        .path(
            root,
            new Recorder() {
              @Override
              public boolean isDone() {
                return met.size() == 2;
              }
            });

    assertThat(met).containsExactly("a", "b");
  }

  private void create(String... files) throws IOException {
    for (String file : files) {
      Files.createDirectories(root.resolve(file).getParent());
      Files.createFile(root.resolve(file));
    }
  }

  private class Recorder implements FolderWalk.Visitor {
    @Override
    public void file(Path file, BasicFileAttributes attributes, boolean inFolder) {
      met.add(below(file));
    }

    @Override
    public void failed(String name, Exception failure) {
      met.add(failure.getClass().getSimpleName());
    }

    @Override
    public void skipped(Path path, PathGlob glob) {
      met.add("skipped: " + below(path));
    }

    @Override
    public void notAFile(Path path) {
      met.add("no file: " + below(path));
    }

    private String below(Path path) {
      return root.relativize(path).toString().replace('\\', '/');
    }
  }
}
