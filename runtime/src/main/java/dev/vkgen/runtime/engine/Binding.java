package dev.vkgen.runtime.engine;

import dev.vkgen.runtime.context.CheckContext;
import dev.vkgen.runtime.object.ObjectType;
import dev.vkgen.runtime.support.Field;
import dev.vkgen.runtime.support.StructType;
import dev.vkgen.runtime.use.PointerUse;
import dev.vkgen.runtime.warning.ProseChecks;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** How a validation treats one struct or command: its stubs, and the members to look into. */
final class Binding {
    final StructType type;
    final @Nullable StructRules rules;

    /** Whether a program supplied the stubs, and so may check what the generated ones leave unchecked. */
    final boolean isOverridden;

    final boolean hasChain;

    /** Where {@code pData} goes with an update template: the struct whose rules the updates must keep. */
    final @Nullable StructType templateWrites;

    final @Nullable Consumer<CheckContext> proseChecks;

    /** The members that are pointers, handles or structs. */
    final Edge[] references;

    /** Those of them that hold or point to structs, or to arrays that rules may read. */
    final Edge[] edges;

    /** By place among the type's extenders, filled on first use. */
    final @Nullable Extender[] extenders;

    private volatile @Nullable List<RuleText> texts;

    /** A struct that may stand in the chain. */
    record Extender(Binding binding, PointerUse use) {}

    /** A member to look into. */
    static final class Edge {
        final Field field;
        final @Nullable StructType type;

        /** Null if it is always used. */
        final @Nullable PointerUse use;

        final @Nullable ObjectType handleType;

        /** Filled on first use. Threads may race: a binding's state is in final fields. */
        @Nullable
        Binding target;

        Edge(StructType owner, Field field) {
            this.field = field;
            type = field.structType();
            PointerUse when = PointerUse.of(owner, field);
            use = when.isAlways() ? null : when;
            handleType = field.kind() == Field.Kind.HANDLE ? ObjectType.of(owner.catalog(), field.typeName()) : null;
        }
    }

    Binding(StructType type, @Nullable StructRules rules, boolean isOverridden) {
        this.type = type;
        this.rules = rules;
        this.isOverridden = isOverridden;
        hasChain = type.hasChain();
        templateWrites = type.field("descriptorUpdateTemplate") != null && type.field("pData") != null
                ? type.catalog().struct("VkWriteDescriptorSet")
                : null;
        proseChecks = ProseChecks.of(type);
        List<Edge> all = new ArrayList<>();
        List<Edge> walked = new ArrayList<>();
        for (Field field : type.fields()) {
            boolean struct = field.kind() == Field.Kind.STRUCT;
            if (!field.isLink() && (struct || field.pointers() > 0 || field.kind() == Field.Kind.HANDLE)) {
                all.add(new Edge(type, field));
                if (field.isOutput() ? struct && hasHeader(field) : struct || isList(field)) {
                    walked.add(all.getLast());
                }
            }
        }
        references = all.toArray(new Edge[0]);
        edges = walked.toArray(new Edge[0]);
        extenders = new Extender[hasChain ? type.extenders().size() : 0];
    }

    /** Of an output, the caller sets only {@code sType} and {@code pNext}, and only behind a pointer. */
    private static boolean hasHeader(Field output) {
        StructType target = output.structType();
        return output.pointers() == 1 && target != null && target.sType() != StructType.NO_TYPE;
    }

    /** Blobs, such as shader code, are rightly huge, and no rule reads them through. */
    private static boolean isList(Field field) {
        return field.pointers() > 0 && field.isCounted() && field.stride() > 1;
    }

    /** The rules, in the order of their numbers. */
    List<RuleText> texts() {
        List<RuleText> known = texts;
        if (known == null) {
            known = rules == null ? List.of() : RuleText.of(rules);
            texts = known;
        }
        return known;
    }
}
