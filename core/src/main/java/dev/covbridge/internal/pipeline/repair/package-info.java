/** Changes reports so that they pass the consistency checks of lcov 2.5. Not API. */
@NullMarked
package dev.covbridge.internal.pipeline.repair;

import org.jspecify.annotations.NullMarked;
