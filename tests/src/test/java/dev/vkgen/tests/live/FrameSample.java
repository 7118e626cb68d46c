package dev.vkgen.tests.live;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A generated frame, as the words of a {@link dev.vkgen.tests.frames.Script}. The seed and its number decide it.
 *
 * @param valid the words of a valid frame
 * @param changes each sets one member to one of some values, and knows no rule
 */
record FrameSample(int number, String valid, List<String> changes) {
    private static final String FORMATS = "R8G8B8A8_UNORM B8G8R8A8_UNORM R8G8B8A8_UINT D32_SFLOAT D32_SFLOAT_S8_UINT";
    private static final String LAYOUTS =
            "GENERAL COLOR_ATTACHMENT DEPTH_STENCIL_ATTACHMENT DEPTH_STENCIL_READ_ONLY SHADER_READ_ONLY TRANSFER_SRC TRANSFER_DST DEPTH_ATTACHMENT STENCIL_ATTACHMENT";
    private static final String USAGES =
            "SAMPLED INPUT_ATTACHMENT COLOR_ATTACHMENT DEPTH_STENCIL_ATTACHMENT COLOR_ATTACHMENT|SAMPLED|TRANSFER_SRC";
    private static final String VIEWS = "0 @color @extra @depth @extraDepth";
    private static final String SIZES = "0 8 15 17 32";

    /** A member, with its choices in braces, then its values. */
    private static final List<String> OF_ANY_FRAME = List.of(
            "{color,colorImage|extra,extraImage}.format R8G8B8A8_UNORM B8G8R8A8_UNORM R8G8B8A8_UINT",
            "{color|extra|depth}Image.usage " + USAGES,
            "{color|extra|depth}Image.samples 1 4",
            "{color|extra|depth}Image.extent.{width|height} 8 15 32",
            "{color|depth}Image.flags MUTABLE_FORMAT",
            "{color|extra|depth}.components.r R G",
            "{color|extra|depth}.$layers 1 0xFFFFFFFF",
            "{colorImage.mipLevels=2 color|depthImage.mipLevels=2 depth}.subresourceRange.{levelCount|baseMipLevel} 1 2",
            "pipeline.$rasterized 1 4",
            "pipeline.{$blends[1].colorWriteMask|$blends[0].blendEnable|pColorBlendState.attachmentCount} 0 1",
            "clear.a0.aspectMask COLOR DEPTH STENCIL",
            "clear.{a0.colorAttachment|pRects[0].layerCount|pRects[0].baseArrayLayer|pRects[0].rect.offset.x} 0 1 2",
            "inherit.flags 0 RENDER_PASS_CONTINUE|SIMULTANEOUS_USE");

    private static final List<String> OF_RENDER_PASS = List.of(
            "{pass|twin}.{a0|a1}.format " + FORMATS,
            "{pass|twin}.{a0|a1}.samples 1 4",
            "{pass|twin}.{a0|a1}.{loadOp|stencilLoadOp} CLEAR DONT_CARE",
            "pass.{a0|a1}.{initialLayout|finalLayout} " + LAYOUTS,
            "{pass|twin}.s0.{color0|depth}.attachment UNUSED",
            "framebuffer.{width|height} " + SIZES,
            "framebuffer.layers 1 2 3",
            "framebuffer.attachmentCount 0 1",
            "begin.clearValueCount 0 1",
            "begin.renderArea.{offset.x|offset.y} -1 1",
            "begin.renderArea.extent.{width|height} 8 17",
            "begin.contents INLINE SECONDARY_COMMAND_BUFFERS",
            "{begin|pipeline|inherit.$inherited}.renderPass @twin",
            "{pipeline|inherit.$inherited}.subpass 0 1",
            "inherit.$inherited.framebuffer @framebuffer @otherFramebuffer",
            "{do|skip}: next end");

    private static final List<String> OF_IMAGELESS = List.of(
            "framebuffer.$promises[{0|1}].usage " + USAGES,
            "framebuffer.$promises[{0|1}].{width|height} 8 32",
            "framebuffer.$promises[{0|1}].layerCount 2",
            "framebuffer.$promises[{0|1}].pViewFormats[{0|1}] " + FORMATS,
            "begin.$given[{0|1}] @color @extra @depth @extraDepth");

