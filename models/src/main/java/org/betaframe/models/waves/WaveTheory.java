package org.betaframe.models.waves;

/** How a regular wave is computed. None has a mean current at a fixed point. */
public enum WaveTheory {
  /** Linear theory, with Wheeler's stretching up to the surface. */
  AIRY,
  /** Fenton's (1985) fifth-order Stokes theory. */
  STOKES5,
  /** Rienecker and Fenton's (1981) Fourier approximation of the stream function. */
  STREAM
}
