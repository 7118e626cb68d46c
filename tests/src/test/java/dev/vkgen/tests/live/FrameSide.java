package dev.vkgen.tests.live;

import dev.vkgen.harness.Bindings;
import dev.vkgen.harness.Lavapipe;
import dev.vkgen.runtime.Call;
import dev.vkgen.runtime.Device;
import dev.vkgen.runtime.Validator;
import dev.vkgen.runtime.memory.Memory;
import dev.vkgen.spec.RegistryReader;
import dev.vkgen.spec.model.Command;
import dev.vkgen.spec.model.Registry;
import dev.vkgen.tests.frames.Player;
import dev.vkgen.tests.frames.Script;
import java.io.IOException;
import java.lang.foreign.FunctionDescriptor;
import java.lang.foreign.Linker;
import java.lang.foreign.ValueLayout;
import java.lang.invoke.MethodHandle;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.List;

/** The process that records frames under the layer. A frame ends at the first call that the layer refuses. */
final class FrameSide implements Player.Driver {
    static final Lavapipe.Setup SETUP = new Lavapipe.Setup(
            3,
            List.of(),
            List.of(
                    "dynamicRendering",
                    "imagelessFramebuffer",
                    "multiview",
                    "separateDepthStencilLayouts",
                    "independentBlend"));

    /** Integers and pointers travel in registers, so one signature serves every command of a frame. */
    private static final int ARGUMENTS = 6;

    @SuppressWarnings("restricted")
    private static final MethodHandle CALL = Linker.nativeLinker()
            .downcallHandle(FunctionDescriptor.of(
                    ValueLayout.JAVA_INT,
                    Collections.nCopies(ARGUMENTS, ValueLayout.JAVA_LONG).toArray(ValueLayout[]::new)))
            .asSpreader(long[].class, ARGUMENTS);

    private final Lavapipe lavapipe;
    private final Deque<Runnable> cleanUp = new ArrayDeque<>();
    private List<String> errors = List.of();

    private FrameSide(Lavapipe lavapipe) {
        this.lavapipe = lavapipe;
    }

    /** Takes a {@code vk.xml}, a seed, and a file of the numbers of the frames. */
    public static void main(String[] args) throws IOException, ReflectiveOperationException {
        Registry registry = RegistryReader.read(Path.of(args[0]));
        Validator validator = (Validator) Class.forName(Bindings.PACKAGE + ".Vulkan")
                .getMethod("validator", Device.class)
                .invoke(null, Device.builder().build());
        Player player = new Player(registry);
        try (Lavapipe lavapipe = new Lavapipe(registry, SETUP, true)) {
            NativeProcess.answer("{ready: true}");
            for (String number : Files.readAllLines(Path.of(args[2]))) {
                FrameSide side = new FrameSide(lavapipe);
                Script script = new Script(FrameSample.of(Long.parseLong(args[1]), Integer.parseInt(number))
                        .words());
                int calls = player.play(script, validator.tracker(), side).size();
                side.cleanUp.forEach(Runnable::run);
                lavapipe.takeErrors();
                NativeProcess.answer("{calls: " + calls + ", vuids: " + NativeProcess.json(side.errors) + "}");
            }
        }
    }

    @Override
    public long device() {
        return lavapipe.device();
    }

    @Override
    public boolean call(Command command, Call call, long output) {
        invoke(
                command.name(),
                command.parameters().stream()
                        .mapToLong(parameter -> call.argument(parameter.name()))
                        .toArray());
        errors = lavapipe.takeErrors();
        long handle = output == 0 ? 0 : Memory.int64(output);
        if (handle != 0 && !command.name().equals("vkAllocateCommandBuffers")) {
            String type = command.parameters().getLast().type().name();
            String destroy =
                    type.equals("VkDeviceMemory") ? "vkFreeMemory" : "vkDestroy" + type.substring("Vk".length());
            cleanUp.push(() -> invoke(destroy, device(), handle));
        }
        return errors.isEmpty();
    }

    private void invoke(String command, long... arguments) {
        try {
            int unused = (int) CALL.invokeExact(lavapipe.deviceCommand(command), Arrays.copyOf(arguments, ARGUMENTS));
        } catch (Throwable e) {
            throw new LinkageError(command + " threw", e);
        }
    }
}
