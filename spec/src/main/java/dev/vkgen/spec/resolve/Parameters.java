package dev.vkgen.spec.resolve;

import dev.vkgen.spec.model.Command;
import dev.vkgen.spec.model.FunctionPointer;
import dev.vkgen.spec.model.Length;
import dev.vkgen.spec.model.Member;
import dev.vkgen.spec.model.Scalar;
import dev.vkgen.spec.model.SpecException;
import dev.vkgen.spec.model.TypeRef;
import dev.vkgen.spec.parse.Declarator;
import dev.vkgen.spec.parse.Element;
import dev.vkgen.spec.text.Suggestions;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The parameters and results of commands and callbacks. */
final class Parameters {
    private final MemberReader reader;
    private final Structs structs;

    Parameters(MemberReader reader, Structs structs) {
        this.reader = reader;
        this.structs = structs;
    }

    /** The {@code param} children of a command or a function pointer, each in its slot. */
    List<Member> of(String owner, Element function) {
        Map<String, Member> all = new LinkedHashMap<>();
        for (Element element : function.children("param")) {
            add(all, owner, element.text(), element);
        }
        for (Member parameter : all.values()) {
            if (parameter.length() instanceof Length.Count count) {
                checkCount(owner, parameter, count.member(), all);
            } else if (parameter.length() instanceof Length.Computed computed) {
                checkCount(owner, parameter, computed.member(), all);
            }
        }
        return new ArrayList<>(all.values());
    }

    /** What a command returns. */
    TypeRef result(String command, Element prototype) {
        Declarator declarator = MemberReader.declarator(command, prototype.text(), prototype);
        TypeRef type = reader.type(command, declarator, prototype);
        if (declarator.pointers() > 0 || (type.scalar() == null && type.kind() != TypeRef.Kind.VOID)) {
            throw prototype.problem(command + " returns a pointer or a struct, which vkgen cannot call. Leave the"
                    + " command out of the selection.");
        }
        return type;
    }

    FunctionPointer functionPointer(String name, Element type) {
        List<Element> prototypes = type.children("proto");
        if (!prototypes.isEmpty()) {
            return functionPointer(name, prototypes.get(0).text(), of(name, type), type);
        }
        // Until 1.4.339 the signature is one typedef.
        Matcher typedef = Pattern.compile("\\s*typedef([^()]+)\\([^()]+\\)\\s*\\(([^()]*)\\)\\s*;\\s*")
                .matcher(type.text());
        if (!typedef.matches()) {
            throw type.problem(name + " is no typedef of a function pointer. Write it as C does.");
        }
        Map<String, Member> parameters = new LinkedHashMap<>();
        if (!typedef.group(2).strip().equals("void")) {
            for (String declaration : typedef.group(2).split(",", -1)) {
                add(parameters, name, declaration, type);
            }
        }
        return functionPointer(name, typedef.group(1) + " " + name, new ArrayList<>(parameters.values()), type);
    }

    private FunctionPointer functionPointer(String name, String prototype, List<Member> parameters, Element type) {
        Declarator result = MemberReader.declarator(name, prototype, type);
        return new FunctionPointer(
                name, reader.type(name, result, type), result.pointers() > 0, parameters, type.location());
    }

    private void add(Map<String, Member> all, String owner, String declaration, Element element) {
        Member parameter = parameter(owner, declaration, all.size(), element);
        if (all.put(parameter.name(), parameter) != null) {
            throw element.problem(owner + " has two parameters named " + parameter.name() + ". Rename one.");
        }
    }

    private Member parameter(String owner, String declaration, int slot, Element element) {
        Declarator declarator = MemberReader.declarator(owner, declaration, element);
        String path = owner + "." + declarator.name();
        TypeRef type = reader.type(path, declarator, element);
        List<Integer> dimensions = reader.dimensions(path, declarator, element);
        // C passes an array as a pointer to its first element.
        int pointers = declarator.pointers() + dimensions.size();
        Scalar scalar = pointers > 0 ? Scalar.POINTER : type.scalar();
        if (scalar == null || declarator.bitWidth() > 0 || dimensions.size() > 1 || pointers > 2) {
            throw element.problem(path + " is no number, handle, pointer or flat array, so vkgen cannot pass it. Leave "
                    + owner + " out of the selection, or use a vkgen that knows the type " + type.name() + ".");
        }
        return new Member(
                declarator.name(),
                declarator.spelling(),
                type,
                pointers,
                declarator.constant(),
                List.of(),
                false,
                8 * Command.SLOT * slot,
                8 * scalar.size(),
                dimensions.isEmpty() ? reader.length(path, element) : new Length.Fixed(dimensions.get(0)),
                MemberReader.optional(element),
                element.isTrue("noautovalidity"),
                null,
                List.of(),
                null,
                List.of(),
                element.attribute("deprecated"),
                element.location());
    }

    private void checkCount(String owner, Member array, String count, Map<String, Member> all) {
        String[] path = count.split("->", 2);
        Member holder = all.get(path[0]);
        if (holder != null && path.length == 2) {
            holder = memberBehind(holder, path[1]);
        }
        Scalar scalar = holder == null ? null : holder.type().scalar();
        if (holder == null || scalar == null || scalar.floating() || holder.pointers() > 1) {
            throw new SpecException(
                    array.location(),
                    "the length of " + owner + "." + array.name() + " is " + count
                            + ", which is no integer among the parameters. Correct the name."
                            + (all.containsKey(path[0]) ? "" : Suggestions.hint(path[0], all.keySet())));
        }
    }

    private @Nullable Member memberBehind(Member pointer, String name) {
        return pointer.pointers() == 1 && structs.isStruct(pointer.type().name())
                ? structs.struct(pointer.type().name())
                        .member(name)
                        .filter(Member::isValue)
                        .orElse(null)
                : null;
    }
}
