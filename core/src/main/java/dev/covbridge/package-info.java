/**
 * The way in: {@link dev.covbridge.Covbridge} reads, merges and writes coverage reports.
 *
 * <p>To merge a folder or a glob of reports, gate a patch and list the ten worst functions:
 *
 * <pre>{@code
 * Sources sources = Sources.under(checkout);
 * CoverageChange change = Covbridge.loader()
 *     .exclusions(Markers.defaults(), sources)
 *     .onDiagnostic(System.err::println)
 *     .loadChange(
 *         List.of(Input.named(folderOrGlob, checkout)),
 *         Optional.of(Patch.read(Input.of(diff))),
 *         List.of());
 * Verdict verdict = Verdict.of(change, Policy.builder().gate("patch.line", "80").build(), sources);
 * System.out.println(verdict);
 * Summary.byFunction(change.report()).stream().limit(10).forEach(System.out::println);
 * }</pre>
 *
 * <p>See {@link dev.covbridge.ReportLoader}, {@link dev.covbridge.summary.Verdict} and {@link
 * dev.covbridge.summary.Summary}.
 *
 * <p>Data flows one way: open, detect, read, map paths, merge, demangle, exclude, fold, write. No
 * method takes or returns null.
 */
@NullMarked
package dev.covbridge;

import org.jspecify.annotations.NullMarked;
