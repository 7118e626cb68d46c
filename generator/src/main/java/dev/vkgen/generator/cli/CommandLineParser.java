package dev.vkgen.generator.cli;

import dev.vkgen.generator.Generator;
import dev.vkgen.spec.model.SpecException;
import dev.vkgen.spec.text.Suggestions;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** Reads a command line with picocli, words its complaints, and runs the subcommand or shows the help. */
final class CommandLineParser {
    private static final Map<String, Supplier<Subcommand>> SUBCOMMANDS = new LinkedHashMap<>();

    static {
        SUBCOMMANDS.put("generate", GenerateCommand::new);
        SUBCOMMANDS.put("rules", RulesCommand::new);
        SUBCOMMANDS.put("diff", DiffCommand::new);
        SUBCOMMANDS.put("explain", ExplainCommand::new);
        SUBCOMMANDS.put("export", ExportCommand::new);
        SUBCOMMANDS.put("releases", ReleasesCommand::new);
        SUBCOMMANDS.put("review", ReviewCommand::new);
    }

    @Command(
            name = "vkgen",
            description = "A typed Java binding with valid-usage checks, from the Vulkan registry.",
            synopsisSubcommandLabel = "COMMAND",
            optionListHeading = "%n",
            commandListHeading = "%nCommands:%n",
            footer = {
                "%nExamples:",
                "  vkgen generate --spec 1.4.321 --package com.example.vk --out build/vk",
                "  vkgen diff 1.3.290 1.4.321",
                "  vkgen explain VkAttachmentReference2KHR",
                "%nRun 'vkgen COMMAND --help' for a command's options.",
                "Exit status: 0 done, 1 a check that you asked for failed, 2 bad usage or input."
            })
    static final class Root {
        @Option(
                names = {"-h", "--help"},
                usageHelp = true,
                scope = ScopeType.INHERIT,
                order = 21,
                description = "Show this help.")
        boolean help;

        @Option(
                names = {"-V", "--version"},
                versionHelp = true,
                scope = ScopeType.INHERIT,
                order = 22,
                description = "Show the version of vkgen.")
        boolean version;
    }

    private CommandLineParser() {}

    /** The command with its subcommands. Reading their annotations is slow, so a named one comes alone. */
    static CommandLine describe(String firstWord) {
        CommandLine root = new CommandLine(new Root());
        SUBCOMMANDS.forEach((name, subcommand) -> {
            if (name.equals(firstWord) || !SUBCOMMANDS.containsKey(firstWord)) {
                CommandLine line = new CommandLine(subcommand.get());
                line.getCommandSpec()
                        .usageMessage()
                        .parameterListHeading("%n")
                        .optionListHeading("%n")
                        .footerHeading("%nExamples:%n")
                        .sortOptions(false);
                root.addSubcommand(line);
            }
        });
        return root.setExpandAtFiles(false);
    }

    /**
     * Gives the exit status.
     *
     * @throws SpecException for bad usage or input
     */
    static int run(String[] args, Terminal terminal) {
        if (args.length == 0) {
            terminal.accept(
                    describe("").getUsageMessage(Ansi.OFF).stripTrailing().replace("\r\n", "\n"));
            return Subcommand.BAD_INPUT;
        }
        ParseResult result = parse(args[0].equals("help") ? helpFor(args) : args);
        ParseResult last = result.hasSubcommand() ? result.subcommand() : result;
        if (result.isVersionHelpRequested() || last.isVersionHelpRequested()) {
            terminal.print("vkgen " + Generator.version() + "\n");
            return Subcommand.DONE;
        }
        if (result.isUsageHelpRequested() || last.isUsageHelpRequested()) {
            terminal.print(last.commandSpec().commandLine().getUsageMessage(terminal.colour() ? Ansi.ON : Ansi.OFF));
            return Subcommand.DONE;
        }
        if (!(last.commandSpec().userObject() instanceof Subcommand subcommand)) {
            throw new SpecException("Name a command: " + String.join(", ", SUBCOMMANDS.keySet()) + ".");
        }
        last.matchedArgs().forEach(CommandLineParser::refuseEmptyValue);
        return subcommand.run(terminal);
    }

    /** An empty value is most often an unset shell variable, and must not quietly mean the default. */
    private static void refuseEmptyValue(ArgSpec given) {
        if (given.arity().min() > 0 && given.originalStringValues().stream().anyMatch(String::isBlank)) {
            String name = given instanceof OptionSpec option ? option.longestName() : given.paramLabel();
            throw new SpecException(name + " is empty. Give it a value.");
        }
    }

    private static String[] helpFor(String[] args) {
        return args.length > 1 ? new String[] {args[1], "--help"} : new String[] {"--help"};
    }

    private static ParseResult parse(String[] args) {
        if (!args[0].startsWith("-") && !SUBCOMMANDS.containsKey(args[0])) {
            throw new SpecException("'" + args[0] + "' is not a command."
                    + Suggestions.hint(args[0], SUBCOMMANDS.keySet()) + "\nRun 'vkgen --help' for the commands.");
        }
        try {
            return describe(args[0]).parseArgs(args);
        } catch (ParameterException e) {
            throw new SpecException(
                    complaint(e) + "\nRun '"
                            + e.getCommandLine().getCommandSpec().qualifiedName() + " --help' for its usage.",
                    e);
        }
    }

    private static String complaint(ParameterException fault) {
        CommandLine failed = fault.getCommandLine();
        // A mistyped option is the cause when picocli misses a required one, so it goes first.
        List<String> unmatched = fault instanceof UnmatchedArgumentException extra
                ? extra.getUnmatched()
                : failed.getUnmatchedArguments();
        if (unmatched.isEmpty()) {
            return fault.getMessage() + ".";
        }
        if (!unmatched.get(0).startsWith("-")) {
            return "'" + unmatched.get(0) + "' is one argument too many, or lacks its option.";
        }
        String option = unmatched.get(0).split("=", 2)[0];
        return "'" + option + "' is not an option here."
                + Suggestions.hint(option, failed.getCommandSpec().optionsMap().keySet());
    }
}
