package dev.covbridge.capture;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * What one llvm-profdata made of some profiles.
 *
 * @param tools the tools that merged them
 * @param file the result, which exists unless every profile was refused
 * @param refusals what the tool said of each profile that it left out
 */
record MergedProfile(LlvmTools tools, Path file, SortedMap<Path, String> refusals) {
  private static final String WARNING = "warning: ";

  static MergedProfile of(
      List<Path> profiles, LlvmTools tools, int threads, ToolWorkspace workspace)
      throws IOException {
    Map<String, Path> byArgument = new LinkedHashMap<>();
    for (Path profile : profiles) {
      // The list has a name on each line, and no way to escape a line break.
      boolean fits = profile.toAbsolutePath().toString().lines().count() == 1;
      Path argument =
          fits
              ? profile.toAbsolutePath()
              : workspace.link(workspace.newFolder().resolve("profile"), profile);
      byArgument.put(argument.toString(), profile);
    }
    StringBuilder list = new StringBuilder();
    // Without a weight in front, a comma in the name would be taken to end one.
    for (String argument : byArgument.keySet()) {
      list.append("1,").append(argument).append('\n');
    }
    Path file = workspace.newFolder().resolve("merged.profdata");
    List<String> command =
        List.of(
            tools.profdata().toString(),
            "merge",
            "--failure-mode=all",
            "--num-threads=" + Math.min(threads, profiles.size()),
            "--input-files=" + workspace.write("profiles", list),
            "--output=" + file);
    try (ToolRun run = workspace.run(command)) {
      List<String> said = run.errorLines();
      SortedMap<Path, String> refusals = refusals(said, byArgument);
      if (run.exitCode() != 0 && refusals.size() < profiles.size()) {
        throw run.failure(profiles.get(0).toString(), said);
      }
      return new MergedProfile(tools, file, refusals);
    }
  }

  /** Returns how many profiles were refused for being of another release. */
  long otherVersions() {
    return refusals.values().stream().filter(LlvmTools::refusesVersion).count();
  }

  /** Reads lines of the form {@code warning: FILE: CAUSE}, where both parts may hold colons. */
  private static SortedMap<Path, String> refusals(List<String> said, Map<String, Path> byArgument) {
    SortedMap<Path, String> refusals = new TreeMap<>();
    for (String line : said) {
      int start = line.indexOf(WARNING) + WARNING.length();
      for (int end = line.indexOf(": ", start); end >= 0; end = line.indexOf(": ", end + 1)) {
        Path profile = byArgument.get(line.substring(start, end));
        if (profile != null) {
          refusals.putIfAbsent(profile, line.substring(end + 2));
        }
      }
    }
    return refusals;
  }
}
