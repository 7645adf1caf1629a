package dev.covbridge.capture;

import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;

/**
 * A gcov, and how to ask it for data.
 *
 * @param command the program and all arguments before the files
 * @param printsJson whether it prints JSON, or else writes intermediate text to files
 * @param mostFiles how many files one process may be given
 */
record GcovTool(List<String> command, boolean printsJson, int mostFiles) {
  private static final int FIRST_GCC_WITH_JSON = 9;
  private static final int BATCH = 16;

  static GcovTool ofLlvm(List<String> program) {
    return new GcovTool(with(program, "-i", "-b"), false, BATCH);
  }

  static GcovTool ofGcc(List<String> program, int major, ToolWorkspace workspace)
      throws IOException {
    if (major < FIRST_GCC_WITH_JSON) {
      return new GcovTool(with(program, "-i", "-b"), false, 1);
    }
    List<String> command = with(program, "-b", "--json-format", "--stdout");
    boolean hasConditions = workspace.ask(program, "--help").contains("--conditions");
    return new GcovTool(hasConditions ? with(command, "--conditions") : command, true, BATCH);
  }

  private static List<String> with(List<String> command, String... more) {
    return Stream.concat(command.stream(), Stream.of(more)).toList();
  }
}
