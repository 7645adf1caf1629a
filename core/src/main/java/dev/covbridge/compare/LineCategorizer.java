package dev.covbridge.compare;

import dev.covbridge.internal.helper.items.LineSet;
import dev.covbridge.model.Lines;
import java.util.EnumMap;
import java.util.Map;
import java.util.OptionalInt;
import java.util.OptionalLong;

/** Sorts the lines of one file into categories. */
final class LineCategorizer {
  private final Map<Category, Lines.Builder> lines = new EnumMap<>(Category.class);

  void add(Lines old, Lines now, FileEdits edits) {
    Lines.Builder moved = Lines.builder();
    for (int i = 0; i < old.size(); i++) {
      OptionalInt line = edits.follow(old.number(i));
      long count = old.count(i);
      if (line.isPresent() && now.countOf(line.getAsInt()).isPresent()) {
        moved.add(line.getAsInt(), count);
      } else if (line.isPresent()) {
        put(line.getAsInt(), count, Category.ECB, Category.EUB);
      } else if (!edits.isCopy()) {
        put(old.number(i), count, Category.DCB, Category.DUB);
      }
    }
    Lines before = moved.build();
    LineSet added = edits.added();
    for (int i = 0; i < now.size(); i++) {
      int line = now.number(i);
      OptionalLong earlier = before.countOf(line);
      if (added.contains(line)) {
        put(line, now.count(i), Category.GNC, Category.UNC);
      } else if (earlier.isEmpty()) {
        put(line, now.count(i), Category.GIC, Category.UIC);
      } else if (earlier.getAsLong() > 0) {
        put(line, now.count(i), Category.CBC, Category.LBC);
      } else {
        put(line, now.count(i), Category.GBC, Category.UBC);
      }
    }
  }

  Map<Category, Lines> build() {
    Map<Category, Lines> built = new EnumMap<>(Category.class);
    lines.forEach((category, builder) -> built.put(category, builder.build()));
    return built;
  }

  private void put(int line, long count, Category ifHit, Category ifMissed) {
    lines.computeIfAbsent(count > 0 ? ifHit : ifMissed, key -> Lines.builder()).add(line, count);
  }
}
