@NullMarked
package org.arraymend.ui;

import org.jspecify.annotations.NullMarked;
