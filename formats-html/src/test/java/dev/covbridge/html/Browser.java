package dev.covbridge.html;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;

/**
 * Starts the Chromium that is installed. Both programs are named, so Selenium downloads nothing.
 */
final class Browser {
  private Browser() {}

  /** Returns a headless browser; without one the tests are skipped, unless one is required. */
  static ChromeDriver start(Path profile) {
    Optional<File> browser = find("chromium", "chromium-browser", "google-chrome");
    Optional<File> driver = find("chromedriver", "chromedriver.exe");
    if (browser.isEmpty() || driver.isEmpty()) {
      String cause = "Chromium and chromedriver are not both on the PATH";
      assertThat(System.getenv("COVBRIDGE_REQUIRE_BROWSER"))
          .withFailMessage("COVBRIDGE_REQUIRE_BROWSER is set, but " + cause)
          .isNull();
      System.out.println("Skipping the browser test: " + cause);
      assumeTrue(false, cause);
    }
    ChromeOptions options =
        new ChromeOptions()
            .setBinary(browser.orElseThrow())
            .addArguments(
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--window-size=1280,800",
                "--user-data-dir=" + profile);
    if (System.getProperty("user.name").equals("root")) {
      options.addArguments("--no-sandbox");
    }
    return new ChromeDriver(
        new ChromeDriverService.Builder().usingDriverExecutable(driver.orElseThrow()).build(),
        options);
  }

  private static Optional<File> find(String... names) {
    return Arrays.stream(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
        .flatMap(folder -> Arrays.stream(names).map(name -> new File(folder, name)))
        .filter(file -> file.isAbsolute() && file.isFile() && file.canExecute())
        .findFirst();
  }
}
