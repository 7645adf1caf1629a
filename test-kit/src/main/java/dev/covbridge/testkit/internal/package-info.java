/** What the contracts share with covbridge's own tests. No part of the API. */
@NullMarked
package dev.covbridge.testkit.internal;

import org.jspecify.annotations.NullMarked;
