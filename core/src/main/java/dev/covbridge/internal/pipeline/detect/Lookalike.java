package dev.covbridge.internal.pipeline.detect;

import dev.covbridge.diagnostics.Diagnostic;
import dev.covbridge.diagnostics.Kind;
import dev.covbridge.diagnostics.Position;
import dev.covbridge.diagnostics.SettingName;
import java.util.Arrays;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * What people hand over in place of a report, and how to get a report from it. The formats among
 * these are asked about only where their module is not installed.
 */
public enum Lookalike {
  /** What an instrumented program writes. */
  GCDA("adcg|gcda[^\\n]{0,12}\\x00", "binary gcov data (.gcda)", Advice.GCOV),
  /** What the compiler writes. */
  GCNO("oncg|gcno[^\\n]{0,12}\\x00", "binary gcov notes (.gcno)", Advice.GCOV),
  /** What a program built by clang or rustc writes. */
  PROFRAW(
      "\\x81[rR]forpl\\xff|\\xfflprof[rR]\\x81",
      "a raw LLVM profile (.profraw)",
      "run llvm-profdata merge -o FILE.profdata FILE.profraw, then " + Advice.EXPORT),
  /** What llvm-profdata writes. */
  PROFDATA("\\xfflprofi\\x81", "an indexed LLVM profile (.profdata)", "run " + Advice.EXPORT),
  /** JaCoCo's report. */
  JACOCO(Advice.PROLOG + "<report\\s++name=", "a JaCoCo XML report", Advice.OTHER_FORMAT),
  /** Clover's report, which shares its root element with Cobertura's. */
  CLOVER(
      Advice.PROLOG + "<coverage[^>]*+>" + Advice.PROLOG + "<(project|testproject)[\\s>]",
      "a Clover XML report",
      Advice.OTHER_FORMAT),
  /** SonarQube's generic format, which shares it too. */
  SONAR(
      Advice.PROLOG + "<coverage[^>]*+>" + Advice.PROLOG + "<file[\\s>]",
      "SonarQube's generic coverage XML",
      Advice.OTHER_FORMAT),
  /** scoverage's own report. */
  SCOVERAGE(
      Advice.PROLOG + "<scoverage[\\s>]",
      "a scoverage XML report",
      "use the cobertura.xml that scoverage also writes"),
  /** Test results. */
  JUNIT(Advice.PROLOG + "<testsuites?[\\s>/]", "JUnit XML with test results", ""),
  /** A report for people, or the login page that a download ended at. */
  HTML(
      "(?i)" + "(<\\?xml[^>]*+>\\s*+)?(<!doctype html|<html|<head|<body)",
      "an HTML page",
      "use the data file that the page was made from; if it was downloaded, check the download"),
  /** gcovr's totals, without lines. */
  GCOVR_SUMMARY(
      "(?s)\\{(.*?[{,])?\\s*+\"gcovr/summary_format_version\"\\s*:",
      "only gcovr's summary",
      "run gcovr with --json instead of --json-summary"),
  /** gcovr's own JSON. */
  GCOVR("(?s)\\{(.*?[{,])?\\s*+\"gcovr/\\w+\"\\s*:", "gcovr's own JSON", Advice.OTHER_FORMAT),
  /** What Istanbul's json-summary reporter writes. */
  ISTANBUL_SUMMARY(
      "\\{\\s*+\"total\"\\s*+:\\s*+\\{\\s*+\"(lines|statements|functions|branches)\"\\s*+:\\s*+\\{",
      "Istanbul's summary, which has only totals",
      "use the json reporter, which writes coverage-final.json"),
  /** What Node.js writes for NODE_V8_COVERAGE. */
  V8(
      "\\{\\s*+\"result\"\\s*+:\\s*+\\[\\s*+\\{\\s*+\"scriptId\"",
      "raw coverage of V8",
      "run c8 report with the json reporter, which writes coverage-final.json"),
  /** Source text with counts beside it. */
  LLVM_COV_SHOW(
      "([^\\n]*+\\n){0,3}? *+[0-9]++\\| *+[0-9.kMGTPE]*+\\|",
      "the output of llvm-cov show",
      "run " + Advice.EXPORT),
  /** A table of totals. */
  LLVM_COV_REPORT(
      "Filename ++Regions ++Missed Regions",
      "the output of llvm-cov report",
      "run " + Advice.EXPORT),
  /** coverage.py's data file. */
  SQLITE(
      "SQLite format 3\\x00",
      "an SQLite database, such as coverage.py's .coverage",
      "run coverage xml or coverage lcov"),
  /** What a checkout without Git LFS holds. */
  LFS_POINTER("version https://git-lfs", "a Git LFS pointer", "run git lfs pull");

  private final Pattern start;
  private final String what;
  private final String advice;

  private static final class Advice {
    static final String GCOV =
        "run gcov first: gcov --branch-probabilities --json-format FILE.gcda";
    static final String EXPORT = "llvm-cov export BINARY -instr-profile=FILE.profdata";
    static final String OTHER_FORMAT =
        "let its format be detected, which needs its covbridge-formats jar; or have the tool write lcov or Cobertura XML";
    static final String PROLOG = "(?:\\s*+<[?!][^>]*+>){0,20}+\\s*+";
  }

  Lookalike(String start, String what, String advice) {
    this.start = Pattern.compile(start);
    this.what = what;
    this.advice = advice;
  }

  /** Returns what a file with this start is, where that is known. */
  public static Optional<Lookalike> of(String head) {
    return Arrays.stream(values())
        .filter(lookalike -> lookalike.start.matcher(head).lookingAt())
        .findFirst();
  }

  /** Tells whether such a file holds coverage, which a total without it may lack. */
  public boolean holdsCoverage() {
    return this != JUNIT && this != HTML && this != LFS_POINTER && this != GCOVR_SUMMARY;
  }

  /** Returns the error that names what the file is, and how to get a report. */
  public Diagnostic explain(String name) {
    Diagnostic error =
        Diagnostic.of(
            Kind.NOT_A_REPORT,
            Position.of(name),
            "this is " + what + ", not a report that covbridge reads");
    return switch (this) {
      case GCDA, GCNO, PROFRAW, PROFDATA ->
          error.withAdvice("give the build folder to %s, or " + advice, SettingName.CAPTURE);
      default -> error.withAdvice(advice);
    };
  }
}
