package dev.covbridge.internal.helper.items;

import dev.covbridge.model.FunctionCoverage;
import java.util.List;

/**
 * A function's name, apart from its class. Cobertura's reader starts a name with the class only
 * where the file has several, so one method may come as {@code Add()} and as {@code Cart.Add()}.
 *
 * @param className empty where the report states none
 * @param member the name without the class
 * @param qualified whether the function's name starts with the class
 */
public record MethodName(String className, String member, boolean qualified) {
  /** Takes a function's name apart. */
  public static MethodName of(FunctionCoverage function) {
    String className = function.statedClassName().orElse("");
    boolean qualified = !className.isEmpty() && function.name().startsWith(className + ".");
    return new MethodName(
        className, function.name().substring(qualified ? className.length() + 1 : 0), qualified);
  }

  /** Tells whether any of the functions states its class. */
  public static boolean anyIn(List<FunctionCoverage> functions) {
    for (int i = 0, size = functions.size(); i < size; i++) {
      if (functions.get(i).statedClassName().isPresent()) {
        return true;
      }
    }
    return false;
  }

  /** Returns the name with its class, where it has one. */
  public String full() {
    return className.isEmpty() ? member : className + "." + member;
  }
}
