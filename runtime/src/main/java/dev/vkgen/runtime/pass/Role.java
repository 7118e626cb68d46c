package dev.vkgen.runtime.pass;

/** What a subpass does with an attachment. */
public enum Role {
    INPUT("pInputAttachments"),
    COLOR("pColorAttachments"),
    RESOLVE("pResolveAttachments"),
    DEPTH_STENCIL("pDepthStencilAttachment"),
    DEPTH_STENCIL_RESOLVE("pDepthStencilResolveAttachment"),
    SHADING_RATE("pFragmentShadingRateAttachment"),
    PRESERVE("pPreserveAttachments");

    final String member;

    /** Its place in a set of roles. */
    public final int bit;

    @SuppressWarnings("EnumOrdinal") // The bit is never stored.
    Role(String member) {
        this.member = member;
        this.bit = 1 << ordinal();
    }
}
