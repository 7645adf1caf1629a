package dev.covbridge.internal.place;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.covbridge.model.Lines;
import dev.covbridge.source.SourcePaths;
import dev.covbridge.source.Sources;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Each row has a checkout, a report's own path, the paths that it lists, and its anchor. A folder
 * that ends in {@code +} is a project. Sources have nine lines, or two if their name ends in {@code
 * ~}, and a report lists line 5 of each.
 */
class PlacementTest {
  /** A checkout at {@code /here} that exists only in memory. */
  private record Files(List<String> paths, List<String> searches) implements Sources {
    static Files of(String table) {
      return new Files(
          Stream.of(table.split(" +")).map(path -> path.replace("+", "/package.json")).toList(),
          new ArrayList<>());
    }

    @Override
    public Optional<byte[]> read(String path) {
      String below = relativize(path).orElse("");
      int lines = paths.contains(below) ? 9 : paths.contains(below + "~") ? 2 : 0;
      return Optional.of("code\n".repeat(lines).getBytes(UTF_8)).filter(text -> lines > 0);
    }

    @Override
    public List<String> named(String fileName) {
      searches.add(fileName);
      return paths.stream()
          .map(path -> "/here/" + path.replace("~", ""))
          .filter(path -> path.endsWith("/" + fileName))
          .filter(path -> !path.contains("/.") || fileName.equals("package.json"))
          .sorted()
          .toList();
    }

    @Override
    public List<String> roots() {
      return List.of("/here");
    }
  }

  private static Placement place(Files files, String report, String paths, Site.Neighbours others) {
    Checkout checkout = new Checkout(files);
    Site site =
        new Site(
            checkout.absolute(report),
            checkout.foldersHolding(report),
            Optional.empty(),
            List.of(report),
            others);
    List<String> all = List.of(paths.split(" +"));
    boolean absolute = all.stream().anyMatch(SourcePaths::isAbsolute);
    List<String> local = all.stream().filter(path -> absolute && files.exists(path)).toList();
    List<Listing> listings =
        all.stream()
            .filter(path -> !local.contains(path))
            .map(path -> new Listing(path, Lines.builder().add(5, 1).build()))
            .toList();
    Lookup lookup =
        absolute
            ? new AbsoluteLookup(checkout, site, local, listings.size())
            : RelativeLookup.anywhere(checkout);
    return Placement.of(listings, lookup, site, checkout);
  }

