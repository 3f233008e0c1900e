/** Results as aligned text, JSON and markup. */
@NullMarked
package org.maxmin.internal.text;

import org.jspecify.annotations.NullMarked;
