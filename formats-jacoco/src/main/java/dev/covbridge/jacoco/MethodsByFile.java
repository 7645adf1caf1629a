package dev.covbridge.jacoco;

import dev.covbridge.model.FileCoverage;
import dev.covbridge.model.FunctionCoverage;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Gives the methods of one package's classes to that package's files. */
final class MethodsByFile {
  private final Map<String, List<FunctionCoverage>> byFileName = new HashMap<>();

  /** The path of each of {@code files} is its bare name. */
  MethodsByFile(List<JacocoClass> classes, List<FileCoverage> files) {
    Map<String, String> fileNameByStem = new HashMap<>();
    for (FileCoverage file : files) {
      int dot = file.path().lastIndexOf('.');
      fileNameByStem.putIfAbsent(
          dot < 0 ? file.path() : file.path().substring(0, dot), file.path());
    }
    for (JacocoClass each : classes) {
      String fileName =
          each.sourcefile().isEmpty() ? fileOf(each.name(), fileNameByStem) : each.sourcefile();
      byFileName.computeIfAbsent(fileName, name -> new ArrayList<>()).addAll(each.methods());
    }
  }

  /** Returns a file's methods, once. The file's first line stands in for an unknown start. */
  List<FunctionCoverage> take(FileCoverage file) {
    List<FunctionCoverage> methods = byFileName.remove(file.path());
    if (methods == null) {
      return List.of();
    }
    int firstLine = file.lines().number(0);
    methods.replaceAll(
        method ->
            method.hasKnownStart()
                ? method
                : FunctionCoverage.of(method.name(), firstLine, method.count()).withUnknownStart());
    return methods;
  }

  /** {@code A$B$C} lies in the file of {@code A$B$C}, else {@code A$B}, else {@code A}. */
  private static String fileOf(String className, Map<String, String> fileNameByStem) {
    for (int end = className.length(); end > 0; end = className.lastIndexOf('$', end - 1)) {
      String fileName = fileNameByStem.get(className.substring(0, end));
      if (fileName != null) {
        return fileName;
      }
    }
    return "";
  }
}
