package dev.covbridge.html;

import static org.assertj.core.api.Assertions.assertThat;

import dev.covbridge.model.FileCoverage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.interactions.Actions;

class BrowserTest {
  @TempDir static Path profile;
  private static ChromeDriver browser;

  @TempDir Path folder;

  @BeforeAll
  static void startBrowser() {
    browser = Browser.start(profile);
  }

  @AfterAll
  static void stopBrowser() {
    if (browser != null) {
      browser.quit();
    }
  }

  @BeforeEach
  void openIndex() throws IOException {
    FileCoverage parser =
        FileCoverage.builder("src/parser.c")
            .addFunction("parse", 1, 20_000_000)
            .addFunction("Skip", 150, 0)
            .addFunction("next", 290, 4)
            .addLine(1, 1)
            .addLine(150, 0)
            .addLine(151, 0)
            .addLine(290, 4)
            .addBranches(290, 4, 0)
            .build();
    open(
        parser,
        Pages.file("src/lexer.c", 9, 10),
        Pages.file("src/util.c", 1, 10),
        Pages.file("main.c", 1, 1));
  }

  private void open(FileCoverage... files) throws IOException {
    Pages.write(folder, Pages.withSource("return \"text\"; // note\n".repeat(300)), files);
    browser.get(folder.resolve("index.html").toUri().toString());
  }

  private static WebElement find(String selector) {
    return browser.findElement(By.cssSelector(selector));
  }

  private static void click(String button) {
    browser.findElement(By.xpath("//button[.='" + button + "']")).click();
  }

  private static List<String> names() {
    return texts("#tree tbody th");
  }

  private static List<String> texts(String selector) {
    return browser.findElements(By.cssSelector(selector)).stream()
        .map(cell -> cell.getDomProperty("textContent"))
        .toList();
  }

  private static String press(String key) {
    new Actions(browser).sendKeys(key).perform();
    return find(":target").getDomAttribute("id");
  }

  private static boolean holds(String expression) {
    return (Boolean) browser.executeScript("return " + expression);
  }

  @Test
  void readerSortsFiltersFollowsALinkAndJumpsToMisses() {
    assertThat(names()).containsExactly("src/", "lexer.c", "parser.c", "util.c", "main.c");
    click("Lines");
    find("#flat").click();
    assertThat(names()).containsExactly("src/", "util.c", "parser.c", "lexer.c", "main.c");
    click("Lines");
    assertThat(names()).containsExactly("main.c", "src/", "lexer.c", "parser.c", "util.c");

    find("#filter").sendKeys("SRC/pa");
    assertThat(names()).containsExactly("src/", "parser.c");
    assertThat(find("#status").getText()).isEqualTo("1 of 4 files");

    browser.findElement(By.linkText("parser.c")).click();
    assertThat(find("h1").getText()).isEqualTo("src/parser.c");
    assertThat(press("n")).isEqualTo("L150");
    assertThat(holds("document.querySelector(':target').getBoundingClientRect().top < innerHeight"))
        .isTrue();
    assertThat(List.of(press("n"), press("n"), press("p"), press("p")))
        .containsExactly("L290", "L150", "L290", "L150");
    assertThat(find("#status").getText()).isEqualTo("1 of 2: 2 lines missed");
    assertThat(browser.manage().logs().get("browser").getAll()).isEmpty();
  }

  @Test
  void readerSeesTheTestsOfALineAndNarrowsToOne() throws IOException {
    open(TestsPageTest.CALC);
    browser.findElement(By.linkText("3 tests")).click();
    find(".test summary").click();
    find(".test a").click();

    assertThat(find("#narrowed").getText()).isEqualTo("ran 2 lines here");
    assertThat(texts(".others th")).containsExactly("3", "7");
    assertThat(texts(".ran-by summary")).containsExactly("2 tests", "1 test", "1 test");

    find("#L1 .ran-by summary").click();
    browser.executeAsyncScript("setTimeout(arguments[0], 100)");
    assertThat(texts("#L1 .ran-by a")).containsExactly("<b>&a b", "divides");
    find("#L1 .ran-by li:last-child a").click();
    assertThat(texts(".others th")).containsExactly("7", "8");

    find("#test option").click();
    assertThat(texts(".others")).isEmpty();
    assertThat(browser.manage().logs().get("browser").getAll()).isEmpty();
  }

