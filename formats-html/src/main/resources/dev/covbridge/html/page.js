// What the scripts of all pages share. Each other part is joined to this one.
"use strict";
document.documentElement.classList.add("js");

const byId = (id) => document.getElementById(id);
const onReady = (action) => document.addEventListener("DOMContentLoaded", action);
const counted = (count, one, many) => `${count.toLocaleString("en")} ${count === 1 ? one : many}`;
const compare = (a, b) => (a > b) - (a < b);

// Turns what a cell holds into a button.
function makeButton(cell, action) {
  const button = document.createElement("button");
  button.append(...cell.childNodes);
  button.addEventListener("click", action);
  cell.append(button);
  return button;
}

// Shows which heading a table is sorted by: sign is 1 for ascending and -1 for descending.
function showOrder(headings, column, sign) {
  headings.forEach((heading) => heading.removeAttribute("aria-sort"));
  headings[column]?.setAttribute("aria-sort", sign > 0 ? "ascending" : "descending");
}

// Runs an action when one of some keys is pressed, unless the reader is typing.
function onKeys(keys, action) {
  document.addEventListener("keydown", (event) => {
    const typing = event.target.matches?.("input:not([type=checkbox]), select");
    if (typing || event.ctrlKey || event.metaKey || event.altKey || !keys.includes(event.key)) return;
    event.preventDefault();
    action();
  });
}
