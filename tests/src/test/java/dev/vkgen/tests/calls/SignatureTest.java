package dev.vkgen.tests.calls;

import static java.lang.foreign.ValueLayout.JAVA_LONG;
import static org.assertj.core.api.Assertions.assertThat;

import dev.vkgen.harness.Bindings;
import dev.vkgen.runtime.Struct;
import dev.vkgen.runtime.StructArray;
import dev.vkgen.spec.model.Command;
import dev.vkgen.spec.model.Extension;
import dev.vkgen.spec.model.Member;
import dev.vkgen.spec.model.TypeRef;
import dev.vkgen.spec.testing.Shared;
import java.io.IOException;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.SegmentAllocator;
import java.lang.foreign.SymbolLookup;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Holds the C form of every command to the C compiler. A library has each command with the registry's own prototype,
 * and records the bits of the arguments as C sees them.
 */
class SignatureTest {
    private static final Set<String> BUILT_IN = Set.of(
            "void",
            "char",
            "int",
            "float",
            "double",
            "size_t",
            "uint8_t",
            "uint16_t",
            "uint32_t",
            "uint64_t",
            "int32_t",
            "int64_t");
    private static final long RETURNED = 0x1122_3344_0000_0000L;

    private static Arena arena;
    private static Bindings bindings;
    private static MemorySegment seen;
    private static long getProcAddr;

    private final Random random = new Random(1);

    @BeforeAll
    @SuppressWarnings("restricted")
    static void buildTheLibrary(@TempDir Path folder) throws IOException, InterruptedException {
        Path compiler = Shared.program("cc");
        bindings = CallPrograms.bindings();
        Files.writeString(
                folder.resolve("recorder.c"), source(bindings.selection().commands()));
        Process build = new ProcessBuilder(
                        compiler.toString(), "-shared", "-fPIC", "-w", "-o", "recorder.so", "recorder.c")
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        assertThat(build.inputReader().lines().toList()).isEmpty();
        assertThat(build.waitFor()).isZero();
        arena = Arena.ofShared();
        SymbolLookup library = SymbolLookup.libraryLookup(folder.resolve("recorder.so"), arena);
        seen = library.find("seen").orElseThrow().reinterpret(32 * 8);
        getProcAddr = library.find("recorder_find").orElseThrow().address();
    }

    @AfterAll
    static void unloadTheLibrary() {
        if (arena != null) {
            arena.close();
        }
    }

    @Test
    void everyCommandPassesItsArgumentsAndItsResult() throws ReflectiveOperationException {
        Object global = load(getProcAddr);
        Object instance = call(global, "commandsOf", handle("VkInstance", 1));
        Object device = call(instance, "commandsOf", handle("VkPhysicalDevice", 2), handle("VkDevice", 3));
        checkAll(bindings.selection().commands(), global, instance, device);
    }

    @Test
    void andSoItDoesThroughTheEntryPoint() throws ReflectiveOperationException {
        Object global = load((long) call(load(getProcAddr), "entryPoint"));
        Object instance = call(global, "vkCreateInstance", argument(bindings.load("VkInstanceCreateInfo"), 0));
        Object device = call(
                instance,
                "vkCreateDevice",
                handle("VkPhysicalDevice", 2),
                argument(bindings.load("VkDeviceCreateInfo"), 0));
        List<Command> commands = bindings.selection().commands().stream()
                .filter(command -> !command.name().matches("vk(Create|Destroy)(Instance|Device)"))
                .toList();
        checkAll(commands, global, instance, device);
    }

    @Test
    void uncheckedCommandsLoadNoRule() throws IOException, ReflectiveOperationException {
        List<String> loaded = new ArrayList<>();
        URL[] folder = {bindings.classes().toUri().toURL()};
        try (URLClassLoader loader = new URLClassLoader(folder, getClass().getClassLoader()) {
            @Override
            protected Class<?> findClass(String name) throws ClassNotFoundException {
                loaded.add(name);
                return super.findClass(name);
            }
        }) {
            Object global =
                    loader.loadClass("vk.Vulkan").getMethod("load", long.class).invoke(null, getProcAddr);
            Object info = argument(loader.loadClass("vk.VkInstanceCreateInfo"), 0);
            call(call(global, "vkCreateInstance", info), "vkEnumeratePhysicalDevices");
        }
        assertThat(loaded).contains("vk.InstanceCommands").noneMatch(name -> name.matches(".*(Rules|Catalog\\$).*"));
    }

