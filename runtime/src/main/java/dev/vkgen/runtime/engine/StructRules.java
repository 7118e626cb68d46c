package dev.vkgen.runtime.engine;

import dev.vkgen.runtime.Rules;
import dev.vkgen.runtime.support.StructType;

/** The base of the generated stub classes, of structs and of commands. */
public abstract class StructRules implements Rules {
    private final StructType type;
    private final int ruleCount;

    protected StructRules(StructType type, int ruleCount) {
        this.type = type;
        this.ruleCount = ruleCount;
    }

    /** Calls every stub that has a check, on the struct or arguments at an address. */
    protected abstract void checkAll(long address, Run run);

    /** Calls the other stubs, which only a subclass can have given anything to do. */
    protected void callUnchecked(long address, Run run) {}

    /** Calls only the stubs on {@code sType} and {@code pNext}, for a struct that Vulkan is about to fill. */
    protected void checkHeader(long address, Run run) {
        checkAll(address, run);
    }

    /** The table of the rules, in the order of the numbers that the methods above give them. */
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
