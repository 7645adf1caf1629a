// Jumps from miss to miss. The address follows, so the place can be shared.
"use strict";
document.documentElement.classList.add("js");
document.addEventListener("DOMContentLoaded", () => {
  const [next, previous, status] = ["next", "previous", "status"].map((id) => document.getElementById(id));
  const stops = [...document.querySelectorAll("#source .stop")];
  const top = (row) => row.getBoundingClientRect().top;

  // Goes on from the chosen line while that is in view, and else from the top of the window.
  function jump(forward) {
    const current = document.querySelector("#source tr:target");
    const from = current && top(current) >= 0 && top(current) < innerHeight ? top(current) : 0;
    const stop = forward
      ? (stops.find((row) => top(row) > from) ?? stops[0])
      : (stops.filter((row) => top(row) < from).pop() ?? stops[stops.length - 1]);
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
