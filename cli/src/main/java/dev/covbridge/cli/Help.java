package dev.covbridge.cli;

import dev.covbridge.commands.Command;
import dev.covbridge.settings.Section;
import dev.covbridge.settings.Setting;
import java.io.File;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.Model.UsageMessageSpec;

/**
 * Describes the commands to picocli, which lays out the help and writes the shell completion. That
 * takes as long as a small conversion, so no other run comes here.
 */
final class Help {
  private Help() {}

  /** Returns the help of a command, or of covbridge itself for an empty name. */
  static String of(String name, boolean colour) {
    CommandLine root = describe();
    CommandLine line = root.getSubcommands().getOrDefault(name, root);
    return line.getUsageMessage(colour ? CommandLine.Help.Ansi.ON : CommandLine.Help.Ansi.OFF);
  }

  static CommandLine describe() {
    CommandSpec root = CommandSpec.create().name("covbridge");
    Arguments.STANDARD.settings().forEach(setting -> root.addOption(option(setting)));
    root.usageMessage()
        .synopsisSubcommandLabel("COMMAND")
        .description("Converts, merges and filters code coverage reports.")
        .exitCodeListHeading("%nExit codes:%n")
        .exitCodeList(
            UsageMessageSpec.keyValuesMap(
                "0:Done.",
                "1:A gate failed. The output is still written.",
                "2:The command line or covbridge.toml is wrong.",
                "3:An input cannot be read, or an output cannot be written. No file is changed."))
        .footerHeading("%nExamples:%n")
        .footer(
            "  covbridge convert lcov.info -o coverage.xml",
            "  covbridge capture build/ --no-external -o coverage.xml",
            "  covbridge summary shards.zip --by directory --fail-under-line 80",
            "  covbridge check lcov.info --since origin/main --gate line=80 --gate patch.line=90",
            "",
            "Run covbridge COMMAND --help for a command's options.");
    Command.NAMES.forEach(name -> root.addSubcommand(name, describe(Command.named(name))));
    return new CommandLine(root).setUsageHelpWidth(100).setUsageHelpLongOptionsMaxWidth(32);
  }

  private static CommandSpec describe(Command command) {
    CommandSpec spec = CommandSpec.create();
    command.settings().forEach(setting -> spec.addOption(option(setting)));
    Arguments.STANDARD.settings().forEach(setting -> spec.addOption(option(setting)));
    command
        .inputs()
        .ifPresent(
            inputs ->
                spec.addPositional(
                    PositionalParamSpec.builder()
                        .arity("0..*")
                        .type(File[].class)
                        .paramLabel(inputs.label())
                        .description(command.inputsHelp())
                        .build()));
    UsageMessageSpec usage =
        spec.usageMessage()
            .description(command.description())
            .abbreviateSynopsis(true)
            .showAtFileInUsageHelp(true)
            .parameterListHeading("%n")
            .footerHeading(command.examples().isEmpty() ? "" : "%nExamples:%n")
            .footer(command.examples().stream().map(line -> "  " + line).toArray(String[]::new));
    usage
        .sectionMap()
        .put(UsageMessageSpec.SECTION_KEY_OPTION_LIST, help -> options(command, help));
    return spec;
  }

  private static OptionSpec option(Setting<?> setting) {
    OptionSpec.Builder option =
        OptionSpec.builder(setting.options().toArray(String[]::new))
            .description(setting.help().replace("%", "%%"))
            .type(
                switch (setting.type()) {
                  case FLAG -> boolean.class;
                  case PATH, BASE, INPUT, OUTPUT, PROGRAM -> File.class;
                  default -> String.class;
                });
    if (!setting.choices().isEmpty()) {
      option.completionCandidates(setting.choices());
    }
    return option.paramLabel(setting.label()).build();
  }

  private static String options(Command command, CommandLine.Help help) {
    List<Section> sections = new ArrayList<>(command.sections());
    sections.add(Arguments.STANDARD);
    StringBuilder text = new StringBuilder();
    for (Section section : sections) {
      CommandLine.Help.Layout layout = help.createDefaultLayout();
      for (Setting<?> setting : section.settings()) {
        layout.addOption(
            help.commandSpec().findOption(setting.key()), help.parameterLabelRenderer());
      }
      String heading = section.heading();
      text.append(heading.isEmpty() ? "" : help.createHeading("%n%s:%n", heading)).append(layout);
    }
    return text.toString();
  }
}
