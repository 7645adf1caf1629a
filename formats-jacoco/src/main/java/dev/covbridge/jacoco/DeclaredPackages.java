package dev.covbridge.jacoco;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.covbridge.internal.place.Checkout;
import dev.covbridge.internal.place.Folders;
import dev.covbridge.model.Lines;
import dev.covbridge.source.SourceText;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Finds sources by their {@code package} line, since a package need not be a folder. It reads the
 * files of a name once, when that name is first asked for. For one thread.
 */
final class DeclaredPackages {
  private static final Pattern PACKAGE_LINE =
      Pattern.compile("(?m)^\\uFEFF?[ \\t]*+package\\s++([^\\s;/]++)");

  private static final Pattern NO_CODE = Pattern.compile("\\s*+($|//|/?\\*|import\\s|package\\s)");

  private final Checkout checkout;
  private final Map<String, Map<String, List<String>>> filesByNameAndPackage = new HashMap<>();
  private final Map<List<String>, List<String>> choices = new HashMap<>();

  DeclaredPackages(Checkout checkout) {
    this.checkout = checkout;
  }

  Checkout checkout() {
    return checkout;
  }

  /** Returns the sorted sources that have the package and the name of {@code shop/Cart.kt}. */
  List<String> filesOf(String inPackage) {
    return filesByNameAndPackage
        .computeIfAbsent(Folders.nameOf(inPackage), this::byPackage)
        .getOrDefault(Folders.parentOf(inPackage), List.of());
  }

  /** Keeps the choice among a folder's files for one name, which each module's report asks for. */
  List<String> remember(String folder, String inPackage, Supplier<List<String>> choice) {
    return choices.computeIfAbsent(List.of(folder, inPackage), any -> choice.get());
  }

  /** Tells whether a source has code on each of these lines. */
  boolean hasCodeOn(String file, Lines lines) {
    List<String> text = read(file).map(source -> SourceText.lines(file, source)).orElse(List.of());
    return IntStream.range(0, lines.size())
        .map(i -> lines.number(i) - 1)
        .allMatch(i -> i >= 0 && i < text.size() && !NO_CODE.matcher(text.get(i)).lookingAt());
  }

  private Map<String, List<String>> byPackage(String fileName) {
    Map<String, List<String>> files = new HashMap<>();
    for (String file : checkout.endingIn(fileName)) {
      packageOf(file)
          .ifPresent(name -> files.computeIfAbsent(name, any -> new ArrayList<>(1)).add(file));
    }
    return files;
  }

  /** Returns the package that a source declares, with slashes; the empty one if it has none. */
  private Optional<String> packageOf(String file) {
    return read(file)
        .map(source -> PACKAGE_LINE.matcher(new String(source, UTF_8)))
        .map(line -> line.find() ? line.group(1).replace("`", "").replace('.', '/') : "");
  }

  private Optional<byte[]> read(String file) {
    try {
      return checkout.sources().read(file);
    } catch (IOException e) {
      return Optional.empty(); // It is then not found, which the caller reports.
    }
  }
}
