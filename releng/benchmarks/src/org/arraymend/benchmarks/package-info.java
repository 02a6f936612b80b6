/** Kernels under JMH, and whole problems beside their peers: the table of docs/performance.md. */
@NullMarked
package org.arraymend.benchmarks;

import org.jspecify.annotations.NullMarked;
