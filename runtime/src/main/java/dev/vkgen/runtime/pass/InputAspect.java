package dev.vkgen.runtime.pass;

/**
 * An element of {@code pAspectReferences}.
 *
 * @param position in that array
 */
public record InputAspect(int position, int subpass, int inputAttachmentIndex, int aspectMask) {}
