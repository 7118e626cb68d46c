package dev.vkgen.generator.emit;

import com.palantir.javapoet.TypeSpec;
import dev.vkgen.generator.command.CommandEmitters;
import dev.vkgen.generator.coverage.RuleCoverage;
import dev.vkgen.generator.plan.Planner;
import dev.vkgen.generator.source.Target;
import dev.vkgen.spec.Selection;
import dev.vkgen.spec.model.Command;
import dev.vkgen.spec.model.Declaration;
import dev.vkgen.spec.model.Enumeration;
import dev.vkgen.spec.model.Flags;
import dev.vkgen.spec.model.Handle;
import dev.vkgen.spec.model.SpecException;
import dev.vkgen.spec.model.Struct;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicInteger;

/** Runs the emitters over a selection, on as many threads as there are processors. The result is always the same. */
public final class Emitters {
    private final Target target;
    private final String generatorVersion;
    private final Planner planner;
    private final List<Declaration> work = new ArrayList<>();
    private final AtomicInteger next = new AtomicInteger();
    private final Map<String, String> sources = new ConcurrentHashMap<>();
    private final Map<String, List<RuleCoverage>> rules = new ConcurrentHashMap<>();
    private final Map<String, String> folded = new ConcurrentHashMap<>();

    private Emitters(Target target, String generatorVersion) {
        this.target = target;
        this.generatorVersion = generatorVersion;
        Selection selection = target.selection();
        planner = new Planner(selection);
        work.addAll(selection.enumerations());
        work.addAll(selection.structs());
        work.addAll(selection.flags());
        work.addAll(selection.handles());
    }

    /**
     * What was emitted.
     *
     * @param sources by the simple name of the class
     */
    public record Result(SortedMap<String, String> sources, List<RuleCoverage> rules) {}

    public static Result run(Target target, String generatorVersion) {
        Emitters emitters = new Emitters(target, generatorVersion);
        emitters.emitAll();
        List<RuleCoverage> rules = new ArrayList<>();
        for (List<RuleCoverage> ofStruct : new TreeMap<>(emitters.rules).values()) {
            rules.addAll(ofStruct);
        }
        return new Result(new TreeMap<>(emitters.sources), List.copyOf(rules));
    }

    private void emitAll() {
        List<FutureTask<Boolean>> helpers = new ArrayList<>();
        for (int i = 1; i < Math.min(Runtime.getRuntime().availableProcessors(), 8); i++) {
            FutureTask<Boolean> helper = new FutureTask<>(this::drain, true);
            Thread thread = new Thread(helper, "vkgen-emit");
            thread.setDaemon(true);
            thread.start();
            helpers.add(helper);
        }
        if (target.selection().hasCommands()) {
            emitCommands();
        }
        for (TypeSpec type : VkEmitter.emit(target)) {
            add(type, false, false);
        }
        add(CatalogEmitter.emit(target, generatorVersion), false, false);
        TypeSpec deviceTables = DeviceTablesEmitter.emit(target);
        if (deviceTables != null) {
            add(deviceTables, false, false);
        }
        add(VulkanEmitter.emit(target, deviceTables != null), false, false);
        drain();
        try {
            for (FutureTask<Boolean> helper : helpers) {
                helper.get();
            }
        } catch (ExecutionException e) {
            if (e.getCause() instanceof RuntimeException cause) {
                throw cause;
            }
            throw new IllegalStateException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException("Generation was interrupted.", e);
        }
    }

    private void drain() {
        for (int i = next.getAndIncrement(); i < work.size(); i = next.getAndIncrement()) {
            Declaration declaration = work.get(i);
            if (declaration instanceof Struct struct) {
                emit(struct);
            } else if (declaration instanceof Enumeration enumeration) {
                for (TypeSpec type : new EnumEmitter(target).emit(enumeration)) {
                    add(type, false, false);
                }
            } else if (declaration instanceof Flags flags) {
                add(new EnumEmitter(target).emit(flags), false, false);
            } else if (declaration instanceof Handle handle) {
                add(HandleEmitter.emit(target, handle), false, false);
            }
        }
    }

    private void emit(Struct struct) {
        StructEmitter emitter = new StructEmitter(target, struct);
        TypeSpec view = emitter.emit(target.selection().rules(struct));
        add(view, true, false);
        for (TypeSpec alias : AliasEmitter.emit(target, struct, view)) {
            add(alias, false, false);
        }
        if (target.isExtended(struct.name())) {
            add(emitter.extenderInterface(), false, false);
        }
        List<Planner.Plan> plans = planner.plan(struct);
        if (!plans.isEmpty()) {
            add(StructRulesEmitter.emit(target, struct, plans), false, true);
            noteCoverage(struct.name(), plans);
        }
    }

    /** One thread takes the commands in order, since a rule's body goes to the first command that has it. */
    private void emitCommands() {
        CommandRulesEmitter emitter = new CommandRulesEmitter(target);
        for (Command command : target.selection().commands()) {
            List<Planner.Plan> plans = planner.plan(command.asStruct());
            add(emitter.emit(command, plans), false, true);
            noteCoverage(command.name(), plans);
        }
        for (TypeSpec type : CommandEmitters.emit(target)) {
            add(type, false, false);
        }
    }

    private void noteCoverage(String owner, List<Planner.Plan> plans) {
        List<RuleCoverage> coverage = new ArrayList<>();
        for (Planner.Plan plan : plans) {
            coverage.add(plan.coverage());
        }
        rules.put(owner, coverage);
    }

    private void add(TypeSpec type, boolean accessesMemory, boolean quotesRules) {
        add(type.toBuilder(), accessesMemory, quotesRules);
    }

    private void add(TypeSpec.Builder builder, boolean accessesMemory, boolean quotesRules) {
        TypeSpec type = JavaFiles.annotate(target, builder);
        String name = type.name();
        // Some file systems do not tell upper from lower case.
        String earlier = folded.put(name.toLowerCase(Locale.ROOT), name);
        if (earlier != null) {
            throw new SpecException("The classes " + earlier + " and " + name + " would share one file."
                    + " Leave one of their declarations out of the selection.");
        }
        sources.put(name, JavaFiles.render(target, type, accessesMemory, quotesRules));
    }
}
