
// Sorts the list of functions.
onReady(() => {
  const table = document.querySelector("#functions table");
  if (!table) return;
  const headings = [...table.tHead.rows[0].cells];
  const rows = [...table.tBodies[0].rows];
  const keys = [
    (cell) => parseInt(cell.textContent, 10),
    // A count that was shortened is exact in its tooltip.
    (cell) => BigInt((cell.title || cell.textContent).replaceAll(",", "")),
    (cell) => cell.querySelector("code").textContent.toLowerCase(),
  ];
  let order = { column: 0, sign: 1 };

  function sortBy(column) {
    order = { column, sign: order.column === column ? -order.sign : 1 };
    const keyed = rows.map((row) => ({ row, key: keys[column](row.cells[column]) }));
    keyed.sort((a, b) => order.sign * compare(a.key, b.key));
    keyed.forEach(({ row }) => table.tBodies[0].append(row));
    showOrder(headings, column, order.sign);
  }

  headings.forEach((heading, column) => makeButton(heading, () => sortBy(column)));
  showOrder(headings, order.column, order.sign);
});
