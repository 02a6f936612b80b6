@NullMarked
package org.arraymend.report.html;

import org.jspecify.annotations.NullMarked;
