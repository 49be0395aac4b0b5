package org.betaframe.cli.commands;

import org.betaframe.reliability.Sampling;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;

/** A command that samples one model. */
abstract class SampledTask extends ModelTask {
  @Mixin SamplingOptions samplingOptions = new SamplingOptions();

  @Override
  @Nullable Sampling sampling() {
    return samplingOptions.used;
  }
}
