package dev.covbridge.go;

import dev.covbridge.format.Feature;
import dev.covbridge.format.Format;
import dev.covbridge.format.FormatReader;
import dev.covbridge.format.Lookalike;
import dev.covbridge.format.Support;
import java.util.List;
import java.util.ServiceLoader;

/** What {@code go test -coverprofile} writes. */
public final class GoFormat implements Format {
  static final String MODE = "mode: ";

  /** Creates the format, for {@link ServiceLoader}. */
  public GoFormat() {}

  @Override
  public String id() {
    return "go";
  }

  @Override
  public boolean givesWay() {
    return true;
  }

  @Override
  public String description() {
    return "Profile of go test -coverprofile";
  }

  @Override
  public Support support(Feature feature) {
    return Support.NONE;
  }

  @Override
  public boolean holdsStatements() {
    return true;
  }

  @Override
  public boolean canRead() {
    return true;
  }

  @Override
  public boolean recognizes(String head) {
    if (!head.startsWith(MODE)) {
      return false;
    }
    int feed = head.indexOf('\n');
    return isModeLine((feed < 0 ? head : head.substring(0, feed)).strip());
  }

  @Override
  public List<Lookalike> lookalikes() {
    return List.of(
        Lookalike.of(
            "Go's binary coverage data (covmeta and covcounters)",
            "\\x00c[vw]m",
            "run go tool covdata textfmt -i=DIR -o=cover.out"));
  }

  @Override
  public FormatReader newReader() {
    return new ProfileReader();
  }

  static boolean isModeLine(String line) {
    return line.equals("mode: set") || line.equals("mode: count") || line.equals("mode: atomic");
  }
}
