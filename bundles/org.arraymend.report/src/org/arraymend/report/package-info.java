@NullMarked
package org.arraymend.report;

import org.jspecify.annotations.NullMarked;
