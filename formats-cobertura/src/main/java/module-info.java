/**
 * Reads and writes Cobertura XML. It exports nothing: covbridge finds it as a service.
 *
 * @provides dev.covbridge.format.Format
 */
module dev.covbridge.cobertura {
  requires dev.covbridge.core;
  requires dev.covbridge.support;
  requires com.ctc.wstx;
  requires jakarta.xml.bind;
  requires java.xml;
  requires org.codehaus.stax2;
  requires org.glassfish.jaxb.runtime;

  opens dev.covbridge.cobertura to
      jakarta.xml.bind,
      org.glassfish.jaxb.core,
      org.glassfish.jaxb.runtime;

  provides dev.covbridge.format.Format with
      dev.covbridge.cobertura.CoberturaFormat;
}
