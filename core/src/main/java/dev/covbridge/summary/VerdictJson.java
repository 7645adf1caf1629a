package dev.covbridge.summary;

import java.util.Map;

/** A verdict as the maps and lists that {@link JsonText} prints. */
final class VerdictJson {
  private VerdictJson() {}

  static Map<String, Object> of(Verdict verdict) {
    Map<String, Object> json =
        JsonText.object(
            "passed",
            verdict.passed(),
            "totals",
            TotalsTable.json(verdict.whole().totals()),
            "components",
            verdict.components().stream().map(VerdictJson::component).toList(),
            "gates",
            verdict.gates().stream().map(VerdictJson::gate).toList());
    ChangeJson change = new ChangeJson(verdict.change(), verdict::repositoryPath);
    change.patch().ifPresent(patch -> json.put("patch", patch));
    json.putAll(change.comparison());
    return json;
  }

  private static Map<String, Object> component(Part part) {
    Map<String, Object> json = JsonText.object("name", part.name());
    json.putAll(TotalsTable.json(part.totals()));
    part.patch().ifPresent(patch -> json.put("patch", TotalsTable.json(patch)));
    part.baseline().ifPresent(baseline -> json.put("baseline", TotalsTable.json(baseline)));
    return json;
  }

  private static Map<String, Object> gate(GateResult gate) {
    Map<String, Object> json = JsonText.object("gate", gate.gate());
    gate.component().ifPresent(component -> json.put("component", component));
    gate.threshold().ifPresent(threshold -> json.put("threshold", threshold));
    json.put("status", gate.status().word());
    gate.ratio().ifPresent(ratio -> json.putAll(TotalsTable.json(ratio)));
    if (gate.namesFiles()) {
      json.put("paths", gate.paths());
    }
    json.put("message", gate.message());
    return json;
  }
}
