package dev.covbridge.testdata;

import dev.covbridge.Covbridge;
import dev.covbridge.compare.TestSelection;
import dev.covbridge.diagnostics.Diagnostic;
import dev.covbridge.diagnostics.Kind;
import dev.covbridge.diagnostics.ReportException;
import dev.covbridge.source.Sources;
import java.io.File;
import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;

/** A second copy of covbridge, with the libraries that some host program gives it. */
public final class HostedCovbridge extends URLClassLoader {
  private final Predicate<String> isHidden;

  private HostedCovbridge(URL[] classPath, Predicate<String> isHidden) {
    super(classPath, ClassLoader.getPlatformClassLoader());
    this.isHidden = isHidden;
  }

  /** Returns a copy that is loaded from {@code jars}. */
  public static HostedCovbridge on(List<Path> jars) throws IOException {
    return new HostedCovbridge(urls(jars), name -> false);
  }

  /** Returns a copy of the running one that lacks the classes whose names start with a prefix. */
  public static HostedCovbridge without(String prefix) throws IOException {
    String[] entries = System.getProperty("java.class.path").split(File.pathSeparator, -1);
    List<Path> classPath = Arrays.stream(entries).map(Path::of).toList();
    return new HostedCovbridge(urls(classPath), name -> name.startsWith(prefix));
  }

  /**
   * Reads {@code input}, writes it to {@code output}, and returns that.
   *
   * @throws ReportException with the kind and the whole text of the copy's own exception
   */
  public Path convert(Path input, String format, Path output)
      throws ReflectiveOperationException, ReportException {
    Class<?> facade = loadClass(Covbridge.class.getName());
    try {
      Object report =
          facade.getMethod("read", Path[].class).invoke(null, (Object) new Path[] {input});
      facade
          .getMethod("write", report.getClass(), String.class, Path.class)
          .invoke(null, report, format, output);
      return output;
    } catch (InvocationTargetException e) {
      Throwable thrown = e.getCause();
      if (thrown == null || !loadClass(ReportException.class.getName()).isInstance(thrown)) {
        throw e;
      }
      Object diagnostic = thrown.getClass().getMethod("diagnostic").invoke(thrown);
      Object kind = diagnostic.getClass().getMethod("kind").invoke(diagnostic);
      throw new ReportException(
          Diagnostic.of(Kind.valueOf(kind.toString()), diagnostic.toString()), e);
    }
  }

  /** Returns the names of the {@linkplain TestSelection#minimal minimal} tests of an input. */
  public List<?> minimalTests(Path input) throws ReflectiveOperationException {
    Object loader = loadClass(Covbridge.class.getName()).getMethod("loader").invoke(null);
    loader.getClass().getMethod("keepTests", boolean.class).invoke(loader, true);
    Object report = loader.getClass().getMethod("load", List.class).invoke(loader, List.of(input));
    Class<?> sources = loadClass(Sources.class.getName());
    Class<?> selection = loadClass(TestSelection.class.getName());
    Object all =
        selection
            .getMethod("of", report.getClass(), sources)
            .invoke(null, report, sources.getMethod("none").invoke(null));
    return (List<?>)
        selection.getMethod("names").invoke(selection.getMethod("minimal").invoke(all));
  }

  @Override
  protected Class<?> findClass(String name) throws ClassNotFoundException {
    if (isHidden.test(name)) {
      throw new ClassNotFoundException(name);
    }
    return super.findClass(name);
  }

  private static URL[] urls(List<Path> paths) throws IOException {
    List<URL> urls = new ArrayList<>();
    for (Path path : paths) {
      urls.add(path.toUri().toURL());
    }
    return urls.toArray(URL[]::new);
  }
}
