/** Reads, imports and writes model files, and offers the examples. */
@NullMarked
package org.betaframe.models;

import org.jspecify.annotations.NullMarked;
