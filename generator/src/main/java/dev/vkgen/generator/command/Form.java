package dev.vkgen.generator.command;

import dev.vkgen.generator.source.Target;
import dev.vkgen.spec.model.Command;
import dev.vkgen.spec.model.Length;
import dev.vkgen.spec.model.Member;
import dev.vkgen.spec.model.Struct;
import dev.vkgen.spec.model.TypeRef;
import dev.vkgen.spec.model.TypeRef.Kind;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One way to call a command from Java: a role for each parameter, from what the registry says of its shape. */
final class Form {
    private final Command command;
    private final Map<String, Role> roles;

    private Form(Command command, Map<String, Role> roles) {
        this.command = command;
        this.roles = roles;
    }

    /** The C form, then the short form, then that for single elements, each only if it differs. */
    static List<Form> all(Target target, Command command) {
        Form plain = plain(command);
        Form shortened = plain.copy();
        shortened.shorten(target);
        Form single = shortened.copy();
        single.takeElements();
        List<Form> forms = new ArrayList<>(List.of(plain));
        for (Form form : List.of(shortened, single)) {
            if (!form.roles.equals(forms.get(forms.size() - 1).roles)) {
                forms.add(form);
            }
        }
        return forms;
    }

    Command command() {
        return command;
    }

    Role role(Member parameter) {
        return Objects.requireNonNull(roles.get(parameter.name()));
    }

    boolean has(Role role) {
        return roles.containsValue(role);
    }

    boolean isPlain() {
        return roles.equals(plain(command).roles);
    }

    List<Member> with(Role role) {
        List<Member> found = new ArrayList<>();
        for (Member parameter : command.parameters()) {
            if (role(parameter) == role) {
                found.add(parameter);
            }
        }
        return found;
    }

    /** The parameter that is, or points to, the count of an array. */
    @Nullable
    Member counter(Member array) {
        return array.countMember().flatMap(command::parameter).orElse(null);
    }

    /** Of the arrays that share a count, the one that gives it: the first that must be there, or else the first. */
    Member leader(Member count) {
        List<Member> arrays = measured(count);
        for (Member array : arrays) {
            if (!mayBeNull(array)) {
                return array;
            }
        }
        return arrays.get(0);
    }

    /** Whether the command takes a null pointer, whatever the count is. */
    static boolean mayBeNull(Member pointer) {
        return pointer.optionalAt(0) || pointer.noAutoValidity();
    }

    static boolean isStruct(Member pointer) {
        return pointer.pointers() == 1 && pointer.type().kind() == Kind.STRUCT;
    }

    static boolean isBytes(Member pointer) {
        return pointer.pointers() == 1 && pointer.type().kind() == Kind.VOID;
    }

    private static Form plain(Command command) {
        Map<String, Role> roles = new HashMap<>();
        for (Member parameter : command.parameters()) {
            roles.put(parameter.name(), parameter.pointers() == 0 ? Role.VALUE : Role.POINTER);
        }
        return new Form(command, roles);
    }

    private Form copy() {
        return new Form(command, new HashMap<>(roles));
    }

    private void shorten(Target target) {
        for (Member parameter : command.parameters()) {
            roles.put(parameter.name(), inputRole(parameter));
        }
        if (command.result().kind() == Kind.VOID || returnsCode(command)) {
            returnOutputs(target);
        }
        for (Member parameter : with(Role.POINTER)) {
            Member counter = counter(parameter);
            if (counter != null && counter.pointers() == 0 && isStruct(parameter)) {
                roles.put(parameter.name(), Role.ARRAY);
            }
        }
        for (Member parameter : with(Role.VALUE)) {
            if (!measured(parameter).isEmpty()) {
                roles.put(parameter.name(), Role.COUNT);
            }
        }
        for (Member array : with(Role.ARRAY)) {
            String stride = command.strides().get(array.name());
            if (stride != null) {
                roles.put(stride, Role.STRIDE);
            }
        }
    }

    static boolean returnsCode(Command command) {
        return command.result().name().equals(CallTypes.RESULT);
    }

