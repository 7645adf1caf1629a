package dev.covbridge.cobertura;

import jakarta.xml.bind.annotation.XmlAccessType;
import jakarta.xml.bind.annotation.XmlAccessorType;
import jakarta.xml.bind.annotation.XmlAttribute;
import jakarta.xml.bind.annotation.XmlElement;
import org.jspecify.annotations.Nullable;

/** A {@code <method>}, as JAXB binds it. */
@XmlAccessorType(XmlAccessType.NONE)
final class MethodElement {
  @XmlAttribute String name = "";
  @XmlAttribute String signature = "";

  /** Istanbul's number of calls. Where it is given, the method's line is only its declaration. */
  @XmlAttribute @Nullable String hits;

  @XmlElement LinesElement lines = new LinesElement();
}
