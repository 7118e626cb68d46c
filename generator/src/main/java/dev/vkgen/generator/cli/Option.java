package dev.vkgen.generator.cli;

/**
 * An option or operand of a command. Both parsers read these, so a new one needs only a place in its command's list.
 *
 * @param name such as {@code --spec}; for an operand, its label
 * @param label stands for the value in the help
 */
record Option(String name, String label, Use use, String help) {
    /** How it may appear. */
    enum Use {
        /** At most once, with no value. */
        FLAG,
        OPTIONAL,
        REQUIRED,
        REPEATABLE,
        /** A required value with no name before it. */
        OPERAND
    }

    static Option flag(String name, String help) {
        return new Option(name, "", Use.FLAG, help);
    }

    static Option operand(String label, String help) {
        return new Option(label, label, Use.OPERAND, help);
    }
}
