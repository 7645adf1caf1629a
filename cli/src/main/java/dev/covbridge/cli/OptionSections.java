package dev.covbridge.cli;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import picocli.CommandLine;
import picocli.CommandLine.Help;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/**
 * Lists a command's options under the names of their mixins. picocli's own argument groups would
 * give headings too, but an option that is given twice makes them forget those before it.
 */
final class OptionSections implements CommandLine.IHelpSectionRenderer {
  /** Returns the options by heading. The command's own come first, under the empty one. */
  static Map<String, List<OptionSpec>> of(CommandSpec command) {
    List<OptionSpec> own = new ArrayList<>(command.options());
    Map<String, List<OptionSpec>> sections = new LinkedHashMap<>(Map.of("", own));
    // picocli lists a command's own mixins after the shared ones, but the output matters most.
    if (command.mixins().containsKey(OutputOptions.HEADING)) {
      sections.put(OutputOptions.HEADING, List.of());
    }
    command
        .mixins()
        .forEach(
            (heading, mixin) -> {
              if (!heading.equals("mixinStandardHelpOptions")) {
                sections.put(heading, mixin.options());
                own.removeAll(mixin.options());
              }
            });
    return sections;
  }

  @Override
  public String render(Help help) {
    StringBuilder text = new StringBuilder();
    of(help.commandSpec())
        .forEach(
            (heading, options) -> {
              Help.Layout layout = help.createDefaultLayout();
              layout.addOptions(options, help.parameterLabelRenderer());
              text.append(heading.isEmpty() ? "" : help.createHeading("%n%s:%n", heading))
                  .append(layout);
            });
    return text.toString();
  }
}
