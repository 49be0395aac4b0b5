/** One class for each command, and the options that they share. */
@NullMarked
package org.betaframe.cli.commands;

import org.jspecify.annotations.NullMarked;
