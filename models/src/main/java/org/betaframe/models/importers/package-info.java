/** Internal. Other programs' files as documents. */
@NullMarked
package org.betaframe.models.importers;

import org.jspecify.annotations.NullMarked;
