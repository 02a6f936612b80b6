/** What is known about each open study, and the jobs that keep it current. */
@NullMarked
package org.arraymend.ui.session;

import org.jspecify.annotations.NullMarked;
