package dev.vkgen.runtime.pass;

import dev.vkgen.runtime.RenderPass;
import dev.vkgen.runtime.Struct;
import dev.vkgen.runtime.support.StructView;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Stream;

/**
 * Answers what the specification's prose says about the references of a render pass.
 *
 * @param <L> the generated layout type
 * @param <A> the generated aspect mask type
 */
public final class Queries<L, A> {
    private final Pass pass;
    private final IntFunction<L> layout;
    private final IntFunction<A> aspects;

    /** The masks of a version 1 pass, by subpass and input attachment. */
    private final Map<List<Integer>, Integer> givenAspects = new HashMap<>();

    private Queries(Pass pass, IntFunction<L> layout, IntFunction<A> aspects) {
        this.pass = pass;
        this.layout = layout;
        this.aspects = aspects;
        for (InputAspect given : pass.chain.inputAspects) {
            givenAspects.merge(
                    List.of(given.subpass(), given.inputAttachmentIndex()),
                    given.aspectMask(),
                    (one, other) -> one | other);
        }
    }

    /** Reads a create info of either version, with the generated factories for layouts and aspect masks. */
    public static <L, A> RenderPass<L, A> of(Struct info, IntFunction<L> layout, IntFunction<A> aspects) {
        Pass pass = Pass.at(StructView.readableType(info), info.nativeAddress());
        if (!pass.isWhole()) {
            throw unreadable(Pass.PARTIAL);
        }
        Queries<L, A> queries = new Queries<>(pass, layout, aspects);
        return new RenderPass<>(Stream.of(pass.subpasses).map(queries::subpass).toList());
    }

    private RenderPass.Subpass<L, A> subpass(Subpass subpass) {
        return new RenderPass.Subpass<>(
                references(subpass.inputs),
                references(subpass.colors),
                references(subpass.resolves),
                Optional.ofNullable(subpass.depthStencil).map(this::reference),
                Optional.ofNullable(subpass.depthStencilResolve).map(this::reference));
    }

    private List<RenderPass.Reference<L, A>> references(Reference[] references) {
        return Stream.of(references).map(this::reference).toList();
    }

    private RenderPass.Reference<L, A> reference(Reference reference) {
        Attachment attachment = reference.attachment;
        if (attachment != null && !attachment.described) {
            throw unreadable(reference.path("attachment") + " is out of range");
        }
        return new RenderPass.Reference<>(
                attachment == null ? pass.names.unused : attachment.index,
                layout.apply(reference.layout),
                stencilLayout(reference).map(layout::apply),
                aspects.apply(
                        attachment == null || reference.role != Role.INPUT ? 0 : readable(reference, attachment)));
    }

    private Optional<Integer> stencilLayout(Reference reference) {
        if (!pass.names.layouts.isDepthOnly(reference.layout)) {
            return Optional.of(reference.layout);
        }
        return reference.hasStencilLayout() ? Optional.of(reference.stencilLayout()) : Optional.empty();
    }

    private int readable(Reference input, Attachment attachment) {
        int given = givenAspects.getOrDefault(List.of(input.subpass.index, input.position), input.aspectMask);
        return given != 0 || attachment.info == null ? given : (int) pass.names.aspectsOf(attachment.info);
    }

    private static IllegalArgumentException unreadable(String why) {
        return new IllegalArgumentException("The render pass cannot be read: " + why + ". Validate it to learn more.");
    }
}
