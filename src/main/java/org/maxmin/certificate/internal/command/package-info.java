/** The command that verifies a proof, and its report. */
@NullMarked
package org.maxmin.certificate.internal.command;

import org.jspecify.annotations.NullMarked;
