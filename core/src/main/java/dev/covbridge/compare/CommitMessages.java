package dev.covbridge.compare;

import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Finds the commit messages in a patch. A message can hold any text, even a whole diff. */
final class CommitMessages {
  private static final Pattern MAIL =
      Pattern.compile("From [0-9a-f]{40,64} Mon Sep 17 00:00:00 2001");
  private static final Pattern FILES_CHANGED =
      Pattern.compile(" [0-9]+ files? changed, [0-9]+ (insertion|deletion).*");
  private static final Pattern HUNK_LINE_OR_DIFF = Pattern.compile("[-+ \\\\@]|diff ");

  private final List<String> lines;
  private final BitSet mailText = new BitSet();
  private int nextGitDiff = -1;

  CommitMessages(List<String> lines) {
    this.lines = lines;
    for (int start = first(0, lines.size(), this::startsMail); start < lines.size(); ) {
      int nextMail = first(start + 1, lines.size(), this::startsMail);
      int end = first(start, nextMail, this::startsSignature);
      mailText.set(start, diffOfMail(start, end, end < nextMail));
      mailText.set(end, first(end, nextMail, i -> lines.get(i).isEmpty()));
      start = nextMail;
    }
  }

  /** Tells whether a line is in the head, the message or the signature of a mail by git. */
  boolean isMailText(int index) {
    return mailText.get(index);
  }

  /**
   * Given a line that is no part of a diff, returns the index at which to go on parsing. If it is
   * in a commit message, that is the diff after the message's empty line; otherwise only this line
   * is skipped. Calls must come in the order of the lines.
   */
  int endOfText(int index) {
    if (nextGitDiff <= index) {
      nextGitDiff = first(index + 1, lines.size(), i -> startsGitDiff(i) || startsMail(i));
    }
    boolean message =
        nextGitDiff < lines.size()
            && !startsMail(nextGitDiff)
            && lines.get(nextGitDiff - 1).isEmpty();
    return message ? nextGitDiff : index + 1;
  }

  /** Returns where the diff of a mail starts, or the mail's end if it has none. */
  private int diffOfMail(int start, int end, boolean signed) {
    int dashes = first(start, end, i -> lines.get(i).equals("---"));
    int statistics = last(dashes, end, this::endsStatistics);
    if (statistics < end) {
      int diff = first(statistics, end, this::startsGitDiff);
      return diff < end ? diff : statistics;
    }
    int diff = last(start + 1, end, i -> startsGitDiff(i) && isGap(i - 1));
    if (diff < end) {
      return diff;
    }
    // Git wrote no diff here, but a tool such as quilt may have put one below the message.
    return dashes < end || signed ? dashes : start + 1;
  }

  private boolean startsMail(int index) {
    return MAIL.matcher(lines.get(index)).matches();
  }

  /**
   * Tells whether a line is the "-- " above a mail's signature. A hunk that removes the line "- "
   * looks the same, so the lines after it decide.
   */
  private boolean startsSignature(int index) {
    return lines.get(index).equals("-- ")
        && !line(index + 1).isEmpty()
        && !HUNK_LINE_OR_DIFF.matcher(line(index + 1)).lookingAt();
  }

  private boolean endsStatistics(int index) {
    return FILES_CHANGED.matcher(lines.get(index)).matches() && hunkAbove(index) < 0;
  }

  private boolean startsGitDiff(int index) {
    String line = lines.get(index);
    return PatchSyntax.isSubmodule(line)
        || ((line.startsWith("diff --git ") || PatchSyntax.isCombined(line))
            && (PatchSyntax.isGitField(line(index + 1)) || line(index + 1).startsWith("--- ")));
  }

  /** Tells whether a line is empty, and is not the last line of a hunk or of binary data. */
  private boolean isGap(int index) {
    if (!lines.get(index).isEmpty()) {
      return false;
    }
    int block = index - 1;
    while (block > 0 && !lines.get(block).isEmpty() && lines.get(block).indexOf(' ') < 0) {
      block--;
    }
    if (PatchSyntax.startsBinaryData(lines.get(block))) {
      return false;
    }
    int hunk = hunkAbove(index);
    return hunk < 0
        || HunkHeader.parse(lines.get(hunk))
            .filter(header -> header.counts(lines.subList(hunk + 1, index + 1)))
            .isEmpty();
  }

  /**
   * Returns the index of the header of the hunk that this line seems to be in, or -1. Every line
   * between the two must be empty or start as a hunk's lines do.
   */
  private int hunkAbove(int index) {
    int above = index;
    while (above > 0
        && (lines.get(above).isEmpty() || "-+ \\".indexOf(lines.get(above).charAt(0)) >= 0)) {
      above--;
    }
    return lines.get(above).startsWith("@@") ? above : -1;
  }

  private String line(int index) {
    return index < lines.size() ? lines.get(index) : "";
  }

  /** Returns the first index of a range that passes the test, or the range's end. */
  private static int first(int start, int end, IntPredicate test) {
    return IntStream.range(start, end).filter(test).findFirst().orElse(end);
  }

  /** Returns the last index of a range that passes the test, or the range's end. */
  private static int last(int start, int end, IntPredicate test) {
    return IntStream.iterate(end - 1, i -> i >= start, i -> i - 1)
        .filter(test)
        .findFirst()
        .orElse(end);
  }
}
