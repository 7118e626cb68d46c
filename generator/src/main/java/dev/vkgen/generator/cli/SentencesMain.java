package dev.vkgen.generator.cli;

import dev.vkgen.generator.coverage.RuleStatus;
import dev.vkgen.generator.grammar.meaning.Grammar;
import dev.vkgen.generator.grammar.syntax.Sentence;
import dev.vkgen.generator.plan.Planner;
import dev.vkgen.generator.source.Target;
import dev.vkgen.generator.stub.StubBody;
import dev.vkgen.generator.stub.StubConstants;
import dev.vkgen.spec.RegistryReader;
import dev.vkgen.spec.Selection;
import dev.vkgen.spec.model.Registry;
import dev.vkgen.spec.model.Rule;
import dev.vkgen.spec.model.SpecException;
import dev.vkgen.spec.model.Struct;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Shows those who write phrase rows what the grammar makes of each distinct sentence. It is no part of the command.
 *
 * <p>Its arguments are a {@code vk.xml}, a regular expression for the names of structs and commands, and any of: {@code
 * --read} for the sentences that are read, with the condition that violates each; {@code --stubs} for those, with their
 * Java; {@code --count} for the totals alone; and a regular expression that the id or the text of a rule must hold.
 */
public final class SentencesMain {
    private final Selection selection;
    private final Grammar grammar;
    private final Planner planner;
    private final List<String> options;

    /** By what is shown, the rules that it is shown for. */
    private final Map<String, List<String>> shown = new LinkedHashMap<>();

    private final Set<String> numbers = new HashSet<>();
    private final Set<String> checked = new HashSet<>();

    private SentencesMain(Selection selection, List<String> options) {
        this.selection = selection;
        this.options = options;
        grammar = new Grammar(selection.registry());
        planner = new Planner(selection);
    }

    public static void main(String[] args) {
        Terminal terminal = Terminal.ofProcess();
        try {
            Registry registry = RegistryReader.read(Path.of(args[0]));
            List<Struct> owners = new ArrayList<>();
            for (String name : registry.structNames()) {
                if (name.matches(args[1])) {
                    owners.add(registry.struct(name).orElseThrow());
                }
            }
            for (String name : registry.commandNames()) {
                if (name.matches(args[1])) {
                    owners.add(registry.command(name).orElseThrow().asStruct());
                }
            }
            List<String> options = List.of(args).subList(2, args.length);
            terminal.print(new SentencesMain(Selection.of(registry, List.of("all")), options).report(owners));
        } catch (SpecException e) {
            terminal.print(e.getMessage() + "\n");
            System.exit(1);
        }
    }

    private String report(List<Struct> owners) {
        String words = options.stream()
                .filter(option -> !option.startsWith("--"))
                .findFirst()
                .orElse("");
        Pattern filter = Pattern.compile(words);
        for (Struct owner : owners) {
            for (Rule rule : selection.registry().rules(owner.name())) {
                if (!rule.implicit()
                        && (words.isEmpty()
                                || filter.matcher(rule.vuid() + " " + rule.text())
                                        .find())) {
                    add(owner, rule);
                }
            }
        }
        StringBuilder text = new StringBuilder();
        if (!options.contains("--count")) {
            shown.forEach((account, rules) -> text.append(rules.get(0))
                    .append(rules.size() > 1 ? " +" + (rules.size() - 1) : "")
                    .append(": ")
                    .append(account)
                    .append('\n'));
        }
        return text + "" + checked.size() + " of " + numbers.size() + " rule numbers have a check\n";
    }

    private void add(Struct owner, Rule rule) {
        Planner.Plan plan = planner.plan(owner, rule);
        RuleStatus status = plan.coverage().status();
        numbers.add(rule.suffix());
        if (status.checked()) {
            checked.add(rule.suffix());
        }
        boolean wantsRead = options.contains("--read") || options.contains("--stubs");
        if (options.contains("--count") || (wantsRead ? status != RuleStatus.GENERATED : status.checked())) {
            return;
        }
        String account = grammar.outcome(owner, rule).account();
        if (options.contains("--stubs")) {
            Target target = new Target(selection, "vk", false);
            StubBody body = new StubBody(target, new StubConstants(target), "struct");
            plan.check().write(body);
            account = body.build().toString().replaceAll("dev\\.vkgen\\.runtime\\.(\\w+\\.)?(?=[A-Z])", "");
        }
        String entry =
                !wantsRead && account.contains(">>>") ? account : Sentence.of(rule.html()) + "\n    => " + account;
        shown.computeIfAbsent(entry, first -> new ArrayList<>()).add(owner.name() + " " + rule.suffix());
    }
}
