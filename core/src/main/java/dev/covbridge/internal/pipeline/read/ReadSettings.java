package dev.covbridge.internal.pipeline.read;

import dev.covbridge.format.Format;
import dev.covbridge.format.Formats;
import dev.covbridge.internal.pipeline.open.SearchRules;
import dev.covbridge.io.Limits;
import dev.covbridge.io.Parallelism;
import dev.covbridge.path.PathRules;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/**
 * What all inputs of one load share.
 *
 * @param formats the formats to choose from
 * @param forced the one format to read, where the user chose one
 * @param search what a search leaves out
 * @param paths the path rules
 * @param tests which tests are kept apart
 * @param keepGoing whether a broken record or input is only a warning
 * @param allWarnings whether no warnings are folded into a count
 * @param limits the limits
 * @param parallelism the threads
 * @param progress hears how many more bytes were read
 */
public record ReadSettings(
    Formats formats,
    @Nullable Format forced,
    SearchRules search,
    PathRules paths,
    KeptTests tests,
    boolean keepGoing,
    boolean allWarnings,
    Limits limits,
    Parallelism parallelism,
    LongConsumer progress) {}
