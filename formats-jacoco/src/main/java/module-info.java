/**
 * Reads and writes JaCoCo XML. It exports nothing: covbridge finds it as a service.
 *
 * @provides dev.covbridge.format.Format
 */
module dev.covbridge.jacoco {
  requires dev.covbridge.core;
  requires dev.covbridge.support;
  requires com.ctc.wstx;
  requires java.xml;
  requires org.codehaus.stax2;

  provides dev.covbridge.format.Format with
      dev.covbridge.jacoco.JacocoFormat;
}
