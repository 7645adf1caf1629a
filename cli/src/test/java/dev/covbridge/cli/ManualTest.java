package dev.covbridge.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.covbridge.io.Limit;
import dev.covbridge.testdata.Fixtures;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import picocli.CommandLine;

/** Parts of the manual are made from the product. {@code -Dcovbridge.regenerate} rewrites them. */
class ManualTest {
  private static void assertGenerated(String page, String name, String content) throws IOException {
    Path file = Fixtures.checkout().resolve(page);
    String text = Files.readString(file);
    String start = "<!-- generated: " + name + " -->\n";
    assertThat(text).contains(start);
    int from = text.indexOf(start) + start.length();
    String expected =
        text.substring(0, from) + content + text.substring(text.indexOf("<!-- end -->", from));
    if (Boolean.getBoolean("covbridge.regenerate")) {
      Files.writeString(file, expected);
    }
    assertThat(Files.readString(file))
        .as("%s; regenerate with -Dcovbridge.regenerate", page)
        .isEqualTo(expected);
  }

  @Test
  void theTablesOfFormatsAreThoseOfTheFormatsCommand() throws IOException {
    String tables = Run.of("formats", "--format", "markdown").ok().stripTrailing() + "\n";

    assertGenerated("README.md", "formats", tables.substring(0, tables.indexOf("\n\n") + 1));
    assertGenerated("docs/formats.md", "features", tables.substring(tables.indexOf("\n\n") + 2));
  }

  @Test
  void theOptionsAreThoseOfTheCommands() throws IOException {
    Map<String, CommandLine> commands = Main.describe().getSubcommands();
    Set<String> shared =
        new HashSet<>(commands.get("convert").getCommandSpec().optionsMap().keySet());
    shared.retainAll(commands.get("diff").getCommandSpec().optionsMap().keySet());
    StringBuilder text = new StringBuilder();
    commands.forEach(
        (name, command) -> {
          CommandLine.Model.UsageMessageSpec usage = command.getCommandSpec().usageMessage();
          text.append("## ")
              .append(name)
              .append("\n\n")
              .append(usage.description()[0])
              .append("\n\n");
          text.append(
              usage.footer().length == 0
                  ? ""
                  : "  " + String.join("\n  ", usage.footer()) + "\n\n");
          Set<String> listed = new HashSet<>(shared);
          if (name.equals("capture")) {
            text.append("It has the options of convert, and these.\n\n");
            listed.addAll(commands.get("convert").getCommandSpec().optionsMap().keySet());
          }
          text.append(
              table(
                  command.getCommandSpec().options().stream()
                      .filter(option -> !listed.contains(option.longestName()))
                      .toList()));
        });
    text.append("## Options of convert, capture, summary and diff\n\n");
    OptionSections.of(commands.get("diff").getCommandSpec())
        .forEach(
            (heading, options) -> {
              if (!heading.isEmpty()) {
                text.append("### ").append(heading).append("\n\n").append(table(options));
              }
            });

    assertGenerated("docs/command-line.md", "options", text.toString());
  }

  private static String table(List<CommandLine.Model.OptionSpec> options) {
    StringBuilder table = new StringBuilder("| Option | Meaning |\n|---|---|\n");
    for (CommandLine.Model.OptionSpec option : options) {
      String usage =
          String.join(", ", option.names())
              + (option.arity().max() == 0 ? "" : " " + option.paramLabel());
      table
          .append("| `")
          .append(usage.replace("|", "\\|"))
          .append("` | ")
          .append(String.join(" ", option.description()).replace("*", "\\*"))
          .append(" |\n");
    }
    return table.append("\n").toString();
  }

  @Test
  void theLimitsAreTheDefaults() throws IOException {
    StringBuilder table = new StringBuilder("| `Limit` | Default | Counts |\n|---|--:|---|\n");
    for (Limit limit : Limit.values()) {
      table.append(
          String.format(
              Locale.ROOT, "| `%s` | %,d | %s |\n", limit, limit.byDefault(), limit.unit()));
    }

    assertGenerated("docs/limits.md", "limits", table.toString());
  }

  @Test
  void everyLinkWithinTheManualLeadsToAFile() throws IOException {
    List<Path> targets = new ArrayList<>();
    try (Stream<Path> docs = Files.list(Fixtures.checkout().resolve("docs"))) {
      for (Path page :
          Stream.concat(
                  docs.filter(file -> file.toString().endsWith(".md")),
                  Stream.of(Fixtures.checkout().resolve("README.md")))
              .toList()) {
        Pattern.compile("]\\(([^):#]+)[#)]")
            .matcher(Files.readString(page))
            .results()
            .forEach(link -> targets.add(page.resolveSibling(link.group(1))));
      }
    }

    assertThat(targets).isNotEmpty().allMatch(Files::exists);
  }
}
