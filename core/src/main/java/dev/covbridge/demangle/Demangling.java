package dev.covbridge.demangle;

import dev.covbridge.diagnostics.Diagnostic;
import dev.covbridge.diagnostics.Kind;
import dev.covbridge.diagnostics.ReportException;
import dev.covbridge.internal.helper.items.FunctionRenaming;
import dev.covbridge.internal.helper.log.Causes;
import dev.covbridge.internal.helper.log.Words;
import dev.covbridge.internal.helper.work.Interrupts;
import dev.covbridge.model.FileCoverage;
import dev.covbridge.model.FunctionCoverage;
import dev.covbridge.model.Report;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The two halves of demangling. Between them a function has both its names, so that a rule can
 * match either. Thread-safe.
 */
public final class Demangling {
  /** A symbol, after the {@code file.c:} that llvm-cov puts before a file-local one. */
  private static final Pattern SYMBOL = Pattern.compile("(.*[^:]:)?+([!-~&&[^:()]]+)");

  private static final Pattern LEGACY_RUST_HASH = Pattern.compile("::h[0-9a-f]{16}$");
  private static final Pattern RUST_CRATE_HASH = Pattern.compile("(?<=\\w)\\[[0-9a-f]{1,16}]");

  private Demangling() {}

  /**
   * Returns the report with a {@linkplain FunctionCoverage#readableName() readable name} for each
   * function that had none. Signatures stay, and Rust's hashes go. An interrupt ends the demangler,
   * leaves the names as they are without a warning, and stays set for the caller.
   *
   * @param listener told if the demangler fails; the names then stay as they are
   */
  public static Report addReadableNames(
      Report report, Demangler demangler, Consumer<Diagnostic> listener) {
    Map<String, String> symbolByName = new HashMap<>();
    for (FileCoverage file : report.files()) {
      for (FunctionCoverage function : file.functions()) {
        Matcher matcher = SYMBOL.matcher(function.name());
        if (function.statedReadableName().equals(function.name()) && matcher.matches()) {
          symbolByName.put(function.name(), matcher.group(2));
        }
      }
    }
    Map<String, String> names = demangle(new TreeSet<>(symbolByName.values()), demangler, listener);
    return report.map(
        file ->
            file.toBuilder()
                .functions(
                    file.functions().stream().map(f -> named(f, symbolByName, names)).toList())
                .build());
  }

  /**
   * Returns the report with each function under its readable name. Those that then share a name and
   * a start line are summed.
   */
  public static Report useReadableNames(Report report) {
    return report.map(
        file -> FunctionRenaming.apply(file, f -> f.withName(f.statedReadableName())));
  }

  private static FunctionCoverage named(
      FunctionCoverage function, Map<String, String> symbolByName, Map<String, String> names) {
    String symbol = symbolByName.getOrDefault(function.name(), "");
    String name = names.get(symbol);
    String readable = function.statedReadableName();
    if (name != null && readable.equals(function.name())) {
      String prefix = readable.substring(0, readable.length() - symbol.length());
      readable =
          prefix
              + (symbol.startsWith("_R") || symbol.startsWith("__R")
                  ? RUST_CRATE_HASH.matcher(name).replaceAll("")
                  : name);
    }
    return function.withReadableName(LEGACY_RUST_HASH.matcher(readable).replaceFirst(""));
  }

  private static Map<String, String> demangle(
      Set<String> distinct, Demangler demangler, Consumer<Diagnostic> listener) {
    List<String> symbols = List.copyOf(distinct);
    Map<String, String> bySymbol = new HashMap<>();
    try {
      List<String> names = symbols.isEmpty() ? symbols : demangler.demangle(symbols);
      if (names.size() != symbols.size()) {
        throw new IOException("the demangler did not answer with one line for each symbol");
      }
      for (int i = 0; i < names.size(); i++) {
        bySymbol.put(
            symbols.get(i), names.get(i).isBlank() ? symbols.get(i) : names.get(i).strip());
      }
    } catch (IOException e) {
      warnUnlessInterrupted(e, listener);
    }
    return bySymbol;
  }

  private static void warnUnlessInterrupted(IOException failure, Consumer<Diagnostic> listener) {
    try {
      Interrupts.rethrow(failure);
    } catch (InterruptedIOException e) {
      Thread.currentThread().interrupt();
      return;
    }
    Diagnostic warning =
        Diagnostic.of(Kind.NOT_DEMANGLED, "names were not demangled: " + Words.cause(failure));
    listener.accept(
        failure instanceof ReportException known
            ? Causes.withAdviceOf(warning, known.diagnostic())
            : warning);
  }
}
