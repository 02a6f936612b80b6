/** Tests that use the workbench through its widgets. */
@NullMarked
package org.arraymend.ui.tests;

import org.jspecify.annotations.NullMarked;
