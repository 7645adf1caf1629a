/** Gets coverage out of a build folder by running the compiler's own tools. */
module dev.covbridge.capture {
  requires transitive dev.covbridge.core;
  requires com.fasterxml.jackson.core;

  exports dev.covbridge.capture;
}
