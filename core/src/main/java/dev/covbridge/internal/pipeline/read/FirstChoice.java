package dev.covbridge.internal.pipeline.read;

import static java.util.stream.Collectors.groupingBy;

import dev.covbridge.format.Format;
import dev.covbridge.internal.place.Checkout;
import dev.covbridge.internal.place.Folders;
import dev.covbridge.model.BranchTallies;
import dev.covbridge.model.FileCoverage;
import dev.covbridge.model.Lines;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * A report that a {@linkplain Format#isSecondChoice() second choice} of the same run gives way to.
 *
 * <p>The test is looser than {@link SameRun}'s. A tool's raw file still lists the lines that its
 * markers exclude, may lack the files that never ran, and may put branches on other lines.
 */
final class FirstChoice {
  private final Checkout checkout;
  private final Map<String, List<PlacedFile>> byName;
  private final long filesThatRan;

  FirstChoice(PlacedReport report, Checkout checkout) {
    this.checkout = checkout;
    this.byName = report.files().stream().collect(groupingBy(file -> Folders.nameOf(file.key())));
    this.filesThatRan = report.files().stream().filter(file -> ran(file.file())).count();
  }

  /** Tells whether it has each file of the other report, run alike, and ran no further file. */
  boolean holdsRunOf(PlacedReport other) {
    List<Pair> pairs = new ArrayList<>();
    for (PlacedFile file : other.files()) {
      if (file.file().lines().size() > 0) {
        FileCoverage own =
            byName.getOrDefault(Folders.nameOf(file.key()), List.of()).stream()
                .filter(each -> new Pair(each.file(), file.file()).linesAgree())
                .filter(each -> SameRun.isOneFile(each, file, checkout))
                .map(PlacedFile::file)
                .findFirst()
                .orElse(null);
        if (own == null) {
          return false;
        }
        pairs.add(new Pair(own, file.file()));
      }
    }
    return pairs.stream().filter(pair -> ran(pair.own())).count() >= filesThatRan
        && (!pairs.stream().allMatch(Pair::needsBranchesCompared)
            || pairs.stream().allMatch(pair -> SameRun.sameBranches(pair.own(), pair.other())));
  }

  private static boolean ran(FileCoverage file) {
    return file.lines().ratio().covered() > 0;
  }

  /** One file in both reports. */
  private record Pair(FileCoverage own, FileCoverage other) {
    /** Compares the lines that both list. */
    boolean linesAgree() {
      Lines lines = own.lines();
      boolean bothCount = !own.isRanOrNot() && !other.isRanOrNot();
      for (int i = 0; i < lines.size(); i++) {
        long count = lines.count(i);
        long theirs = other.lineCount(lines.number(i)).orElse(count);
        if (bothCount ? count != theirs : (count > 0) != (theirs > 0)) {
          return false;
        }
      }
      return true;
    }

    /**
     * Without counts, two runs can have the same lines and differ in a branch. That shows only if
     * both reports put branches on the same lines.
     */
    boolean needsBranchesCompared() {
      BranchTallies mine = own.branchesPerLine();
      BranchTallies theirs = other.branchesPerLine();
      return other.isRanOrNot()
          && IntStream.range(0, mine.size())
              .allMatch(i -> theirs.ratioOf(mine.line(i)).total() > 0);
    }
  }
}
