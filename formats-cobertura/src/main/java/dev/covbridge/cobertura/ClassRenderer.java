package dev.covbridge.cobertura;

import dev.covbridge.format.WriteContext;
import dev.covbridge.support.write.ByteBuilder;
import dev.covbridge.support.xml.XmlOutput;
import jakarta.xml.bind.JAXBException;
import jakarta.xml.bind.Marshaller;
import java.io.IOException;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import javax.xml.stream.XMLStreamException;

/** Turns one file into the bytes of its {@code <class>}. Thread-safe. */
final class ClassRenderer {
  private final WriteContext context;
  private final Queue<Marshaller> idle = new ConcurrentLinkedQueue<>();

  ClassRenderer(WriteContext context) {
    this.context = context;
  }

  static long sizeGuess(PlannedClass planned) {
    return 512
        + 34L * planned.lines().size()
        + 48L * planned.branches().size()
        + 300L * planned.file().functions().size();
  }

  void render(PlannedClass planned, ByteBuilder bytes) throws IOException {
    ClassElement element = element(planned);
    try {
      Marshaller marshaller = idle.poll();
      if (marshaller == null) {
        marshaller = JaxbBinding.context().createMarshaller();
        marshaller.setProperty(Marshaller.JAXB_FRAGMENT, true);
      }
      LineWriter xml = new LineWriter(bytes, planned.file().path(), context);
      marshaller.setListener(xml.listener());
      marshaller.marshal(element, xml);
      xml.close();
      idle.add(marshaller);
    } catch (JAXBException | XMLStreamException e) {
      throw XmlOutput.failure(e);
    }
  }

  /** Returns a file's name without the characters at which ReportGenerator cuts, hides or folds. */
  static String className(String fileName) {
    return fileName.replace('.', '_').replace('$', '_').replace('<', '_').replace('>', '_');
  }

  private ClassElement element(PlannedClass planned) {
    ClassElement element = new ClassElement();
    element.filename = XmlOutput.legal(planned.filename(), context);
    element.name = className(element.filename.substring(element.filename.lastIndexOf('/') + 1));
    element.lineRate = Rates.of(planned.lines().ratio());
    element.branchRate = Rates.of(planned.branches().ratio());
    element.methods = new MethodElements(planned, context).elements();
    element.lines.counts = planned.lines();
    element.lines.branches = planned.branches();
    return element;
  }
}
