package dev.covbridge.capture;

import java.nio.file.Path;
import java.util.BitSet;

/**
 * A profile, and the binaries whose counts it holds.
 *
 * @param file its file
 * @param merged whether llvm-profdata made it
 * @param version the version of its layout
 * @param binaries those binaries, without cargo's build scripts
 * @param stray whether it also holds counts of a binary that was built again or not found
 */
record Profile(Path file, boolean merged, long version, BitSet binaries, boolean stray) {}
