package dev.vkgen.runtime.pass;

import dev.vkgen.runtime.EnumTable;
import dev.vkgen.runtime.FormatInfo;
import dev.vkgen.runtime.support.Catalog;
import dev.vkgen.runtime.support.Formats;
import dev.vkgen.runtime.support.StructType;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The numbers that the hand-written checks need, taken from a release by name, once. An enum value that the release
 * lacks equals no {@code int}, and a bit that it lacks is 0.
 */
public final class PassSymbols {
    /** What a name may end in before its promotion. */
    static final List<String> VENDORS = List.of("", "KHR", "EXT");

    public final int unused;
    public final int external;
    public final Formats formats;

    public final long formatUndefined;
    public final long oneSample;
    public final long loadOpClear;
    public final long loadOpLoad;
    public final long loadOpDontCare;
    public final long storeOpDontCare;
    public final long bindGraphics;
    public final long bindSubpassShading;
    public final long resolveNone;

    public final long aspectColor;
    public final long aspectDepth;
    public final long aspectStencil;
    public final long aspectPlanes;

    public final long passTransform;
    public final long subpassShaderResolve;
    public final long subpassApron;
    public final long tileShadingEnable;
    public final long tileShadingPerTile;
    public final long dependencyByRegion;
    public final long dependencyViewLocal;

    public final long featureColor;
    public final long featureDepthStencil;
    public final long featureShadingRate;
    public final long featureLinearColor;

    public final ImageLayouts layouts;
    public final Stages stages;
    public final DeviceNames device;

    final Catalog catalog;
    final ChainedStructOffsets extensions;
    private final int[] firstStructs;
    private final int[] secondStructs;
    private @Nullable PassVersionOffsets first;
    private @Nullable PassVersionOffsets second;

    private PassSymbols(Catalog catalog) {
        this.catalog = catalog;
        unused = (int) catalog.number("constants", "VK_ATTACHMENT_UNUSED", 0);
        external = (int) catalog.number("constants", "VK_SUBPASS_EXTERNAL", 0);
        formats = Formats.of(catalog);

        formatUndefined = constants("VkFormat", "VK_FORMAT_").value("UNDEFINED");
        oneSample = constants("VkSampleCountFlagBits", "VK_SAMPLE_COUNT_").value("1_BIT");
        Constants loadOps = constants("VkAttachmentLoadOp", "VK_ATTACHMENT_LOAD_OP_");
        loadOpClear = loadOps.value("CLEAR");
        loadOpLoad = loadOps.value("LOAD");
        loadOpDontCare = loadOps.value("DONT_CARE");
        storeOpDontCare =
                constants("VkAttachmentStoreOp", "VK_ATTACHMENT_STORE_OP_").value("DONT_CARE");
        Constants bindPoints = constants("VkPipelineBindPoint", "VK_PIPELINE_BIND_POINT_");
        bindGraphics = bindPoints.value("GRAPHICS");
        bindSubpassShading = bindPoints.value("SUBPASS_SHADING_HUAWEI");
        resolveNone = constants("VkResolveModeFlagBitsKHR", "VK_RESOLVE_MODE_").value("NONE");

        Constants aspects = constants("VkImageAspectFlagBits", "VK_IMAGE_ASPECT_");
        aspectColor = aspects.bits("COLOR_BIT");
        aspectDepth = aspects.bits("DEPTH_BIT");
        aspectStencil = aspects.bits("STENCIL_BIT");
        aspectPlanes = aspects.bits("PLANE_0_BIT", "PLANE_1_BIT", "PLANE_2_BIT");
        passTransform = constants("VkRenderPassCreateFlagBits", "VK_RENDER_PASS_CREATE_")
                .bits("TRANSFORM_BIT_QCOM");
        Constants subpassFlags = constants("VkSubpassDescriptionFlagBits", "VK_SUBPASS_DESCRIPTION_");
        subpassShaderResolve = subpassFlags.bits("SHADER_RESOLVE_BIT_QCOM");
        subpassApron = subpassFlags.bits("TILE_SHADING_APRON_BIT_QCOM");
        Constants tileFlags = constants("VkTileShadingRenderPassFlagBitsQCOM", "VK_TILE_SHADING_RENDER_PASS_");
        tileShadingEnable = tileFlags.bits("ENABLE_BIT_QCOM");
        tileShadingPerTile = tileFlags.bits("PER_TILE_EXECUTION_BIT_QCOM");
        Constants dependencyFlags = constants("VkDependencyFlagBits", "VK_DEPENDENCY_");
        dependencyByRegion = dependencyFlags.bits("BY_REGION_BIT");
        dependencyViewLocal = dependencyFlags.bits("VIEW_LOCAL_BIT");

        Constants features = constants("VkFormatFeatureFlagBits", "VK_FORMAT_FEATURE_");
        featureColor = features.bits("COLOR_ATTACHMENT_BIT");
        featureDepthStencil = features.bits("DEPTH_STENCIL_ATTACHMENT_BIT");
        featureShadingRate = features.bits("FRAGMENT_SHADING_RATE_ATTACHMENT_BIT");

        featureLinearColor = catalog.number("constants", "VK_FORMAT_FEATURE_2_LINEAR_COLOR_ATTACHMENT_BIT_NV", 0);
        layouts = new ImageLayouts(constants("VkImageLayout", "VK_IMAGE_LAYOUT_"));
        stages = new Stages(catalog);
        device = new DeviceNames(catalog);
        extensions = new ChainedStructOffsets(catalog);
        firstStructs = places(
                "VkRenderPassCreateInfo",
                "VkAttachmentDescription",
                "VkSubpassDescription",
                "VkAttachmentReference",
                "VkSubpassDependency");
        secondStructs = places(
                "VkRenderPassCreateInfo2",
                "VkAttachmentDescription2",
                "VkSubpassDescription2",
                "VkAttachmentReference2",
                "VkSubpassDependency2");
    }

