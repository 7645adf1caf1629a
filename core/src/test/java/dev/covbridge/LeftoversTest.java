package dev.covbridge;

import static dev.covbridge.Archives.compressed;
import static dev.covbridge.Archives.zip;
import static dev.covbridge.ToyFormat.loader;
import static dev.covbridge.ToyFormat.toy;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.covbridge.demangle.Demangler;
import dev.covbridge.diagnostics.Diagnostic;
import dev.covbridge.internal.helper.files.Compression;
import dev.covbridge.io.Parallelism;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Nothing outlives a load that ends early. */
class LeftoversTest {
  private final IllegalStateException cancelled = new IllegalStateException("cancelled");

  @TempDir Path folder;

  @Test
  void aZipIsClosedWhenAListenerThrows() throws IOException {
    Path openFiles = Path.of("/proc/self/fd");
    assumeTrue(Files.isDirectory(openFiles));
    Path zip =
        Files.write(folder.resolve("a.zip"), zip(Map.of("a", toy("a,1,1"), "b", toy("b,1,1"))));
    AtomicInteger calls = new AtomicInteger();
    // No helper ever starts, so "b" is still waiting when the listener hears of "a".
    ReportLoader loader =
        loader()
            .parallelism(Parallelism.of(4, work -> {}))
            .onProgress(
                bytes -> {
                  if (bytes > 0 && calls.incrementAndGet() == 2) {
                    throw cancelled;
                  }
                });

    assertThatThrownBy(() -> loader.load(zip)).isSameAs(cancelled);
    try (Stream<Path> handles = Files.list(openFiles)) {
      for (Path handle : handles.toList()) {
        assertThat(handle.toFile().getCanonicalPath()).doesNotEndWith("a.zip");
      }
    }
  }

  @Test
  void aListenersExceptionIsNotTakenForCorruptData() throws IOException {
    byte[] noise = new byte[100_000];
    new Random(1).nextBytes(noise);
    byte[] input = compressed(Compression.GZIP, Archives.tar(Map.of("noise", noise)));
    List<Diagnostic> said = new ArrayList<>();
    AtomicInteger calls = new AtomicInteger();
    ReportLoader loader =
        loader()
            .keepGoing(true)
            .onDiagnostic(said::add)
            .onProgress(
                bytes -> {
                  if (calls.incrementAndGet() == 3) {
                    throw cancelled;
                  }
                });

    assertThatThrownBy(() -> loader.load(new ByteArrayInputStream(input), "input"))
        .isSameAs(cancelled);
    assertThat(said).isEmpty();
  }

  @Test
  void sigtermEndsTheDemanglerAndRemovesItsFiles() throws Exception {
    assumeTrue(Files.isExecutable(Path.of("/bin/sh")));
    Process host =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Djava.io.tmpdir=" + folder,
                "-cp",
                System.getProperty("java.class.path"),
                DemanglingForever.class.getName())
            .start();
    while (host.isAlive() && host.descendants().noneMatch(LeftoversTest::isSleep)) {
      Thread.sleep(10);
    }
    List<ProcessHandle> children = host.descendants().toList();
    assertThat(children).as("the shell and its sleep").hasSize(2);
    assertThat(folder).isNotEmptyDirectory();

    host.destroy();
    host.waitFor();

    assertThat(folder).isEmptyDirectory();
    // A process that has ended has no command, even before its parent collects it.
    assertThat(children).allMatch(child -> child.info().command().isEmpty());
  }

  private static boolean isSleep(ProcessHandle process) {
    return process.info().command().orElse("").endsWith("sleep");
  }

  /** A program whose demangler starts a child and never answers. */
  static final class DemanglingForever {
    private DemanglingForever() {}

    public static void main(String[] args) throws IOException {
      Demangler.command(List.of("/bin/sh", "-c", "sleep 600; true")).demangle(List.of("_Z1fv"));
    }
  }
}
