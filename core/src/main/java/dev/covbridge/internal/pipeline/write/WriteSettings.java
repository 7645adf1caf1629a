package dev.covbridge.internal.pipeline.write;

import dev.covbridge.demangle.Demangler;
import dev.covbridge.diagnostics.Diagnostic;
import dev.covbridge.format.Formats;
import dev.covbridge.io.Parallelism;
import dev.covbridge.source.Sources;
import java.time.Instant;
import java.util.Map;
import java.util.function.Consumer;

/**
 * What all outputs of one call share.
 *
 * @param formats the formats that a loss note may suggest
 * @param sources the sources
 * @param demangler makes names readable
 * @param options the writers' options
 * @param timestamp the time to record
 * @param parallelism the threads
 * @param log takes each warning and note, from any thread
 */
public record WriteSettings(
    Formats formats,
    Sources sources,
    Demangler demangler,
    Map<String, String> options,
    Instant timestamp,
    Parallelism parallelism,
    Consumer<Diagnostic> log) {}
