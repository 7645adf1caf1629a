/** What the bundled formats share. It is released together with them, and is no API for others. */
module dev.covbridge.support {
  requires dev.covbridge.core;

  // A format that reads JSON or XML requires the library itself.
  requires static com.ctc.wstx;
  requires static com.fasterxml.jackson.core;
  requires static java.xml;
  requires static org.codehaus.stax2;

  exports dev.covbridge.support.json to
      dev.covbridge.coveragepy,
      dev.covbridge.coveralls,
      dev.covbridge.gcov,
      dev.covbridge.istanbul,
      dev.covbridge.llvmjson,
      dev.covbridge.simplecov;
  exports dev.covbridge.support.parallel to
      dev.covbridge.clover,
      dev.covbridge.cobertura,
      dev.covbridge.coveralls,
      dev.covbridge.gcov,
      dev.covbridge.go,
      dev.covbridge.istanbul,
      dev.covbridge.jacoco,
      dev.covbridge.lcov,
      dev.covbridge.llvmjson,
      dev.covbridge.sonar;
  exports dev.covbridge.support.scan to
      dev.covbridge.clover,
      dev.covbridge.cobertura,
      dev.covbridge.coveragepy,
      dev.covbridge.coveralls,
      dev.covbridge.gcov,
      dev.covbridge.go,
      dev.covbridge.istanbul,
      dev.covbridge.jacoco,
      dev.covbridge.lcov,
      dev.covbridge.llvmjson,
      dev.covbridge.simplecov,
      dev.covbridge.sonar;
  exports dev.covbridge.support.write to
      dev.covbridge.clover,
      dev.covbridge.cobertura,
      dev.covbridge.coveralls,
      dev.covbridge.gcov,
      dev.covbridge.go,
      dev.covbridge.istanbul,
      dev.covbridge.jacoco,
      dev.covbridge.lcov,
      dev.covbridge.llvmjson,
      dev.covbridge.sonar;
  exports dev.covbridge.support.xml to
      dev.covbridge.clover,
      dev.covbridge.cobertura,
      dev.covbridge.jacoco,
      dev.covbridge.sonar;
}
