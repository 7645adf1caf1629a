package dev.covbridge.gcov;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.covbridge.format.FormatWriter;
import dev.covbridge.format.WriteContext;
import dev.covbridge.model.FileCoverage;
import dev.covbridge.model.FunctionCoverage;
import dev.covbridge.model.Report;
import dev.covbridge.support.json.JsonDocuments;
import java.io.IOException;
import java.util.List;

/** Writes version 1 with every key, since grcov demands nearly all. What is unknown is 0. */
final class GcovJsonWriter implements FormatWriter {
  @Override
  public void write(Report report, WriteContext context) throws IOException {
    try (JsonGenerator json = JsonDocuments.generator(context.open())) {
      json.writeStartObject();
      json.writeStringField("format_version", "1");
      json.writeStringField("gcc_version", "12.2.0");
      json.writeStringField("current_working_directory", "");
      json.writeStringField("data_file", "covbridge");
      json.writeArrayFieldStart("files");
      for (FileCoverage file : report.files()) {
        json.writeStartObject();
        json.writeStringField("file", file.path());
        functions(file, json, context);
        new JsonLineWriter(json, context, file.branches()).write(file.lines());
        json.writeEndObject();
      }
      json.writeEndArray();
      json.writeEndObject();
      json.writeRaw('\n');
    }
  }

  private static void functions(FileCoverage file, JsonGenerator json, WriteContext context)
      throws IOException {
    List<String> names = context.uniqueNames(file);
    json.writeArrayFieldStart("functions");
    for (int i = 0; i < names.size(); i++) {
      FunctionCoverage function = file.functions().get(i);
      json.writeStartObject();
      json.writeStringField("name", names.get(i));
      json.writeStringField(
          "demangled_name",
          function.statedReadableName().equals(function.name())
              ? names.get(i)
              : function.statedReadableName());
      json.writeNumberField("start_line", function.startLine());
      json.writeNumberField("start_column", function.startColumn().orElse(0));
      json.writeNumberField("end_line", function.endLine().orElse(0));
      json.writeNumberField("end_column", 0);
      json.writeNumberField("blocks", 0);
      json.writeNumberField("blocks_executed", 0);
      json.writeNumberField("execution_count", function.count());
      json.writeEndObject();
    }
    json.writeEndArray();
  }
}
