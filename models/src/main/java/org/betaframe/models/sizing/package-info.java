/** Chooses sections from a catalogue. */
@NullMarked
package org.betaframe.models.sizing;

import org.jspecify.annotations.NullMarked;