    private void checkAll(List<Command> commands, Object global, Object instance, Object device)
            throws ReflectiveOperationException {
        assertThat(commands).hasSizeGreaterThan(700);
        for (Command command : commands) {
            Object table = switch (command.level()) {
                case GLOBAL -> global;
                case INSTANCE -> instance;
                case DEVICE -> device;
            };
            // The first call links, and takes another way than the later ones.
            check(table, command, command.name());
            check(table, command, command.name());
            for (String alias : command.aliases()) {
                check(table, command, alias);
            }
        }
    }

    private static Object load(long address) throws ReflectiveOperationException {
        return bindings.load("Vulkan").getMethod("load", long.class).invoke(null, address);
    }

    private void check(Object table, Command command, String name) throws ReflectiveOperationException {
        if (command.name().endsWith("ProcAddr")) {
            return;
        }
        Method method = cForm(table, command, command.name());
        List<Object> arguments = new ArrayList<>();
        List<Long> expected = new ArrayList<>(List.of((long) command.name().hashCode()));
        for (Member parameter : command.parameters()) {
            Class<?> type = method.getParameterTypes()[arguments.size()];
            boolean counts = command.parameters().stream()
                    .anyMatch(other -> other.countMember().orElse("").equals(parameter.name()));
            // The top bit is set, to show a sign that is extended or lost.
            long bits = counts ? 2 : (random.nextLong() | Long.MIN_VALUE) >>> (Long.SIZE - parameter.sizeBits());
            Object argument = argument(type, bits);
            arguments.add(argument);
            expected.add(
                    switch (argument) {
                        case Struct struct -> struct.nativeAddress();
                        case StructArray<?> array -> array.nativeAddress();
                        case MemorySegment segment -> segment.address();
                        case Boolean on -> on ? 1L : 0L;
                        case Float real -> Integer.toUnsignedLong(Float.floatToRawIntBits(real));
                        default -> bits;
                    });
        }
        seen.fill((byte) 0);

        Object result = cForm(table, command, name).invoke(table, arguments.toArray());

        assertThat(seen.asSlice(0, 8L * expected.size()).toArray(JAVA_LONG))
                .as(name)
                .containsExactly(expected.toArray(Long[]::new));
        assertThat(String.valueOf(result))
                .as(name)
                .isEqualTo(
                        switch (command.result().name()) {
                            case "void" -> "null";
                            case "VkResult" -> "VK_SUCCESS";
                            case "VkBool32" -> "false";
                            case "uint32_t" -> "0";
                            default -> Long.toString(RETURNED);
                        });
    }

    /** Of the methods with every parameter, the one that has a segment for each pointer to values. */
    private static Method cForm(Object table, Command command, String name) {
        return Stream.of(table.getClass().getMethods())
                .filter(method -> method.getName().equals(name))
                .filter(method ->
                        method.getParameterCount() == command.parameters().size())
                .max(Comparator.comparingLong(method -> Stream.of(method.getParameterTypes())
                        .filter(MemorySegment.class::equals)
                        .count()))
                .orElseThrow();
    }

