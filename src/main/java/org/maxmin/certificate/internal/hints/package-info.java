/** The lower bound of format 2: what an order sells, checked along hints. */
@NullMarked
package org.maxmin.certificate.internal.hints;

import org.jspecify.annotations.NullMarked;
