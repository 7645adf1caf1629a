package dev.covbridge.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.covbridge.commands.Command;
import dev.covbridge.diagnostics.SettingName;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ArgumentsTest {
  private static final String REPORT =
      "SF:a.c\nDA:1,7\nend_of_record\nSF:-b.c\nDA:1,1\nend_of_record\n";

  private static Run run(String line) {
    return Run.withInput(REPORT, (Object[]) line.split(" "));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "- --quiet --output - --exclude -b.c",
        "--quiet=TRUE --output=- --exclude=-b.c -",
        "- -qo- --exclude -b.c",
        "- -qo - --exclude -b.c",
        "- -q=true -o=- --exclude -b.c",
        "-q -q --exclude -b.c -- -",
        "- -q --exclude -b.c --zero --zero=false --threads 2 --threads 1",
        "- -q --exclude -b.c --zero= --filter=brace,blank,"
      })
  void theseSpellingsMeanTheSame(String arguments) {
    Run run = run("convert " + arguments);

    assertThat(run.ok()).contains("SF:a.c", "DA:1,7").doesNotContain("b.c");
    assertThat(run.err()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "conver -|did you mean convert?",
        "--strict convert|name a command first: convert, capture",
        "convert - --exclde=x|Unknown option: '--exclde'; did you mean --exclude?",
        "convert - --keep-on|did you mean --keep-going?",
        "convert - -qx|Unknown option: '-x'",
        "convert - -o|Missing required parameter for option '--output' (FILE)",
        "convert - -o --to=lcov|(FILE) before '--to=lcov'",
        "convert - --exclude -- x|(GLOB) before '--'",
        "convert - --zero=yes|--zero: 'yes' is not one of true, false",
        "convert - --threads x --threads 1|--threads: 'x' is not a number",
        "summary - --by line|--by: 'line' is not one of file, directory, input",
        "diff - --baseline a --fail-on-unmeasured|--fail-on-unmeasured needs --patch",
        "diff - --baseline a --patch-root .|--patch-root needs --patch",
        "formats x|Unmatched argument: 'x'"
      })
  void aMistakeIsAUsageErrorThatNamesIt(String line, String message) {
    Run run = run(line);

    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains(message, "--help");
  }

  @ParameterizedTest
  @CsvSource({"-- --strict, --strict", "-5, -5", "@@args, @args"})
  void anInputMayLookLikeSomethingElse(String arguments, String name) {
    assertThat(run("convert " + arguments).err()).contains("error: " + name + ": cannot be read");
  }

  @ParameterizedTest
  @CsvSource({
    "-hV, Usage: covbridge [-hV] COMMAND",
    "-h convert, Usage: covbridge [-hV] COMMAND",
    "summary --bogus -h, Usage: covbridge summary",
    "--version convert, covbridge 1.",
    "diff -V, covbridge 1."
  })
  void helpAndVersionNeedNothingElse(String line, String start) {
    assertThat(run(line).ok()).startsWith(start);
  }

  @Test
  void everySettingIsInTheHelpAndInTheCompletion() {
    String completion = picocli.AutoComplete.bash("covbridge", Help.describe());
    for (String name : Command.NAMES) {
      List<String> options =
          Command.named(name).settings().stream().map(setting -> "--" + setting.key()).toList();

      assertThat(options).doesNotHaveDuplicates();
      assertThat(run(name + " --help").ok()).contains(options);
      assertThat(completion).contains(options);
    }
  }

  @Test
  void whatADiagnosticCanNameIsASettingOrACommand() {
    List<String> known = new ArrayList<>(Command.NAMES);
    Command.NAMES.forEach(
        name -> Command.named(name).settings().forEach(setting -> known.add(setting.key())));

    assertThat(known).containsAll(Stream.of(SettingName.values()).map(SettingName::key).toList());
  }
}
