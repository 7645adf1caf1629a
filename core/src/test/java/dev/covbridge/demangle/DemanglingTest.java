package dev.covbridge.demangle;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.covbridge.Covbridge;
import dev.covbridge.ToyFormat;
import dev.covbridge.diagnostics.Diagnostic;
import dev.covbridge.diagnostics.Kind;
import dev.covbridge.format.Format;
import dev.covbridge.format.FormatReader;
import dev.covbridge.format.Formats;
import dev.covbridge.model.FileCoverage;
import dev.covbridge.model.FunctionCoverage;
import dev.covbridge.model.Report;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DemanglingTest {
  private final List<Diagnostic> said = new ArrayList<>();

  private List<FunctionCoverage> demangle(Demangler demangler, FunctionCoverage... functions) {
    Report report = Report.of(FileCoverage.builder("a").functions(List.of(functions)).build());
    return Demangling.useReadableNames(Demangling.addReadableNames(report, demangler, said::add))
        .files()
        .get(0)
        .functions();
  }

  @Test
  void keepsSignaturesAndPrefixesDropsRustHashesAndSumsEqualNames() {
    List<FunctionCoverage> functions =
        demangle(
            Demangler.installed(),
            FunctionCoverage.of("_ZN5ShapeD0Ev", 1, 1),
            FunctionCoverage.of("__ZN5ShapeD2Ev", 1, 2),
            FunctionCoverage.of("t.cpp:_ZL3sgni", 2, 1),
            FunctionCoverage.of("_ZN4demo5parse17h0123456789abcdefE", 3, 1),
            FunctionCoverage.of("_RNvCs1234_4demo4main", 4, 1),
            FunctionCoverage.of("_Zwrong", 5, 1),
            FunctionCoverage.of("i", 6, 1));

    assumeTrue(said.isEmpty(), "no demangler is installed");
    assertThat(functions)
        .hasToString(
            "[Shape::~Shape()@1=3, t.cpp:sgn(int)@2=1, demo::parse@3=1, demo::main@4=1, _Zwrong@5=1, i@6=1]");
  }

  @Test
  void theReportsOwnNamesAreUsedAndTheRestAskedForInOneCall() {
    List<List<String>> calls = new ArrayList<>();
    Demangler upper =
        symbols -> {
          calls.add(symbols);
          return symbols.stream().map(symbol -> symbol.toUpperCase(Locale.ROOT)).toList();
        };

    List<FunctionCoverage> functions =
        demangle(
            upper,
            FunctionCoverage.of("_Z1f", 1, 1).withReadableName("f()"),
            FunctionCoverage.of("A.swift:$sb", 2, 1),
            FunctionCoverage.of("$sa", 3, 1),
            FunctionCoverage.of("a::b", 4, 1),
            FunctionCoverage.of("x\ny", 5, 1));

    assertThat(calls).containsExactly(List.of("$sa", "$sb"));
    assertThat(functions)
        .extracting(FunctionCoverage::name)
        .containsExactly("f()", "A.swift:$SB", "$SA", "a::b", "x\ny");
  }

  @ParameterizedTest
  @ValueSource(strings = {"no-such-demangler", "false", "true"})
  void aProgramThatFailsLeavesTheNamesWithAWarning(String program) {
    assertThat(demangle(Demangler.command(List.of(program)), FunctionCoverage.of("_Z1fv", 1, 1)))
        .hasToString("[_Z1fv@1=1]");
    assertThat(said).extracting(Diagnostic::kind).containsExactly(Kind.NOT_DEMANGLED);
  }

  @Test
  void aSymbolOfMoreThan1024CharactersIsDemangled() {
    String name = "f".repeat(1100);

    List<FunctionCoverage> functions =
        demangle(Demangler.installed(), FunctionCoverage.of("_Z1100" + name + "v", 1, 1));

    assumeTrue(said.isEmpty(), "no demangler is installed");
    assertThat(functions).extracting(FunctionCoverage::name).containsExactly(name + "()");
  }

  @Test
  void aProgramThatRefusesTheFlagForLongSymbolsKeepsItsOtherAnswers(@TempDir Path folder)
      throws IOException {
    Path program =
        Files.writeString(
            folder.resolve("c++filt"),
            """
            #!/bin/sh
            [ "$*" = -n ] && sed 's/^_Z1fv$/f()/'
            """);
    assumeTrue(Files.isExecutable(Path.of("/bin/sh")) && program.toFile().setExecutable(true));
    String longSymbol = "_Z1100" + "f".repeat(1100) + "v";

    assertThat(new InstalledDemangler(folder.toString()).demangle(List.of("_Z1fv", longSymbol)))
        .containsExactly("f()", longSymbol);
  }

  @Test
  void onlyAThoroughDemanglerGivesWhatIsLeftToTheNewestLlvm(@TempDir Path folder)
      throws IOException {
    Map<String, String> scripts =
        Map.of(
            "c++filt", "s/^_Z1fv$/f()/",
            "llvm-cxxfilt", "s/^_Z.*/unversioned/",
            "llvm-cxxfilt-9", "s/^_Z.*/old/",
            "llvm-cxxfilt-19", "s/^_Z1[fg]v$/new/");
    for (Map.Entry<String, String> script : scripts.entrySet()) {
      Path program =
          Files.writeString(
              folder.resolve(script.getKey()), "#!/bin/sh\nsed '" + script.getValue() + "'\n");
      assumeTrue(Files.isExecutable(Path.of("/bin/sh")) && program.toFile().setExecutable(true));
    }
    Demangler installed = new InstalledDemangler(folder.toString());
    List<String> symbols = List.of("_Z1fv", "_Z1gv", "_Z1hv");

    assertThat(installed.demangle(symbols)).containsExactly("f()", "_Z1gv", "_Z1hv");
    assertThat(installed.thorough().demangle(symbols)).containsExactly("f()", "new", "_Z1hv");
  }

  @Test
  void aLoadCountsTheNamesThatStayedMangled() throws IOException {
    load(symbols -> symbols.stream().map(s -> s.replace("_Z1fv", "f()")).toList());

    assertThat(said)
        .containsExactly(Diagnostic.of(Kind.MANGLED_NAMES, "2 function names stayed mangled"));
  }

  @Test
  void anInterruptEndsTheProgramAndTheLoadWithoutAWarning() {
    Demangler interrupted =
        symbols -> {
          Thread.currentThread().interrupt();
          return Demangler.command(List.of("sleep", "600")).demangle(symbols);
        };

    assertThatThrownBy(() -> load(interrupted)).isInstanceOf(InterruptedIOException.class);
    assertThat(Thread.interrupted()).isTrue();
    assertThat(said).isEmpty();
    assertThat(ProcessHandle.current().children())
        .noneMatch(child -> child.info().command().orElse("").endsWith("sleep"));
  }

  @Test
  void aTemporaryFolderThatCannotBeWrittenIsNamed(@TempDir Path folder) {
    Path missing = folder.resolve("missing");
    String usual = System.setProperty("java.io.tmpdir", missing.toString());
    try {
      demangle(Demangler.command(List.of("cat")), FunctionCoverage.of("_Z1fv", 1, 1));
    } finally {
      System.setProperty("java.io.tmpdir", usual);
    }

    assertThat(said.get(0).message())
        .endsWith("the temporary folder " + missing + " cannot be written: no such file or folder");
    assertThat(said.get(0).advice().orElseThrow()).contains("java.io.tmpdir");
  }

  /** Loads a report with three mangled names and a plain one. */
  private void load(Demangler demangler) throws IOException {
    List<FunctionCoverage> functions =
        Stream.of("_Z1fv", "_Z1gv", "_Z1hv", "main")
            .map(name -> FunctionCoverage.of(name, 1, 1))
            .toList();
    Format withFunctions =
        new ToyFormat() {
          @Override
          public FormatReader newReader() {
            return (in, context) ->
                context.add(FileCoverage.builder("a").functions(functions).build());
          }
        };
    Covbridge.loader()
        .formats(Formats.installed().with(withFunctions))
        .demangle(demangler)
        .onDiagnostic(said::add)
        .load(new ByteArrayInputStream(ToyFormat.toy()), "input");
  }

  @Test
  void argumentsReachTheProgramWithoutAShell() {
    assertThat(
            demangle(
                Demangler.command(List.of("sed", "s/f/$(id); x/")), FunctionCoverage.of("f", 1, 1)))
        .hasToString("[$(id); x@1=1]");
    assertThatIllegalArgumentException().isThrownBy(() -> Demangler.command(List.of()));
  }
}
