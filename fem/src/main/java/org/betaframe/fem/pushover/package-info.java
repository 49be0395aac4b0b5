/**
 * Event-to-event pushover and member replacement, both on the intact factorisation. Internal to
 * betaframe.
 */
@NullMarked
package org.betaframe.fem.pushover;

import org.jspecify.annotations.NullMarked;
