
// Sorts, filters and folds the index. Without it the page is the whole tree, in order of name.
// The view is kept for as long as the tab, so that the reader finds the index as it was left.

// A file's page links back to its row. The browser must not scroll there: the view has its own place.
const cameFrom = location.hash.slice(1);
history.replaceState(null, "", location.href.split("#")[0]);
history.scrollRestoration = "manual";

onReady(() => {
  const MOST_ROWS_UNFOLDED = 500;
  const MOST_ROWS_AT_ONCE = 1000;
  const STORAGE_KEY = "covbridge " + location.pathname.replace(/index\.html$/, "");
  const [table, filter, flat, status] = ["tree", "filter", "flat", "status"].map(byId);
  const body = table.tBodies[0];
  const headings = [...table.tHead.rows[0].cells];
  // A view that was saved for other columns, before the report was written again, does not fit.
  const columns = table.tHead.textContent;
  const tree = new IndexTree([...body.rows], byId("prefix")?.textContent ?? "");
  const more = Object.assign(document.createElement("button"), { id: "more" });
  const view = savedView() ?? {
    filter: "",
    order: null,
    flat: false,
    folded: tree.foldedToFit(MOST_ROWS_UNFOLDED),
    limit: MOST_ROWS_AT_ONCE,
  };
  let shown = [];

  // A browser may deny storage. The index then starts afresh each time.
  function savedView() {
    try {
      const saved = JSON.parse(sessionStorage.getItem(STORAGE_KEY));
      return saved?.columns === columns ? { ...saved, folded: new Set(saved.folded) } : null;
    } catch {
      return null;
    }
  }

  // The place is a row and its height in the window, since rows out of view have no exact height.
  function saveView() {
    const top = scrollY > 0 && shown.find(({ row }) => row.getBoundingClientRect().top >= 0);
    const place = top && { path: top.path, top: top.row.getBoundingClientRect().top };
    try {
      sessionStorage.setItem(STORAGE_KEY, JSON.stringify({ ...view, columns, place, folded: [...view.folded] }));
    } catch {
      // Nothing but the view is lost.
    }
  }

  function render() {
    const matches = tree.matches(view.filter);
    shown = tree.arrange(matches, view);
    const rows = document.createDocumentFragment();
    body.replaceChildren();
    for (const node of shown.slice(0, view.limit)) {
      if (node.children) node.button.setAttribute("aria-expanded", !view.folded.has(node.path));
      else node.row.firstChild.dataset.folder = node.parent.path;
      rows.append(node.row);
    }
    body.append(rows);
    table.classList.toggle("flat", view.flat);
    flat.checked = view.flat;
    showOrder(headings, view.order?.column, view.order?.sign);
    more.hidden = shown.length <= view.limit;
    more.textContent = `Show all ${counted(shown.length, "row", "rows")}`;
    status.value = view.filter.trim() ? `${matches.length} of ${tree.files.length} files` : "";
  }

  function change(changes) {
    Object.assign(view, { limit: MOST_ROWS_AT_ONCE }, changes);
    render();
  }

  // The first click puts the worst on top: the most missed lines, or the lowest share. It also makes
  // the list flat, or the worst file could hide in a folder further down.
  function sortBy(column) {
    if (view.order?.column === column) {
      change({ order: { column, sign: -view.order.sign } });
    } else {
      const sign = headings[column].classList.contains("missed") ? -1 : 1;
      change({ order: { column, sign }, flat: view.flat || column > 0 });
    }
  }

  function toggle(folder) {
    if (!view.folded.delete(folder.path)) view.folded.add(folder.path);
    render();
    folder.button.focus({ preventScroll: true });
  }

  function openFirstFile() {
    const files = tree.arrange(tree.matches(view.filter), { ...view, folded: new Set() });
    files.find((node) => !node.children)?.row.querySelector("a").click();
  }

  function restore() {
    const left = tree.files.find((node) => node.row.id === cameFrom);
    for (let node = left?.parent; node; node = node.parent) view.folded.delete(node.path);
    filter.value = view.filter;
    render();
    if (shown.indexOf(left) >= view.limit) change({ limit: shown.length });
    table.classList.add("ready");
    const top = shown.find((node) => node.path === view.place?.path)?.row;
    if (top?.isConnected) {
      top.scrollIntoView();
      scrollBy(0, top.getBoundingClientRect().top - view.place.top);
    }
    if (left?.row.isConnected) {
      left.row.classList.add("visited");
      left.row.scrollIntoView({ block: top ? "nearest" : "center" });
      left.row.querySelector("a").focus({ preventScroll: true });
    }
  }

  for (const node of tree.nodes.filter((node) => node.children)) {
    node.button = makeButton(node.row.firstChild, () => toggle(node));
  }
  headings.forEach((heading, column) => makeButton(heading, () => sortBy(column)));
  filter.addEventListener("input", () =>
    change({ filter: filter.value, folded: filter.value.trim() ? new Set() : tree.foldedToFit(MOST_ROWS_UNFOLDED) }),
  );
  filter.addEventListener("keydown", (event) => {
    if (event.key === "Enter" && !event.isComposing && view.filter.trim()) openFirstFile();
  });
  flat.addEventListener("change", () => change({ flat: flat.checked }));
  more.addEventListener("click", () => change({ limit: tree.nodes.length }));
  table.after(more);
  onKeys(["/"], () => {
    filter.select();
    filter.focus();
  });
  window.addEventListener("pagehide", saveView);
  // The view fills the controls, so the browser must not refill them on the way back.
  filter.autocomplete = flat.autocomplete = "off";
  restore();
});
