package dev.vkgen.tests.search;

import dev.vkgen.harness.Json;
import dev.vkgen.harness.StructWriter;
import dev.vkgen.runtime.Tracker;
import dev.vkgen.spec.model.Command;
import dev.vkgen.spec.model.Length;
import dev.vkgen.spec.model.Member;
import dev.vkgen.spec.model.Struct;
import dev.vkgen.spec.model.TypeRef;
import dev.vkgen.tests.search.ApiMap.Holder;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** One struct or call as {@link StructWriter} takes it. A tracker is told of the objects that its handles stand for. */
final class RandomInput {
    private static final int DEEPEST = 7;
    private static final int MOST_STRUCTS = 120;

    /** A command buffer may have recorded some of these, and any command that the rule names. */
    private static final List<String> STATE_COMMANDS = List.of(
            "vkCmdBeginRenderPass",
            "vkCmdBeginRendering",
            "vkCmdNextSubpass",
            "vkCmdBindPipeline",
            "vkCmdBindIndexBuffer",
            "vkCmdBindIndexBuffer2",
            "vkCmdBeginQuery",
            "vkCmdBeginConditionalRenderingEXT",
            "vkCmdBeginTransformFeedbackEXT",
            "vkCmdBeginPerTileExecutionQCOM",
            "vkCmdBeginVideoCodingKHR",
            "vkEndCommandBuffer");

    private final ApiMap api;
    private final RuleWords words;
    private final RandomValues values;
    private final Draws draws;
    private final Tracker tracker;
    private final StructWriter writer;
    private final Map<String, List<Long>> objects = new HashMap<>();
    private long lastHandle = 0x1000;
    private int structsLeft = MOST_STRUCTS;

    RandomInput(ApiMap api, RuleWords words, RuleWords ownerWords, Draws draws, Tracker tracker, StructWriter writer) {
        this.api = api;
        this.words = words;
        this.draws = draws;
        this.tracker = tracker;
        this.writer = writer;
        values = new RandomValues(api.registry, words, ownerWords, draws);
    }

    /** The first holder of the way, which leads through the others to the struct; or the struct, if there is no way. */
    Map<String, Object> make(List<Holder> way, Struct last) {
        if (way.isEmpty()) {
            return struct(last, 0, Map.of());
        }
        Map<String, Object> inner = make(way.subList(1, way.size()), last);
        return struct(way.getFirst().struct(), 0, Map.of(way.getFirst().member(), inner));
    }

    private Map<String, Object> struct(Struct struct, int depth, Map<String, Object> given) {
        structsLeft--;
        Map<String, Object> value = new HashMap<>(Map.of("$type", struct.name()));
        Map<String, Integer> counts = new HashMap<>();
        List<Member> members = struct.union() ? List.of(arm(struct, given)) : struct.members();
        for (Member member : members) {
            member.countMember()
                    .ifPresent(count -> counts.merge(
                            count, given.containsKey(member.name()) ? 1 + draws.below(2) : count(), Math::max));
        }
        for (Member member : members) {
            Object fixed = given.get(member.name());
            if (member.name().equals("sType") && struct.sType() != null) {
                value.put("sType", struct.sType().value());
            } else if (member.name().equals("pNext")) {
                value.put("pNext", chain(struct, depth, fixed));
            } else if (counts.containsKey(member.name())) {
                int count = counts.get(member.name());
                value.put(member.name(), member.pointers() > 0 ? List.of(count) : count);
            } else if (fixed != null || depth < DEEPEST) {
                value.put(member.name(), member(member, counts, depth, fixed));
            }
        }
        members.forEach(member -> keepReadable(member, value));
        return value;
    }

    /** Keeps a worked-out length within its array, and a selector at the arm that was filled. */
    private void keepReadable(Member member, Map<String, Object> value) {
        if (member.length() instanceof Length.Computed length && value.get(length.member()) instanceof Number number) {
            value.put(length.member(), number.longValue() & 0x7F);
        }
        if (member.selector() != null && value.get(member.name()) instanceof List<?> unions) {
            Map<String, Object> union = Json.object(unions.getFirst());
            for (Member arm : api.owner(member.type().name()).members()) {
                if (union.containsKey(arm.name())) {
                    List<String> selectors = arm.selection().stream()
                            .filter(name -> api.registry.enumConstant(name).isPresent())
                            .toList();
                    value.put(member.selector(), selectors.isEmpty() ? -1 : draws.oneOf(selectors));
                }
            }
        }
    }

    private Member arm(Struct union, Map<String, Object> given) {
        return given.isEmpty()
                ? draws.oneOf(union.members())
                : union.member(given.keySet().iterator().next()).orElseThrow();
    }

    private int count() {
        return draws.oneOf(List.of(0, 1, 1, 1, 1, 2, 2, 2, 3));
    }

    private Object member(Member member, Map<String, Integer> counts, int depth, Object fixed) {
        TypeRef type = member.type();
        if (member.bitField()) {
            return element(type, depth);
        }
        if (member.pointers() == 0) {
            int length = member.dimensions().stream().reduce(1, Math::multiplyExact);
            return type.kind() == TypeRef.Kind.CHAR ? "a" : elements(type, Math.min(length, 16), depth, fixed);
        }
        boolean isUnwanted = member.optionalAt(0) && !words.names(member.name());
        if (fixed == null && (member.name().equals("pAllocator") || draws.chance(isUnwanted ? 0.3 : 0.1))) {
            return 0;
        }
        if (member.pointers() == 1 && type.kind() == TypeRef.Kind.CHAR) {
            return draws.chance(0.8) ? "main" : "";
        }
        Integer count = member.countMember().map(counts::get).orElse(null);
        boolean hasElements = type.scalar() != null || type.kind() == TypeRef.Kind.STRUCT;
        if (member.length() instanceof Length.Fixed length && hasElements && length.elements() <= 64) {
            count = length.elements();
        }
        if (!hasElements || member.pointers() > 1 || (count == null && member.length() != null)) {
            return Map.of("$bytes", 4096);
        }
        return elements(type, count == null ? 1 : count, depth, fixed);
    }

