package dev.vkgen.tests.rules;

import static java.util.Comparator.comparingInt;
import static java.util.Map.entry;

import dev.vkgen.spec.model.EnumConstant;
import dev.vkgen.spec.model.Flags;
import dev.vkgen.spec.model.Registry;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The short names of paths and constants in the case files. */
public final class Shorthand {
    private static final Pattern ELEMENT = Pattern.compile("([a-z]+)(\\d+)");

    /** As in {@code s1.color0}, which is {@code pSubpasses[1].pColorAttachments[0]}. */
    private static final Map<String, String> ARRAYS = Map.of(
            "a", "pAttachments",
            "s", "pSubpasses",
            "d", "pDependencies",
            "input", "pInputAttachments",
            "color", "pColorAttachments",
            "resolve", "pResolveAttachments",
            "preserve", "pPreserveAttachments",
            "aspect", "pAspectReferences");

    /** A chained struct that is not here is written out, as in {@code a0.<VkExternalFormatANDROID>}. */
    private static final Map<String, String> STEPS = Map.ofEntries(
            entry("depth", "pDepthStencilAttachment"),
            entry("depthResolve", "<VkSubpassDescriptionDepthStencilResolve>"),
            entry("target", "pDepthStencilResolveAttachment"),
            entry("rate", "<VkFragmentShadingRateAttachmentInfoKHR>.pFragmentShadingRateAttachment"),
            entry("toSingle", "<VkMultisampledRenderToSingleSampledInfoEXT>"),
            entry("stencil", "<VkAttachmentReferenceStencilLayout>"),
            entry("barrier", "<VkMemoryBarrier2KHR>"),
            entry("aspects", "<VkRenderPassInputAttachmentAspectCreateInfo>"),
            entry("views", "<VkRenderPassMultiviewCreateInfo>"),
            entry("density", "<VkRenderPassFragmentDensityMapCreateInfoEXT>"),
            entry("map", "fragmentDensityMapAttachment"),
            entry("tiles", "<VkRenderPassTileShadingCreateInfoQCOM>"));

    private Shorthand() {}

    /** A path as findings show it. */
    public static String path(Registry registry, String path) {
        List<String> steps = new ArrayList<>();
        for (String brief : path.split("\\.", -1)) {
            boolean isOfExtent = !steps.isEmpty() && steps.getLast().equals("extent");
            for (String step : (isOfExtent ? brief : STEPS.getOrDefault(brief, brief)).split("\\.", -1)) {
                steps.add(step(registry, step));
            }
        }
        return String.join(".", steps);
    }

    private static String step(Registry registry, String step) {
        if (step.startsWith("<")) {
            return "pNext<" + registry.primaryName(step.substring(1, step.length() - 1)) + ">";
        }
        Matcher element = ELEMENT.matcher(step);
        return element.matches() ? ARRAYS.get(element.group(1)) + "[" + element.group(2) + "]" : step;
    }

    /**
     * A number, {@code UNUSED}, {@code EXTERNAL}, or constants of a type, as in {@code DEPTH|STENCIL}. A constant is
     * named by its end, without {@code _OPTIMAL}, {@code _BIT} and its vendor.
     */
    public static long value(Registry registry, String type, String text) {
        long bits = 0;
        for (String word : text.split("\\|", -1)) {
            if (word.equals("UNUSED") || word.equals("EXTERNAL")) {
                bits |= 0xFFFF_FFFFL;
            } else {
                bits |= word.matches("-?\\d+|0x\\w+") ? Long.decode(word) : constant(registry, type, word);
            }
        }
        return bits;
    }

    private static long constant(Registry registry, String type, String word) {
        String enumeration = registry.flags(type).map(Flags::bits).orElse(type);
        Pattern ending =
                Pattern.compile("VK_\\w+_" + word + "(_OPTIMAL|_BIT)?(_KHR|_EXT|_NV|_QCOM|_HUAWEI|_ANDROID|_VALVE)?");
        List<String> names = new ArrayList<>();
        for (EnumConstant constant :
                registry.enumeration(enumeration).orElseThrow().constants()) {
            names.add(constant.name());
            names.addAll(constant.aliases());
        }
        return names.stream()
                .filter(name -> name.contains(word) && ending.matcher(name).matches())
                .min(comparingInt(name -> name.lastIndexOf(word)))
                .flatMap(registry::enumConstant)
                .orElseThrow(() -> new IllegalArgumentException(type + " has no " + word))
                .value();
    }
}
