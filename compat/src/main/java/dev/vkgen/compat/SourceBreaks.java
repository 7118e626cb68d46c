package dev.vkgen.compat;

import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The changes that japicmp accepts, though they keep a record pattern, a switch or a call from compiling. */
final class SourceBreaks {
    private SourceBreaks() {}

    static boolean isVisible(Class<?> type) {
        return isVisible(type.getModifiers())
                && (type.getEnclosingClass() == null || isVisible(type.getEnclosingClass()));
    }

    static List<String> between(Class<?> before, Class<?> after) {
        List<String> breaks = new ArrayList<>();
        if (before.isRecord() && !components(before).equals(components(after))) {
            breaks.add(before.getName() + ": the record's components are now " + components(after));
        }
        if (before.isSealed()
                && Stream.of(before.getPermittedSubclasses()).allMatch(SourceBreaks::isVisible)
                && !cases(before).equals(cases(after))) {
            breaks.add(before.getName() + ": the sealed type's cases are now " + cases(after));
        }
        Map<String, Executable> old = callables(before);
        Map<String, Executable> all = callables(after);
        Map<String, List<Executable>> overloads =
                all.values().stream().collect(Collectors.groupingBy(SourceBreaks::nameAndArity));
        old.forEach((signature, released) -> {
            Executable called = all.get(signature);
            if (called == null) {
                // japicmp does not look into a superclass from another jar.
                if (released.getDeclaringClass() != before) {
                    breaks.add(before.getName() + "." + signature + ": no longer inherited");
                }
                return;
            }
            List<Executable> rivals = overloads.getOrDefault(nameAndArity(called), List.of());
            for (Executable added : rivals) {
                BitSet untyped = differences(called, added);
                if (!old.containsKey(signature(added))
                        && !untyped.isEmpty()
                        && untyped.stream().allMatch(i -> takesTheSameUntypedArgument(released, added, i))
                        && rivals.stream()
                                .filter(rival -> old.containsKey(signature(rival)))
                                .noneMatch(rival -> alreadyContested(called, rival, untyped))) {
                    breaks.add(before.getName() + "." + signature + ": a call with null or a lambda now also fits "
                            + signature(added));
                }
            }
        });
        return breaks;
    }

    /** The positions at which an argument of the called method's type does not fit the rival. */
    private static BitSet differences(Executable called, Executable rival) {
        BitSet positions = new BitSet();
        IntStream.range(0, called.getParameterCount())
                .filter(i -> !rival.getParameterTypes()[i].isAssignableFrom(called.getParameterTypes()[i]))
                .forEach(positions::set);
        return positions;
    }

    private static boolean alreadyContested(Executable called, Executable rival, BitSet untyped) {
        BitSet differences = differences(called, rival);
        return !differences.isEmpty()
                && differences.stream().allMatch(i -> untyped.get(i) && !rival.getParameterTypes()[i].isPrimitive());
    }

    private static boolean takesTheSameUntypedArgument(Executable released, Executable added, int position) {
        Class<?> other = added.getParameterTypes()[position];
        boolean nullable = Stream.of(released.getAnnotatedParameterTypes()[position].getAnnotations())
                .anyMatch(annotation ->
                        annotation.annotationType().getSimpleName().equals("Nullable"));
        int arity = lambdaArity(released.getParameterTypes()[position]);
        return (nullable && !other.isPrimitive()) || (arity >= 0 && arity == lambdaArity(other));
    }

    /** Negative unless a lambda can stand for the type. */
    private static int lambdaArity(Class<?> type) {
        List<Method> open = Stream.of(type.getMethods())
                .filter(method -> Modifier.isAbstract(method.getModifiers()))
                .toList();
        return type.isInterface() && !type.isSealed() && open.size() == 1
                ? open.getFirst().getParameterCount()
                : -1;
    }

    private static Map<String, Executable> callables(Class<?> type) {
        Map<String, Executable> found = new LinkedHashMap<>();
        Stream.<Executable[]>of(type.getDeclaredConstructors(), type.getDeclaredMethods(), type.getMethods())
                .flatMap(Arrays::stream)
                .filter(callable -> isVisible(callable.getModifiers()) && !callable.isSynthetic())
                .forEach(callable -> found.putIfAbsent(signature(callable), callable));
        return found;
    }

    static boolean isVisible(int modifiers) {
        return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
    }

    private static String nameAndArity(Executable callable) {
        return callable.getName() + "/" + callable.getParameterCount();
    }

    private static String signature(Executable callable) {
        return Stream.of(callable.getParameterTypes())
                .map(Class::getTypeName)
                .collect(Collectors.joining(", ", callable.getName() + "(", ")"));
    }

    private static List<String> components(Class<?> type) {
        return type.isRecord()
                ? Stream.of(type.getRecordComponents()).map(Object::toString).toList()
                : List.of();
    }

    private static List<String> cases(Class<?> type) {
        return type.isSealed()
                ? Stream.of(type.getPermittedSubclasses())
                        .map(Class::getName)
                        .sorted()
                        .toList()
                : List.of();
    }
}
