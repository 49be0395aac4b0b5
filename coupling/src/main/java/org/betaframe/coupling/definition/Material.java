package org.betaframe.coupling.definition;

import org.betaframe.reliability.formula.Expression;
import org.jspecify.annotations.Nullable;

/**
 * An elastic material.
 *
 * @param density in kilograms per cubed unit of length
 */
public record Material(
    String name,
    Expression modulus,
    Expression shearModulus,
    @Nullable Expression yieldStress,
    @Nullable Expression density) {}
