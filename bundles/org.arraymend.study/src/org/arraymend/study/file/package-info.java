/** The study format: how the model's objects stand in XML, and how old versions are brought on. */
@NullMarked
package org.arraymend.study.file;

import org.jspecify.annotations.NullMarked;
