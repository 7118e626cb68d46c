package dev.vkgen.spec.diff;

import dev.vkgen.spec.diff.TypeChange.Kind;
import dev.vkgen.spec.diff.TypeChange.Part;
import dev.vkgen.spec.model.Command;
import dev.vkgen.spec.model.Length;
import dev.vkgen.spec.model.Member;
import dev.vkgen.spec.model.Struct;
import dev.vkgen.spec.model.TypeRef;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Compares the layouts, members and chains of a struct or union, or the parameters of a command, in two releases. */
final class StructComparison {
    private final Counterparts counterparts;
    private final Changes changes;
    private final boolean command;
    private final String noun;

    StructComparison(Counterparts counterparts, Changes changes, boolean command) {
        this.command = command;
        this.noun = command ? "parameter" : "member";
        this.counterparts = counterparts;
        this.changes = changes;
    }

    void compare(Struct before, Struct after) {
        String name = after.name();
        if (command) {
            compareMembers(before, after);
            new CommandComparison(counterparts, changes).compare(before.name(), name);
            return;
        }
        changes.compare(Part.LAYOUT, name, "size in bytes", before.size(), after.size(), true);
        changes.compare(Part.LAYOUT, name, "alignment in bytes", before.alignment(), after.alignment(), true);
        changes.compare(Part.MEMBER, "sType", "the value of sType", sType(before), sType(after), true);
        changes.compare(Part.TYPE, name, "returnedonly", before.returnedOnly(), after.returnedOnly(), false);
        changes.compare(
                Part.CHAIN,
                name,
                "allowduplicate",
                before.allowDuplicate(),
                after.allowDuplicate(),
                before.allowDuplicate());
        compareMembers(before, after);
        compareChains(before, after);
    }

    private void compareMembers(Struct before, Struct after) {
        List<Member> unmatched = new ArrayList<>(after.members());
        Map<String, Member> successors = new HashMap<>();
        for (Member was : before.members()) {
            List<String> names = Counterparts.names(was.name(), was.aliases());
            take(unmatched, now -> names.contains(now.name()) || now.aliases().contains(was.name()))
                    .ifPresent(now -> successors.put(was.name(), now));
        }
        for (Member was : before.members()) {
            if (!successors.containsKey(was.name())) {
                take(
                                unmatched,
                                now -> now.offsetBits() == was.offsetBits()
                                        && shape(now).equals(shape(was)))
                        .ifPresent(now -> successors.put(was.name(), now));
            }
        }
        for (Member was : before.members()) {
            Member now = successors.get(was.name());
            if (now == null) {
                changes.removed(
                        Part.MEMBER, was.name(), was.cDeclaration(), noun + " " + was.cDeclaration() + " removed");
            } else {
                compareMember(was, now);
            }
        }
        for (Member now : unmatched) {
            changes.added(Part.MEMBER, now.name(), now.cDeclaration(), "new " + noun + " " + now.cDeclaration());
        }
    }

    private void compareMember(Member was, Member now) {
        String name = now.name();
        if (!was.name().equals(name)) {
            // A member's alias is a note in the registry; the C header and the accessors have the new name only.
            changes.add(
                    Part.MEMBER, name, Kind.RENAMED, was.name(), name, !command, name + " renamed from " + was.name());
        }
        boolean reshaped = !shape(was).equals(shape(now));
        if (reshaped || was.constant() != now.constant()) {
            // An array's size may be a constant, which reads the same while its value changes.
            boolean alike = was.cDeclaration().equals(now.cDeclaration());
            changes.compare(
                    Part.MEMBER,
                    name,
                    noun,
                    alike ? name + " " + was.dimensions() : was.cDeclaration(),
                    alike ? name + " " + now.dimensions() : now.cDeclaration(),
                    reshaped);
        }
        changes.compare(
                Part.LAYOUT,
                name,
                (command ? "the position of " : "the offset of ") + name,
                offset(was),
                offset(now),
                true);
        // The length of an inline array only says how much of it is in use.
        changes.compare(Part.MEMBER, name, "the length of " + name, length(was), length(now), now.pointers() > 0);
        if (!name.equals("pNext")) {
            changes.compare(Part.MEMBER, name, name, optionality(was), optionality(now), false);
        }
        changes.compare(
                Part.MEMBER, name, "noautovalidity of " + name, was.noAutoValidity(), now.noAutoValidity(), false);
        if (was.deprecated() == null && now.deprecated() != null) {
            String description = name + " deprecated (" + now.deprecated() + ")";
            changes.add(Part.MEMBER, name, Kind.DEPRECATED, null, now.deprecated(), false, description);
        }
    }

    /** A link is told at the head of the chain, or at the extending struct when the head is not selected. */
    private void compareChains(Struct before, Struct after) {
        List<String> oldLinks = counterparts.from.registry().extendedBy(before.name());
        List<String> newLinks = counterparts.to.registry().extendedBy(after.name());
        for (String link : onlyIn(newLinks, oldLinks)) {
            if (counterparts.to.contains(link)) {
                changes.added(Part.CHAIN, link, link, "the pNext chain now takes " + link);
            }
        }
        for (String link : onlyIn(oldLinks, newLinks)) {
            if (counterparts.from.contains(link)) {
                changes.removed(Part.CHAIN, link, link, "the pNext chain no longer takes " + link);
            }
        }
        for (String head : onlyIn(after.extendsStructs(), before.extendsStructs())) {
            if (!counterparts.to.contains(head)) {
                changes.added(Part.CHAIN, head, head, "now extends " + head);
            }
        }
        for (String head : onlyIn(before.extendsStructs(), after.extendsStructs())) {
            if (!counterparts.from.contains(head)) {
                changes.removed(Part.CHAIN, head, head, "no longer extends " + head);
            }
        }
    }

    private List<String> onlyIn(List<String> names, List<String> others) {
        Set<String> known = others.stream().map(counterparts::commonName).collect(Collectors.toSet());
        return names.stream()
                .filter(name -> !known.contains(counterparts.commonName(name)))
                .toList();
    }

    private List<Object> shape(Member member) {
        return List.of(
                counterparts.commonName(member.type().name()),
                member.pointers(),
                member.dimensions(),
                member.bitField() ? member.sizeBits() : 0);
    }

    private static Optional<Member> take(List<Member> members, Predicate<Member> wanted) {
        Optional<Member> found = members.stream().filter(wanted).findFirst();
        found.ifPresent(members::remove);
        return found;
    }

    private static String sType(Struct struct) {
        return struct.sType() == null ? "free" : Long.toString(struct.sType().value());
    }

    private String offset(Member member) {
        if (command) {
            return Integer.toString(member.offset() / Command.SLOT + 1);
        }
        return member.offsetBits() % 8 == 0 ? "byte " + member.offset() : "bit " + member.offsetBits();
    }

    private static String length(Member member) {
        Length length = member.length();
        if (length instanceof Length.Count count) {
            return count.member();
        }
        if (length instanceof Length.Computed computed) {
            return "(" + computed.member() + " + " + computed.addend() + ") / " + computed.divisor();
        }
        if (length instanceof Length.Fixed fixed) {
            return Integer.toString(fixed.elements());
        }
        // Releases came to say of char arrays what was always true of them.
        boolean text = member.type().kind() == TypeRef.Kind.CHAR
                && !member.dimensions().isEmpty();
        return length != null || text ? "null-terminated" : "unstated";
    }

    private static String optionality(Member member) {
        return (member.optionalAt(0) ? "optional" : "required")
                + (member.optionalAt(1) ? " with optional elements" : "");
    }
}
