package dev.covbridge;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.covbridge.diagnostics.Diagnostic;
import dev.covbridge.diagnostics.Kind;
import dev.covbridge.internal.helper.link.RequiredLibrary;
import org.junit.jupiter.api.Test;

class RequiredLibraryTest {
  private static <E extends Throwable> E thrownIn(String className, E error) {
    error.setStackTrace(
        new StackTraceElement[] {
          new StackTraceElement("java.lang.ClassLoader", "loadClass", null, 1),
          new StackTraceElement(className, "run", null, 1)
        });
    return error;
  }

  private static Diagnostic explained(LinkageError error) {
    return RequiredLibrary.missing("in", error).diagnostic();
  }

  @Test
  void aMissingClassNamesItsLibraryAndTheVersionNeeded() {
    Diagnostic error = explained(new NoClassDefFoundError("jakarta/xml/bind/JAXBException"));

    assertThat(error.kind()).isEqualTo(Kind.MISSING_DEPENDENCY);
    assertThat(error.message()).contains("jakarta.xml.bind:jakarta.xml.bind-api 4.0.0 or later");
    assertThat(error.advice()).contains("add that dependency, or raise its version");
  }

  @Test
  void aMissingMethodNamesTheLibraryOfItsOwner() {
    var error =
        new NoSuchMethodError(
            "'org.apache.commons.io.A org.apache.commons.compress.B.c(org.apache.commons.lang3.D)'");

    assertThat(explained(error).message()).contains("commons-compress 1.26.2 or later");
  }

  @Test
  void aLibraryThatNeedsMoreOfAnotherIsNamedToo() {
    Diagnostic error =
        explained(
            thrownIn(
                "org.apache.commons.compress.A",
                new NoSuchMethodError("'void org.apache.commons.lang3.B.c()'")));

    assertThat(error.message()).contains("commons-lang3 3.14.0 or later");
    assertThat(error.advice().orElseThrow()).contains("org.apache.commons:commons-compress asks");
  }

  @Test
  void anErrorThatNamesNoClassIsPutDownToTheLibraryThatRan() {
    var cause = thrownIn("com.github.luben.zstd.Zstd", new IllegalStateException("no such file"));

    assertThat(explained(new ExceptionInInitializerError(cause)).message()).contains("zstd-jni");
  }

  @Test
  void anErrorElsewhereIsThrownAsItIs() {
    var error = thrownIn("com.example.Plugin", new NoClassDefFoundError("com/example/Helper"));

    assertThatThrownBy(() -> explained(error)).isSameAs(error);
  }
}
