/** Numbered tasks whose records survive a kill, and can be split among processes and merged. */
@NullMarked
package org.arraymend.store.shard;

import org.jspecify.annotations.NullMarked;
