package dev.vkgen.generator.emit;

import dev.vkgen.generator.source.Target;
import dev.vkgen.spec.model.EnumConstant;
import dev.vkgen.spec.model.Member;
import dev.vkgen.spec.model.Struct;
import dev.vkgen.spec.model.TypeRef;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** Finds the structure types of structs that lie inside others. */
final class EmbeddedTypes {
    private EmbeddedTypes() {}

    /** An {@code sType} member, at an offset from the start of the outermost struct. */
    record Place(int offset, EnumConstant sType) {}

    /** Those inside a struct, at any depth. The arms of a union have none until one is chosen. */
    static List<Place> inside(Target target, Struct struct) {
        List<Place> places = new ArrayList<>();
        for (Member member : struct.union() ? List.<Member>of() : struct.members()) {
            if (!isEmbedded(member)) {
                continue;
            }
            Struct inner = target.struct(member.type().name());
            List<Place> own = inside(target, inner);
            if (inner.sType() != null) {
                own.add(0, new Place(0, inner.sType()));
            }
            for (int at = 0; !own.isEmpty() && at < member.sizeBits() / Byte.SIZE; at += inner.size()) {
                for (Place place : own) {
                    places.add(new Place(member.offset() + at + place.offset(), place.sType()));
                }
            }
        }
        return places;
    }

    /** The structure types of the other arms of each union that holds this struct. */
    static Set<Long> ofOtherArms(Target target, Struct arm) {
        Set<Long> types = new TreeSet<>();
        for (Struct union :
                arm.sType() == null ? List.<Struct>of() : target.selection().structs()) {
            if (union.union() && holds(union, arm)) {
                for (Member member : union.members()) {
                    EnumConstant sType = isEmbedded(member)
                            ? target.struct(member.type().name()).sType()
                            : null;
                    if (sType != null && !sType.equals(arm.sType())) {
                        types.add(sType.value());
                    }
                }
            }
        }
        return types;
    }

    private static boolean holds(Struct outer, Struct inner) {
        for (Member member : outer.members()) {
            if (isEmbedded(member) && member.type().name().equals(inner.name())) {
                return true;
            }
        }
        return false;
    }

    private static boolean isEmbedded(Member member) {
        return member.pointers() == 0 && member.type().kind() == TypeRef.Kind.STRUCT;
    }
}
