/** The profiles of {@code go test -coverprofile}, as the format {@code go}. Not API. */
@NullMarked
package dev.covbridge.go;

import org.jspecify.annotations.NullMarked;
