package dev.covbridge.llvmjson;

import dev.covbridge.model.Span;
import java.util.List;

/**
 * One element of {@code mcdc_records}.
 *
 * @param span where it lies
 * @param covered for each condition, whether it was shown to decide the result
 * @param vectors its executed test vectors, in the model's spelling
 * @param fileId the index into its function's file names; -1 where the version has none
 * @param inMacro whether the record itself says that it lies in a macro
 */
record ExportedDecision(
    Span span, List<Boolean> covered, List<String> vectors, int fileId, boolean inMacro) {}
