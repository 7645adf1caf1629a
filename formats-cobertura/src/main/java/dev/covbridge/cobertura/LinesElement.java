package dev.covbridge.cobertura;

import dev.covbridge.model.BranchTallies;
import dev.covbridge.model.Lines;
import jakarta.xml.bind.annotation.XmlAccessType;
import jakarta.xml.bind.annotation.XmlAccessorType;

/** A {@code <lines>}. JAXB sees it empty: lines are most of a report, and cost it twice as much. */
@XmlAccessorType(XmlAccessType.NONE)
final class LinesElement {
  Lines counts = Lines.NONE;
  BranchTallies branches = BranchTallies.NONE;
}
