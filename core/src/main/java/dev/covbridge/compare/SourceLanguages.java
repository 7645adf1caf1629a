package dev.covbridge.compare;

import dev.covbridge.internal.helper.files.FileExtension;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The languages that some reports measure. A language is a family of file extensions. */
final class SourceLanguages {
  private static final List<String> FAMILIES =
      List.of(
          "c h cc hh cpp hpp cxx hxx c++ h++ cppm ixx inl ipp tcc tpp",
          "java kt scala groovy",
          "js jsx mjs cjs ts tsx mts cts vue svelte astro",
          "f for f77 f90 f95 f03 f08",
          "adb ads",
          "m mm",
          "cu cuh",
          "ex exs",
          "pl pm");

  /** Languages with one extension. They matter only where no report shows what is measured. */
  private static final String OTHERS =
      "go py rb rs swift php cs fs vb dart d zig sol lua erl hs ml clj jl r cr nim";

  /** Files that only declare, so that no tool reports on them. */
  private static final Pattern DECLARATIONS =
      Pattern.compile("\\.d\\.[cm]?ts$|(^|/)(package|module)-info\\.java$");

  private static final Map<String, String> FAMILY_OF = new HashMap<>();

  static {
    for (String family : FAMILIES) {
      List.of(family.split(" ")).forEach(extension -> FAMILY_OF.put("." + extension, family));
    }
    List.of(OTHERS.split(" ")).forEach(extension -> FAMILY_OF.put("." + extension, extension));
  }

  private final Set<String> families;

  /** Takes the extensions of the measured files. With none at all, every known language counts. */
  SourceLanguages(Set<String> extensions) {
    this.families =
        extensions.isEmpty()
            ? Set.copyOf(FAMILY_OF.values())
            : extensions.stream()
                .filter(extension -> !extension.isEmpty())
                .map(SourceLanguages::family)
                .collect(Collectors.toSet());
  }

  /** Tells whether a report of these languages would list a file, had a test loaded it. */
  boolean include(String path) {
    return families.contains(family(FileExtension.of(path))) && !DECLARATIONS.matcher(path).find();
  }

  private static String family(String extension) {
    String folded = extension.toLowerCase(Locale.ROOT);
    return FAMILY_OF.getOrDefault(folded, folded);
  }
}
