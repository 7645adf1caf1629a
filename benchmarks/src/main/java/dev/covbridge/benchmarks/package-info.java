/** Times whole runs beside other tools, and the readers with JMH. */
@NullMarked
package dev.covbridge.benchmarks;

import org.jspecify.annotations.NullMarked;
