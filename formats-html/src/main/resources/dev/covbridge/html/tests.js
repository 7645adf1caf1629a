// Shows the tests of a line, and narrows the source to the test that the address names.
// It works from the table of tests, and runs after the script of the file's page.
"use strict";
onReady(() => {
  const element = (tag, properties) => Object.assign(document.createElement(tag), properties);
  const source = byId("source");
  const rows = [...source.querySelectorAll("tr:is(.hit, .partial)")].filter((row) => row.cells[1].textContent);
  const numbers = rows.map((row) => Number(row.id.slice(1)));
  const tests = [...document.querySelectorAll("#tests tbody tr")].map((row) => ({
    link: row.querySelector("a"),
    ranges: row.cells[1].textContent.split(", ").map((range) => range.split("-").map(Number)),
  }));
  const ran = (test, line) => test.ranges.some(([first, last = first]) => first <= line && line <= last);

  // How many tests ran each row: a range counts from its first row until after its last.
  const rowOf = new Map(numbers.map((line, index) => [line, index]));
  const steps = new Int32Array(rows.length + 1);
  for (const [first, last = first] of tests.flatMap((test) => test.ranges)) {
    steps[rowOf.get(first)]++;
    steps[rowOf.get(last) + 1]--;
  }
  let count = 0;
  rows.forEach((row, index) => {
    count += steps[index];
    if (count > 0) row.cells[2].append(listOf(numbers[index], count));
  });

  // The names come when the list is opened, since thousands of tests may have run each line.
  function listOf(line, count) {
    const list = element("details", { className: "ran-by" });
    list.append(element("summary", { className: "chip off", textContent: counted(count, "test", "tests") }));
    const fill = () => {
      const names = list.appendChild(element("ul"));
      for (const test of tests.filter((test) => ran(test, line))) {
        const link = names.appendChild(element("li")).appendChild(test.link.cloneNode(true));
        link.hash = "L" + line;
      }
    };
    list.addEventListener("toggle", fill, { once: true });
    return list;
  }

  const choice = element("select", { id: "test", ariaLabel: "Narrow to one test", autocomplete: "off" });
  const status = element("output", { id: "narrowed" });
  choice.add(new Option("All tests", ""));
  tests.forEach(({ link }) => choice.add(new Option(link.textContent, link.search)));

  function narrow() {
    const test = tests[choice.selectedIndex - 1];
    source.classList.toggle("narrowed", Boolean(test));
    const own = rows.filter((row, index) => !row.classList.toggle("others", Boolean(test) && !ran(test, numbers[index])));
    status.value = test ? `ran ${counted(own.length, "line", "lines")} here` : "";
  }

  choice.addEventListener("change", () => {
    history.replaceState(null, "", location.pathname + choice.value + location.hash);
    narrow();
  });
  choice.selectedIndex = tests.findIndex(({ link }) => link.search === location.search) + 1;
  document.querySelector(".toolbar .controls").append(choice, status);
  narrow();
});
