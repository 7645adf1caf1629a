package dev.covbridge.go;

import dev.covbridge.format.FormatReader;
import dev.covbridge.format.ReadContext;
import dev.covbridge.support.scan.LineScanner;
import dev.covbridge.support.scan.NameTable;
import java.io.IOException;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;

/** Reads profiles, and keeps what it learnt of the sources' modules from one to the next. */
final class ProfileReader implements FormatReader {
  private final NameTable names = new NameTable();
  private @Nullable GoModules modules;

  @Override
  public void read(InputStream in, ReadContext context) throws IOException {
    if (modules == null || !modules.areOf(context.sources())) {
      modules = new GoModules(context.sources());
    }
    LineScanner rows = new LineScanner(in, context, names);
    new ProfileParser(rows, context, new ImportPaths(modules, context)).parse();
  }
}