    private Role inputRole(Member parameter) {
        TypeRef type = parameter.type();
        // A deferred operation would use the copies and outputs of a short form after they are gone.
        if (parameter.name().equals("deferredOperation")) {
            return Role.ABSENT;
        }
        if (parameter.pointers() == 0) {
            boolean own = parameter.offset() == 0 && type.name().equals(CallTypes.ownHandle(command.level()));
            return own ? Role.OWN_HANDLE : Role.VALUE;
        }
        if (type.name().equals("VkAllocationCallbacks") && parameter.optionalAt(0)) {
            return Role.ABSENT;
        }
        Member counter = counter(parameter);
        boolean counted = counter != null && counter.pointers() == 0;
        if (parameter.pointers() > 1) {
            return Role.POINTER;
        } else if (counted && isBytes(parameter)) {
            return Role.BYTES;
        } else if (!parameter.constant()) {
            return Role.POINTER;
        } else if (type.kind() == Kind.CHAR && parameter.length() instanceof Length.NullTerminated) {
            return Role.STRING;
        }
        boolean sized = counted || parameter.length() instanceof Length.Fixed;
        return sized && Word.isCopied(type) && !command.strides().containsKey(parameter.name())
                ? Role.ARRAY
                : Role.POINTER;
    }

    /** Returns all that the command writes, or none of it: an output that the caller must prepare may size the others. */
    private void returnOutputs(Target target) {
        List<Member> outputs = new ArrayList<>();
        for (Member parameter : with(Role.POINTER)) {
            boolean foreign = parameter.pointers() == 1 && parameter.type().kind() == Kind.OPAQUE;
            if (!parameter.constant() && !foreign) {
                if (!canReturn(target, parameter)) {
                    return;
                }
                outputs.add(parameter);
            }
        }
        for (Member output : outputs) {
            roles.put(output.name(), Role.OUTPUT);
        }
        for (Member output : outputs) {
            Member counter = counter(output);
            if (counter != null && counter.pointers() > 0) {
                roles.put(counter.name(), Role.ENUMERATED_COUNT);
            }
        }
    }

    private boolean canReturn(Target target, Member output) {
        Member counter = counter(output);
        if (counter != null && counter.pointers() > 0) {
            return isStruct(output) || isBytes(output) || (output.pointers() == 1 && Word.isCopied(output.type()));
        }
        if (output.length() == null) {
            return isStruct(output)
                    ? needsNoPreparing(target.struct(output.type().name()))
                    : output.pointers() > 1 || Word.isCopied(output.type());
        }
        return output.length() instanceof Length.Count && output.pointers() == 1 && Word.isCopied(output.type());
    }

    private static boolean needsNoPreparing(Struct struct) {
        for (Member member : struct.members()) {
            boolean link = member.name().equals("pNext") && struct.sType() != null;
            if (member.pointers() > 0 && !link) {
                return false;
            }
        }
        return true;
    }

    /** The Java parameters whose length is this count. */
    private List<Member> measured(Member count) {
        List<Member> arrays = new ArrayList<>();
        for (Member parameter : command.parameters()) {
            Role role = role(parameter);
            boolean sized = role == Role.ARRAY || role == Role.BYTES || role == Role.ELEMENT;
            if (sized && count.equals(counter(parameter))) {
                arrays.add(parameter);
            }
        }
        return arrays;
    }

    /** Takes one element for each array that can do with one. */
    private void takeElements() {
        for (Member count : with(Role.COUNT)) {
            List<Member> arrays = measured(count);
            boolean single = true;
            for (Member array : arrays) {
                // A number cannot be null, and a variable number of arguments takes a single one already.
                boolean value = !mayBeNull(array) && !count.optionalAt(0) && !(arrays.size() == 1 && isLast(array));
                single &= role(array) == Role.ARRAY && (isStruct(array) || value);
            }
            for (int i = 0; single && i < arrays.size(); i++) {
                roles.put(arrays.get(i).name(), Role.ELEMENT);
            }
        }
    }

    /** Whether no Java parameter follows this one. */
    boolean isLast(Member parameter) {
        for (Member other : command.parameters()) {
            if (other.offset() > parameter.offset() && role(other).isJavaParameter()) {
                return false;
            }
        }
        return true;
    }
}
