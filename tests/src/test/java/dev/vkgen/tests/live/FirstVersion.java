package dev.vkgen.tests.live;

import static dev.vkgen.tests.live.ValidPass.chain;
import static dev.vkgen.tests.live.ValidPass.struct;

import dev.vkgen.harness.Json;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Turns a version 2 pass with no chains into version 1, with chained structs for its views and aspects. */
final class FirstVersion {
    private FirstVersion() {}

    static void convert(Map<String, Object> pass, Dice dice) {
        List<Object> viewMasks = new ArrayList<>();
        List<Object> viewOffsets = new ArrayList<>();
        List<Object> aspects = new ArrayList<>();
        for (Map<String, Object> subpass : structs(pass, "pSubpasses")) {
            List<Map<String, Object>> inputs = structs(subpass, "pInputAttachments");
            for (int i = 0; i < inputs.size(); i++) {
                aspects.add(struct(
                        "subpass", (long) viewMasks.size(),
                        "inputAttachmentIndex", (long) i,
                        "aspectMask", inputs.get(i).remove("aspectMask")));
            }
            viewMasks.add(subpass.remove("viewMask"));
        }
        for (Map<String, Object> dependency : structs(pass, "pDependencies")) {
            viewOffsets.add(dependency.remove("viewOffset"));
        }
        Object correlations = pass.remove("pCorrelatedViewMasks");
        if (!viewMasks.contains(0L) || dice.oneIn(6)) {
            chain(
                    pass,
                    struct(
                            "$type",
                            "VkRenderPassMultiviewCreateInfo",
                            "pViewMasks",
                            viewMasks,
                            "pViewOffsets",
                            viewOffsets,
                            "pCorrelationMasks",
                            correlations == null ? new ArrayList<>() : correlations));
        }
        if (!aspects.isEmpty() && dice.oneIn(2)) {
            chain(pass, struct("$type", "VkRenderPassInputAttachmentAspectCreateInfo", "pAspectReferences", aspects));
        }
    }

    private static List<Map<String, Object>> structs(Map<String, Object> owner, String member) {
        return ((List<?>) owner.getOrDefault(member, List.of()))
                .stream().map(Json::object).toList();
    }
}
