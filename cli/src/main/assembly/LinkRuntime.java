import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.lang.module.ModuleReader;
import java.lang.module.ModuleReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;

/**
 * Links covbridge into a Java runtime of its own: {@code java LinkRuntime.java FOLDER CLASS_PATH}
 * leaves {@code FOLDER/runtime}.
 *
 * <p>A start-up archive of classes in jars holds only while those keep their paths and times. One
 * of classes in the runtime holds wherever that is copied. jlink takes only explicit modules, which
 * some libraries are not, so all jars become one module that is as open as a class path.
 */
public final class LinkRuntime {
  /** The launchers know this name too. */
  private static final String MODULE = "dev.covbridge.bundle";

  private static final Pattern LICENCE =
      Pattern.compile("(?i)(META-INF/)?[^/]*(LICENSE|NOTICE)[^/]*");
  private static final Pattern UNUSED =
      Pattern.compile("module-info\\.class|META-INF/.*|OSGI-.*|[^/]*");

  private final Path folder;
  private final Path classes;
  private final Path runtime;

  /** XML may come in any encoding, and no module declares that. */
  private final Set<String> requires = new TreeSet<>(Set.of("jdk.charsets"));

  private final Set<String> packages = new TreeSet<>();
  private final Set<String> uses = new TreeSet<>();
  private final Map<String, Set<String>> provides = new TreeMap<>();

  private LinkRuntime(Path folder) {
    this.folder = folder;
    this.classes = folder.resolve("classes");
    this.runtime = folder.resolve("runtime");
  }

  /** Makes the runtime, in place of all that the folder holds. */
  public static void main(String[] args) throws IOException, InterruptedException {
    LinkRuntime linker = new LinkRuntime(Path.of(args[0]).toAbsolutePath());
    delete(linker.folder);
    for (String entry : args[1].split(File.pathSeparator)) {
      for (ModuleReference module : ModuleFinder.of(Path.of(entry)).findAll()) {
        linker.describe(module.descriptor());
        linker.unpack(module);
      }
    }
    linker.keepOwnNativeLibrary();
    linker.link();
    Files.move(linker.folder.resolve("licences"), linker.runtime.resolve("legal/" + MODULE));
    linker.train();
  }

  private void describe(ModuleDescriptor module) {
    module.requires().stream()
        .filter(other -> !other.modifiers().contains(ModuleDescriptor.Requires.Modifier.STATIC))
        .map(ModuleDescriptor.Requires::name)
        .filter(name -> ModuleFinder.ofSystem().find(name).isPresent())
        .forEach(requires::add);
    uses.addAll(module.uses());
    for (ModuleDescriptor.Provides service : module.provides()) {
      provides
          .computeIfAbsent(service.service(), any -> new TreeSet<>())
          .addAll(service.providers());
    }
  }

  private void unpack(ModuleReference module) throws IOException {
    try (ModuleReader reader = module.open();
        Stream<String> names = reader.list()) {
      for (String name : names.filter(each -> !each.endsWith("/")).toList()) {
        if (LICENCE.matcher(name).matches()) {
          Path licences = folder.resolve("licences").resolve(module.descriptor().name());
          copy(reader, name, licences.resolve(Path.of(name).getFileName()));
        } else if (!UNUSED.matcher(name).matches()) {
          copy(reader, name, classes.resolve(name));
          if (name.endsWith(".class") && !name.endsWith("package-info.class")) {
            packages.add(name.substring(0, name.lastIndexOf('/')).replace('/', '.'));
          }
        }
      }
    }
  }

  /** zstd brings a library for each of many systems, in folders named SYSTEM/PROCESSOR. */
  private void keepOwnNativeLibrary() throws IOException {
    String name = System.getProperty("os.name");
    String system = name.startsWith("Mac") ? "darwin" : name.startsWith("Win") ? "win" : name;
    try (Stream<Path> files =
        Files.find(
            classes, 3, (file, any) -> file.getFileName().toString().contains("libzstd-jni"))) {
      for (Path library : files.toList()) {
        Path place = classes.relativize(library);
        if (!place.getName(0).toString().equalsIgnoreCase(system)
            || !processor(place.getName(1).toString())
                .equals(processor(System.getProperty("os.arch")))) {
          Files.delete(library);
        }
      }
    }
  }

  private static String processor(String name) {
    return name.replace("x86_64", "amd64");
  }

  private void link() throws IOException {
    StringBuilder text = new StringBuilder("open module " + MODULE + " {\n");
    requires.stream()
        .filter(name -> !name.equals("java.base"))
        .forEach(name -> text.append("requires " + name + ";\n"));
    packages.forEach(name -> text.append("exports " + name + ";\n"));
    uses.forEach(name -> text.append("uses " + name + ";\n"));
    // Woodstox names services that have no class.
    provides.keySet().removeIf(name -> name.startsWith("org.codehaus.stax2.validation."));
    provides.forEach(
        (name, all) -> text.append("provides " + name + " with " + String.join(", ", all) + ";\n"));
    Path source = Files.writeString(folder.resolve("module-info.java"), text.append("}\n"));
    tool("javac", "-nowarn", "-d", classes.toString(), source.toString());
    tool(
        "jlink",
        "--module-path=" + classes,
        "--add-modules=" + MODULE,
        "--compress=2",
        "--no-header-files",
        "--no-man-pages",
        "--output=" + runtime);
  }

  /** Makes the archive that the runtime takes by default, of the classes that covbridge loads. */
  private void train() throws IOException, InterruptedException {
    Path training = Files.createDirectory(folder.resolve("training"));
    Path list = folder.resolve("loaded-classes");
    java(
        "-XX:DumpLoadedClassList=" + list,
        "--module=" + MODULE + "/dev.covbridge.cli.CdsTrainingRun",
        training.toString());
    java("-Xshare:dump", "-XX:SharedClassListFile=" + list, "--add-modules=" + MODULE);
  }

  private void java(String... arguments) throws IOException, InterruptedException {
    List<String> command =
        new ArrayList<>(
            List.of(
                runtime.resolve("bin/java").toString(),
                "-XX:+UseSerialGC",
                "-XX:+UseCompressedOops"));
    command.addAll(List.of(arguments));
    Path log = folder.resolve("log");
    ProcessBuilder builder =
        new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(log.toFile());
    builder
        .environment()
        .keySet()
        .removeAll(Set.of("CLASSPATH", "JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
    if (builder.start().waitFor() != 0) {
      throw new IOException(String.join(" ", command) + " failed:\n" + Files.readString(log));
    }
  }

  private static void tool(String name, String... arguments) throws IOException {
    ToolProvider tool =
        ToolProvider.findFirst(name).orElseThrow(() -> new IOException("this JDK has no " + name));
    if (tool.run(System.out, System.err, arguments) != 0) {
      throw new IOException(name + " failed");
    }
  }

  private static void copy(ModuleReader reader, String name, Path target) throws IOException {
    Files.createDirectories(target.getParent());
    try (InputStream in = reader.open(name).orElseThrow()) {
      Files.write(target, in.readAllBytes());
    }
  }

  private static void delete(Path folder) throws IOException {
    if (Files.exists(folder)) {
      try (Stream<Path> files = Files.walk(folder)) {
        for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
          Files.delete(file);
        }
      }
    }
  }
}
