/** Code checks against a target β, the calibration of their factors, and the system factor. */
@NullMarked
package org.betaframe.coupling.design;

import org.jspecify.annotations.NullMarked;
