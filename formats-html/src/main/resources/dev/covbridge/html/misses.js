
// Jumps from miss to miss. The focus and the address follow, so the place can be read and shared.
onReady(() => {
  const [next, previous, status] = ["next", "previous", "status"].map(byId);
  if (!next) return;
  // A stop is a line that partly ran, or the first of a run of lines that never did.
  const stops = [];
  for (const row of document.querySelectorAll(".source :is(.stop, .miss:not(.context))")) {
    if (row.classList.contains("stop")) stops.push({ row, missed: 0 });
    if (row.classList.contains("miss") && stops.length) stops.at(-1).missed++;
  }

  function isInView(element) {
    const { top, bottom } = element.getBoundingClientRect();
    return bottom > 0 && top < innerHeight;
  }

  const follows = (row, other) => other.compareDocumentPosition(row) & Node.DOCUMENT_POSITION_FOLLOWING;

  function firstRowInView() {
    // From the outside in, since to measure a row makes the browser lay out all that is around it.
    const files = [...document.querySelectorAll("#source, #change > section")].filter(isInView);
    const groups = files.flatMap((file) => [...file.querySelectorAll(".source > tbody")]).filter(isInView);
    return groups.flatMap((group) => [...group.rows]).find(isInView);
  }

  // Goes on from the chosen line while that is in view, and else from the top of the view.
  function jump(forward) {
    const chosen = document.querySelector(".source tr:target");
    const from = chosen && isInView(chosen) ? chosen : firstRowInView();
    const isAhead = ({ row }) => !from || follows(row, from) || (row === from && from !== chosen);
    const stop = forward
      ? (stops.find(isAhead) ?? stops[0])
      : (stops.findLast(({ row }) => from && follows(from, row)) ?? stops.at(-1));
    if (!stop) return;
    stop.row.tabIndex = -1;
    // Replaced, so that Back leaves the page instead of retracing every jump.
    location.replace("#" + stop.row.id);
    stop.row.focus({ preventScroll: true });
    showStatus();
  }

  function overview() {
    const runs = stops.filter((stop) => stop.missed);
    const lines = runs.reduce((sum, run) => sum + run.missed, 0);
    const partial = stops.length - runs.length;
    const parts = [
      lines && `${counted(lines, "line", "lines")} missed in ${counted(runs.length, "run", "runs")}`,
      partial && `${counted(partial, "line", "lines")} partly ran`,
    ];
    return parts.filter(Boolean).join(", ") || "No misses";
  }

  function showStatus() {
    const index = stops.findIndex(({ row }) => "#" + row.id === location.hash);
    const missed = stops[index]?.missed;
    const here = missed ? `${counted(missed, "line", "lines")} missed` : "partly ran";
    status.value = index < 0 ? overview() : `${index + 1} of ${stops.length}: ${here}`;
  }

  next.disabled = previous.disabled = stops.length === 0;
  next.addEventListener("click", () => jump(true));
  previous.addEventListener("click", () => jump(false));
  window.addEventListener("hashchange", showStatus);
  onKeys(["n", "j"], () => jump(true));
  onKeys(["p", "k"], () => jump(false));
  showStatus();
});
