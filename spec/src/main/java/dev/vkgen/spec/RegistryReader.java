package dev.vkgen.spec;

import dev.vkgen.spec.model.Registry;
import dev.vkgen.spec.model.SpecException;
import dev.vkgen.spec.parse.ValidUsage;
import dev.vkgen.spec.parse.VkXml;
import dev.vkgen.spec.resolve.ResolvedRegistry;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.Supplier;

/** Reads a release of the Vulkan registry from its files. */
public final class RegistryReader {
    private RegistryReader() {}

    /**
     * Reads a {@code vk.xml}, and the {@code validusage.json} beside it if there is one. Both files are read before
     * this returns; declarations and rules are resolved when they are first used.
     *
     * @throws SpecException if a file is missing, damaged or of another kind
     */
    public static Registry read(Path vkXml) {
        RuleReading rules = new RuleReading(vkXml.resolveSibling("validusage.json"));
        return new ResolvedRegistry(VkXml.read(vkXml), rules);
    }

    /**
     * Reads a release and selects from it, as {@link Selection#of} does.
     *
     * @throws SpecException if the files are bad, a name matches nothing, or a selected declaration is broken
     */
    public static Selection select(Path vkXml, List<String> includes) {
        return Selection.of(read(vkXml), includes);
    }

    /**
     * Reads a release and selects from it, with or without commands.
     *
     * @throws SpecException if the files are bad, a name matches nothing, or a selected declaration is broken
     */
    public static Selection select(Path vkXml, List<String> includes, boolean commands) {
        return Selection.of(read(vkXml), includes, commands);
    }

    /** Reads the rules on a thread of their own, while the caller reads the XML. */
    private static final class RuleReading implements Callable<Optional<ValidUsage>>, Supplier<Optional<ValidUsage>> {
        /** A larger file waits its turn, so that two huge ones are not in the heap when the first is refused. */
        private static final long MAX_BYTES_IN_PARALLEL = 48 << 20;

        private final Path file;
        private final FutureTask<Optional<ValidUsage>> task = new FutureTask<>(this);

        RuleReading(Path file) {
            this.file = file;
            if (size(file) <= MAX_BYTES_IN_PARALLEL) {
                Thread thread = new Thread(task, "vkgen-rules");
                thread.setDaemon(true);
                thread.start();
            }
        }

        private static long size(Path file) {
            try {
                return Files.size(file);
            } catch (IOException missingOrUnreadable) {
                return Long.MAX_VALUE;
            }
        }

        @Override
        public Optional<ValidUsage> call() {
            // A dangling link is a fault to report, not a release without rules.
            boolean present = Files.exists(file) || Files.isSymbolicLink(file);
            return present ? Optional.of(ValidUsage.read(file)) : Optional.empty();
        }

        @Override
        public Optional<ValidUsage> get() {
            try {
                // This does nothing if the thread has begun.
                task.run();
                return task.get();
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                throw new SpecException(file + ": reading was interrupted. Run it again.", e);
            } catch (ExecutionException e) {
                if (e.getCause() instanceof Error error) {
                    throw error;
                }
                throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
            }
        }
    }
}
