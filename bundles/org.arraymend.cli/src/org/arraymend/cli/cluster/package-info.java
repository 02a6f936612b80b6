/** Splitting a command into shards, and handing them to Slurm. */
@NullMarked
package org.arraymend.cli.cluster;

import org.jspecify.annotations.NullMarked;
