/**
 * The services that {@code description/arraymend.odesign} calls. Sirius finds them by name, and
 * hands a service's first parameter what stands before the dot. It treats every public method of a
 * services class as a service, and calls those that edit inside a command, which makes them
 * undoable. Nothing here is compiled against Sirius.
 */
@NullMarked
package org.arraymend.design;

import org.jspecify.annotations.NullMarked;
