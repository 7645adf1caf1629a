package dev.covbridge.llvmjson;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.covbridge.io.Limit;
import dev.covbridge.model.Condition;
import dev.covbridge.model.Decision;
import dev.covbridge.model.FileCoverage;
import dev.covbridge.model.FunctionCoverage;
import dev.covbridge.model.Lines;
import dev.covbridge.model.Metric;
import dev.covbridge.model.Ratio;
import dev.covbridge.model.Region;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * Totals as llvm-cov counts them: each instance of a function by its own regions, and of a group of
 * instances the largest total and the largest number covered.
 */
final class LlvmSummary {
  private final SortedMap<String, Ratio> ratios = new TreeMap<>();

  LlvmSummary() {
    for (String key :
        List.of("branches", "functions", "instantiations", "lines", "mcdc", "regions")) {
      ratios.put(key, Ratio.NONE);
    }
  }

  /**
   * Counts a file. One with regions and no function is a header of macros, and counts as nothing.
   */
  static LlvmSummary of(FileCoverage file, boolean hasRegions) {
    LlvmSummary summary = new LlvmSummary();
    boolean byRegions =
        !file.functions().isEmpty()
            && file.functions().stream().noneMatch(f -> f.regions().isEmpty());
    summary.add("functions", file.sumOfBestInstances(LlvmSummary::called));
    // A function without regions is written with a placeholder region, which counts as one.
    summary.add(
        "regions", file.sumOfBestInstances(f -> f.regions().isEmpty() ? called(f) : Ratio.NONE));
    if (byRegions) {
      summary.add("lines", file.sumOfBestInstances(f -> lines(f, file)));
      summary.add("branches", file.sumOfBestInstances(f -> branches(f.regions())));
    }
    if (!byRegions && (!file.functions().isEmpty() || !hasRegions)) {
      summary.add("lines", file.total(Metric.LINES));
      summary.add("branches", file.total(Metric.BRANCHES));
    }
    summary.add("instantiations", file.total(Metric.FUNCTIONS));
    summary.add("regions", file.total(Metric.REGIONS));
    List<Decision> whole =
        file.decisions().stream()
            .map(d -> d.mapConditions(c -> c.hasOutcomes() ? Condition.of(c.isCovered()) : c))
            .toList();
    summary.add("mcdc", file.toBuilder().decisions(whole).build().total(Metric.MCDC));
    return summary;
  }

  void add(LlvmSummary other) {
    other.ratios.forEach(this::add);
  }

  private void add(String key, Ratio ratio) {
    ratios.merge(key, ratio, Ratio::plus);
  }

  void write(String key, JsonGenerator json) throws IOException {
    json.writeObjectFieldStart(key);
    for (Map.Entry<String, Ratio> entry : ratios.entrySet()) {
      Ratio ratio = entry.getValue();
      json.writeObjectFieldStart(entry.getKey());
      json.writeNumberField("count", ratio.total());
      json.writeNumberField("covered", ratio.covered());
      if (Set.of("branches", "mcdc", "regions").contains(entry.getKey())) {
        json.writeNumberField("notcovered", ratio.missed());
      }
      json.writeFieldName("percent");
      json.writeNumber(
          BigDecimal.valueOf(ratio.share().orElse(0) * 100).stripTrailingZeros().toPlainString());
      json.writeEndObject();
    }
    json.writeEndObject();
  }

  private static Ratio called(FunctionCoverage function) {
    return new Ratio(function.count() > 0 ? 1 : 0, 1);
  }

  /** Counts the lines of an instance's own text, but none that an exclusion took from the file. */
  private static Ratio lines(FunctionCoverage function, FileCoverage file) {
    List<RegionTuple> own =
        function.regions().stream()
            .filter(region -> region.file().isEmpty() && !region.kind().isBranch())
            .map(
                region ->
                    new RegionTuple(
                        region.span(), region.count(), 0, 0, 0, FlatRegions.kindOf(region)))
            .toList();
    Segments segments = SegmentSweep.of(own);
    if (segments.linesCarried() > Limit.REGION_LINES.byDefault()) {
      return Ratio.NONE;
    }
    Lines lines = segments.lines(true);
    return file.excluded().lines().total() == 0
        ? lines.ratio()
        : lines.onLines(line -> file.lineCount(line).isPresent()).ratio();
  }

  private static Ratio branches(List<Region> regions) {
    Ratio sum = Ratio.NONE;
    for (Region region : regions) {
      sum =
          sum.plus(
              region.kind().isBranch()
                  ? new Ratio((region.count() > 0 ? 1 : 0) + (region.falseCount() > 0 ? 1 : 0), 2)
                  : branches(region.children()));
    }
    return sum;
  }
}
