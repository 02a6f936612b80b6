/** What a command has of the world: its arguments, streams, signals and exit status. */
@NullMarked
package org.arraymend.cli.session;

import org.jspecify.annotations.NullMarked;
