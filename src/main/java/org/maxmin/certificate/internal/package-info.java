/** What all parts of the checker share, and the rules of format 2. */
@NullMarked
package org.maxmin.certificate.internal;

import org.jspecify.annotations.NullMarked;
