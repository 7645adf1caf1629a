package dev.covbridge.internal.place;

import dev.covbridge.internal.helper.files.ProjectFiles;
import dev.covbridge.internal.helper.log.Words;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.function.UnaryOperator;

/** The one ranking of a report's anchors. Each rule only breaks the ties of those above it. */
final class Ranking {
  private record Rule(String reason, UnaryOperator<List<Candidate>> keep) {}

  private final Lookup lookup;
  private final Site site;
  private final Checkout checkout;

  Ranking(Lookup lookup, Site site, Checkout checkout) {
    this.lookup = lookup;
    this.site = site;
    this.checkout = checkout;
  }

  private List<Rule> rules() {
    return List.of(
        new Rule("that is the stated folder", highest(this::filesInStatedFolder)),
        new Rule("that is the report's own project", this::ownProjects),
        new Rule("that is not in a build folder", this::withoutBuildFolders),
        new Rule("that has the most of its files", highest(each -> each.found().size())),
        new Rule("that has the longest ending of its paths", highest(Candidate::longestEnding)),
        new Rule("that is a project, and no copy of one", highest(this::standing)),
        new Rule("the report is named after it", this::named),
        new Rule("that is the nearest folder that holds the report", highest(this::nearness)),
        new Rule("another report lists the same lines there", highest(this::agreement)));
  }

  /** Chooses among one or more candidates. */
  Placement choose(List<Candidate> candidates) {
    List<Candidate> left = candidates;
    String reason = "only that has its files";
    for (Rule rule : left.size() == 1 ? List.<Rule>of() : rules()) {
      boolean wasOpen = !agree(left);
      left = rule.keep().apply(left);
      reason = wasOpen ? rule.reason() : reason;
      if (left.size() == 1) {
        break;
      }
    }
    if (agree(left)) {
      return lookup.fitsByChance(left.get(0))
          ? Placement.NONE
          : Placement.at(left.get(0).anchor(), reason);
    }
    boolean inOneFolder = left.stream().map(Candidate::folder).distinct().count() == 1;
    List<String> tied =
        left.stream()
            .map(
                each ->
                    inOneFolder
                        ? each.anchor().prefix() + "=" + each.folder()
                        : each.anchor().shownFolder())
            .distinct()
            .sorted()
            .toList();
    return new Placement(Optional.empty(), "several folders fit equally", Words.sample(tied), "");
  }

  /** Anchors that lead the same paths to the same files are no tie. */
  private static boolean agree(List<Candidate> candidates) {
    return candidates.stream().allMatch(each -> each.found().equals(candidates.get(0).found()));
  }

  private int filesInStatedFolder(Candidate candidate) {
    String stated = site.stated().orElse(null);
    return stated != null
            && candidate.found().stream().anyMatch(found -> Folders.holds(stated, found.file()))
        ? 1
        : 0;
  }

  /**
   * A report in {@code packages/cart/coverage} that lists {@code src/a.js} is about {@code
   * packages/cart}, even if some of its files are gone and another folder has them all. So is a
   * downloaded report that calls its project {@code cart}.
   */
  private List<Candidate> ownProjects(List<Candidate> all) {
    int files = filesOf(all);
    ToIntFunction<Candidate> likeness =
        likenessTo(lookup.projectName().filter(any -> lookup.trustsName()).orElse(""));
    for (ToIntFunction<Candidate> claim : List.of(likeness, this::nearness)) {
      List<Candidate> claimed =
          all.stream()
              .filter(each -> claim.applyAsInt(each) > 0 && each.hasHalfOf(files))
              .filter(each -> !checkout.isRoot(each.folder()) && isProject(each.folder()))
              .filter(each -> !isEnteredFromAbove(each, all))
              .toList();
      if (!claimed.isEmpty()) {
        return highest(claim).apply(claimed);
      }
    }
    return all;
  }

  /** A report in {@code cart} that lists {@code cart/src/a.js} was written from above. */
  private boolean isEnteredFromAbove(Candidate project, List<Candidate> all) {
    Set<Candidate.Found> own = new HashSet<>(project.found());
    return lookup.reachesBeyond(project)
        || all.stream()
            .filter(above -> above.isNear() && Folders.holds(above.folder(), project.folder()))
            .flatMap(above -> above.found().stream())
            .anyMatch(
                found -> Folders.holds(project.folder(), found.file()) && !own.contains(found));
  }

  /** {@code build/lib} has copies of the sources, and also what was generated or since deleted. */
  private List<Candidate> withoutBuildFolders(List<Candidate> all) {
    int files = filesOf(all);
    List<Candidate> others =
        all.stream().filter(each -> each.isNear() || !isInBuildFolder(each.folder())).toList();
    return others.stream().anyMatch(each -> each.hasHalfOf(files)) ? others : all;
  }

  private boolean isInBuildFolder(String folder) {
    return !checkout.isRoot(folder)
        && !Folders.nameOf(folder).isEmpty()
        && ((ProjectFiles.isBuildFolder(Folders.nameOf(folder)) && !checkout.isProject(folder))
            || isInBuildFolder(Folders.parentOf(folder)));
  }

  private static int filesOf(List<Candidate> all) {
    return all.stream().mapToInt(Candidate::covered).max().orElseThrow();
  }

  /** A build folder of any other name shows by its lack of a project file. */
  private int standing(Candidate candidate) {
    String prefix = candidate.anchor().prefix();
    String folder = candidate.folder();
    if (!prefix.isEmpty() && Folders.nameOf(prefix).isEmpty()) {
      return 0; // The top of a disk would bring the system's headers along.
    }
    return lookup.isModule(folder) ? Checkout.PROJECT : checkout.standing(folder);
  }

  private boolean isProject(String folder) {
    return checkout.isProject(folder) || lookup.isModule(folder);
  }

  private List<Candidate> named(List<Candidate> candidates) {
    List<Candidate> left = namedIn(lookup.projectName().orElse(""), candidates);
    for (String name : site.names()) {
      left = namedIn(name, left);
    }
    return left;
  }

  /** What tells {@code cart/app} from {@code shop/app} is the name of the folder above. */
  private static List<Candidate> namedIn(String name, List<Candidate> candidates) {
    List<String> folders =
        candidates.stream().map(Candidate::folder).filter(folder -> !folder.isEmpty()).toList();
    int shared =
        folders.stream()
            .filter(folder -> !folder.equals(folders.get(0)))
            .mapToInt(folder -> Folders.commonEnding(folder, folders.get(0)))
            .min()
            .orElse(0);
    NameWords words = new NameWords(name);
    return highest(each -> words.likeness(Folders.above(each.folder(), shared))).apply(candidates);
  }

  private static ToIntFunction<Candidate> likenessTo(String name) {
    NameWords words = new NameWords(name);
    return candidate -> words.likeness(candidate.folder());
  }

  private int nearness(Candidate candidate) {
    int index = site.holders().indexOf(candidate.folder());
    return index < 0 ? 0 : site.holders().size() - index;
  }

  private int agreement(Candidate candidate) {
    return Math.max(
        0,
        candidate.found().stream()
            .mapToInt(found -> site.neighbours().agreement(found.file(), found.listing()))
            .sum());
  }

  private static UnaryOperator<List<Candidate>> highest(ToIntFunction<Candidate> score) {
    return candidates -> {
      List<Candidate> best = new ArrayList<>();
      int highest = Integer.MIN_VALUE;
      for (Candidate candidate : candidates) {
        int own = score.applyAsInt(candidate);
        if (own > highest) {
          highest = own;
          best.clear();
        }
        if (own == highest) {
          best.add(candidate);
        }
      }
      return best;
    };
  }
}
