package dev.covbridge.benchmarks;

import dev.covbridge.model.Branches;
import dev.covbridge.model.FileCoverage;
import dev.covbridge.model.FunctionCoverage;
import dev.covbridge.model.Region;
import dev.covbridge.model.Report;
import dev.covbridge.model.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/**
 * Makes the coverage of an imaginary C++ project. Its proportions are those of googletest's own
 * tests: a module has about 10,000 lines, 9,000 branches and, with template instances, 4,500
 * functions with long names.
 */
final class Project {
  private static final int FILES = 40;
  private static final int FUNCTIONS = 32;
  private static final int LINES = 8;

  private final boolean instances;
  private final boolean regions;

  /** Sets whether templates have several instances, and whether functions have llvm's regions. */
  Project(boolean instances, boolean regions) {
    this.instances = instances;
    this.regions = regions;
  }

  /**
   * Returns one test program's run: two in five of its functions are instances that few others
   * have.
   */
  Report program(int modules, long program) {
    SplittableRandom choice = new SplittableRandom(program);
    return run(0, modules, program)
        .map(
            file ->
                file.toBuilder()
                    .functions(file.functions().stream().map(f -> instance(f, choice)).toList())
                    .build());
  }

  private static FunctionCoverage instance(FunctionCoverage function, SplittableRandom choice) {
    return choice.nextInt(5) < 2
        ? function.withName(function.name() + choice.nextInt(20))
        : function;
  }

  /** Returns one run of some modules. Runs differ in their counts alone. */
  Report run(int firstModule, int modules, long run) {
    SplittableRandom counts = new SplittableRandom(run);
    List<FileCoverage> files = new ArrayList<>();
    for (int module = firstModule; module < firstModule + modules; module++) {
      for (int file = 0; file < FILES; file++) {
        files.add(file(module, file, counts));
      }
    }
    return Report.of(files);
  }

  private FileCoverage file(int module, int number, SplittableRandom counts) {
    SplittableRandom shape = new SplittableRandom(module * 1000L + number);
    FileCoverage.Builder file =
        FileCoverage.builder("/project/module" + module + "/src/part" + number + ".cc");
    for (int function = 0; function < FUNCTIONS; function++) {
      int start = 20 + function * (LINES + 4);
      long calls = counts.nextBoolean() ? 0 : 1L << counts.nextInt(12);
      List<Region> code = new ArrayList<>();
      code.add(Region.of(Region.Kind.CODE, new Span(start, 1, start + LINES - 1, 2), calls));
      for (int line = start; line < start + LINES; line++) {
        file.addLine(line, calls);
        if (shape.nextInt(100) < 44) {
          long taken = counts.nextLong(calls + 1);
          long none = calls == 0 ? Branches.NOT_EVALUATED : 0;
          file.addBranches(line, taken + none, calls - taken + none);
          code.add(Region.of(Region.Kind.CODE, new Span(line, 1, line, 2), calls));
        }
      }
      int copies = instances && shape.nextInt(8) == 0 ? 1 + shape.nextInt(40) : 1;
      for (int copy = 0; copy < copies; copy++) {
        FunctionCoverage instance =
            FunctionCoverage.of(name(shape), start, copy == 0 ? calls : 0)
                .withEndLine(start + LINES - 1);
        file.addFunction(regions ? instance.withRegions(code) : instance);
      }
    }
    return file.build();
  }

  private static String name(SplittableRandom shape) {
    StringBuilder name = new StringBuilder("_ZN7project8internal");
    for (int part = 2 + shape.nextInt(7); part > 0; part--) {
      name.append("12Widget").append(100_000 + shape.nextInt(900_000));
    }
    return name.append("Ev").toString();
  }
}
