package dev.covbridge.demangle;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.util.List;

/** Turns symbols into readable names, all of a report's in one call. */
@FunctionalInterface
public interface Demangler {
  /**
   * Returns a name for each symbol, in order. One that it does not know is returned as it is.
   *
   * @param symbols distinct, each of printable ASCII without spaces
   * @throws IOException if it cannot work; the message says why
   */
  List<String> demangle(List<String> symbols) throws IOException;

  /**
   * Returns a demangler that may try other means on the symbols that this one does not know. It is
   * for names that are only shown, since its answers depend more on what is installed. By default
   * it is this one.
   */
  default Demangler thorough() {
    return this;
  }

  /**
   * Returns the demangler for C++ and Rust that runs {@code c++filt} or else {@code llvm-cxxfilt}
   * from the {@code PATH}. It starts neither where no symbol needs it. Thread-safe.
   */
  static Demangler installed() {
    return new InstalledDemangler(requireNonNullElse(System.getenv("PATH"), ""));
  }

  /**
   * Returns the demangler that runs a program, without a shell. The program gets one symbol a line
   * and must answer with one line for each. Thread-safe.
   *
   * @throws IllegalArgumentException if the command is empty
   */
  static Demangler command(List<String> command) {
    return new ProcessDemangler(command);
  }
}
