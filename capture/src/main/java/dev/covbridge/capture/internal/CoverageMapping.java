package dev.covbridge.capture.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.covbridge.source.SourcePaths;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.zip.InflaterInputStream;

/**
 * As much of a binary's coverage mapping as tells it from another's. The regions themselves are for
 * llvm-cov to read.
 *
 * @param functions the functions that have counters
 * @param sources the files of all functions, as the compiler saw them
 * @param start where the relative ones among them start
 */
public record CoverageMapping(List<Function> functions, Set<String> sources, PathStart start) {
  /**
   * A function with counters.
   *
   * @param name the hash of its name, by which profiles know it
   * @param hash the hash of its control flow, which a profile's counters must have too
   * @param source the file in which it starts
   * @param regions a digest of its regions and of the files in which they lie
   */
  public record Function(long name, long hash, String source, long regions) {}

  /**
   * The paths of one object.
   *
   * @param folder where it was compiled, which is then also the first path; or nothing
   * @param paths the paths as they were recorded
   */
  private record ObjectPaths(String folder, List<String> paths) {
    PathStart start() {
      return folder.isEmpty()
          ? PathStart.ANYWHERE
          : PathStart.of(
              paths.stream().skip(1).filter(path -> !SourcePaths.isAbsolute(path)).toList());
    }

    List<String> asExported(PathStart start) {
      String base = start == PathStart.MAPPED_FOLDER ? "" : folder;
      return paths.stream().map(path -> SourcePaths.resolve(base, path)).toList();
    }
  }

  private static final int HEADER_OF_SOURCES = 16;
  private static final int HEADER_OF_FUNCTION = 28;

  /** From this version on, an object's first path is the folder in which it was compiled. */
  private static final int NAMES_ITS_FOLDER = 5;

  /** Reads the mapping. It is empty in another layout than that of LLVM 11 and later. */
  public static CoverageMapping of(FileBytes file, BinaryHeader header) throws IOException {
    file.bigEndian(header.bigEndian());
    ByteBuffer sources = file.bytes(header.sources().start(), header.sources().size());
    ByteBuffer functions = file.bytes(header.functions().start(), header.functions().size());
    try {
      Map<Long, ObjectPaths> objects = sourcesByKey(sources);
      PathStart start =
          objects.values().stream()
              .map(ObjectPaths::start)
              .reduce(PathStart.ANYWHERE, PathStart::and);
      Map<Long, List<String>> paths = new HashMap<>();
      objects.forEach((key, object) -> paths.put(key, object.asExported(start)));
      CoverageMapping mapping = new CoverageMapping(new ArrayList<>(), new HashSet<>(), start);
      mapping.readFunctions(functions, paths);
      return mapping;
    } catch (IOException | BufferUnderflowException | IndexOutOfBoundsException e) {
      // Whether such a mapping is old, new or corrupt is for llvm-cov to say.
      return new CoverageMapping(List.of(), Set.of(), PathStart.ANYWHERE);
    }
  }

  /** Each object has a list of paths, to which its functions refer by the list's MD5 sum. */
  private static Map<Long, ObjectPaths> sourcesByKey(ByteBuffer section) throws IOException {
    Map<Long, ObjectPaths> lists = new HashMap<>();
    for (int at = 0; at + HEADER_OF_SOURCES < section.limit(); ) {
      ByteBuffer list = section.slice(at + HEADER_OF_SOURCES, section.getInt(at + 4));
      lists.put(md5(list.duplicate()), paths(list, section.getInt(at + 12)));
      at = aligned(at + HEADER_OF_SOURCES + list.limit());
    }
    return lists;
  }

  private static ObjectPaths paths(ByteBuffer list, int version) throws IOException {
    int count = number(list);
    int size = number(list);
    int compressedSize = number(list);
    ByteBuffer text = list;
    if (compressedSize > 0) {
      try (InputStream in =
          new InflaterInputStream(new ByteArrayInputStream(take(list, compressedSize)))) {
        text = ByteBuffer.wrap(in.readNBytes(Math.max(0, size)));
      }
    }
    List<String> paths = new ArrayList<>();
    while (paths.size() < count) {
      paths.add(new String(take(text, number(text)), UTF_8));
    }
    return new ObjectPaths(version >= NAMES_ITS_FOLDER ? paths.get(0) : "", paths);
  }

  private void readFunctions(ByteBuffer section, Map<Long, List<String>> sourcesByKey) {
    for (int at = 0; at + HEADER_OF_FUNCTION < section.limit(); ) {
      ByteBuffer data = section.slice(at + HEADER_OF_FUNCTION, section.getInt(at + 8));
      List<String> paths = sourcesByKey.get(section.getLong(at + 20));
      if (paths != null && data.hasRemaining()) {
        readFunction(section.getLong(at), section.getLong(at + 12), data, paths);
      }
      at = aligned(at + HEADER_OF_FUNCTION + data.limit());
    }
  }

  /** The data lists the function's files, then its counter expressions, and then its regions. */
  private void readFunction(long name, long hash, ByteBuffer data, List<String> paths) {
    int files = number(data);
    String source = paths.get(number(data));
    sources.add(source);
    long digest = 0;
    for (int i = 1; i < files; i++) {
      String ofMacro = paths.get(number(data));
      sources.add(ofMacro);
      digest = Digest.add(digest, ofMacro.hashCode());
    }
    if (hash != 0 || !startsWithoutCounter(data.duplicate())) {
      functions.add(new Function(name, hash, source, Digest.add(digest, data)));
    }
  }

  /** An unused function has the hash 0, but so has one of clang's with no control flow. */
  private static boolean startsWithoutCounter(ByteBuffer data) {
    int expressions = number(data);
    int regions = number(data);
    return expressions == 0 && (regions == 0 || number(data) == 0);
  }

  /** Reads a number of seven bits for each byte, the lowest first. */
  private static int number(ByteBuffer data) {
    int number = 0;
    for (int shift = 0; ; shift += 7) {
      byte next = data.get();
      number |= (next & 0x7F) << shift;
      if (next >= 0) {
        return number;
      }
    }
  }

  private static byte[] take(ByteBuffer data, int length) {
    byte[] bytes = new byte[data.slice(data.position(), length).limit()];
    data.get(bytes);
    return bytes;
  }

  private static int aligned(int offset) {
    return (offset + 7) & ~7;
  }

  private static long md5(ByteBuffer data) {
    try {
      MessageDigest md5 = MessageDigest.getInstance("MD5");
      md5.update(data);
      return ByteBuffer.wrap(md5.digest()).order(ByteOrder.LITTLE_ENDIAN).getLong();
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("this Java runtime has no MD5", e);
    }
  }
}
