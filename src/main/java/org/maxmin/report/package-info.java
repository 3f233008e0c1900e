/** Results as text, JSON, SVG and HTML. */
@NullMarked
package org.maxmin.report;

import org.jspecify.annotations.NullMarked;