    private static final List<String> OF_DYNAMIC = List.of(
            "rendering.{color0|pDepthAttachment|pStencilAttachment}.{imageView|resolveImageView} " + VIEWS,
            "rendering.{color0|pDepthAttachment|pStencilAttachment}.{imageLayout|resolveImageLayout} " + LAYOUTS,
            "rendering.{color0|pDepthAttachment|pStencilAttachment}.resolveMode NONE SAMPLE_ZERO AVERAGE MAX",
            "rendering.{pDepthAttachment|pStencilAttachment|pColorAttachments} null",
            "rendering.{layerCount|viewMask} 0 1 2",
            "rendering.renderArea.{offset.x|offset.y} -1 1",
            "rendering.renderArea.extent.{width|height} 8 17",
            "rendering.flags 0 CONTENTS_SECONDARY_COMMAND_BUFFERS",
            "{pipeline.$formats|inherit.$inheritedFormats}.{pColorAttachmentFormats[0]|pColorAttachmentFormats[1]|depthAttachmentFormat} UNDEFINED "
                    + FORMATS,
            "{pipeline.$formats|inherit.$inheritedFormats}.viewMask 0 1",
            "inherit.$inheritedFormats.rasterizationSamples 1 4",
            "skip: endRendering");

    static FrameSample of(long seed, int number) {
        Random random = new Random(new SplittableRandom(seed << Integer.SIZE | number).nextLong());
        String kind = pick(random, List.of("first", "second", "imageless", "dynamic", "dynamic"));
        String valid = validFrame(random, kind);
        List<String> members = new ArrayList<>(OF_ANY_FRAME);
        members.addAll(kind.equals("dynamic") ? OF_DYNAMIC : OF_RENDER_PASS);
        members.addAll(kind.equals("dynamic") ? OF_DYNAMIC : kind.equals("imageless") ? OF_IMAGELESS : List.of());
        List<String> changes = new ArrayList<>();
        for (int left = pick(random, List.of(0, 1, 1, 1, 1, 1, 2, 2, 2, 3)); left > 0; left--) {
            String chosen = Pattern.compile("\\{(.*?)}")
                    .matcher(pick(random, members))
                    .replaceAll(choices -> Matcher.quoteReplacement(pick(
                            random, List.of(choices.group(1).replace(' ', '~').split("\\|", -1)))));
            List<String> words = List.of(chosen.split(" ", -1));
            String member = words.getFirst().replace('~', ' ');
            changes.add(member + (member.endsWith(":") ? "" : "=") + pick(random, words.subList(1, words.size())));
        }
        return new FrameSample(number, valid, changes);
    }

    String words() {
        return valid + " " + String.join(" ", changes);
    }

    private static String validFrame(Random random, String kind) {
        List<String> shapes = switch (kind) {
            case "first" -> List.of("", "$resolved", "$layered");
            case "second" -> List.of("", "$resolved", "$layered", "$twoViews", "$input");
            case "imageless" -> List.of("$imageless", "$resolved $thirdPromised", "$input $thirdPromised");
            default ->
                List.of(
                        "",
                        "$layered",
                        "$twoViews pipeline.$formats.viewMask=3 inherit.$inheritedFormats.viewMask=3",
                        "$resolved inherit.$inheritedFormats.rasterizationSamples=4",
                        "$depthResolved inherit.$inheritedFormats.rasterizationSamples=4");
        };
        String shape = pick(random, shapes);
        List<String> contents =
                new ArrayList<>(List.of("$drawn do:clear", "$drawn", "$executed do:innerBind,innerDraw"));
        if (!kind.equals("dynamic")) {
            contents.add("$drawn $twoSubpasses" + (shape.contains("Views") ? " pass,twin.s1.viewMask=3" : ""));
        }
        String start = kind.equals("first") ? "pass,twin:vkCreateRenderPass" : kind.equals("dynamic") ? "$dynamic" : "";
        return start + " " + shape + " " + pick(random, contents);
    }

    private static <T> T pick(Random random, List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
