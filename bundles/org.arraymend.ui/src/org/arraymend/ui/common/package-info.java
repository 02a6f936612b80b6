/** Icons, colours and small helpers that every part of the workbench uses. */
@NullMarked
package org.arraymend.ui.common;

import org.jspecify.annotations.NullMarked;
