package dev.vkgen.tests.live;

import static dev.vkgen.tests.live.Dice.UNUSED;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Makes up a render pass that is valid on a device, as {@code StructWriter} takes it. */
final class ValidPass {
    private static final String LAYOUT = "VK_IMAGE_LAYOUT_%s";
    private static final String COLORS = "R8G8B8A8_UNORM B8G8R8A8_SRGB R16G16B16A16_SFLOAT R32_UINT R8_UNORM";
    private static final String DEPTHS = "D16_UNORM D32_SFLOAT D24_UNORM_S8_UINT D32_SFLOAT_S8_UINT S8_UINT";

    /** Stages with an access that they perform; the first five are in framebuffer space. */
    private static final List<String> SCOPES = List.of(
            "COLOR_ATTACHMENT_OUTPUT COLOR_ATTACHMENT_WRITE",
            "EARLY_FRAGMENT_TESTS DEPTH_STENCIL_ATTACHMENT_READ",
            "LATE_FRAGMENT_TESTS DEPTH_STENCIL_ATTACHMENT_WRITE",
            "FRAGMENT_SHADER INPUT_ATTACHMENT_READ",
            "FRAGMENT_SHADER SHADER_READ",
            "VERTEX_SHADER UNIFORM_READ",
            "VERTEX_INPUT INDEX_READ",
            "DRAW_INDIRECT INDIRECT_COMMAND_READ",
            "ALL_GRAPHICS MEMORY_WRITE",
            "TRANSFER TRANSFER_WRITE",
            "COMPUTE_SHADER SHADER_WRITE",
            "HOST HOST_READ");

    private static final int FRAMEBUFFER_SCOPES = 5;
    private static final int GRAPHICS_SCOPES = 9;

    private final Dice dice;
    private final LiveDevice device;
    private final boolean secondVersion;
    private final boolean multiview;
    private final List<Map<String, Object>> attachments = new ArrayList<>();
    private final List<Map<String, Object>> dependencies = new ArrayList<>();

    /** What the subpass before has drawn to. */
    private List<Image> drawn = List.of();

    private record Image(int index, String format) {
        boolean hasDepth() {
            return format.matches("D\\d.*");
        }

        boolean hasStencil() {
            return format.endsWith("S8_UINT");
        }

        boolean isColor() {
            return !hasDepth() && !hasStencil();
        }
    }

    private ValidPass(Dice dice, LiveDevice device, boolean secondVersion) {
        this.secondVersion = secondVersion;
        this.dice = dice;
        this.device = device;
        multiview = device.has("multiview") && dice.oneIn(3);
    }

    static Map<String, Object> of(Dice dice, LiveDevice device, boolean secondVersion) {
        Map<String, Object> pass = new ValidPass(dice, device, secondVersion).pass();
        if (!secondVersion) {
            FirstVersion.convert(pass, dice);
        }
        return pass;
    }

    /** A struct that can be changed, from names and values in turn. */
    static Map<String, Object> struct(Object... members) {
        Map<String, Object> struct = new LinkedHashMap<>();
        for (int i = 0; i < members.length; i += 2) {
            struct.put((String) members[i], members[i + 1]);
        }
        return struct;
    }

    static void chain(Map<String, Object> head, Map<String, Object> link) {
        Object rest = head.put("pNext", link);
        if (rest != null) {
            link.put("pNext", rest);
        }
    }

    private Map<String, Object> pass() {
        List<Map<String, Object>> subpasses = new ArrayList<>();
        int count = 1 + dice.below(3);
        for (int i = 0; i < count; i++) {
            subpasses.add(subpass());
            if (i > 0 || dice.oneIn(2)) {
                depend(i == 0 ? UNUSED : i - 1, i);
            }
            if (dice.oneIn(4)) {
                depend(i, i);
            }
        }
        if (dice.oneIn(3)) {
            depend(count - 1, UNUSED);
        }
        Map<String, Object> pass =
                struct("pAttachments", attachments, "pSubpasses", subpasses, "pDependencies", dependencies);
        if (multiview && dice.oneIn(2)) {
            pass.put("pCorrelatedViewMasks", new ArrayList<>(List.of(3L, 4L)));
        }
        return pass;
    }

