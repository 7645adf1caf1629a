package dev.covbridge.cobertura;

import jakarta.xml.bind.JAXBContext;
import jakarta.xml.bind.JAXBException;
import java.util.Map;
import org.glassfish.jaxb.runtime.v2.JAXBContextFactory;
import org.jspecify.annotations.Nullable;

/** The one JAXB context, made when it is first needed. */
final class JaxbBinding {
  private static @Nullable JAXBContext context;

  private JaxbBinding() {}

  /** Asks the implementation directly: the usual lookup depends on the host's class loader. */
  static synchronized JAXBContext context() throws JAXBException {
    if (context == null) {
      context =
          new JAXBContextFactory().createContext(new Class<?>[] {ClassElement.class}, Map.of());
    }
    return context;
  }
}
