package dev.covbridge.html;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.covbridge.Covbridge;
import dev.covbridge.ReportWriter;
import dev.covbridge.model.FileCoverage;
import dev.covbridge.model.Report;
import dev.covbridge.source.Sources;
import dev.covbridge.testdata.Fixtures;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;

/** A report that was written to a folder, as a reader finds it from the index. */
record Pages(Path folder) {
  static Pages write(Path folder, ReportWriter writer, FileCoverage... files) throws IOException {
    writer.write(Report.of(files), "html", folder);
    return new Pages(folder);
  }

  /** Writes a report whose sources are not found. */
  static Pages write(Path folder, FileCoverage... files) throws IOException {
    return write(folder, Covbridge.writer().sources(Sources.none()), files);
  }

  /** Returns a writer for which every file has the same source. */
  static ReportWriter withSource(String source) {
    return Covbridge.writer().sources(path -> Optional.of(source.getBytes(UTF_8)));
  }

  /** Writes a report of one file, and returns that file's page. */
  static Document pageOf(Path folder, String source, FileCoverage.Builder file) throws IOException {
    return write(folder, withSource(source), file.build()).page(0);
  }

  /** Reads what llvm-cov exported for a test program, such as {@code c/llvm19}. */
  static Report export(String name) throws IOException {
    return Covbridge.loader().load(Fixtures.report(name + "/export.json"));
  }

  /** Writes a report of the test programs, with their sources. */
  static Pages writePrograms(Path folder, Report report) throws IOException {
    Sources programs =
        path ->
            Optional.of(
                Files.readAllBytes(Fixtures.programs().resolve(path.replace("/project/", ""))));
    return write(
        folder, Covbridge.writer().sources(programs), report.files().toArray(FileCoverage[]::new));
  }

  /** Returns a file of {@code total} lines, of which the first {@code covered} ran. */
  static FileCoverage file(String path, int covered, int total) {
    FileCoverage.Builder file = FileCoverage.builder(path);
    for (int line = 1; line <= total; line++) {
      file.addLine(line, line <= covered ? 1 : 0);
    }
    return file.build();
  }

  Document index() throws IOException {
    return Jsoup.parse(folder.resolve("index.html"));
  }

  List<String> links() throws IOException {
    return index().select("#tree th > a:first-child").eachAttr("href");
  }

  /** Follows one of the index's links. */
  Document page(int link) throws IOException {
    return Jsoup.parse(folder.resolve(links().get(link)));
  }

  /** Follows the index's link to a file of that name. */
  Document page(String name) throws IOException {
    return page(index().select("#tree th > a:first-child").eachText().indexOf(name));
  }

  /** Returns the text of every file in the folder, by its path there. */
  Map<String, String> contents() throws IOException {
    Map<String, String> contents = new TreeMap<>();
    try (Stream<Path> paths = Files.walk(folder)) {
      for (Path path : paths.filter(Files::isRegularFile).toList()) {
        contents.put(folder.relativize(path).toString().replace('\\', '/'), Files.readString(path));
      }
    }
    return contents;
  }
}
