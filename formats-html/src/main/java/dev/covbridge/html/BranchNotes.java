package dev.covbridge.html;

import dev.covbridge.html.BranchGroup.Tie;
import dev.covbridge.model.BranchFlag;
import dev.covbridge.model.Branches;
import dev.covbridge.model.FunctionCoverage;
import dev.covbridge.model.Ratio;
import dev.covbridge.model.Region;
import java.io.IOException;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;

/** Shows each branch of a line as a chip, condition by condition and instance by instance. */
record BranchNotes(
    Markup html, Branches all, Map<Integer, List<ConditionSite>> sites, ConditionText text)
    implements LineNotes {
  /** More chips than this fold away behind their total. */
  private static final int MOST_IN_VIEW = 6;

  @Override
  public boolean missesAny(int line) {
    return all.ratioOf(line).missed() > 0;
  }

  @Override
  public void write(int line) throws IOException {
    int first = all.indexFrom(line);
    if (first == all.size() || all.line(first) != line) {
      return;
    }
    List<BranchGroup> groups =
        BranchGroup.listOf(all, first, all.lineEnd(first), sites.getOrDefault(line, List.of()));
    int chips = 0;
    for (BranchGroup group : groups) {
      // A group of several blocks shows no more than its total.
      chips += all.blockEnd(group.blocks().get(0)) - group.blocks().get(0);
    }
    boolean folded = chips > MOST_IN_VIEW;
    if (folded) {
      html.open("details", "class", "many");
      total("summary", all.ratioOf(line));
    }
    html.open("div", "class", "branches");
    for (BranchGroup group : groups) {
      if (group.blocks().size() > 1) {
        blocks(group);
      } else if (group.tie() == Tie.SUM) {
        sum(group);
      } else {
        html.open("span", "class", "condition");
        heading(group);
        chips(group, group.blocks().get(0));
        html.end();
      }
    }
    html.end();
    if (folded) {
      html.end();
    }
  }

  private void heading(BranchGroup group) throws IOException {
    int row = group.blocks().get(0);
    if (!group.sites().isEmpty()) {
      text.write(ConditionSite.distinct(group.sites()));
    } else if (all.column(row).isPresent()) {
      text.writeFrom(all.line(row), all.column(row).getAsInt());
    }
  }

  /** Writes a condition that has a block for each instance. Those with a miss come first. */
  private void blocks(BranchGroup group) throws IOException {
    boolean tied = group.tie() == Tie.EACH;
    Ratio taken = Ratio.NONE;
    List<Integer> order = new ArrayList<>();
    List<Integer> complete = new ArrayList<>();
    for (int i = 0; i < group.blocks().size(); i++) {
      Ratio ratio = ratioOfPair(group.blocks().get(i));
      taken = taken.plus(ratio);
      (ratio.missed() > 0 ? order : complete).add(i);
    }
    order.addAll(complete);
    html.open("details").open("summary", "class", "condition");
    heading(group);
    total("span", taken);
    if (tied) {
      html.leaf("small", inventory(group.sites()));
    }
    html.end().open("ul");
    InstanceNames names = InstanceNames.of(tied ? group.sites() : List.of());
    for (int i : order) {
      html.open("li", "class", "condition");
      chips(group, group.blocks().get(i));
      if (names.differ()) {
        html.leaf("small", names.of(group.sites().get(i)));
      }
      html.endLine();
    }
    html.end().end();
  }

  /** Writes a block that llvm-cov added up, and unfolds to what it added. */
  private void sum(BranchGroup group) throws IOException {
    List<ConditionSite> parts = new ArrayList<>(group.sites());
    // The parts of a macro's definition are shown where it is used.
    boolean unfolds = !parts.get(0).inDefinition() && parts.size() > 1;
    if (unfolds) {
      html.open("details");
    }
    html.open(unfolds ? "summary" : "span", "class", "condition");
    heading(group);
    chips(group, group.blocks().get(0));
    if (parts.size() > 1) {
      html.leaf("small", "sum of " + inventory(parts));
    }
    html.end();
    if (unfolds) {
      parts.sort((a, b) -> ConditionSite.compare(a.path(), b.path()));
      parts(parts, !parts.get(0).path().equals(parts.get(parts.size() - 1).path()));
      html.end();
    }
  }

  private void parts(List<ConditionSite> parts, boolean withText) throws IOException {
    InstanceNames names = InstanceNames.of(parts);
    html.open("ul");
    for (ConditionSite part : parts) {
      html.open("li", "class", "condition");
      if (withText) {
        text.writeInner(part);
      }
      Region counts = part.condition();
      boolean evaluated = counts.count() > 0 || counts.falseCount() > 0;
      html.open("span", "class", "block");
      outcome("T", evaluated ? counts.count() : Branches.NOT_EVALUATED);
      outcome("F", evaluated ? counts.falseCount() : Branches.NOT_EVALUATED);
      html.end();
      if (names.differ()) {
        html.leaf("small", names.of(part));
      }
      html.endLine();
    }
    html.end();
  }

  /**
   * Returns words such as {@code 2 conditions in 3 instances}. Conditions are counted, not told
   * apart by place: all those of a macro's argument lie where the macro names its parameter.
   */
  private static String inventory(List<ConditionSite> sites) {
    if (sites.get(0).inDefinition()) {
      return NumberText.exact(sites.size()) + " copies";
    }
    IdentityHashMap<FunctionCoverage, Integer> perInstance = new IdentityHashMap<>();
    int most = 0;
    for (ConditionSite site : sites) {
      int conditions = perInstance.getOrDefault(site.function(), 0) + 1;
      perInstance.put(site.function(), conditions);
      most = Math.max(most, conditions);
    }
    String conditions = NumberText.exact(most) + " conditions";
    String instances = NumberText.exact(perInstance.size()) + " instances";
    return most == 1
        ? instances
        : perInstance.size() == 1 ? conditions : conditions + " in " + instances;
  }

  private Ratio ratioOfPair(int first) {
    int taken = 0;
    int total = 0;
    for (int row = first; row < first + 2; row++) {
      if (!all.has(row, BranchFlag.UNREACHABLE)) {
        total++;
        taken += all.count(row) > 0 ? 1 : 0;
      }
    }
    return new Ratio(taken, total);
  }

  private void total(String tag, Ratio taken) throws IOException {
    String style = taken.missed() > 0 ? "chip no" : "chip yes";
    html.leaf(tag, NumberText.of(taken) + " branches taken", "class", style);
  }

  private void chips(BranchGroup group, int first) throws IOException {
    html.open("span", "class", "block");
    for (int row = first, end = all.blockEnd(first); row < end; row++) {
      // Of llvm-cov's pairs, the first is for true and the second for false.
      String outcome = group.sites().isEmpty() ? "" : row == first ? "T" : "F";
      chip(row, all.label(row).isEmpty() ? outcome : all.label(row));
    }
    html.end();
  }

  private void outcome(String name, long count) throws IOException {
    html.leaf("span", name + ": " + words(count, true), "class", style(count));
  }

  private void chip(int row, String name) throws IOException {
    long count = all.count(row);
    String style = style(count);
    String words = words(count, !all.has(row, BranchFlag.ESTIMATED));
    if (all.has(row, BranchFlag.UNREACHABLE)) {
      style = "chip off";
      words = count > 0 ? "unreachable, " + words : "unreachable";
    }
    String label = name.isEmpty() ? "" : name + ": ";
    html.leaf(
        "span",
        label + words + (all.has(row, BranchFlag.THROW) ? " (throw)" : ""),
        "class",
        style,
        "title",
        all.has(row, BranchFlag.FALLTHROUGH) ? "Falls through" : "");
  }

  private static String style(long count) {
    return count > 0 ? "chip yes" : count == 0 ? "chip no" : "chip never";
  }

  private static String words(long count, boolean exact) {
    if (count > 0) {
      return exact ? "taken " + NumberText.exact(count) : "taken";
    }
    return count == 0 ? "not taken" : "never evaluated";
  }
}
