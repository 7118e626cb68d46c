/**
 * What a release of the Vulkan registry says. Start at {@link dev.vkgen.spec.RegistryReader}, or at
 * {@link dev.vkgen.spec.locate.ReleaseLocator} to find a release first.
 */
@SuppressWarnings("module") // The generator is built after this module.
module dev.vkgen.spec {
    requires com.ctc.wstx;
    requires com.fasterxml.jackson.core;
    requires java.xml;
    requires org.codehaus.stax2;
    requires static transitive org.jspecify;

    exports dev.vkgen.spec;
    exports dev.vkgen.spec.diff;
    exports dev.vkgen.spec.locate;
    exports dev.vkgen.spec.model;
    exports dev.vkgen.spec.text;
    exports dev.vkgen.spec.parse to
            dev.vkgen.generator;
}
