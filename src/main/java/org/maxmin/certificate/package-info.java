/** The certificate checker. It shares no logic with any engine and loads no solver. */
@NullMarked
package org.maxmin.certificate;

import org.jspecify.annotations.NullMarked;
