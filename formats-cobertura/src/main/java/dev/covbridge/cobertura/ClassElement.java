package dev.covbridge.cobertura;

import jakarta.xml.bind.annotation.XmlAccessType;
import jakarta.xml.bind.annotation.XmlAccessorType;
import jakarta.xml.bind.annotation.XmlAttribute;
import jakarta.xml.bind.annotation.XmlElement;
import jakarta.xml.bind.annotation.XmlElementWrapper;
import jakarta.xml.bind.annotation.XmlRootElement;
import java.util.ArrayList;
import java.util.List;

/** A {@code <class>}, as JAXB binds it. Its {@code <line>} elements go straight through StAX. */
@XmlRootElement(name = "class")
@XmlAccessorType(XmlAccessType.NONE)
final class ClassElement {
  @XmlAttribute String name = "";
  @XmlAttribute String filename = "";

  @XmlElementWrapper(name = "methods")
  @XmlElement(name = "method")
  List<MethodElement> methods = new ArrayList<>();

  @XmlElement LinesElement lines = new LinesElement();
}
