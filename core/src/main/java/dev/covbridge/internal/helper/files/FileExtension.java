package dev.covbridge.internal.helper.files;

/** Takes the extension off a path with forward slashes. */
public final class FileExtension {
  private FileExtension() {}

  /** Returns the extension with its dot, or the empty string. */
  public static String of(String path) {
    int dot = path.lastIndexOf('.');
    return dot > path.lastIndexOf('/') ? path.substring(dot) : "";
  }
}
