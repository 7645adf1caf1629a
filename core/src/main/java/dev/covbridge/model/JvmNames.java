package dev.covbridge.model;

import java.util.Optional;
import java.util.StringJoiner;

/** Spells the JVM's names of methods as a Java programmer would. */
final class JvmNames {
  private static final String PRIMITIVE_CODES = "BCDFIJSZ";
  private static final String[] PRIMITIVES = {
    "byte", "char", "double", "float", "int", "long", "short", "boolean"
  };

  private JvmNames() {}

  /**
   * Returns {@code Cart.add(int, String[])} for {@code Cart.add(I[Ljava/lang/String;)V}, or nothing
   * for a name that does not end in a descriptor. The class may be missing from the name. Packages
   * and the return type are left out, so two methods can get one name.
   */
  static Optional<String> readable(String name) {
    int open = name.lastIndexOf('(');
    int close = name.lastIndexOf(')');
    if (open < 1 || close < open || !isReturnType(name, close + 1)) {
      return Optional.empty();
    }
    StringJoiner parameters = new StringJoiner(", ", "(", ")");
    for (int start = open + 1; start < close; ) {
      int end = typeEnd(name, start);
      if (end < 0 || end > close) {
        return Optional.empty();
      }
      parameters.add(type(name.substring(start, end)));
      start = end;
    }
    int dot = name.lastIndexOf('.', open);
    String owner = dot < 0 ? "" : className(name.substring(0, dot));
    String qualifier = owner.isEmpty() ? "" : owner + ".";
    String method = name.substring(dot + 1, open);
    return Optional.of(
        switch (method) {
          case "<init>" -> (owner.isEmpty() ? "constructor" : owner) + parameters;
          case "<clinit>" -> qualifier + "static {...}";
          default -> qualifier + method + parameters;
        });
  }

  /** Returns the class with which a method's name starts, as it is spelled there. */
  static Optional<String> classOf(String name) {
    int dot = name.lastIndexOf('.', name.lastIndexOf('('));
    return dot < 1 ? Optional.empty() : readable(name).map(method -> name.substring(0, dot));
  }

  private static boolean isReturnType(String name, int start) {
    return (start == name.length() - 1 && name.charAt(start) == 'V')
        || typeEnd(name, start) == name.length();
  }

  /** Returns where the type ends that starts at an index, or -1 if none starts there. */
  private static int typeEnd(String name, int start) {
    int code = start;
    while (code < name.length() && name.charAt(code) == '[') {
      code++;
    }
    if (name.startsWith("L", code)) {
      int semicolon = name.indexOf(';', code);
      return semicolon > code + 1 ? semicolon + 1 : -1;
    }
    return code < name.length() && PRIMITIVE_CODES.indexOf(name.charAt(code)) >= 0 ? code + 1 : -1;
  }

  private static String type(String descriptor) {
    int dimensions = 0;
    while (descriptor.charAt(dimensions) == '[') {
      dimensions++;
    }
    char code = descriptor.charAt(dimensions);
    String element =
        code == 'L'
            ? className(descriptor.substring(dimensions + 1, descriptor.length() - 1))
            : PRIMITIVES[PRIMITIVE_CODES.indexOf(code)];
    return element + "[]".repeat(dimensions);
  }

  /**
   * Returns {@code Map.Entry} for {@code java/util/Map$Entry}. {@code Cart$1} has no other name.
   */
  private static String className(String binaryName) {
    int start = Math.max(binaryName.lastIndexOf('/'), binaryName.lastIndexOf('.')) + 1;
    char[] name = binaryName.substring(start).toCharArray();
    for (int i = 1; i + 1 < name.length; i++) {
      if (name[i] == '$' && name[i - 1] != '$' && Character.isUpperCase(name[i + 1])) {
        name[i] = '.';
      }
    }
    return new String(name);
  }
}
