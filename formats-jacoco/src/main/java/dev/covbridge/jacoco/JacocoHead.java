package dev.covbridge.jacoco;

import dev.covbridge.support.xml.XmlHead;
import java.util.regex.Pattern;

/** Tells JaCoCo's report from other documents whose root is {@code report}. */
final class JacocoHead {
  private static final Pattern NAME = Pattern.compile("(^|\\s)name\\s*+=");
  private static final Pattern TEXT = Pattern.compile(">\\s*+[^<]");

  private JacocoHead() {}

  static boolean matches(String head) {
    XmlHead start = XmlHead.of(head);
    if (!start.root().equals("report")) {
      // One that is cut off before its root must fail, and not be skipped.
      return namesJacoco(start) && "report".startsWith(start.root());
    }
    boolean named = NAME.matcher(start.rootAttributes()).find();
    return namesJacoco(start)
        || switch (start.firstChild()) {
          case "sessioninfo", "package" -> true;
          case "group" -> named && head.contains("<package");
          case "counter" -> named;
          case "" -> named && !TEXT.matcher(head).find();
          default -> false;
        };
  }

  static boolean namesJacoco(XmlHead start) {
    return start.doctype().contains("//JACOCO//");
  }
}
