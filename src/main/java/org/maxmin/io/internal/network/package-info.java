/** Formats with one set of nodes: DOT, GML, GraphML and Pajek. */
@NullMarked
package org.maxmin.io.internal.network;

import org.jspecify.annotations.NullMarked;
