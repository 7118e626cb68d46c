package dev.vkgen.runtime.intercept;

import dev.vkgen.runtime.Device;
import dev.vkgen.runtime.Finding;
import dev.vkgen.runtime.Report;
import dev.vkgen.runtime.call.CommandSet;
import dev.vkgen.runtime.call.Dispatch;
import dev.vkgen.runtime.dryrun.DryDriver;
import dev.vkgen.runtime.track.CallTracker;
import dev.vkgen.runtime.track.DeviceValidator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** The three ways to have calls checked, as generated code asks for them. */
public final class Interception {
    /** The loader has it, whatever the device. */
    private static final String DEBUG_UTILS = "VK_EXT_debug_utils";

    private Interception() {}

    /** Checks in front of the global commands of a driver. */
    public static Dispatch checked(
            CommandSet commands, Dispatch driver, Map<String, Device> targets, Consumer<Report> listener) {
        return new CheckedLoader(commands, driver, targets, listener);
    }

    /** Checks in front of no driver. The one dispatch serves every table. */
    public static Dispatch dryRun(CommandSet commands, Device device, Consumer<Report> listener) {
        Device whole = device.toBuilder().enable(DEBUG_UTILS).build();
        CallTracker tracker =
                (CallTracker) DeviceValidator.of(commands.catalog(), whole).trackerOfEveryCall();
        DryDriver driver = new DryDriver(commands, tracker.deviceState(), tracker.objects());
        return new CheckedDispatch(commands, driver, listener, tracker, null);
    }

    /** The address of a {@code vkGetInstanceProcAddr} whose commands go to a global dispatch. It is never freed. */
    public static long entryPoint(CommandSet commands, Dispatch global) {
        return new EntryPoint(commands, global).address();
    }

    /** A listener that throws on a violation. Warnings do not stop a call, so it logs the first of each kind. */
    public static Consumer<Report> throwing() {
        Set<String> logged = ConcurrentHashMap.newKeySet();
        return report -> {
            report.throwIfInvalid();
            for (Finding warning : report.warnings()) {
                if (logged.add(warning.vuid())) {
                    System.getLogger("dev.vkgen").log(System.Logger.Level.WARNING, warning.toString());
                }
            }
        };
    }

    /** A listener that adds the Java stack of the call, without the frames of the checks. */
    public static Consumer<Report> withStack(BiConsumer<Report, List<StackTraceElement>> listener) {
        Objects.requireNonNull(listener);
        return report -> listener.accept(
                report,
                Stream.of(new Throwable().getStackTrace())
                        .dropWhile(frame -> frame.getClassName().startsWith("dev.vkgen.runtime."))
                        .toList());
    }
}