    private Object argument(Class<?> type, long bits) throws ReflectiveOperationException {
        if (type == int.class) {
            return (int) bits;
        } else if (type == long.class) {
            return bits;
        } else if (type == float.class) {
            return random.nextFloat() - 0.5f;
        } else if (type == boolean.class) {
            return random.nextBoolean();
        } else if (type == MemorySegment.class) {
            return arena.allocate(32, 8);
        } else if (type.isRecord()) {
            return type.getConstructor(long.class).newInstance(bits);
        } else if (Struct.class.isAssignableFrom(type)) {
            return type.getMethod("allocate", SegmentAllocator.class).invoke(null, arena);
        } else if (StructArray.class.isAssignableFrom(type)) {
            return type.getEnclosingClass()
                    .getMethod("allocate", SegmentAllocator.class, int.class)
                    .invoke(null, arena, 2);
        }
        return bits >>> Integer.SIZE == 0
                ? type.getMethod("of", int.class).invoke(null, (int) bits)
                : type.getMethod("of", long.class).invoke(null, bits);
    }

    private static Object handle(String type, long value) throws ReflectiveOperationException {
        return bindings.load(type).getConstructor(long.class).newInstance(value);
    }

    private static Object call(Object target, String name, Object... arguments) throws ReflectiveOperationException {
        Class<?>[] types = Stream.of(arguments).map(Object::getClass).toArray(Class<?>[]::new);
        return target.getClass().getMethod(name, types).invoke(target, arguments);
    }

    private static String source(List<Command> commands) {
        Map<String, String> typedefs = new TreeMap<>();
        StringBuilder functions = new StringBuilder();
        StringBuilder lookUp = new StringBuilder("void* recorder_find(void* handle, const char* name) {\n");
        lookUp.append("if (strstr(name, \"ProcAddr\")) return recorder_find;\n");
        for (Command command : commands) {
            typedefs.put(command.result().name(), cType(command.result()));
            functions.append("static ").append(command.cDeclaration().replace(";", " {\n"));
            if (command.name().equals("vkEnumerateDeviceExtensionProperties")) {
                functions.append(everyExtension());
            }
            functions.append("seen[0] = %d;\n".formatted(command.name().hashCode()));
            for (Member parameter : command.parameters()) {
                // The prototype may spell a type by an alias.
                String spelled = parameter
                        .cDeclaration()
                        .replaceAll("\\b(const|struct) ", "")
                        .split("\\W", 2)[0];
                typedefs.put(spelled, cType(parameter.type()));
                functions.append("memcpy(&seen[%1$d], &%2$s, sizeof %2$s);\n"
                        .formatted(parameter.offset() / Command.SLOT + 1, parameter.name()));
            }
            if (command.name().matches("vkCreate(Instance|Device)")) {
                functions.append(
                        "*%s = seen;\n".formatted(command.parameters().getLast().name()));
            }
            if (command.result().kind() != TypeRef.Kind.VOID) {
                functions.append(
                        "return (%s) %dLL;\n".formatted(command.result().name(), RETURNED));
            }
            functions.append("}\n");
            lookUp.append("if (!strcmp(name, \"%1$s\")) return %1$s;\n".formatted(command.name()));
        }
        StringBuilder c = new StringBuilder("#include <stdint.h>\n#include <string.h>\nint64_t seen[32];\n");
        typedefs.keySet().removeAll(BUILT_IN);
        typedefs.forEach((name, type) -> c.append("typedef %s %s;\n".formatted(type, name)));
        return c.append(functions).append(lookUp).append("return 0;\n}\n").toString();
    }

    /** Answers the query that precedes a command of a physical device's extension. */
    private static String everyExtension() {
        int size = bindings.registry()
                .struct("VkExtensionProperties")
                .orElseThrow()
                .size();
        StringBuilder c = new StringBuilder("if (!pLayerName) {\nint n = 0;\n");
        for (Extension extension : bindings.registry().extensions()) {
            c.append("if (pProperties) strcpy((char*) pProperties + n * %d, \"%s\");\nn++;\n"
                    .formatted(size, extension.name()));
        }
        return c.append("*pPropertyCount = n;\nreturn 0;\n}\n").toString();
    }

    private static String cType(TypeRef type) {
        if (type.scalar() == null) {
            return "void";
        }
        return switch (type.kind()) {
            case HANDLE, ADDRESS, FUNCTION_POINTER -> "void*";
            case ENUM -> "int";
            default -> "uint" + 8 * Objects.requireNonNull(type.scalar()).size() + "_t";
        };
    }
}
