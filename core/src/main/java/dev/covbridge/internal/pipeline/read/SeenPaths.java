package dev.covbridge.internal.pipeline.read;

import dev.covbridge.path.FileSelection;

/**
 * What the paths of the reports so far have shown. A pass that is done over starts with a new one,
 * so that a report which is left out decides nothing.
 *
 * @param selection gives each file its verdict
 * @param ambiguous finds the paths that may mean several files
 */
record SeenPaths(FileSelection selection, AmbiguousPaths ambiguous) {
  static SeenPaths after(FileSelection earlier) {
    return new SeenPaths(earlier.fork(), new AmbiguousPaths());
  }
}
