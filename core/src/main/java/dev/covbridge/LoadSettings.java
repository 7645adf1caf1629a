package dev.covbridge;

import dev.covbridge.demangle.Demangler;
import dev.covbridge.diagnostics.Diagnostic;
import dev.covbridge.exclude.Exclusions;
import dev.covbridge.format.Formats;
import dev.covbridge.internal.helper.files.PathGlob;
import dev.covbridge.io.FoundInput;
import dev.covbridge.io.Input;
import dev.covbridge.io.Limits;
import dev.covbridge.io.Parallelism;
import dev.covbridge.path.PathRules;
import dev.covbridge.source.Sources;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/** What the setters of a {@link ReportLoader} have set. */
final class LoadSettings {
  @Nullable Formats formats;
  @Nullable String format;
  PathRules paths = PathRules.builder().build();
  Sources sources = Sources.none();
  @Nullable Demangler demangler;
  @Nullable Exclusions exclusions;
  boolean foldInstances;
  boolean repair;
  boolean keepTests;
  boolean keepStatedTests;
  List<Input> intersect = List.of();
  List<Input> subtract = List.of();
  List<Input> subtractCounts = List.of();
  boolean keepGoing;
  boolean allWarnings;
  List<Path> outputs = List.of();
  Limits limits = Limits.defaults();
  Parallelism parallelism = Parallelism.ofProcessors();
  Consumer<Diagnostic> listener = diagnostic -> {};
  LongConsumer progress = bytes -> {};
  List<PathGlob> skipped = List.of();
  Consumer<FoundInput> inputListener = input -> {};
}
