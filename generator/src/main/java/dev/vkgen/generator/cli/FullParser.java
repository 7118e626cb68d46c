package dev.vkgen.generator.cli;

import dev.vkgen.generator.Generator;
import dev.vkgen.spec.model.SpecException;
import dev.vkgen.spec.text.Suggestions;
import java.util.List;
import java.util.Objects;
import picocli.CommandLine;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;

/** Runs any command line through picocli, which also gives the help and the complaints about usage. */
final class FullParser {
    private final Terminal terminal;
    private final CommandLine root;

    FullParser(Terminal terminal) {
        this.terminal = terminal;
        CommandSpec spec =
                withHelp("vkgen", "Typed Java structs, enum tables and valid-usage checks from the Vulkan registry.");
        spec.usageMessage()
                .synopsisSubcommandLabel("COMMAND")
                .commandListHeading("%nCommands:%n")
                .footer(
                        "%nExamples:",
                        "  " + command("generate").examples().get(0),
                        "  " + command("diff").examples().get(0),
                        "  " + command("explain").examples().get(0),
                        "%nRun 'vkgen COMMAND --help' for a command's options.",
                        "Exit status: 0 done, 1 a check that you asked for failed, 2 bad usage or input.");
        for (String name : Commands.NAMES) {
            spec.addSubcommand(name, describe(name));
        }
        root = new CommandLine(spec).setExpandAtFiles(false);
    }

    int run(String[] args) {
        if (args.length == 0) {
            terminal.accept(root.getUsageMessage(Ansi.OFF).stripTrailing().replace("\r\n", "\n"));
            return Command.BAD_INPUT;
        }
        ParseResult result = parse(args[0].equals("help") ? helpFor(args) : args);
        ParseResult sub = result.subcommand();
        if (result.isVersionHelpRequested() || (sub != null && sub.isVersionHelpRequested())) {
            terminal.print("vkgen " + Generator.version() + "\n");
            return Command.DONE;
        }
        if (result.isUsageHelpRequested() || (sub != null && sub.isUsageHelpRequested())) {
            CommandLine asked = sub == null ? root : sub.commandSpec().commandLine();
            terminal.print(asked.getUsageMessage(terminal.colour() ? Ansi.ON : Ansi.OFF));
            return Command.DONE;
        }
        if (sub == null) {
            throw new SpecException("Name a command: " + String.join(", ", Commands.NAMES) + ".");
        }
        Arguments arguments = new Arguments();
        for (ArgSpec given : sub.commandSpec().args()) {
            // picocli lets a flag be switched off, as in --offline=false.
            if (given.userObject() instanceof Option option && !Boolean.FALSE.equals(given.getValue())) {
                given.originalStringValues().forEach(value -> arguments.add(option, value));
            }
        }
        return command(sub.commandSpec().name()).run(arguments, terminal);
    }

    private static String[] helpFor(String[] args) {
        return args.length > 1 ? new String[] {args[1], "--help"} : new String[] {"--help"};
    }

    private ParseResult parse(String[] args) {
        if (!args[0].startsWith("-") && !Commands.NAMES.contains(args[0])) {
            throw new SpecException("'" + args[0] + "' is not a command." + Suggestions.hint(args[0], Commands.NAMES)
                    + "\nRun 'vkgen --help' for the commands.");
        }
        try {
            return root.parseArgs(args);
        } catch (ParameterException e) {
            CommandLine failed = e.getCommandLine();
            // A mistyped option is the cause when picocli misses a required one, so it goes first.
            List<String> unmatched = e instanceof UnmatchedArgumentException extra
                    ? extra.getUnmatched()
                    : failed.getUnmatchedArguments();
            String problem = e.getMessage() + ".";
            if (!unmatched.isEmpty() && unmatched.get(0).startsWith("-")) {
                String option = unmatched.get(0).split("=", 2)[0];
                problem = "'" + option + "' is not an option here."
                        + Suggestions.hint(
                                option, failed.getCommandSpec().optionsMap().keySet());
            } else if (!unmatched.isEmpty()) {
                problem = "'" + unmatched.get(0) + "' is one argument too many, or lacks its option.";
            }
            throw new SpecException(
                    problem + "\nRun '" + failed.getCommandSpec().qualifiedName() + " --help' for its usage.", e);
        }
    }

    private static CommandSpec describe(String name) {
        Command command = command(name);
        CommandSpec spec = withHelp(name, command.summary());
        spec.usageMessage()
                .footerHeading("%nExamples:%n")
                .footer(command.examples().stream()
                        .map(example -> "  " + example)
                        .toArray(String[]::new));
        StringBuilder synopsis = new StringBuilder("vkgen " + name);
        int operands = 0;
        for (Option option : command.options()) {
            if (option.use() == Option.Use.OPERAND) {
                synopsis.append(' ').append(option.label());
                spec.addPositional(PositionalParamSpec.builder()
                        .index(Integer.toString(operands++))
                        .required(true)
                        .type(String.class)
                        .paramLabel(option.label())
                        .description(option.help())
                        .userObject(option)
                        .build());
                continue;
            }
            OptionSpec.Builder builder =
                    OptionSpec.builder(option.name()).description(option.help()).userObject(option);
            switch (option.use()) {
                case FLAG -> builder.type(boolean.class);
                case REPEATABLE -> builder.type(String[].class).paramLabel(option.label());
                default -> builder.type(String.class).paramLabel(option.label());
            }
            if (option.use() == Option.Use.REQUIRED) {
                builder.required(true);
                synopsis.append(' ').append(option.name()).append('=').append(option.label());
            }
            spec.addOption(builder.build());
        }
        spec.usageMessage().customSynopsis(synopsis + " [OPTIONS]");
        return spec;
    }

    private static CommandSpec withHelp(String name, String description) {
        CommandSpec spec = CommandSpec.create().name(name);
        spec.usageMessage()
                .description(description)
                .parameterListHeading("%n")
                .optionListHeading("%n")
                .sortOptions(false);
        spec.addOption(OptionSpec.builder("-h", "--help")
                .usageHelp(true)
                .order(Integer.MAX_VALUE - 1)
                .description("Show this help.")
                .build());
        spec.addOption(OptionSpec.builder("-V", "--version")
                .versionHelp(true)
                .order(Integer.MAX_VALUE)
                .description("Show the version of vkgen.")
                .build());
        return spec;
    }

    private static Command command(String name) {
        return Objects.requireNonNull(Commands.named(name));
    }
}
