package dev.vkgen.tests.frames;

import dev.vkgen.harness.Json;
import dev.vkgen.harness.StructWriter;
import dev.vkgen.runtime.Call;
import dev.vkgen.runtime.Report;
import dev.vkgen.runtime.Tracker;
import dev.vkgen.runtime.memory.Memory;
import dev.vkgen.spec.model.Command;
import dev.vkgen.spec.model.Member;
import dev.vkgen.spec.model.Registry;
import dev.vkgen.spec.model.TypeRef;
import java.lang.foreign.Arena;
import java.lang.foreign.ValueLayout;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Makes the calls of scripts: each goes through a tracker, and then to a driver. */
public final class Player {
    private final Registry registry;
    private final Arguments arguments;

    /** What stands behind the tracker. */
    public interface Driver {
        long device();

        /**
         * Makes a call, and says whether the frame goes on.
         *
         * @param output where it writes a handle; 0 if it writes none
         */
        boolean call(Command command, Call call, long output);
    }

    /** What the checks said of one step. */
    public record Played(String step, Report report) {}

    private static final class Stopped extends RuntimeException {
        private static final long serialVersionUID = 1;
    }

    public Player(Registry registry) {
        this.registry = registry;
        arguments = new Arguments(registry);
    }

    /** With no driver, every call succeeds, whatever the checks say of it. */
    public List<Played> play(Script script, Tracker tracker) {
        return play(script, tracker, new Driver() {
            private long lastHandle = 0x100;

            @Override
            public long device() {
                return 1;
            }

            @Override
            public boolean call(Command command, Call call, long output) {
                if (output != 0) {
                    Memory.ALL.set(ValueLayout.JAVA_LONG, output, ++lastHandle);
                }
                return true;
            }
        });
    }

    public List<Played> play(Script script, Tracker tracker, Driver driver) {
        List<Played> played = new ArrayList<>();
        try (Arena arena = Arena.ofConfined()) {
            Run run = new Run(script, tracker, driver, arena, played);
            script.calls().forEach(run::call);
            return played;
        } catch (Stopped e) {
            return played;
        }
    }

    private final class Run {
        private final Script script;
        private final Tracker tracker;
        private final Driver driver;
        private final Arena arena;
        private final List<Played> played;
        private final Map<String, Long> handles = new HashMap<>();

        Run(Script script, Tracker tracker, Driver driver, Arena arena, List<Played> played) {
            this.script = script;
            this.tracker = tracker;
            this.driver = driver;
            this.arena = arena;
            this.played = played;
        }

        void call(Script.Step step) {
            Command command = registry.command(step.command()).orElseThrow();
            Map<String, Object> values = Json.object(withHandles(arguments.of(command, step.words())));
            if (command.parameter("device").isPresent()) {
                values.put("device", driver.device());
            }
            Member last = command.parameters().getLast();
            boolean creates = step.command().matches("vk(Create|Allocate).*")
                    && last.type().kind() == TypeRef.Kind.HANDLE;
            long output = creates ? arena.allocate(ValueLayout.JAVA_LONG).address() : 0;
            if (creates) {
                values.put(last.name(), output);
            }
            Call call = StructWriter.completing(registry, arena).call(tracker, command, values);
            Report report = tracker.check(call);
            played.add(new Played(step.name(), report));
            if (!driver.call(command, call, output)) {
                throw new Stopped();
            }
            tracker.record(call, 0);
            if (creates) {
                handles.put(step.name(), Memory.int64(output));
            }
            script.find(step.name() + "Then").ifPresent(this::call);
        }

        private Object withHandles(Object value) {
            if (value instanceof String name && name.startsWith("@")) {
                if (!handles.containsKey(name.substring(1))) {
                    call(script.step(name.substring(1)));
                }
                return Objects.requireNonNull(handles.get(name.substring(1)));
            }
            if (value instanceof Map<?, ?>) {
                Json.object(value).replaceAll((member, inner) -> withHandles(inner));
            }
            return value instanceof List<?> elements
                    ? elements.stream().map(this::withHandles).toList()
                    : value;
        }
    }
}
