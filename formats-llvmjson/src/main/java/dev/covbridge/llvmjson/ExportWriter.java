package dev.covbridge.llvmjson;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.covbridge.format.FormatWriter;
import dev.covbridge.format.WriteContext;
import dev.covbridge.io.Parallelism;
import dev.covbridge.model.FileCoverage;
import dev.covbridge.model.Report;
import dev.covbridge.support.json.JsonDocuments;
import dev.covbridge.support.parallel.OrderedWork;
import java.io.IOException;
import java.util.List;

/** Writes an export with its keys in alphabetical order, as llvm-cov does. */
final class ExportWriter implements FormatWriter {
  /** The parts of a file that other threads work out while earlier files are written. */
  private record Prepared(Segments segments, LlvmSummary summary) {
    static Prepared of(FileCoverage file, ModelToExport export) {
      return new Prepared(
          export.segments(file), LlvmSummary.of(file, export.hasRegionsIn(file.path())));
    }
  }

  @Override
  public void write(Report report, WriteContext context) throws IOException {
    ModelToExport export = new ModelToExport(report, context);
    try (JsonGenerator json = JsonDocuments.generator(context.open())) {
      TupleWriter tuples = new TupleWriter(json, export.hasVectors());
      json.writeStartObject();
      json.writeArrayFieldStart("data");
      json.writeStartObject();
      LlvmSummary totals = files(report.files(), export, context.parallelism(), json, tuples);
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

  /** Writes the files, and returns their totals. */
  private static LlvmSummary files(
      List<FileCoverage> files,
      ModelToExport export,
      Parallelism parallelism,
      JsonGenerator json,
      TupleWriter tuples)
      throws IOException {
    LlvmSummary totals = new LlvmSummary();
    json.writeArrayFieldStart("files");
    try (OrderedWork<Prepared> work = new OrderedWork<>(parallelism)) {
      files.forEach(file -> work.add(() -> Prepared.of(file, export)));
      for (FileCoverage file : files) {
        Prepared prepared = work.next();
        totals.add(prepared.summary());
        file(export.file(file, prepared.segments()), prepared.summary(), json, tuples);
      }
    }
    json.writeEndArray();
    return totals;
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
