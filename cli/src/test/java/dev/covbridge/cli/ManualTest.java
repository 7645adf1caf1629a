package dev.covbridge.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.covbridge.commands.Command;
import dev.covbridge.io.Limit;
import dev.covbridge.settings.Section;
import dev.covbridge.settings.Setting;
import dev.covbridge.testdata.Fixtures;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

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
    List<Command> commands = Command.NAMES.stream().map(Command::named).toList();
    Map<Section, List<String>> users = new LinkedHashMap<>();
    StringBuilder text = new StringBuilder();
    for (Command command : commands) {
      text.append("## " + command.name() + "\n\n" + command.description() + "\n\n");
      command.examples().forEach(example -> text.append("    " + example + "\n"));
      text.append(command.examples().isEmpty() ? "" : "\n");
      List<String> links = new ArrayList<>();
      for (Section section : command.sections()) {
        if (section.heading().isEmpty()) {
          text.append(table(section));
        } else {
          users.computeIfAbsent(section, first -> new ArrayList<>()).add(command.name());
          String heading = section.heading().toLowerCase(Locale.ROOT);
          links.add(
              "["
                  + heading.replaceAll(",.*", "")
                  + "](#"
                  + heading.replace(",", "").replace(' ', '-')
                  + ")");
        }
      }
      text.append(links.isEmpty() ? "" : "Shared options: " + String.join(", ", links) + ".\n\n");
    }
    text.append("## Shared options\n\n");
    users.forEach(
        (section, names) ->
            text.append("### " + section.heading() + "\n\n")
                .append("For " + String.join(", ", names) + ".\n\n")
                .append(table(section)));

    assertGenerated("docs/command-line.md", "options", text.toString());
  }

  private static String table(Section section) {
    StringBuilder table = new StringBuilder("| Option | Meaning |\n|---|---|\n");
    for (Setting<?> setting : section.settings()) {
      String usage = (String.join(", ", setting.options()) + " " + setting.label()).strip();
      table.append(
          "| `" + usage.replace("|", "\\|") + "` | " + setting.help().replace("*", "\\*") + " |\n");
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
  void everyLinkWithinTheManualLeadsToAFileAndItsHeading() throws IOException {
    Path checkout = Fixtures.checkout();
    List<Path> pages =
        new ArrayList<>(List.of(checkout.resolve("README.md"), checkout.resolve("CHANGELOG.md")));
    try (Stream<Path> docs = Files.list(checkout.resolve("docs"))) {
      docs.filter(file -> file.toString().endsWith(".md")).forEach(pages::add);
    }
    for (Path page : pages) {
      Matcher link =
          Pattern.compile("]\\(([^):#]*)(?:#([^)]+))?\\)").matcher(Files.readString(page));
      while (link.find()) {
        Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
        assertThat(target).as("%s in %s", link.group(), page).exists();
        if (link.group(2) != null) {
          assertThat(anchors(target)).as("%s in %s", link.group(), page).contains(link.group(2));
        }
      }
    }
  }

  /** Returns the names that GitHub gives to a page's headings. */
  private static List<String> anchors(Path page) throws IOException {
    return Files.readAllLines(page).stream()
        .filter(line -> line.matches("#+ .*"))
        .map(
            line -> line.replaceAll("^#+ |[^\\w -]", "").replace(' ', '-').toLowerCase(Locale.ROOT))
        .toList();
  }
}
