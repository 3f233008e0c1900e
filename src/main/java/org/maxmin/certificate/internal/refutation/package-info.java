/** Checks the proof, in format 2, that every order of one piece loses so many items. */
@NullMarked
package org.maxmin.certificate.internal.refutation;

import org.jspecify.annotations.NullMarked;
