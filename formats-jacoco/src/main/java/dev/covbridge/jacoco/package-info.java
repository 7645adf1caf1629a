/** JaCoCo XML, as the format {@code jacoco}. Not API. */
@NullMarked
package dev.covbridge.jacoco;

import org.jspecify.annotations.NullMarked;
