package dev.covbridge.benchmarks;

import dev.covbridge.Covbridge;
import dev.covbridge.ReportLoader;
import dev.covbridge.format.Formats;
import dev.covbridge.io.Parallelism;
import dev.covbridge.model.Report;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The time that a warm JVM takes to read one module of the {@link Project}, on one thread. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(1)
@Warmup(iterations = 5, time = 2)
@Measurement(iterations = 5, time = 1)
public class ReaderBenchmark {
  /** The ID of the format. */
  @Param({"lcov", "gcov", "gcov-json", "llvm-json", "cobertura"})
  public String format = "";

  private final ReportLoader loader =
      Covbridge.loader().formats(Formats.installed()).parallelism(Parallelism.of(1));
  private byte[] input = {};

  /** Writes the input. */
  @Setup
  public void write() throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Covbridge.writer().write(new Project(true, true).run(0, 1, 0), format, out);
    input = out.toByteArray();
  }

  /** Reads it. */
  @Benchmark
  public Report read() throws IOException {
    return loader.load(new ByteArrayInputStream(input), format);
  }
}