    private Map<String, Object> subpass() {
        List<Map<String, Object>> inputs = new ArrayList<>();
        List<Long> preserves = new ArrayList<>();
        for (Image image : drawn) {
            if (dice.oneIn(2)) {
                inputs.add(input(image));
            } else if (dice.oneIn(2)) {
                preserves.add((long) image.index());
            }
        }
        drawn = new ArrayList<>();
        Map<String, Object> subpass = struct(
                "viewMask", multiview ? 1L + dice.below(7) : 0L,
                "pInputAttachments", inputs,
                "pPreserveAttachments", preserves);
        int samples = dice.oneIn(2) ? 1 : 4;
        addColors(subpass, samples);
        boolean toSingleSampled = secondVersion && device.has("multisampledRenderToSingleSampled") && dice.oneIn(4);
        if (!dice.oneIn(3)) {
            addDepthStencil(subpass, samples, toSingleSampled);
        }
        if (toSingleSampled) {
            chain(
                    subpass,
                    struct(
                            "$type", "VkMultisampledRenderToSingleSampledInfoEXT",
                            "multisampledRenderToSingleSampledEnable", 1L,
                            "rasterizationSamples", 4L));
        }
        return subpass;
    }

    private void addColors(Map<String, Object> subpass, int samples) {
        List<Map<String, Object>> colors = new ArrayList<>();
        List<Map<String, Object>> resolves = new ArrayList<>();
        boolean resolving = dice.oneIn(2);
        // Now and then as many as the device allows, so that one more is too many.
        for (int left = dice.oneIn(25) ? 8 : dice.below(3); left > 0; left--) {
            String format = dice.oneOf(List.of(COLORS.split(" ")));
            boolean used = !dice.oneIn(8);
            colors.add(used ? output(describe(format, samples)) : unused());
            resolves.add(resolving && used && samples > 1 && !dice.oneIn(4) ? resolveTarget(format) : unused());
        }
        subpass.put("pColorAttachments", colors);
        if (resolving && !colors.isEmpty()) {
            subpass.put("pResolveAttachments", resolves);
        }
    }

    private void addDepthStencil(Map<String, Object> subpass, int samples, boolean toSingleSampled) {
        String format = dice.oneOf(List.of(DEPTHS.split(" ")));
        subpass.put("pDepthStencilAttachment", output(describe(format, samples)));
        if (secondVersion && (samples > 1 ? dice.oneIn(2) : toSingleSampled)) {
            long mode = dice.constant("VK_RESOLVE_MODE_%s_BIT", "SAMPLE_ZERO");
            Map<String, Object> resolve = struct(
                    "$type", "VkSubpassDescriptionDepthStencilResolve",
                    "depthResolveMode", mode,
                    "stencilResolveMode", mode);
            if (samples > 1) {
                resolve.put("pDepthStencilResolveAttachment", resolveTarget(format));
            }
            chain(subpass, resolve);
        }
    }

    /** To clear one is valid too, but the layer objects if a later subpass reads it. That is left to the mutants. */
    private Map<String, Object> resolveTarget(String format) {
        Image image = describe(format, 1);
        long ignore = dice.constant("VK_ATTACHMENT_LOAD_OP_%s", "DONT_CARE");
        attachments.getLast().putAll(Map.of("loadOp", ignore, "stencilLoadOp", ignore));
        return output(image);
    }

    private Image describe(String format, int samples) {
        Image image = new Image(attachments.size(), format);
        String load = "VK_ATTACHMENT_LOAD_OP_%s";
        String store = "VK_ATTACHMENT_STORE_OP_%s";
        boolean keeps = dice.oneIn(2);
        String loads = keeps ? "LOAD CLEAR DONT_CARE" : "CLEAR DONT_CARE";
        String layouts = attachmentLayouts(image) + " SHADER_READ_ONLY_OPTIMAL TRANSFER_SRC_OPTIMAL"
                + (image.isColor() && device.has("VK_KHR_swapchain") ? " PRESENT_SRC_KHR" : "");
        Map<String, Object> description = struct(
                "format", dice.constant("VK_FORMAT_%s", format),
                "samples", (long) samples,
                "loadOp", dice.constant(load, loads),
                "storeOp", dice.constant(store, "STORE DONT_CARE"),
                "stencilLoadOp", dice.constant(load, loads),
                "stencilStoreOp", dice.constant(store, "STORE DONT_CARE"),
                "initialLayout", dice.constant(LAYOUT, keeps ? layouts : "UNDEFINED"),
                "finalLayout", dice.constant(LAYOUT, layouts));
        if (separates(image)) {
            String depth = "DEPTH_ATTACHMENT_OPTIMAL DEPTH_READ_ONLY_OPTIMAL";
            String stencil = "STENCIL_ATTACHMENT_OPTIMAL STENCIL_READ_ONLY_OPTIMAL";
            description.put("initialLayout", dice.constant(LAYOUT, image.hasDepth() ? depth : stencil));
            description.put("finalLayout", dice.constant(LAYOUT, image.hasDepth() ? depth : stencil));
            if (image.hasDepth() && image.hasStencil()) {
                chain(
                        description,
                        struct(
                                "$type", "VkAttachmentDescriptionStencilLayout",
                                "stencilInitialLayout", dice.constant(LAYOUT, stencil),
                                "stencilFinalLayout", dice.constant(LAYOUT, stencil)));
            }
        }
        attachments.add(description);
        drawn.add(image);
        return image;
    }