  @Test
  void foldersFoldAndSortingByAFigureFindsTheWorstFileInAnyOfThem() {
    click("src/");
    assertThat(names()).containsExactly("src/", "main.c");

    click("Missed lines");
    assertThat(find("#flat").isSelected()).isTrue();
    assertThat(names()).containsExactly("util.c", "parser.c", "lexer.c", "main.c");
  }

  private static void returnBy(String way) {
    switch (way) {
      case "link" -> find("nav a").click();
      case "back" -> browser.navigate().back();
      default -> {
        find("nav a").click();
        browser.navigate().refresh();
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"link", "back", "reload"})
  void indexIsFoundAsItWasLeft(String way) throws IOException {
    open(
        IntStream.range(0, 300)
            .mapToObj(i -> Pages.file("d" + i % 3 + "/f" + i + ".c", 0, i + 1))
            .toArray(FileCoverage[]::new));
    click("Missed lines");
    find("#filter").sendKeys("d1/");
    WebElement link = browser.findElement(By.linkText("f100.c"));
    browser.executeScript("arguments[0].scrollIntoView({block: 'center'}); scrollBy(0, 150)", link);
    int top = top(link);
    link.click();
    returnBy(way);

    assertThat(find("#filter").getDomProperty("value")).isEqualTo("d1/");
    assertThat(find("#flat").isSelected()).isTrue();
    assertThat(find("[aria-sort=descending]").getText()).isEqualTo("Missed lines");
    assertThat(browser.executeScript("return [...tree.tBodies[0].rows].length")).isEqualTo(100L);
    assertThat(find("#tree tbody a").getDomProperty("textContent")).isEqualTo("f298.c");
    assertThat(top(browser.findElement(By.linkText("f100.c")))).isBetween(top - 40, top + 40);
  }

  /** Returns how far below the top of the window an element is, once the page has settled. */
  private static int top(WebElement element) {
    String script =
        """
        const [element, done] = arguments;
        requestAnimationFrame(() => requestAnimationFrame(() => done(element.getBoundingClientRect().top)));
        """;
    return ((Number) browser.executeAsyncScript(script, element)).intValue();
  }

  @Test
  void foldedFoldersStayFoldedOnReload() {
    click("src/");
    browser.navigate().refresh();

    assertThat(names()).containsExactly("src/", "main.c");
  }

  @Test
  void filterMatchesTheCommonPrefixAndEnterOpensTheFirstResult() throws IOException {
    open(
        Stream.of("a.c", "lib/b.c", "lib/c.c")
            .map(name -> Pages.file("/ci/app/" + name, 1, 1))
            .toArray(FileCoverage[]::new));
    find("#filter").sendKeys("app/lib/");
    assertThat(names()).containsExactly("lib/", "b.c", "c.c");

    find("#filter").sendKeys(Keys.ENTER);
    assertThat(find("h1").getText()).isEqualTo("lib/b.c");
  }

  @Test
  void statusCountsTheMissedLinesAndTheirRuns() throws IOException {
    browser.findElement(By.linkText("parser.c")).click();
    assertThat(find("#status").getText()).isEqualTo("2 lines missed in 1 run, 1 line partly ran");

    open(Pages.file("long.c", 1, 423));
    browser.findElement(By.linkText("long.c")).click();
    assertThat(find("#status").getText()).isEqualTo("422 lines missed in 1 run");
  }

  @Test
  void focusMovesToTheMissAndStaysClearOfTheToolbar() {
    browser.findElement(By.linkText("parser.c")).click();
    find("#next").sendKeys(Keys.ENTER);
    assertThat(browser.switchTo().activeElement()).isEqualTo(find("#L150"));

    int toolbar = find(".toolbar").getSize().getHeight();
    for (int i = 0; i < 20; i++) {
      assertThat(top(browser.switchTo().activeElement())).isBetween(toolbar, 500);
      new Actions(browser).keyDown(Keys.SHIFT).sendKeys(Keys.TAB).keyUp(Keys.SHIFT).perform();
    }
  }

  @Test
  void keysWalkThroughWhatAChangeMissedAndAFileLeadsBackToItsHunks() throws IOException {
    Changes.write(folder, Changes.example());
    browser.navigate().refresh();
    assertThat(find("#status").getText()).isEqualTo("3 lines missed in 1 run");
    assertThat(press("n")).endsWith("-L3");

    browser.switchTo().activeElement().findElement(By.tagName("a")).click();
    assertThat(find("h1").getText()).isEqualTo("web/a.js");
    assertThat(find(":target").getDomAttribute("id")).isEqualTo("L3");
    find("nav a").click();
    assertThat(find(":target h3").getText()).isEqualTo("web/a.js");
    assertThat(browser.manage().logs().get("browser").getAll()).isEmpty();
  }

  @Test
  void functionsSortByEachColumn() {
    browser.findElement(By.linkText("parser.c")).click();
    find("#functions summary").click();

    click("Calls");
    assertThat(texts("#functions code")).containsExactly("Skip", "next", "parse");
    click("Name");
    assertThat(texts("#functions code")).containsExactly("next", "parse", "Skip");
    click("Line");
    click("Line");
    assertThat(texts("#functions code")).containsExactly("next", "Skip", "parse");
  }

  @Test
  void largeIndexStartsFoldedAndTheFilterStillFindsEveryFile() throws IOException {
    open(
        IntStream.range(0, 600)
            .mapToObj(i -> Pages.file("d" + i % 3 + "/f" + i + ".c", 1, 1))
            .toArray(FileCoverage[]::new));
    assertThat(names()).containsExactly("d0/", "d1/", "d2/");

    find("#filter").sendKeys("f599");
    assertThat(names()).containsExactly("d2/", "f599.c");
  }

  @Test
  void pagesCanBeReadWithoutScripts() {
    browser.executeCdpCommand("Emulation.setScriptExecutionDisabled", Map.of("value", true));
    try {
      browser.navigate().refresh();
      assertThat(find("#filter").isDisplayed()).isFalse();
      browser.findElement(By.linkText("parser.c")).click();
      assertThat(find("#L290").getText()).contains("return", "not taken");
    } finally {
      browser.executeCdpCommand("Emulation.setScriptExecutionDisabled", Map.of("value", false));
    }
  }

  /** Unfolds everything, and tells whether the page and all that it holds fit their width. */
  private static boolean fits() {
    return (Boolean)
        browser.executeScript(
            """
            document.querySelectorAll("details").forEach((details) => (details.open = true));
            const boxes = document.querySelectorAll("html, td, summary, ul");
            return [...boxes].every((box) => box.scrollWidth <= box.clientWidth + 1);
            """);
  }

  @Test
  void pagesFitAPhoneAndLongNamesWrap() throws IOException {
    browser.executeCdpCommand(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", 360, "height", 700, "deviceScaleFactor", 1, "mobile", false));
    try {
      assertThat(fits()).isTrue();
      Pages.writePrograms(folder, Pages.export("cpp/llvm22"));
      browser.navigate().refresh();
      browser.findElement(By.linkText("stack.hpp")).click();
      assertThat(fits()).isTrue();
      Changes.write(folder, Changes.example());
      find("nav a").click();
      assertThat(find("h1").getText()).contains("failed");
      assertThat(fits()).isTrue();
    } finally {
      browser.executeCdpCommand("Emulation.clearDeviceMetricsOverride", Map.of());
    }
  }
}
