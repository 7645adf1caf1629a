// Sorts, filters and folds the index. Without it the page is the whole tree, in order of name.
"use strict";
document.documentElement.classList.add("js");
document.addEventListener("DOMContentLoaded", () => {
  const MOST_ROWS_UNFOLDED = 500;
  const MOST_ROWS_AT_ONCE = 1000;
  const [table, filter, flat, status] = ["tree", "filter", "flat", "status"].map((id) => document.getElementById(id));
  const body = table.tBodies[0];
  const headings = [...table.tHead.rows[0].cells];
  const root = { children: [], path: "", open: true };
  const nodes = readTree();
  const files = nodes.filter((node) => !node.children);
  const more = document.createElement("button");
  let order = null;
  let limit = MOST_ROWS_AT_ONCE;

  function readTree() {
    const folders = [root];
    return [...body.rows].map((row) => {
      const depth = Number(row.dataset.depth);
      const parent = folders[depth];
      const path = parent.path + row.firstChild.textContent;
      const node = { row, parent, depth, path, lowerPath: path.toLowerCase(), keys: [] };
      parent.children.push(node);
      if (row.classList.contains("folder")) {
        folders[depth + 1] = Object.assign(node, { children: [], open: true });
        node.button = makeButton(row.firstChild, () => {
          node.open = !node.open;
          render();
          node.button.focus({ preventScroll: true });
        });
      }
      return node;
    });
  }

  function makeButton(cell, action) {
    const button = document.createElement("button");
    button.append(...cell.childNodes);
    button.addEventListener("click", action);
    cell.append(button);
    return button;
  }

  // Unfolds as many whole levels as make a short page, and the way to the file that was left.
  function foldToFit() {
    const perDepth = [];
    nodes.forEach((node) => (perDepth[node.depth] = (perDepth[node.depth] || 0) + 1));
    let rows = 0;
    const tooDeep = perDepth.findIndex((count) => (rows += count) > MOST_ROWS_UNFOLDED);
    nodes.forEach((node) => (node.open = tooDeep < 0 || node.depth < tooDeep - 1));
    const target = files.find((node) => "#" + node.row.id === location.hash);
    for (let node = target; node; node = node.parent) node.open = true;
    if (target) limit += nodes.indexOf(target);
    return target;
  }

  // The exact share decides, since many files round to the same percentage. No data is NaN.
  function keyOf(node, column) {
    if (column === 0) return node.lowerPath;
    const cell = node.row.cells[column];
    const [covered, total = 1] = cell.lastChild.textContent.replaceAll(",", "").split("/");
    return covered / total;
  }

  function sorted(list) {
    if (!order) return list;
    const { column, sign } = order;
    list.forEach((node) => (node.keys[column] ??= keyOf(node, column)));
    return [...list].sort((a, b) => {
      const [x, y] = [a.keys[column], b.keys[column]];
      const foldersFirst = column === 0 ? !a.children - !b.children : 0;
      return foldersFirst || Number.isNaN(x) - Number.isNaN(y) || sign * ((x > y) - (x < y));
    });
  }

  function treeOrder(matches) {
    const wanted = new Set();
    for (let node of matches) {
      for (; node && !wanted.has(node); node = node.parent) wanted.add(node);
    }
    const shown = [];
    for (const pending = [root]; pending.length; ) {
      const node = pending.pop();
      if (node !== root) shown.push(node);
      if (node.children && node.open) {
        const children = sorted(node.children.filter((child) => wanted.has(child)));
        children.reverse().forEach((child) => pending.push(child));
      }
    }
    return shown;
  }

  function render() {
    const words = filter.value.toLowerCase().split(/\s+/).filter(Boolean);
    const matches = files.filter((node) => words.every((word) => node.lowerPath.includes(word)));
    const shown = flat.checked ? sorted(matches) : treeOrder(matches);
    const rows = document.createDocumentFragment();
    body.replaceChildren();
    for (const node of shown.slice(0, limit)) {
      if (node.children) node.button.setAttribute("aria-expanded", node.open);
      else node.row.firstChild.dataset.folder = node.parent.path;
      rows.append(node.row);
    }
    body.append(rows);
    table.classList.toggle("flat", flat.checked);
    more.hidden = shown.length <= limit;
    more.textContent = `Show all ${shown.length.toLocaleString("en")} rows`;
    status.value = words.length ? `${matches.length} of ${files.length} files` : "";
  }

  function renderFromTop() {
    limit = MOST_ROWS_AT_ONCE;
    render();
  }

  function applyFilter() {
    if (filter.value.trim()) nodes.forEach((node) => (node.open = true));
    else foldToFit();
    renderFromTop();
  }

  // The first click puts the worst on top: the most missed lines, or the lowest share.
  headings.forEach((heading, column) =>
    makeButton(heading, () => {
      const first = heading.classList.contains("missed") ? -1 : 1;
      order = { column, sign: order?.column === column ? -order.sign : first };
      headings.forEach((other) => other.removeAttribute("aria-sort"));
      heading.setAttribute("aria-sort", order.sign > 0 ? "ascending" : "descending");
      renderFromTop();
    }),
  );
  filter.addEventListener("input", applyFilter);
  flat.addEventListener("change", renderFromTop);
  more.id = "more";
  more.addEventListener("click", () => {
    limit = Infinity;
    render();
  });
  table.after(more);
  document.addEventListener("keydown", (event) => {
    if (event.key === "/" && event.target !== filter) {
      event.preventDefault();
      filter.select();
      filter.focus();
    }
  });
  // On the way back the browser refills the controls, and fires no event for it.
  window.addEventListener("pageshow", (event) => {
    if (!event.persisted) setTimeout(() => (filter.value || flat.checked) && applyFilter());
  });

  const target = foldToFit();
  render();
  table.classList.add("ready");
  target?.row.scrollIntoView({ block: "center" });
});