    private boolean separates(Image image) {
        return secondVersion && !image.isColor() && device.has("separateDepthStencilLayouts") && dice.oneIn(3);
    }

    private String attachmentLayouts(Image image) {
        return (image.isColor() ? "COLOR_ATTACHMENT_OPTIMAL" : "DEPTH_STENCIL_ATTACHMENT_OPTIMAL") + " GENERAL"
                + (device.has("synchronization2") ? " ATTACHMENT_OPTIMAL" : "");
    }

    private Map<String, Object> output(Image image) {
        Map<String, Object> reference = reference(image.index(), attachmentLayouts(image));
        if (separates(image)) {
            long stencil = dice.constant(LAYOUT, "STENCIL_ATTACHMENT_OPTIMAL");
            reference.put("layout", image.hasDepth() ? dice.constant(LAYOUT, "DEPTH_ATTACHMENT_OPTIMAL") : stencil);
            if (image.hasDepth() && image.hasStencil()) {
                chain(reference, struct("$type", "VkAttachmentReferenceStencilLayout", "stencilLayout", stencil));
            }
        }
        return reference;
    }

    private Map<String, Object> input(Image image) {
        Map<String, Object> reference = reference(
                image.index(),
                "SHADER_READ_ONLY_OPTIMAL GENERAL" + (image.isColor() ? "" : " DEPTH_STENCIL_READ_ONLY_OPTIMAL"));
        String aspect = image.isColor() ? "COLOR" : image.hasDepth() ? "DEPTH" : "STENCIL";
        reference.put("aspectMask", dice.constant("VK_IMAGE_ASPECT_%s_BIT", aspect));
        return reference;
    }

    private Map<String, Object> unused() {
        return reference(UNUSED, "UNDEFINED GENERAL");
    }

    private Map<String, Object> reference(long attachment, String layouts) {
        return struct("attachment", attachment, "layout", dice.constant(LAYOUT, layouts));
    }

    private void depend(long source, long destination) {
        String flag = "VK_DEPENDENCY_%s_BIT";
        boolean self = source == destination;
        boolean viewLocal = multiview && source != UNUSED && destination != UNUSED && (self || dice.oneIn(2));
        Map<String, Object> dependency = struct(
                "srcSubpass",
                source,
                "dstSubpass",
                destination,
                "dependencyFlags",
                (self || dice.oneIn(2) ? dice.constant(flag, "BY_REGION") : 0)
                        | (viewLocal ? dice.constant(flag, "VIEW_LOCAL") : 0),
                "viewOffset",
                viewLocal && !self ? (long) dice.below(2) : 0L);
        Map<String, Object> masks = dependency;
        if (secondVersion && device.has("synchronization2") && dice.oneIn(4)) {
            masks = struct("$type", "VkMemoryBarrier2");
            chain(dependency, masks);
        }
        for (String side : List.of("src", "dst")) {
            boolean external = dependency.get(side + "Subpass").equals(UNUSED);
            String scope =
                    SCOPES.get(dice.below(self ? FRAMEBUFFER_SCOPES : external ? SCOPES.size() : GRAPHICS_SCOPES));
            int space = scope.indexOf(' ');
            masks.put(side + "StageMask", dice.constant("VK_PIPELINE_STAGE_%s_BIT", scope.substring(0, space)));
            masks.put(side + "AccessMask", dice.constant("VK_ACCESS_%s_BIT", scope.substring(space + 1)));
        }
        dependencies.add(dependency);
    }
}
