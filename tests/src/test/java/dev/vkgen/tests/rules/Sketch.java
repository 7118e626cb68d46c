package dev.vkgen.tests.rules;

import dev.vkgen.harness.Bindings;
import dev.vkgen.harness.Json;
import dev.vkgen.harness.StructWriter;
import dev.vkgen.runtime.Device;
import dev.vkgen.runtime.Report;
import dev.vkgen.runtime.Struct;
import dev.vkgen.runtime.Validator;
import dev.vkgen.spec.model.Member;
import dev.vkgen.spec.model.Registry;
import dev.vkgen.spec.model.TypeRef;
import java.lang.foreign.Arena;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A render pass of either version and its device, written as words. A later word overrides an earlier one.
 *
 * <pre>
 * a1.samples=4                  sets a member; {@link Shorthand} has the short paths and constants
 * a1                            only makes the struct
 * s0.color0=1  s0.depth=2@GENERAL    a reference: its attachment, and its layout
 * s0.depth=NULL                 takes a member away
 * +multiview  -multiview        turns a feature or extension on, or off again
 * limit:independentResolve=0    states a limit; "=?" makes it unknown again
 * format:D16_UNORM=SAMPLED_IMAGE     states all the features of a format; "&gt;=" states some
 * api:1.1                       the API version
 * </pre>
 *
 * A struct starts out valid where it can: see {@link #DEFAULTS}. Counts and {@code sType} are filled in.
 */
final class Sketch {
    private static final Map<String, String> DEFAULTS = Map.of(
            "VkAttachmentDescription",
            "format=R8G8B8A8_UNORM samples=1 loadOp=DONT_CARE storeOp=DONT_CARE stencilLoadOp=DONT_CARE"
                    + " stencilStoreOp=DONT_CARE initialLayout=GENERAL finalLayout=GENERAL",
            "VkAttachmentReference",
            "layout=GENERAL",
            "VkAttachmentReferenceStencilLayout",
            "stencilLayout=GENERAL",
            "VkInputAttachmentAspectReference",
            "aspectMask=COLOR",
            "VkSubpassDependency",
            "srcSubpass=EXTERNAL srcStageMask=TOP_OF_PIPE dstStageMask=BOTTOM_OF_PIPE",
            "VkMultisampledRenderToSingleSampledInfoEXT",
            "multisampledRenderToSingleSampledEnable=1 rasterizationSamples=4");

    private final Bindings bindings;
    private final Registry registry;
    private final Map<String, Object> pass;
    private final Device.Builder device = Device.builder();
    private final Map<String, Long> limits = new HashMap<>();

    Sketch(Bindings bindings, int version, String words) {
        this.bindings = bindings;
        registry = bindings.registry();
        pass = create(version == 1 ? "VkRenderPassCreateInfo" : "VkRenderPassCreateInfo2");
        for (String word : ("s0 " + words).strip().split("\\s+", -1)) {
            apply(word);
        }
        limits.forEach(device::limit);
    }

    Device device() {
        return device.build();
    }

    Report validate() {
        return validate("");
    }

    /** Validates the struct at a path as if there were nothing around it. */
    Report validate(String path) {
        return validate(bindings.validator(device()), path);
    }

    Report validate(Validator validator, String path) {
        try (Arena arena = Arena.ofConfined()) {
            return validator.validate(write(arena, path));
        }
    }

    Struct write(Arena arena, String path) {
        Map<String, Object> struct = path.isEmpty() ? pass : walk(pass, steps(path));
        long address = StructWriter.completing(registry, arena).write(typeOf(struct), struct);
        return bindings.view(typeOf(struct), address);
    }

    private void apply(String word) {
        String[] sides = word.substring(word.indexOf(':') + 1).split(">?=", -1);
        if (word.startsWith("+")) {
            device.enable(word.substring(1));
        } else if (word.startsWith("-")) {
            device.disable(word.substring(1));
        } else if (word.startsWith("api:")) {
            device.apiVersion(1, Integer.parseInt(word.substring("api:1.".length())));
        } else if (word.startsWith("limit:")) {
            String type = sides[0].endsWith("ResolveModes") ? "VkResolveModeFlags" : "VkSampleCountFlags";
            limits.compute(sides[0], (name, old) -> sides[1].equals("?") ? null : value(type, sides[1]));
        } else if (word.startsWith("format:")) {
            String type = "VkFormatFeatureFlags2";
            long features = value(registry.flags(type).isPresent() ? type : "VkFormatFeatureFlags", sides[1]);
            if (word.contains(">=")) {
                device.formatAtLeast("VK_FORMAT_" + sides[0], features);
            } else {
                device.format("VK_FORMAT_" + sides[0], features);
            }
        } else {
            assign(pass, word);
        }
    }

    private void assign(Map<String, Object> root, String word) {
        String[] sides = word.split("=", -1);
        List<String> steps = steps(sides[0]);
        if (sides.length == 1) {
            walk(root, steps);
            return;
        }
        Map<String, Object> owner = walk(root, steps.subList(0, steps.size() - 1));
        String step = steps.getLast();
        Member member = member(owner, step);
        if (sides[1].equals("NULL")) {
            owner.remove(member.name());
        } else if (member.type().kind() == TypeRef.Kind.STRUCT) {
            String[] reference = sides[1].split("@", -1);
            assign(enter(owner, step), "attachment=" + reference[0]);
            if (reference.length > 1) {
                assign(enter(owner, step), "layout=" + reference[1]);
            }
        } else if (step.endsWith("]")) {
            array(owner, step).set(index(step), value(member.type().name(), sides[1]));
        } else {
            owner.put(step, value(member.type().name(), sides[1]));
        }
    }

    private Map<String, Object> walk(Map<String, Object> root, List<String> steps) {
        Map<String, Object> struct = root;
        for (String step : steps) {
            struct = enter(struct, step);
        }
        return struct;
    }

    /** Goes one step down, and makes what is not there yet. */
    private Map<String, Object> enter(Map<String, Object> owner, String step) {
        if (step.startsWith("pNext<")) {
            String type = step.substring("pNext<".length(), step.length() - 1);
            Map<String, Object> next = Json.object(owner.computeIfAbsent("pNext", unused -> create(type)));
            return typeOf(next).equals(type) ? next : enter(next, step);
        }
        String type = member(owner, step).type().name();
        return Json.object(
                step.endsWith("]")
                        ? array(owner, step).get(index(step))
                        : owner.computeIfAbsent(step, unused -> create(type)));
    }

    /** An array that is long enough for the step's index. */
    private List<Object> array(Map<String, Object> owner, String step) {
        Member member = member(owner, step);
        List<Object> elements = new ArrayList<>((List<?>) owner.getOrDefault(member.name(), List.of()));
        while (elements.size() <= index(step)) {
            boolean struct = member.type().kind() == TypeRef.Kind.STRUCT;
            elements.add(struct ? create(member.type().name()) : 0);
            if (member.name().equals("pInputAttachments") && typeOf(owner).endsWith("2")) {
                assign(Json.object(elements.getLast()), "aspectMask=COLOR");
            }
        }
        owner.put(member.name(), elements);
        return elements;
    }

    private Map<String, Object> create(String type) {
        Map<String, Object> struct = new HashMap<>(Map.of("$type", type));
        String defaults = DEFAULTS.get(type.replaceFirst("2$", ""));
        for (String word : defaults == null ? new String[0] : defaults.split(" ", -1)) {
            assign(struct, word);
        }
        return struct;
    }

    private Member member(Map<String, Object> owner, String step) {
        String name = step.endsWith("]") ? step.substring(0, step.indexOf('[')) : step;
        return registry.struct(typeOf(owner))
                .flatMap(struct -> struct.member(name))
                .orElseThrow(() -> new IllegalArgumentException(typeOf(owner) + " has no " + name));
    }

    private List<String> steps(String path) {
        return List.of(Shorthand.path(registry, path).split("\\.", -1));
    }

    private long value(String type, String text) {
        return Shorthand.value(registry, type, text);
    }

    private static int index(String step) {
        return Integer.parseInt(step, step.indexOf('[') + 1, step.length() - 1, 10);
    }

    private static String typeOf(Map<String, Object> struct) {
        return String.valueOf(struct.get("$type"));
    }
}
