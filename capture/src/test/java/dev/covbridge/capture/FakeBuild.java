package dev.covbridge.capture;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.covbridge.Covbridge;
import dev.covbridge.diagnostics.Diagnostic;
import dev.covbridge.diagnostics.ReportException;
import dev.covbridge.internal.helper.files.ProgramSearch;
import dev.covbridge.io.Input;
import dev.covbridge.model.FileCoverage;
import dev.covbridge.model.Report;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/** A build folder of made-up files, and a search path with shell scripts in place of the tools. */
final class FakeBuild {
  final Path folder;
  final Path bin;
  final Capture.Builder capture;
  final List<Diagnostic> said = new ArrayList<>();
  final List<List<String>> commands = new CopyOnWriteArrayList<>();
  private boolean keepGoing;

  FakeBuild(Path root) throws IOException {
    folder = Files.createDirectory(root.toRealPath().resolve("my build"));
    bin = Files.createDirectory(root.toRealPath().resolve("bin"));
    CaptureSettings settings = new CaptureSettings();
    settings.programs = new ProgramSearch("relative" + File.pathSeparator + bin);
    capture = new Capture.Builder(settings).onDiagnostic(said::add).onCommand(commands::add);
  }

  static byte[] binary(String name) throws IOException {
    try (InputStream in = FakeBuild.class.getResourceAsStream("/binaries/" + name)) {
      return in.readAllBytes();
    }
  }

  /** Writes a file with one byte for each character. */
  Path write(String name, String content) throws IOException {
    Path file = folder.resolve(name);
    Files.createDirectories(file.getParent());
    return Files.writeString(file, content, ISO_8859_1);
  }

  Path tool(String name, String script) throws IOException {
    Path file = bin.resolve(name);
    Files.createDirectories(file.getParent());
    Files.writeString(file, "#!/bin/sh\n" + script);
    return Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rwx------"));
  }

  FakeBuild keepGoing() {
    keepGoing = true;
    capture.keepGoing(true);
    return this;
  }

  Report load() throws IOException {
    return load(Input.of(folder));
  }

  Report load(Input... places) throws IOException {
    try (Capture opened = capture.openInputs(List.of(places))) {
      return Covbridge.loader()
          .keepGoing(keepGoing)
          .onDiagnostic(said::add)
          .loadInputs(opened.inputs());
    }
  }

  /** Returns each line as {@code FILE:LINE=COUNT}, with files relative to the build folder. */
  List<String> counts(Input... places) throws IOException {
    List<String> counts = new ArrayList<>();
    for (FileCoverage file : (places.length == 0 ? load() : load(places)).files()) {
      for (int i = 0; i < file.lines().size(); i++) {
        counts.add(
            shorten(file.path()) + ":" + file.lines().number(i) + "=" + file.lines().count(i));
      }
    }
    return counts;
  }

  /** Returns the error that loading ends in. */
  String error() {
    Diagnostic error = catchThrowableOfType(ReportException.class, this::load).diagnostic();
    return error.kind() + " " + shorten(error.toString());
  }

  List<String> messages() {
    return said.stream().map(message -> shorten(message.toString())).toList();
  }

  /** Returns the commands that have this argument. */
  List<String> commandsWith(String argument) {
    return commands.stream()
        .filter(command -> command.contains(argument))
        .map(command -> shorten(String.join(" ", command)))
        .toList();
  }

  private String shorten(String text) {
    return text.replace(folder + "/", "").replace(bin + "/", "");
  }
}
