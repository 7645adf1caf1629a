
// The rows of the index as a tree, which tells what a view of it shows. A view has a filter, an
// order (a column and a sign, or null), whether it is flat, and the set of folded folders' paths.
class IndexTree {
  constructor(rows, prefix) {
    this.root = { children: [], path: "" };
    const folders = [this.root];
    this.nodes = rows.map((row) => {
      const depth = Number(row.dataset.depth);
      const parent = folders[depth];
      const path = parent.path + row.firstChild.firstChild.textContent;
      const node = { row, parent, depth, path, wholePath: IndexTree.searchable(prefix + path), keys: [] };
      parent.children.push(node);
      if (row.classList.contains("folder")) folders[depth + 1] = Object.assign(node, { children: [] });
      return node;
    });
    this.files = this.nodes.filter((node) => !node.children);
  }

  static searchable(path) {
    return path.toLowerCase().replaceAll("\\", "/");
  }

  // Returns the folders to fold, so that as many whole levels show as make at most so many rows.
  foldedToFit(mostRows) {
    const perDepth = [];
    this.nodes.forEach((node) => (perDepth[node.depth] = (perDepth[node.depth] || 0) + 1));
    let rows = 0;
    const tooDeep = perDepth.findIndex((count) => (rows += count) > mostRows);
    const folded = this.nodes.filter((node) => node.children && tooDeep >= 0 && node.depth >= tooDeep - 1);
    return new Set(folded.map((node) => node.path));
  }

  matches(filter) {
    const words = IndexTree.searchable(filter).split(/\s+/).filter(Boolean);
    return this.files.filter((node) => words.every((word) => node.wholePath.includes(word)));
  }

  // Returns the rows of some files, with their folders unless the view is flat.
  arrange(files, { order, flat, folded }) {
    if (flat) return this.sorted(files, order);
    const wanted = new Set();
    for (let node of files) {
      for (; node && !wanted.has(node); node = node.parent) wanted.add(node);
    }
    const shown = [];
    for (const pending = [this.root]; pending.length; ) {
      const node = pending.pop();
      if (node !== this.root) shown.push(node);
      if (node.children && !folded.has(node.path)) {
        const children = this.sorted(node.children.filter((child) => wanted.has(child)), order);
        children.reverse().forEach((child) => pending.push(child));
      }
    }
    return shown;
  }

  sorted(nodes, order) {
    if (!order) return nodes;
    const { column, sign } = order;
    nodes.forEach((node) => (node.keys[column] ??= IndexTree.keyOf(node, column)));
    return [...nodes].sort((a, b) => {
      const [x, y] = [a.keys[column], b.keys[column]];
      const foldersFirst = column === 0 ? !a.children - !b.children : 0;
      return foldersFirst || Number.isNaN(x) - Number.isNaN(y) || sign * compare(x, y);
    });
  }

  // The exact share decides, since many files round to the same percentage. No data is NaN.
  static keyOf(node, column) {
    if (column === 0) return node.wholePath;
    const text = node.row.cells[column].lastChild.textContent;
    const [covered, total = 1] = text.replaceAll(",", "").split("/");
    return covered / total;
  }
}
