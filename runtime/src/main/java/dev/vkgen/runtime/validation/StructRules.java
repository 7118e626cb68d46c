package dev.vkgen.runtime.validation;

import dev.vkgen.runtime.Rules;
import dev.vkgen.runtime.support.StructType;

/** The base of the generated stub classes. */
public abstract class StructRules implements Rules {
    private final StructType type;

    private final int ruleCount;

    protected StructRules(StructType type, int ruleCount) {
        this.type = type;
        this.ruleCount = ruleCount;
    }

    /** Calls every stub on the struct at an address. */
    protected abstract void checkAll(long address, Run run);

    /** Rows of {@code vuid|page|text}, in the order of the numbers that {@link #checkAll} gives its rules. */
    protected abstract String[] ruleRows();

    @Override
    public final String structName() {
        return type.name();
    }

    final int ruleCount() {
        return ruleCount;
    }

    final StructType type() {
        return type;
    }
}
