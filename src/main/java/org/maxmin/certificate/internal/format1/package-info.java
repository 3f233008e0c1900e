/** Checks one part of a format 1 certificate, whose sets fit one word. */
@NullMarked
package org.maxmin.certificate.internal.format1;

import org.jspecify.annotations.NullMarked;
