package dev.covbridge.llvmjson;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** An export's functions, by the files that they start in and have text in. */
final class FunctionIndex {
  private final Map<String, List<ExportedFunction>> starting = new HashMap<>();
  private final Map<String, List<ExportedFunction>> touching = new HashMap<>();

  void add(ExportedFunction function) {
    starting.computeIfAbsent(function.filenames.get(0), name -> new ArrayList<>()).add(function);
    String previous = null;
    for (String filename : function.filenames) {
      if (filename.equals(previous)) {
        continue;
      }
      previous = filename;
      List<ExportedFunction> list = touching.computeIfAbsent(filename, name -> new ArrayList<>());
      if (list.isEmpty() || !list.get(list.size() - 1).equals(function)) {
        list.add(function);
      }
    }
  }

  List<ExportedFunction> startingIn(String filename) {
    return starting.getOrDefault(filename, List.of());
  }

  /** Returns the functions that lie in a file, or use a macro that is defined there. */
  List<ExportedFunction> touching(String filename) {
    return touching.getOrDefault(filename, List.of());
  }
}
