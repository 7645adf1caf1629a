package dev.covbridge.capture;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import dev.covbridge.source.SourcePaths;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Where in a file of llvm-cov's JSON each source's entry lies, so that some can be left out. */
final class ExportedSources {
  private record SourceEntry(String source, long start, long end) {}

  private final Path file;
  private final List<SourceEntry> entries = new ArrayList<>();

  private ExportedSources(Path file) {
    this.file = file;
  }

  static ExportedSources of(Path file) throws IOException {
    ExportedSources sources = new ExportedSources(file);
    try (JsonParser json = new JsonFactory().createParser(file.toFile())) {
      JsonToken token = json.nextToken();
      while (token != null
          && !(token == JsonToken.START_ARRAY && "files".equals(json.currentName()))) {
        token = json.nextToken();
      }
      while (json.nextToken() == JsonToken.START_OBJECT) {
        sources.readEntry(json);
      }
    } catch (JsonProcessingException e) {
      throw new IOException("llvm-cov printed JSON that is cut off or corrupt", e);
    }
    return sources;
  }

  List<String> sources() {
    return entries.stream().map(SourceEntry::source).toList();
  }

  /** Returns this export without some sources. */
  InputStream without(Set<String> unwanted) throws IOException {
    if (entries.isEmpty()) {
      return Files.newInputStream(file);
    }
    Path rest = file.resolveSibling("rest.json");
    try (FileChannel in = FileChannel.open(file);
        FileChannel out =
            FileChannel.open(rest, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
      copy(in, 0, entries.get(0).start(), out);
      String separator = "";
      for (SourceEntry entry : entries) {
        if (!unwanted.contains(entry.source())) {
          out.write(UTF_8.encode(separator));
          copy(in, entry.start(), entry.end(), out);
          separator = ",";
        }
      }
      copy(in, entries.get(entries.size() - 1).end(), in.size(), out);
    }
    return Files.newInputStream(rest);
  }

  private void readEntry(JsonParser json) throws IOException {
    long start = json.currentTokenLocation().getByteOffset();
    String source = "";
    for (String key = json.nextFieldName(); key != null; key = json.nextFieldName()) {
      json.nextToken();
      source = key.equals("filename") ? SourcePaths.normalize(json.getText()) : source;
      json.skipChildren();
    }
    entries.add(new SourceEntry(source, start, json.currentLocation().getByteOffset()));
  }

  private static void copy(FileChannel in, long start, long end, FileChannel out)
      throws IOException {
    for (long at = start; at < end; ) {
      at += in.transferTo(at, end - at, out);
    }
  }
}
