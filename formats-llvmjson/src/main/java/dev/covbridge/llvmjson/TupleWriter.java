package dev.covbridge.llvmjson;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.covbridge.model.Span;
import java.io.IOException;
import java.util.List;

/** Writes the arrays of numbers that an export is made of. */
final class TupleWriter {
  private final JsonGenerator json;
  private final boolean version3;

  TupleWriter(JsonGenerator json, boolean version3) {
    this.json = json;
    this.version3 = version3;
  }

  /** Writes a count, at most {@code Long.MAX_VALUE - 1}: the maximum itself means "negative". */
  void count(long count) throws IOException {
    json.writeNumber(Math.min(count, Long.MAX_VALUE - 1));
  }

  void list(String key, List<RegionTuple> tuples) throws IOException {
    json.writeArrayFieldStart(key);
    for (RegionTuple tuple : tuples) {
      tuple(tuple);
    }
    json.writeEndArray();
  }

  void tuple(RegionTuple tuple) throws IOException {
    start(tuple.span());
    count(tuple.count());
    if (tuple.kind() == RegionTuple.BRANCH || tuple.kind() == RegionTuple.CONDITION) {
      count(tuple.falseCount());
    }
    numbers(tuple.fileId(), tuple.expandedId(), tuple.kind());
    json.writeEndArray();
  }

  void segments(Segments segments) throws IOException {
    json.writeArrayFieldStart("segments");
    for (int i = 0; i < segments.size(); i++) {
      json.writeStartArray();
      numbers(segments.line(i), segments.column(i));
      count(segments.count(i));
      json.writeBoolean(segments.has(i, Segments.HAS_COUNT));
      json.writeBoolean(segments.has(i, Segments.ENTRY));
      json.writeBoolean(segments.has(i, Segments.GAP));
      json.writeEndArray();
    }
    json.writeEndArray();
  }

  void decisions(List<ExportedDecision> decisions) throws IOException {
    json.writeArrayFieldStart("mcdc_records");
    for (ExportedDecision decision : decisions) {
      start(decision.span());
      if (version3) {
        int whenTrue =
            (int) decision.vectors().stream().filter(vector -> vector.endsWith("T")).count();
        numbers(whenTrue, decision.vectors().size() - whenTrue, decision.fileId());
      }
      numbers(decision.inMacro() && !version3 ? 1 : 0, RegionTuple.DECISION);
      json.writeStartArray();
      for (boolean covered : decision.covered()) {
        json.writeBoolean(covered);
      }
      json.writeEndArray();
      if (version3) {
        vectors(decision.vectors());
      }
      json.writeEndArray();
    }
    json.writeEndArray();
  }

  private void vectors(List<String> vectors) throws IOException {
    json.writeStartArray();
    for (String vector : vectors) {
      json.writeStartObject();
      json.writeArrayFieldStart("conditions");
      for (int i = 0; vector.charAt(i) != '='; i++) {
        if (vector.charAt(i) == '-') {
          json.writeNull();
        } else {
          json.writeBoolean(vector.charAt(i) == 'T');
        }
      }
      json.writeEndArray();
      json.writeBooleanField("executed", true);
      json.writeBooleanField("result", vector.endsWith("T"));
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private void start(Span span) throws IOException {
    json.writeStartArray();
    numbers(span.startLine(), span.startColumn(), span.endLine(), span.endColumn());
  }

  private void numbers(int... numbers) throws IOException {
    for (int number : numbers) {
      json.writeNumber(number);
    }
  }
}
