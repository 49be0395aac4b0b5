package org.betaframe.reliability;

/**
 * An analysis ran on a valid problem and found no answer that it could stand behind. The message
 * says why.
 */
public final class NoAnswerException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** Makes one with the reason. */
  public NoAnswerException(String reason) {
    super(reason);
  }
}
