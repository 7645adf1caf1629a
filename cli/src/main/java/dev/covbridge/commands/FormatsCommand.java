package dev.covbridge.commands;

import dev.covbridge.settings.InputName;
import dev.covbridge.settings.Section;
import dev.covbridge.settings.Setting;
import dev.covbridge.summary.FormatsView;
import java.util.List;
import java.util.Optional;

/** {@code covbridge formats}. */
final class FormatsCommand extends Command {
  private static final Section OWN = new Section("");
  private static final Setting<String> FORMAT = styleIn(OWN);

  FormatsCommand() {
    super("formats", "List each format, and what it reads, writes and can hold.");
  }

  @Override
  public List<Section> sections() {
    return List.of(OWN, ConfigSettings.SECTION);
  }

  @Override
  public Optional<Setting<InputName>> inputs() {
    return Optional.empty();
  }

  @Override
  public Work prepare(Job job) {
    return () -> {
      job.print(FORMAT, FormatsView.of(job.formats)::render);
      return List.of();
    };
  }
}
