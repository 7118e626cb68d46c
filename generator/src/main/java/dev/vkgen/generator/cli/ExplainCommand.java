package dev.vkgen.generator.cli;

import dev.vkgen.generator.report.Explanation;
import dev.vkgen.spec.model.Registry;
import java.util.List;

/** {@code vkgen explain}. */
final class ExplainCommand implements Command {
    private static final Option NAME =
            Option.operand("NAME", "A type, a constant, an alias, an extension, a VUID, or just a rule's number.");

    @Override
    public String summary() {
        return "Show a declaration with its layout, or a rule with its status.";
    }

    @Override
    public List<String> examples() {
        return List.of("vkgen explain VkAttachmentReference2KHR", "vkgen explain 03077 --spec 1.4.321");
    }

    @Override
    public List<Option> options() {
        return CommonOptions.withDownloads(NAME, CommonOptions.SPEC);
    }

    @Override
    public int run(Arguments arguments, Terminal terminal) {
        Registry registry = CommonOptions.registry(arguments, terminal);
        terminal.print(Explanation.of(registry, arguments.required(NAME), terminal.colour()));
        return DONE;
    }
}
