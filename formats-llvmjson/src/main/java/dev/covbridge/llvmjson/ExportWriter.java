package dev.covbridge.llvmjson;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.covbridge.format.FormatWriter;
import dev.covbridge.format.WriteContext;
import dev.covbridge.model.FileCoverage;
import dev.covbridge.model.Report;
import dev.covbridge.support.json.JsonDocuments;
import java.io.IOException;

/** Writes an export with its keys in alphabetical order, as llvm-cov does. */
final class ExportWriter implements FormatWriter {
  @Override
  public void write(Report report, WriteContext context) throws IOException {
    ModelToExport export = new ModelToExport(report, context);
    try (JsonGenerator json = JsonDocuments.generator(context.open())) {
      TupleWriter tuples = new TupleWriter(json, export.hasVectors());
      LlvmSummary totals = new LlvmSummary();
      json.writeStartObject();
      json.writeArrayFieldStart("data");
      json.writeStartObject();
      json.writeArrayFieldStart("files");
      for (FileCoverage file : report.files()) {
        LlvmSummary summary = LlvmSummary.of(file, export.hasRegionsIn(file.path()));
        totals.add(summary);
        file(export.file(file), summary, json, tuples);
      }
      json.writeEndArray();
      json.writeArrayFieldStart("functions");
      for (ExportedFunction function : export.functions()) {
        function(function, json, tuples);
      }
      json.writeEndArray();
      totals.write("totals", json);
      json.writeEndObject();
      json.writeEndArray();
      json.writeStringField("type", LlvmJsonFormat.TYPE);
      json.writeStringField("version", export.hasVectors() ? "3.1.0" : "2.0.1");
      json.writeEndObject();
      json.writeRaw('\n');
    }
  }

  private static void file(
      ExportedFile file, LlvmSummary summary, JsonGenerator json, TupleWriter tuples)
      throws IOException {
    json.writeStartObject();
    tuples.list("branches", file.branches);
    json.writeArrayFieldStart("expansions");
    for (ExportedFile.Expansion expansion : requireNonNull(file.expansions)) {
      ExportedFunction function = requireNonNull(expansion.function());
      json.writeStartObject();
      tuples.list("branches", expansion.branches());
      filenames(function, json);
      json.writeFieldName("source_region");
      tuples.tuple(expansion.source());
      tuples.list("target_regions", function.regions);
      json.writeEndObject();
    }
    json.writeEndArray();
    json.writeStringField("filename", file.filename);
    tuples.decisions(requireNonNull(file.decisions));
    tuples.segments(requireNonNull(file.segments));
    summary.write("summary", json);
    json.writeEndObject();
  }

  private static void function(ExportedFunction function, JsonGenerator json, TupleWriter tuples)
      throws IOException {
    json.writeStartObject();
    tuples.list("branches", function.branches);
    json.writeFieldName("count");
    tuples.count(function.count);
    filenames(function, json);
    tuples.decisions(function.decisions);
    json.writeStringField("name", function.name);
    tuples.list("regions", function.regions);
    json.writeEndObject();
  }

  private static void filenames(ExportedFunction function, JsonGenerator json) throws IOException {
    json.writeArrayFieldStart("filenames");
    for (String filename : function.filenames) {
      json.writeString(filename);
    }
    json.writeEndArray();
  }
}
