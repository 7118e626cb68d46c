package dev.vkgen.generator.grammar.logic;

/** What makes one number of two. */
public enum Operator {
    ADD,
    SUBTRACT,
    MULTIPLY,
    /** Real division. */
    QUOTIENT,
    /** Rounds down. */
    DIVIDE,
    /** Rounds up. */
    CEIL_DIV,
    REMAINDER,
    MIN,
    MAX,
    SHIFT_LEFT,
    SHIFT_RIGHT,
    BIT_AND,
    BIT_OR,
    /** The bits of the first that the second lacks. */
    BIT_CLEAR;

    public boolean isBitwise() {
        return this == BIT_AND || this == BIT_OR || this == BIT_CLEAR;
    }
}
