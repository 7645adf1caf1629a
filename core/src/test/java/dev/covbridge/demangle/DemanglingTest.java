package dev.covbridge.demangle;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.covbridge.diagnostics.Diagnostic;
import dev.covbridge.diagnostics.Kind;
import dev.covbridge.model.FileCoverage;
import dev.covbridge.model.FunctionCoverage;
import dev.covbridge.model.Report;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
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
  void argumentsReachTheProgramWithoutAShell() {
    assertThat(
            demangle(
                Demangler.command(List.of("sed", "s/f/$(id); x/")), FunctionCoverage.of("f", 1, 1)))
        .hasToString("[$(id); x@1=1]");
    assertThatIllegalArgumentException().isThrownBy(() -> Demangler.command(List.of()));
  }
}