    public static PassSymbols of(Catalog catalog) {
        PassSymbols known = catalog.kept(PassSymbols.class);
        return known != null ? known : catalog.keep(PassSymbols.class, new PassSymbols(catalog));
    }

    /** Most programs use one version, so the other's classes stay unloaded. Threads may race: it is immutable. */
    PassVersionOffsets firstVersion() {
        PassVersionOffsets known = first;
        if (known == null) {
            known = new PassVersionOffsets(catalog, false);
            first = known;
        }
        return known;
    }

    PassVersionOffsets secondVersion() {
        PassVersionOffsets known = second;
        if (known == null) {
            known = new PassVersionOffsets(catalog, true);
            second = known;
        }
        return known;
    }

    /** The version that a struct belongs to; the first for one that both have, or neither. */
    PassVersionOffsets versionOf(StructType type) {
        return isAmong(secondStructs, type) ? secondVersion() : firstVersion();
    }

    /** Whether a struct is a render pass, or its description, subpass, reference or dependency, in either version. */
    boolean isPartOfPass(StructType type) {
        return isAmong(firstStructs, type) || isAmong(secondStructs, type);
    }

    private static boolean isAmong(int[] structs, StructType type) {
        for (int index : structs) {
            if (!type.isCommand() && index == type.index()) {
                return true;
            }
        }
        return false;
    }

    /** Their places in the catalog, which it gives without loading a class. */
    private int[] places(String... structs) {
        int[] places = new int[structs.length];
        for (int i = 0; i < places.length; i++) {
            places[i] = (int) catalog.number("structs", structs[i], catalog.number("structs", structs[i] + "KHR", -1));
        }
        return places;
    }

    /** The aspects that an image of a format has. */
    public long aspectsOf(FormatInfo format) {
        long aspects = (format.hasDepth() ? aspectDepth : 0) | (format.hasStencil() ? aspectStencil : 0);
        long planes = aspectPlanes;
        for (int i = 0; i < format.planes().size(); i++) {
            aspects |= Long.lowestOneBit(planes);
            planes &= planes - 1;
        }
        return format.isColor() ? aspects | aspectColor : aspects;
    }

    /** The names of the bits of a mask, for a finding. */
    public String describe(String bitsType, long mask) {
        EnumTable table = catalog.enumTable(bitsType);
        return table == null ? "0x" + Long.toHexString(mask) : table.describeMask(mask);
    }

    private Constants constants(String type, String prefix) {
        return Constants.of(catalog, type, prefix);
    }
}
