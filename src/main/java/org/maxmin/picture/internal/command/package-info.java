/** The flags that ask for pictures. */
@NullMarked
package org.maxmin.picture.internal.command;

import org.jspecify.annotations.NullMarked;
