/**
 * The immutable bipartite graph, its matchings, components and automorphisms, and named families.
 */
@NullMarked
package org.maxmin.graph;

import org.jspecify.annotations.NullMarked;
