package dev.covbridge.internal.pipeline.open;

import dev.covbridge.internal.helper.files.OnDemandStream;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/**
 * A file, or something inside one, on its way to a reader.
 *
 * @param origin the input that it belongs to
 * @param labels those of every input that reaches it
 * @param name what messages call it
 * @param location its absolute path; for an archive's member, as if that were unpacked in place
 * @param folder a key that it shares with the files which may repeat its run
 * @param reach how it was reached; of several ways, the first of {@link Reach}
 * @param searched whether a search of a folder or an archive reaches it, be it named as well
 * @param depth the layers of archives and compression around it
 */
public record InputFile(
    InputFindings origin,
    Set<String> labels,
    String name,
    String location,
    String folder,
    Reach reach,
    boolean searched,
    int depth) {
  /** How a file was reached. */
  public enum Reach {
    /** The user named it, so it must be a report. */
    NAMED,
    /** It matches the user's glob. */
    MATCHED,
    /** It lies in a folder or an archive. */
    FOUND
  }

  /** Tells whether the user named it. */
  public boolean named() {
    return reach == Reach.NAMED;
  }

  /** Returns the build folder whose report it is a part of. */
  public Optional<Path> build() {
    return origin.input().stream().orElse(null) instanceof OnDemandStream part
        ? part.build()
        : Optional.empty();
  }

  /** Returns the name of its test, for a report that states none. */
  public String testName() {
    return origin.input().test().or(() -> build().map(Path::toString)).orElse(name);
  }

  /** Returns the sorted labels that the user chose. One that repeats an input's name is none. */
  public Set<String> chosenLabels() {
    Set<String> chosen = new TreeSet<>(labels);
    chosen.removeIf(origin.input().name()::endsWith);
    origin.input().test().ifPresent(chosen::add);
    return chosen;
  }

  /** Returns this file, as it stands after a further input has reached it. */
  InputFile alsoReachedAs(InputFile other) {
    labels.addAll(other.labels);
    Reach first = reach.compareTo(other.reach) <= 0 ? reach : other.reach;
    return new InputFile(
        origin, labels, name, location, folder, first, searched || other.searched, depth);
  }

  /** Returns this file under another name. */
  public InputFile renamed(String other) {
    return new InputFile(origin, labels, other, location, folder, reach, searched, depth);
  }

  InputFile decompressed() {
    return new InputFile(origin, labels, name, location, folder, reach, searched, depth + 1);
  }

  /** Returns the archive at that place among joined ones, whose members may share names. */
  InputFile joined(int number) {
    return number == 1
        ? this
        : new InputFile(
            origin, labels, name + "#" + number, location, folder, reach, searched, depth);
  }

  InputFile member(String path, SearchRules rules) {
    return new InputFile(
        origin,
        labels,
        name + "!" + path,
        location.substring(0, location.lastIndexOf('/') + 1) + path,
        name + "!" + rules.folderOf(path),
        Reach.FOUND,
        true,
        depth + 1);
  }
}
