/** The command line. It exports nothing. */
module dev.covbridge.cli {
  requires dev.covbridge.capture;
  requires dev.covbridge.core;
  requires info.picocli;
  requires org.tomlj;
}
