package dev.covbridge.capture;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * What one llvm-profdata made of some profiles.
 *
 * @param tools the tools that merged them
 * @param file the result, which exists unless every profile was refused
 * @param refusals what the tool said of each profile that it left out
 */
record MergedProfile(LlvmTools tools, Path file, SortedMap<Path, String> refusals) {
  private static final String WARNING = "warning: ";

  /** Merges profiles. None give a profile in which nothing ran. */
  static MergedProfile of(
      Collection<Path> profiles, LlvmTools tools, int threads, ToolWorkspace workspace)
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
    for (String argument :
        profiles.isEmpty()
            ? List.of(workspace.write("empty", "").toString())
            : byArgument.keySet()) {
      list.append("1,").append(argument).append('\n');
    }
    Path file = workspace.newFolder().resolve("merged.profdata");
    List<String> command =
        List.of(
            tools.profdata().toString(),
            "merge",
            "--failure-mode=all",
            "--num-threads=" + Math.max(1, Math.min(threads, profiles.size())),
            "--input-files=" + workspace.write("profiles", list),
            "--output=" + file);
    try (ToolRun run = workspace.run(command)) {
      List<String> said = run.errorLines();
      SortedMap<Path, String> refusals = refusals(said, byArgument);
      if (run.exitCode() != 0 && (profiles.isEmpty() || refusals.size() < profiles.size())) {
        throw run.failure(profiles.stream().findFirst().orElse(file).toString(), said);
      }
      return new MergedProfile(tools, file, refusals);
    }
  }

  /** Returns how many profiles were refused for being of another release. */
  long otherVersions() {
    return refusals.values().stream().filter(LlvmTools::refusesVersion).count();
  }

  /** Returns the build IDs of the binaries that ran. Older releases record none. */
  Set<String> buildIds(ToolWorkspace workspace) throws IOException {
    return workspace
        .ask(List.of(tools.profdata().toString()), "show", "--binary-ids", file.toString())
        .lines()
        .dropWhile(line -> !line.startsWith("Binary IDs"))
        .map(String::strip)
        .filter(line -> line.matches("[0-9a-f]+"))
        .collect(Collectors.toSet());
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
