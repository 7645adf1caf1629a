// Jumps from miss to miss. The address follows, so the place can be shared.
"use strict";
document.documentElement.classList.add("js");
document.addEventListener("DOMContentLoaded", () => {
  const [next, previous, status] = ["next", "previous", "status"].map((id) => document.getElementById(id));
  const stops = [...document.querySelectorAll("#source .stop")];
  const lineOf = (row) => Number(row.id.slice(1));

  function isInView(element) {
    const { top, bottom } = element.getBoundingClientRect();
    return bottom > 0 && top < innerHeight;
  }

  // The chosen line while that is in view, and else the place just above the first line in view.
  function currentLine() {
    const chosen = document.querySelector("#source tr:target");
    if (chosen && isInView(chosen)) return lineOf(chosen);
    const groups = [...document.getElementById("source").tBodies].filter(isInView);
    const first = groups.flatMap((group) => [...group.rows]).find(isInView);
    return first ? lineOf(first) - 0.5 : -1;
  }

  function jump(forward) {
    const from = currentLine();
    const stop = forward
      ? (stops.find((row) => lineOf(row) > from) ?? stops[0])
      : (stops.filter((row) => lineOf(row) < from).pop() ?? stops[stops.length - 1]);
    if (!stop) return;
    // Replaced, so that Back leaves the page instead of retracing every jump.
    location.replace("#" + stop.id);
    showStatus();
  }

  function showStatus() {
    const index = stops.findIndex((row) => "#" + row.id === location.hash);
    const all = stops.length === 1 ? "1 miss" : `${stops.length || "No"} misses`;
    status.value = index < 0 ? all : `${index + 1} of ${all}`;
  }

  next.disabled = previous.disabled = stops.length === 0;
  next.addEventListener("click", () => jump(true));
  previous.addEventListener("click", () => jump(false));
  window.addEventListener("hashchange", showStatus);
  document.addEventListener("keydown", (event) => {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    if (event.key === "n" || event.key === "j") jump(true);
    if (event.key === "p" || event.key === "k") jump(false);
  });
  showStatus();
});