  private static void check(
      String checkout, String report, String paths, String anchor, String why) {
    Placement placement = place(Files.of(checkout), report, paths, Site.Neighbours.NONE);

    assertThat(placement.anchor().map(each -> each.prefix() + "=" + each.folder()).orElse("none"))
        .isEqualTo(anchor);
    assertThat(placement.reason() + ": " + placement.tie()).contains(why);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          s/a.js                                   | r                | s/a.js           | =        | only
          s/a.js~                                  | out/r            | s/a.js           | =        | only
          s/a.js cart+ cart/s/a.js                 | cart/cov/r       | s/a.js           | =cart    | own project
          s/a.js s/b.js cart+ cart/s/a.js          | cart/cov/r       | s/a.js s/b.js    | =cart    | own project
          a+ a/s/x.js a/b+ a/b/s/x.js              | a/b/r            | s/x.js           | =a/b     | own project
          cart+ cart/a.js cart/build/a.js          | cart/build/r     | a.js             | =cart    | own project
          a.js cart+ cart/a.js                     | cart/r           | a.js cart/a.js   | =        | most
          a.js cart/a.js cart/b.js                 | cart/cov/r       | a.js b.js        | =cart    | most
          cart/a.js cart/b.js shop/a.js            | jobs/shop/r      | a.js b.js        | =cart    | most
          a.js build/a.js                          | build/r          | a.js             | =        | no copy
          cart+ cart/a.js tmp/a.js                 | jobs/r           | a.js             | =cart    | no copy
          a.py build/lib/a.py build/lib/old.py     | r                | a.py old.py      | =        | build folder
          cart+ cart/a.js dist/cart+ dist/cart/a.js | jobs/r          | a.js             | =cart    | build folder
          a.js p/build+ p/build/a.js p/build/b.js  | jobs/r           | a.js b.js        | =p/build | most
          a.c out/a.c out/b.c out/c.c              | r                | a.c b.c c.c      | =out     | most
          lib/CMakeLists.txt lib/a.c tmp/a.c       | jobs/r           | a.c              | =lib     | no copy
          p/cart/a.js p/shop/a.js                  | jobs/cov-cart-2  | a.js             | =p/cart  | named
          api/a.js web-api/a.js                    | jobs/webApi_1/r  | a.js             | =web-api | named
          a/api/a.js b/api/a.js                    | jobs/b/api/r     | a.js             | =b/api   | named
          cart/app/a.js shop/app/a.js              | jobs/cov-cart    | a.js             | =cart/app | named
          cart/a.js shop/a.js~                     | jobs/shop        | a.js             | =cart    | only
          s/a.c                                    | build/r          | ../s/a.c         | =build   | only
          a.js p/cart+ p/cart/a.js                 | j/p/cart/cov/r   | a.js             | =p/cart  | named
          a.js p/cart+ p/cart/a.js                 | j.zip!p/cart/r   | a.js             | =p/cart  | named
          a.js build/a.js                          | j/build/r        | a.js             | =        | build folder
          a.js demo+ demo/a.js demo/old.js         | jobs/r           | a.js old.js      | =        | only
          a.js t/__fixtures__/x/old.js             | coverage/r       | old.js           | none     | no folder
          a.js examples/x/old.js                   | r                | old.js           | none     | no folder
          a.js examples/x/b.js                     | jobs/r           | b.js             | =examples/x | only
          a.js examples/x/a.js examples/x/b.js     | coverage/x/r     | a.js b.js        | =examples/x | most
          a.js demo/a.js demo/b.js                 | demo/r           | a.js b.js        | =demo    | most
          cart/a.js demo/a.js                      | jobs/r           | a.js             | none     | cart and demo
          a.js .ci/x+ .ci/x/a.js .ci/x/b.js        | jobs/x/r         | a.js b.js        | =.ci/x   | most
          a.js .ci/x+ .ci/x/a.js .ci/x/b.js        | jobs/r           | a.js b.js        | =        | only
          x+ x/a.js .copy/x+ .copy/x/a.js          | jobs/x-1         | a.js             | =x       | no copy
          cart/a.js shop/a.js                      | jobs/carts       | a.js             | none     | cart and shop
          cart/a.js                                | jobs/r           | a.js b.js c.js   | none     | no folder
          """)
  void relativePaths(String checkout, String report, String paths, String anchor, String why) {
    check(checkout, report, paths, anchor, why);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          s/a.c                          | jobs/r      | /ci/s/a.c /ci/gen/b.c /ci/gen/c.c /usr/x.h | /ci=              | only
          s/a.c                          | jobs/r      | D:/a/s/a.c                     | D:/a=             | only
          p/cart/s/a.js p/shop/s/a.js    | jobs/shop   | /ci/p/cart/s/a.js              | /ci=              | only
          p/cart/s/a.js p/shop/s/a.js    | jobs/shop   | /app/s/a.js                    | /app=p/shop       | named
          s/a.js cart+ cart/s/a.js       | cart/r      | /app/s/a.js                    | /app=cart         | own project
          cart+ cart/a.js shop/a.js      | cart/r      | /ci/cart/a.js /ci/shop/a.js    | /ci=              | only
          a.js b.js lib/a.js lib/b.js    | jobs/r      | /ci/lib/a.js /ci/lib/b.js      | /ci=              | longest ending
          web/app+ web/app/a.js          | jobs/r      | /app/a.js /usr/x.js            | /app=web/app      | only
          s/a.c                          | build/r     | /here/build/s/a.c              | /here/build=      | only
          s/a.c new/x/b.c                | r           | /here/s/a.c /here/old/x/b.c    | none              | no folder
          cart+ shop/s/a.js              | cart/r      | /here/cart/s/a.js              | none              | no folder
          s/a.c s/list.c                 | r           | /here/s/a.c /opt/lib/list.c    | none              | no folder
          a.c inc/a.h                    | r           | /here/a.c /usr/inc/a.h /usr/inc/x.h /usr/inc/y.h | none | no folder
          s/a.c include/string.h         | r           | /here/s/a.c /usr/include/string.h | none           | no folder
          s/main.rs s/lib.rs             | r           | /here/s/main.rs /crates/x/s/lib.rs | none          | no folder
          a.rs x/s/lib.rs                | r           | a.rs /rustc/std/s/lib.rs       | none              | no folder
          t.py s/p/a.py s/p/b.py         | r           | /here/t.py /venv/p/a.py /venv/p/b.py | /venv=s     | only
          s/a.c s/b.c                    | /lib/r      | /lib/s/a.c /lib/s/x.c          | none              | no folder
          s/a.c s/b.c                    | /lib/r      | /lib/s/a.c /lib/s/b.c          | none              | no folder
          s/a.c s/b.c t.c                | r           | /here/t.c /lib/s/a.c /lib/s/b.c | none             | no folder
          s/a.c                          | jobs/r      | /lib/s/a.c /lib/s/x.c /lib/t/y.c | none            | no folder
          s/a.c                          | jobs/r      | /build/s/a.c /build/x.c /build/y.c | none          | no folder
          s/a.c                          | jobs/r      | /ci/s/a.c /ci/old/s/a.c /ci/old/s/b.c | none      | /ci/old= and /ci=
          .ci/x+ .ci/x/s/a.js            | jobs/x/r    | /app/s/a.js                    | /app=.ci/x        | only
          s/a.js .ci/x+ .ci/x/s/a.js     | .ci/x/r     | /app/s/a.js                    | /app=.ci/x        | own project
          a b c                          | jobs/r      | /ci/a /ci/b /ci/c /ci/w /ci/x /ci/y /ci/z | /ci=   | only
          cart+ cart/a.js                | cart/r      | /app/a.js /app/x.js /app/y.js  | /app=cart         | only
          s/a.c                          | r           | /one/s/a.c /two/s/a.c          | none              | /one= and /two=
          """)
  void absolutePaths(String checkout, String report, String paths, String anchor, String why) {
    check(checkout, report, paths, anchor, why);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          p/m7/b.js           | jobs/m3-1 | a.js b.js | =p/m7     | most
          p/m7+               | jobs/m3-1 | a.js      | =p/m7     | no copy
          p/m3+ p/m7+         | jobs/m3-1 | a.js      | =p/m3     | only
          README              | jobs/m3-1 | /app/a.js | /app=p/m3 | only
          README              | jobs/p    | a.js      | none      | 35 more
          """)
  void manyPackagesWithOneFileRankAsFewDo(
      String further, String report, String paths, String anchor, String why) {
    String many = IntStream.range(0, 40).mapToObj(n -> "p/m" + n + "/a.js ").collect(joining());

    check(many + further, report, paths, anchor, why);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          p/app+ p/app/a.js | j/cart-1 | /app/a.js         | p/cart, which has 1 of its 1 file, but /app is p/app
          p/app+ p/app/a.js | j/cart-1 | /usr/app/a.js     | but /usr/app is p/app
          app+ app/a.js     | j/cart-1 | /app/a.js         | but /app is app
          p/app+ p/app/a.js | j/app-1  | /app/a.js         |
          p/app+ p/app/a.js | j/cart-1 | /ci/p/app/a.js    |
          README            | j/cart-1 | a.js x y          | 1 of its 3 files, but paths stay as spelled
          README            | j/cart-1 | /w/a.js /w/x /w/y | 1 of its 3 files, but paths stay as spelled
          README            | j/1      | a.js x y          |
          a.js p/cart/b.js  | j/cart-1 | a.js b.js x y z   | 2 of its 5 files, but paths start from .
          a.js              | j/cart-1 | a.js x y          |
          a.js              | j/cart-1 | a.js              |
          b.js              | j/cart-1 | /here/b.js /x/a.js |
          """)
  void aProjectThatTheReportIsNamedAfterPutsAnotherPlacementInDoubt(
      String further, String report, String paths, String doubt) {
    Files files = Files.of("p/cart+ p/cart/a.js " + further);

    assertThat(place(files, report, paths, Site.Neighbours.NONE).doubt())
        .matches(doubt == null ? "" : "it is named after .*\\Q" + doubt + "\\E");
  }

  @Test
  void anotherReportBreaksTheLastTie() {
    Placement placement =
        place(
            Files.of("cart/a.js shop/a.js"),
            "jobs/r",
            "a.js",
            (file, listing) -> file.equals("shop/a.js") ? 1 : 0);

    assertThat(placement)
        .hasToString("paths start from shop, since another report lists the same lines there");
  }

  @Test
  void theCheckoutIsNotSearchedWhereAFolderThatHoldsTheReportHasAllItsFiles() {
    Files files = Files.of("cart/a.js cart/b.js shop/a.js shop/b.js");

    assertThat(place(files, "cart/cov/r", "a.js b.js", Site.Neighbours.NONE).follow("gone.js"))
        .isEqualTo("cart/gone.js");
    assertThat(files.searches()).isEmpty();
  }
}
