package dev.covbridge.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.covbridge.commands.Command;
import dev.covbridge.commands.Job;
import dev.covbridge.diagnostics.Diagnostic;
import dev.covbridge.diagnostics.Kind;
import dev.covbridge.settings.Settings;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MessagesTest {
  private final ByteArrayOutputStream err = new ByteArrayOutputStream();
  private final Messages messages =
      new Messages(
          new Terminal(
              InputStream.nullInputStream(),
              OutputStream.nullOutputStream(),
              new PrintStream(err, true, UTF_8),
              false,
              false));
  private final Job job =
      Job.of(
          Command.named("formats"),
          new Settings(),
          Path.of(System.getProperty("java.home")),
          messages);

  @ParameterizedTest
  @CsvSource({
    "LARGE_OUTPUT, '', --split-size 10M writes it in parts",
    "NOT_DEMANGLED, '', 'install binutils or LLVM, or name a program with --demangler'",
    "NOT_DEMANGLED, give it more time, give it more time",
    "MALFORMED_INPUT, run gcov again, run gcov again"
  })
  void theLibrarysAdviceGetsTheFlagThatHelps(Kind kind, String advice, String hint) {
    job.accept(Diagnostic.of(kind, "something happened").withAdvice(advice));

    assertThat(err.toString(UTF_8)).endsWith(" " + hint + "\n");
  }

  @Test
  void aQuietRunShowsOnlyWhatFailsIt() {
    String report = "SF:a.c\nVER:1\nDA:1,-1\nend_of_record\n";

    assertThat(Run.withInput(report, "convert", "-", "-q", "--to=sonar").err()).isEmpty();
    assertThat(Run.withInput(report, "convert", "-", "-q", "--to=sonar", "--strict").err())
        .contains("warning: standard input:3", "gate failed")
        .doesNotContain("note:");
    assertThat(Run.withInput(report, "convert", "-", "-q", "--to=sonar", "--lossless").err())
        .contains("note: sonar cannot hold", "gate failed")
        .doesNotContain("warning:");
  }

  @Test
  void aFailureOfTheSystemIsOneLine() {
    assertThat(messages.failed(new IOException("the disk is gone"), job)).isEqualTo(3);
    assertThat(err.toString(UTF_8)).isEqualTo("covbridge: error: the disk is gone\n");
  }

  @Test
  void anUncheckedExceptionIsCalledABugWithoutAStackTrace() {
    assertThat(messages.failed(new IllegalStateException("oops"), job)).isEqualTo(3);
    assertThat(err.toString(UTF_8)).contains("oops", "this is a bug in covbridge").hasLineCount(2);
  }

  @Test
  void aLackOfMemoryIsLeftToTheCaller() {
    OutOfMemoryError lack = new OutOfMemoryError();

    assertThatThrownBy(() -> messages.failed(new IllegalStateException(lack), job)).isSameAs(lack);
  }
}