    /** Some repeat the one before, which rules on pairs of elements need. */
    private List<Object> elements(TypeRef type, int count, int depth, Object fixed) {
        List<Object> elements = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            if (i == 0 && fixed != null) {
                elements.add(fixed);
            } else {
                elements.add(i > 0 && draws.chance(0.25) ? elements.getLast() : element(type, depth));
            }
        }
        return elements;
    }

    private Object element(TypeRef type, int depth) {
        if (type.kind() == TypeRef.Kind.STRUCT) {
            boolean isWorthIt = structsLeft > 0 || depth == 0 || words.names(type.name());
            return isWorthIt ? struct(api.owner(type.name()), depth + 1, Map.of()) : Map.of();
        }
        return type.kind() == TypeRef.Kind.HANDLE ? handle(type.name(), depth) : values.of(type);
    }

    private Object chain(Struct base, int depth, Object fixed) {
        List<String> extenders = api.registry.extendedBy(base.name());
        Object next = fixed == null ? 0 : fixed;
        double others = structsLeft > 0 && draws.chance(0.3) ? Math.min(0.5, 3.0 / extenders.size()) : 0;
        for (String name : extenders) {
            boolean isThere = fixed instanceof Map<?, ?> map && name.equals(map.get("$type"));
            if (!isThere && depth < DEEPEST && draws.chance(words.structs.contains(name) ? 0.7 : others)) {
                Map<String, Object> link = struct(api.owner(name), depth + 1, Map.of());
                link.put("pNext", next);
                next = link;
            }
        }
        return next;
    }

    private long handle(String type, int depth) {
        if (!api.registry.handle(type).orElseThrow().dispatchable() && draws.chance(0.15)) {
            return draws.chance(0.85) ? 0 : 0xDEAD;
        }
        List<Long> made = objects.computeIfAbsent(type, unused -> new ArrayList<>());
        if (!made.isEmpty() && (structsLeft <= 0 || draws.chance(0.4))) {
            return draws.oneOf(made);
        }
        long handle = ++lastHandle;
        List<Command> creators = api.creatorsOf(type);
        if (!creators.isEmpty() && !type.equals("VkDevice") && !type.equals("VkInstance")) {
            Command creator = draws.chance(0.6) ? creators.getFirst() : draws.oneOf(creators);
            List<Long> written =
                    IntStream.range(0, 4).mapToObj(i -> i == 0 ? handle : 0).toList();
            record(
                    creator.name(),
                    depth + 1,
                    Map.of(creator.parameters().getLast().name(), written));
            use(type, handle, depth);
        }
        made.add(handle);
        return handle;
    }

    private void use(String type, long handle, int depth) {
        switch (type) {
            case "VkBuffer", "VkImage" -> {
                String name = type.substring(2);
                Map<String, Object> object = Map.of(name.equals("Buffer") ? "buffer" : "image", handle);
                sometimes(0.5, "vkGet" + name + "MemoryRequirements", depth, object);
                sometimes(0.6, "vkBind" + name + "Memory", depth, object);
            }
            case "VkDeviceMemory" -> sometimes(0.4, "vkMapMemory", depth, Map.of("memory", handle));
            case "VkCommandBuffer" -> {
                Map<String, Object> buffer = Map.of("commandBuffer", handle);
                sometimes(0.95, "vkBeginCommandBuffer", depth, buffer);
                for (String command : STATE_COMMANDS) {
                    sometimes(words.commands.contains(command) ? 0.7 : 0.25, command, depth, buffer);
                }
                for (String command : words.commands) {
                    sometimes(command.startsWith("vkCmd") ? 0.3 : 0, command, depth, buffer);
                }
            }
            default -> {}
        }
    }

    private void sometimes(double probability, String command, int depth, Map<String, Object> fixed) {
        if (depth < DEEPEST - 2 && draws.chance(probability)) {
            record(command, depth + 1, fixed);
        }
    }

    /** Tells the tracker of a call that succeeded, whatever its arguments. */
    private void record(String name, int depth, Map<String, Object> fixed) {
        Command command = api.command(name);
        List<Member> others = command.parameters().stream()
                .filter(parameter -> !fixed.containsKey(parameter.name()))
                .toList();
        Struct rest = command.asStruct();
        Map<String, Object> arguments = struct(
                new Struct(
                        name,
                        false,
                        0,
                        0,
                        others,
                        null,
                        List.of(),
                        false,
                        false,
                        List.of(),
                        List.of(),
                        null,
                        rest.location()),
                depth,
                Map.of());
        arguments.putAll(fixed);
        if (fixed.values().iterator().next() instanceof List) {
            keepToOne(arguments);
        }
        tracker.record(writer.call(tracker, command, arguments), 0);
    }

    /** A command that makes several objects makes one here. */
    private static void keepToOne(Map<String, Object> arguments) {
        if (arguments.get("pAllocateInfo") instanceof List<?> infos && infos.getFirst() instanceof Map<?, ?> info) {
            Map<String, Object> changed = new HashMap<>(Json.object(info));
            changed.computeIfPresent("commandBufferCount", (unused, count) -> 1);
            arguments.put("pAllocateInfo", changed);
        }
    }
}
