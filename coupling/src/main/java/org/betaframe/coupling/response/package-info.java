/**
 * What a structure is and how it responds: its summary, elastic solution, pushover and limit
 * states.
 */
@NullMarked
package org.betaframe.coupling.response;

import org.jspecify.annotations.NullMarked;
