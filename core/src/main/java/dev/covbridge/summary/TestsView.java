package dev.covbridge.summary;

import static java.util.stream.Collectors.joining;

import dev.covbridge.compare.TestSelection;
import dev.covbridge.diagnostics.Diagnostic;
import java.util.List;

/** A row for each of some tests, as {@code covbridge tests} prints them. Immutable. */
public final class TestsView {
  private final TestSelection tests;

  private TestsView(TestSelection tests) {
    this.tests = tests;
  }

  /** Returns the view of these tests. */
  public static TestsView of(TestSelection tests) {
    return new TestsView(tests);
  }

  /** Returns the view as text that ends in a line feed. */
  public String render(Style style) {
    if (style == Style.JSON) {
      return JsonText.of(JsonText.object("tests", tests.names().stream().map(this::json).toList()));
    }
    // The name is last, since it can be longer than the screen.
    Table table = new Table(List.of("Lines", "Unique", "Test"));
    for (String name : tests.names()) {
      table.add(List.of(figure(tests.lines(name)), figure(tests.uniqueLines(name)), name));
    }
    return Table.page(
        style, List.of(tests.names().isEmpty() ? "No tests.\n" : table.render(style)));
  }

  /** Returns one name a line, for a test runner. Control characters are escaped. */
  public String names() {
    return tests.names().stream().map(name -> Diagnostic.escape(name) + "\n").collect(joining());
  }

  private Object json(String name) {
    return JsonText.object(
        "name", name, "lines", tests.lines(name), "unique", tests.uniqueLines(name));
  }

  private static Table.Figure figure(int number) {
    return new Table.Figure(Integer.toString(number));
  }
}
