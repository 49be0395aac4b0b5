/** The entry point of the command line. */
@NullMarked
package org.betaframe.cli;

import org.jspecify.annotations.NullMarked;
