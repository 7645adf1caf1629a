/** The coverage model, every step between reading and writing, and what a format implements. */
module dev.covbridge.core {
  requires static transitive org.jspecify;
  requires org.apache.commons.compress;
  requires org.apache.commons.io;
  requires roaringbitmap;
  requires static com.github.luben.zstd_jni;
  requires static org.tukaani.xz;

  exports dev.covbridge;
  exports dev.covbridge.compare;
  exports dev.covbridge.demangle;
  exports dev.covbridge.diagnostics;
  exports dev.covbridge.exclude;
  exports dev.covbridge.fold;
  exports dev.covbridge.format;
  exports dev.covbridge.io;
  exports dev.covbridge.merge;
  exports dev.covbridge.model;
  exports dev.covbridge.path;
  exports dev.covbridge.source;
  exports dev.covbridge.summary;

  // These modules are released together, so these are no promise.
  exports dev.covbridge.internal.helper.decode to
      dev.covbridge.support;
  exports dev.covbridge.internal.helper.files to
      dev.covbridge.capture,
      dev.covbridge.cli;
  exports dev.covbridge.internal.helper.items to
      dev.covbridge.lcov;
  exports dev.covbridge.internal.helper.log to
      dev.covbridge.capture;
  exports dev.covbridge.internal.place to
      dev.covbridge.cobertura,
      dev.covbridge.go,
      dev.covbridge.jacoco;
  exports dev.covbridge.internal.helper.work to
      dev.covbridge.capture,
      dev.covbridge.support;

  uses dev.covbridge.format.Format;
}
