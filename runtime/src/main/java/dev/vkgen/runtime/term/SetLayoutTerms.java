package dev.vkgen.runtime.term;

import dev.vkgen.runtime.context.CheckContext;
import dev.vkgen.runtime.context.Frame;
import dev.vkgen.runtime.memory.Memory;
import dev.vkgen.runtime.object.ObjectType;
import dev.vkgen.runtime.object.StoredStruct;
import dev.vkgen.runtime.object.TrackedObject;
import dev.vkgen.runtime.predicate.Truth;
import dev.vkgen.runtime.predicate.Unknown;
import dev.vkgen.runtime.support.Catalog;
import dev.vkgen.runtime.support.Field;
import dev.vkgen.runtime.support.StructType;
import org.jspecify.annotations.Nullable;

/**
 * Which layout a descriptor set has. Each layout is given as the address of the copy of its create info, which outlives
 * the layout itself.
 */
public final class SetLayoutTerms {
    private static final long NO_LAYOUT = Unknown.because("it needs another object: the layout of a descriptor set");
    private static final long NO_BINDING = Unknown.because("it needs the layout that the struct belongs to");

    /** The members that lead to a set's layout. Those of a struct that was not generated are null. */
    private record Names(
            ObjectType set,
            ObjectType setLayout,
            ObjectType pipelineLayout,
            @Nullable Field allocatedLayouts,
            @Nullable Field pipelineLayouts,
            @Nullable Field destination) {}

    private SetLayoutTerms() {}

    public static long ofSet(CheckContext context, TrackedObject set) {
        Names names = names(context);
        return element(set, names.allocatedLayouts, set.position(), names);
    }

    /** The layout of the set that the write in hand goes to. A write that is pushed ignores its {@code dstSet}. */
    public static long ofWrite(CheckContext context) {
        Names names = names(context);
        Frame write = context.frame();
        Frame holder = write.parent();
        Field layout = holder == null ? null : holder.type().field("layout");
        Field number = holder == null ? null : holder.type().field("set");
        if (holder != null && layout != null && number != null) {
            TrackedObject pipelineLayout = context.objects().find(names.pipelineLayout, layout.read(holder.address()));
            return element(pipelineLayout, names.pipelineLayouts, number.read(holder.address()), names);
        }
        TrackedObject set = names.destination == null
                ? null
                : context.objects().find(names.set, names.destination.read(write.address()));
        return set == null ? NO_LAYOUT : ofSet(context, set);
    }

    /** Whether the write in hand is pushed into a command buffer. */
    public static long isPushed(CheckContext context) {
        Frame holder = context.frame().parent();
        return Truth.of(holder != null && holder.type().field("set") != null);
    }

    /** The place of the struct in hand in its array, which for a list of mutable types is that of its binding. */
    public static long indexInHand(CheckContext context) {
        int index = context.frame().index();
        return index < 0 ? NO_BINDING : index;
    }

    private static long element(@Nullable TrackedObject holder, @Nullable Field layouts, long index, Names names) {
        StoredStruct info = holder == null ? null : holder.createInfo();
        if (info == null || layouts == null || layouts.elements(info.address()) == 0) {
            return NO_LAYOUT;
        }
        if (index < 0 || index >= layouts.count(info.address())) {
            return NO_LAYOUT;
        }
        long handle = Memory.int64(layouts.elements(info.address()) + index * Long.BYTES);
        TrackedObject layout = info.referenced(names.setLayout, handle);
        StoredStruct layoutInfo = layout == null ? null : layout.createInfo();
        return layoutInfo == null ? NO_LAYOUT : layoutInfo.address();
    }

    private static Names names(CheckContext context) {
        Catalog catalog = context.frame().type().catalog();
        Names known = catalog.kept(Names.class);
        if (known != null) {
            return known;
        }
        return catalog.keep(
                Names.class,
                new Names(
                        ObjectType.of(catalog, "VkDescriptorSet"),
                        ObjectType.of(catalog, "VkDescriptorSetLayout"),
                        ObjectType.of(catalog, "VkPipelineLayout"),
                        field(catalog, "VkDescriptorSetAllocateInfo", "pSetLayouts"),
                        field(catalog, "VkPipelineLayoutCreateInfo", "pSetLayouts"),
                        field(catalog, "VkWriteDescriptorSet", "dstSet")));
    }

    private static @Nullable Field field(Catalog catalog, String struct, String member) {
        StructType type = catalog.struct(struct);
        return type == null ? null : type.field(member);
    }
}
