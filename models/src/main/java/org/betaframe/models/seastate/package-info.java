/** Wave spectra, the largest waves of storms and of years, and distributions fitted to maxima. */
@NullMarked
package org.betaframe.models.seastate;

import org.jspecify.annotations.NullMarked;
