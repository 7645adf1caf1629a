package dev.covbridge.internal.helper.log;

import java.io.EOFException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.List;

/** The bits of English that messages share. */
public final class Words {
  private Words() {}

  /** Returns {@code 1 line} or {@code 2 lines}, for a noun whose plural adds an s. */
  public static String count(long number, String noun) {
    return count(number, noun, noun + "s");
  }

  /** Returns the number with the form of the noun that fits it. */
  public static String count(long number, String one, String many) {
    return number + " " + (number == 1 ? one : many);
  }

  /** Returns {@code a, b and c}. */
  public static String list(List<String> items) {
    int last = items.size() - 1;
    return last < 1
        ? String.join("", items)
        : String.join(", ", items.subList(0, last)) + " and " + items.get(last);
  }

  /** Returns why a file operation failed, without the file's name or a class name. */
  public static String cause(Exception failure) {
    if (failure instanceof NoSuchFileException) {
      return "no such file or folder";
    }
    if (failure instanceof AccessDeniedException) {
      return "permission denied";
    }
    if (failure instanceof FileAlreadyExistsException exists) {
      return exists.getFile() + " is in the way";
    }
    String reason =
        failure instanceof FileSystemException system ? system.getReason() : failure.getMessage();
    if (reason == null || reason.isEmpty()) {
      return failure instanceof EOFException ? "unexpected end of data" : "no reason given";
    }
    return reason;
  }

  /** Returns {@code a, b, c, d, e and 3 more}: a list that stays short. */
  public static String sample(List<String> items) {
    int shown = 5;
    return items.size() <= shown + 1
        ? list(items)
        : andMore(String.join(", ", items.subList(0, shown)), items.size() - shown);
  }

  /** Returns {@code a and 3 more}, or only {@code a} if there are no more. */
  public static String andMore(String named, int more) {
    return more == 0 ? named : named + " and " + more + " more";
  }
}
