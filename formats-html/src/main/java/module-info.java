/**
 * Writes a coverage report as static HTML pages. It exports nothing: covbridge finds it as a
 * service.
 *
 * @provides dev.covbridge.format.Format
 */
module dev.covbridge.html {
  requires dev.covbridge.core;

  provides dev.covbridge.format.Format with
      dev.covbridge.html.HtmlFormat;
}
