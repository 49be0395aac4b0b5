package org.betaframe.coupling.definition;

import java.util.List;
import org.betaframe.reliability.formula.Expression;
import org.betaframe.reliability.variables.Distribution;
import org.jspecify.annotations.Nullable;

/**
 * How members fail.
 *
 * @param factor multiplies the rule's strengths
 * @param correlation that between the standard normals behind any two of its strengths
 */
public record Resistance(
    String name,
    @Nullable Rule rule,
    Expression factor,
    Strength tension,
    Strength compression,
    Strength bending,
    double correlation) {
  /** The rules that turn section and material into strengths. */
  public enum Rule {
    CRC("crc"),
    AISC("aisc-360-16"),
    API("api-rp2a-lrfd-1993"),
    ISO("iso-19902-2007"),
    TOMA_CHEN("toma-chen");

    private final String key;

    Rule(String key) {
      this.key = key;
    }

    /** Its name in a model file. */
    public String key() {
      return key;
    }

    public boolean isTubular() {
      return this == API || this == ISO;
    }
  }

  /** The ways in which a member fails. */
  public enum Kind {
    TENSION,
    COMPRESSION,
    BENDING
  }

  /**
   * The strength against one of them.
   *
   * @param mean empty where the rule gives it; two values for bending
   * @param scatter about the mean, with a mean of 1
   */
  public record Strength(
      List<Expression> mean,
      @Nullable Distribution scatter,
      Expression bias,
      Expression eta,
      Expression ductility) {}

  public Strength strength(Kind kind) {
    return kind == Kind.TENSION ? tension : kind == Kind.COMPRESSION ? compression : bending;
  }
}
