/**
 * Internal. A model file as a tree of values that know their place: parsed, merged, checked against
 * the format, and written.
 */
@NullMarked
package org.betaframe.models.document;

import org.jspecify.annotations.NullMarked;
