/** Graph files, and safe writing of any file. */
@NullMarked
package org.maxmin.io;

import org.jspecify.annotations.NullMarked;
