/** Sweeps, shards, Slurm and reports. */
@NullMarked
package org.arraymend.acceptance.campaign;

import org.jspecify.annotations.NullMarked;
