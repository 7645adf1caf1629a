/** JUnit tests that any format should pass, for the authors of formats to extend. */
module dev.covbridge.testkit {
  requires transitive dev.covbridge.core;
  requires org.junit.jupiter.api;

  exports dev.covbridge.testkit;

  // The tests are package-private, so that their names are no part of the API.
  opens dev.covbridge.testkit to
      org.junit.platform.commons;
}
