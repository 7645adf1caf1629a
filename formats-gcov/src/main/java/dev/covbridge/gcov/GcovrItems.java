package dev.covbridge.gcov;

import dev.covbridge.model.Branches;
import dev.covbridge.model.FileCoverage;

/** Collects either the items of a file that count, or those that gcovr marked as excluded. */
final class GcovrItems {
  final FileCoverage.Builder file;
  final Branches.Builder branches = Branches.builder();

  GcovrItems(String path) {
    file = FileCoverage.builder(path);
  }

  FileCoverage build() {
    FileCoverage built = file.countedBranches(branches.build()).build();
    return built.toBuilder()
        .producer(Compilers.byFlags(built.lines(), built.countedBranches()))
        .build();
  }
}
