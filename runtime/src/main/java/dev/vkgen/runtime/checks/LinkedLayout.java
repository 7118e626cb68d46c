package dev.vkgen.runtime.checks;

import dev.vkgen.runtime.context.CheckContext;
import dev.vkgen.runtime.memory.Memory;
import dev.vkgen.runtime.object.StoredStruct;
import dev.vkgen.runtime.pipeline.GraphicsPipeline;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * The layout of a pipeline or library, in a form that can be compared. The order of bindings and ranges does not count,
 * and of immutable samplers only whether there are any.
 */
record LinkedLayout(LibrarySymbols names, StoredStruct info) {
    /** Null if there is none. If it is not known, the rule is also reported as undecided. */
    static @Nullable LinkedLayout of(CheckContext context, GraphicsPipeline pipeline) {
        LibrarySymbols names = LibrarySymbols.of(context);
        long handle = names.layout.in(pipeline.address);
        if (handle == 0 || (pipeline.flags & names.descriptorHeapFlag) != 0) {
            return null;
        }
        StoredStruct info = pipeline.stored == null
                ? context.createInfo(names.layoutType, handle)
                : context.createInfo(pipeline.stored, names.layoutType, handle);
        return info == null ? null : new LinkedLayout(names, info);
    }

    boolean hasIndependentSets() {
        return (names.layoutFlags.in(info.address()) & names.independentSets) != 0;
    }

    int setCount() {
        return Math.max(0, names.setLayouts.length(info.address()));
    }

    /** The handle of a set's layout; 0 beyond the last. */
    long set(int index) {
        return index < setCount() ? Memory.int64(names.setLayouts.element(info.address(), index)) : 0;
    }

    /** Whether the array has this element, and it is null. */
    boolean omits(int index) {
        return index < setCount() && set(index) == 0;
    }

    /** The stages that have a binding in a set. */
    long stagesOf(CheckContext context, int index) {
        long set = setInfo(context, index);
        long stages = 0;
        for (int i = 0; i < names.bindings.length(set); i++) {
            long binding = names.bindings.element(set, i);
            stages |= names.descriptorCount.in(binding) == 0 ? 0 : names.bindingStages.in(binding);
        }
        return stages;
    }

    /** How a set differs from that of another layout; null if it does not, or that is not known. */
    @Nullable
    String differenceInSet(CheckContext context, LinkedLayout other, int index) {
        long own = setInfo(context, index);
        long others = other.setInfo(context, index);
        if (own == 0 || others == 0) {
            return null;
        }
        if (names.setFlags.in(own) != names.setFlags.in(others)) {
            return "the flags of set " + index + " differ";
        }
        Map<Long, String> ownBindings = bindings(own);
        Map<Long, String> otherBindings = bindings(others);
        Set<Long> numbers = new TreeSet<>(ownBindings.keySet());
        numbers.addAll(otherBindings.keySet());
        for (Long number : numbers) {
            if (!Objects.equals(ownBindings.get(number), otherBindings.get(number))) {
                return "binding " + number + " of set " + index + " is " + ownBindings.getOrDefault(number, "absent")
                        + " in one, and " + otherBindings.getOrDefault(number, "absent") + " in the other";
            }
        }
        return null;
    }

    /** The push constant ranges that reach any of some stages. */
    Set<String> pushConstants(long anyStage) {
        Set<String> ranges = new TreeSet<>();
        for (int i = 0; i < names.pushConstants.length(info.address()); i++) {
            long range = names.pushConstants.element(info.address(), i);
            if ((names.rangeStages.in(range) & anyStage) != 0) {
                ranges.add(names.rangeSize.in(range) + " bytes at " + names.rangeOffset.in(range) + " for stages 0x"
                        + Long.toHexString(names.rangeStages.in(range)));
            }
        }
        return ranges;
    }

    private long setInfo(CheckContext context, int index) {
        StoredStruct set = set(index) == 0 ? null : context.createInfo(info, names.setLayoutType, set(index));
        return set == null ? 0 : set.address();
    }

    private Map<Long, String> bindings(long set) {
        Map<Long, String> bindings = new TreeMap<>();
        for (int i = 0; i < names.bindings.length(set); i++) {
            long binding = names.bindings.element(set, i);
            if (names.descriptorCount.in(binding) != 0) {
                bindings.put(
                        names.bindingNumber.in(binding),
                        names.descriptorCount.in(binding) + " of type " + names.descriptorType.in(binding)
                                + " for stages 0x" + Long.toHexString(names.bindingStages.in(binding))
                                + (names.immutableSamplers.in(binding) == 0 ? "" : " with immutable samplers"));
            }
        }
        return bindings;
    }
}
