package dev.covbridge.cli;

import dev.covbridge.commands.Caller;
import java.io.PrintStream;
import java.util.Timer;
import java.util.TimerTask;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/** One line on a terminal that says what a long run is doing, and is gone when it ends. */
final class ProgressLine implements Caller.Progress {
  private static final long FIRST_AFTER_MILLIS = 1500;
  private static final long EVERY_MILLIS = 200;
  private static final String ERASE = "\r\u001b[K";

  private final PrintStream err;
  private final AtomicLong bytes = new AtomicLong();
  private volatile String activity = "";
  private volatile String objects = "";
  private boolean shown;
  private @Nullable Timer timer;

  ProgressLine(PrintStream err) {
    this.err = err;
  }

  synchronized void start() {
    timer = new Timer("covbridge-progress", true);
    timer.schedule(
        new TimerTask() {
          @Override
          public void run() {
            draw();
          }
        },
        FIRST_AFTER_MILLIS,
        EVERY_MILLIS);
  }

  @Override
  public void read(long more) {
    bytes.addAndGet(more);
  }

  @Override
  public void captured(int done, int total) {
    objects = "captured " + done + " of " + total + " objects";
  }

  @Override
  public void doing(String what) {
    activity = what;
  }

  /** Takes the line away while something else is printed. */
  synchronized void interrupt(Runnable print) {
    if (shown) {
      err.print(ERASE);
      shown = false;
    }
    print.run();
  }

  @Override
  public synchronized void stop() {
    if (timer != null) {
      timer.cancel();
      timer = null;
    }
    interrupt(() -> {});
  }

  synchronized void draw() {
    if (timer != null) {
      err.print(
          ERASE
              + "covbridge: "
              + (objects.isEmpty() ? "read " + bytes.get() / 1_000_000 + " MB" : objects)
              + (activity.isEmpty() ? "" : ", " + activity));
      shown = true;
    }
  }
}
