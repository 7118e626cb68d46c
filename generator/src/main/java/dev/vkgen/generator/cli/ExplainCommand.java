package dev.vkgen.generator.cli;

import dev.vkgen.generator.report.Explanation;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "explain",
        description = "Show a declaration with its layout, or a rule with its status.",
        customSynopsis = "vkgen explain NAME [OPTIONS]",
        footer = {
            "  vkgen explain VkAttachmentReference2KHR",
            "  vkgen explain VkRenderPassCreateInfo.pNext",
            "  vkgen explain 03077 --spec 1.4.321"
        })
final class ExplainCommand implements Subcommand {
    @Parameters(
            paramLabel = "NAME",
            description = "A type, a command, Struct.member, a constant, an alias, an extension, a VUID, or just a"
                    + " rule's number.")
    private String name = "";

    @Mixin
    private final ReleaseOptions release = new ReleaseOptions();

    @Override
    public int run(Terminal terminal) {
        terminal.print(Explanation.of(release.read(terminal), name, terminal.colour()));
        return DONE;
    }
}
