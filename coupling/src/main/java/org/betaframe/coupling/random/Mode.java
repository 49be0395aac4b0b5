package org.betaframe.coupling.random;

import org.betaframe.coupling.definition.Resistance;
import org.jspecify.annotations.Nullable;

/**
 * One way in which a member fails.
 *
 * @param place where a hinge forms; null for an axial mode
 */
public record Mode(int member, Resistance.Kind kind, @Nullable String place) {}
