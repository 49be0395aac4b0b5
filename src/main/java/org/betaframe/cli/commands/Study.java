package org.betaframe.cli.commands;

import org.betaframe.coupling.robustness.CaseRunner;

/** A command that is a list of independent cases. */
public interface Study {
  /** The cases, without running any. */
  CaseRunner.Cases<?> cases();
}
