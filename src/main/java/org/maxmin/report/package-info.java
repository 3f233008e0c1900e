/** Forwarders that keep programs written against the first release working. */
@NullMarked
package org.maxmin.report;

import org.jspecify.annotations.NullMarked;
