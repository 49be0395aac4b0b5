/**
 * Internal. Text and tables as people save them, and files that are written whole or not at all.
 */
@NullMarked
package org.betaframe.models.text;

import org.jspecify.annotations.NullMarked;
