package dev.covbridge.html;

import static org.assertj.core.api.Assertions.assertThat;

import dev.covbridge.model.FileCoverage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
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
    return browser.findElements(By.cssSelector("#tree tbody th")).stream()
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
    assertThat(find("#status").getText()).isEqualTo("1 of 2 misses");
    assertThat(browser.manage().logs().get("browser").getAll()).isEmpty();
  }

  @Test
  void foldersFoldAndTheFlatListSortsAcrossThem() {
    click("src/");
    assertThat(names()).containsExactly("src/", "main.c");

    find("#flat").click();
    click("Missed lines");
    assertThat(names()).containsExactly("util.c", "parser.c", "lexer.c", "main.c");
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

  @Test
  void pagesFitAPhone() {
    String fits = "document.documentElement.scrollWidth <= 360";
    browser.executeCdpCommand(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", 360, "height", 700, "deviceScaleFactor", 1, "mobile", false));
    try {
      assertThat(holds(fits)).isTrue();
      browser.findElement(By.linkText("parser.c")).click();
      assertThat(holds(fits)).isTrue();
    } finally {
      browser.executeCdpCommand("Emulation.clearDeviceMetricsOverride", Map.of());
    }
  }
}
