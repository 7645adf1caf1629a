package dev.covbridge.llvmjson;

import java.util.ArrayList;
import java.util.List;

/** One element of {@code functions}: one instance of a function. */
final class ExportedFunction {
  String name = "";
  long count;
  List<String> filenames = new ArrayList<>();
  List<RegionTuple> regions = new ArrayList<>();
  List<RegionTuple> branches = new ArrayList<>();
  List<ExportedDecision> decisions = new ArrayList<>();

  /** False where its one region only gives its place, and says nothing about lines. */
  boolean hasRegions = true;
}
