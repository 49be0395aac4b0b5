/** Internal. Turns a merged document into a definition, and finds all its errors. */
@NullMarked
package org.betaframe.models.reader;

import org.jspecify.annotations.NullMarked;
