package dev.covbridge.capture;

import dev.covbridge.io.Input;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Turns the {@code .gcno} and {@code .gcda} files of a build into inputs, one for each batch. */
final class GcovCapture {
  private final List<GcovBatch> batches = new ArrayList<>();
  private int objects;
  private boolean ran;

  GcovCapture(BuildFiles files, CaptureSettings settings, ToolWorkspace workspace, CaptureLog log)
      throws IOException {
    GcovSearch search = new GcovSearch(settings, workspace);
    IntermediateFiles intermediate = new IntermediateFiles(log);
    Map<List<String>, GcovBatch> filling = new HashMap<>();
    for (GcovObject object : GcovPairing.objects(files, workspace, log)) {
      GcovTool tool = search.toolFor(object.header()).orElse(null);
      if (tool == null) {
        log.skipOrThrow(search.missing(object.notes(), object.header()));
        continue;
      }
      GcovBatch batch = filling.get(tool.command());
      if (batch == null || !batch.hasRoomFor(object)) {
        batch = new GcovBatch(tool, settings.keepGoing, intermediate, workspace, log);
        batches.add(batch);
        filling.put(tool.command(), batch);
      }
      batch.add(object);
      objects++;
      ran |= object.counters().isPresent();
    }
  }

  int objects() {
    return objects;
  }

  boolean ran() {
    return ran;
  }

  List<Input> inputs() {
    return batches.stream().map(GcovBatch::input).toList();
  }
}
