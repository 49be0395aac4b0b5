/**
 * The reliability of a whole structure: its members, its failure tree, its collapse and its
 * redundancy.
 */
@NullMarked
package org.betaframe.coupling.system;

import org.jspecify.annotations.NullMarked;
