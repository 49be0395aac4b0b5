/**
 * First-order elastic analysis: elements, sparse factorisation, free motions and member removal.
 * Internal to betaframe.
 */
@NullMarked
package org.betaframe.fem.elastic;

import org.jspecify.annotations.NullMarked;
