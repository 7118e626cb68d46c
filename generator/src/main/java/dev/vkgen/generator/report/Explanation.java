package dev.vkgen.generator.report;

import dev.vkgen.generator.coverage.RuleCoverage;
import dev.vkgen.generator.coverage.RuleStatus;
import dev.vkgen.spec.model.Command;
import dev.vkgen.spec.model.Member;
import dev.vkgen.spec.model.Registry;
import dev.vkgen.spec.model.Rule;
import dev.vkgen.spec.model.SpecException;
import dev.vkgen.spec.model.Struct;
import dev.vkgen.spec.text.Suggestions;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Looks up one name in a release, for a person to read. */
public final class Explanation {
    private static final int NUMBER_DIGITS = 5;

    private final Registry registry;
    private final Text text;

    private Explanation(Registry registry, Text text) {
        this.registry = registry;
        this.text = text;
    }

    /**
     * Explains a type, command, {@code Struct.member}, constant, alias, extension, VUID, or a rule's number, which several rules may share.
     *
     * @throws SpecException if the release has no such thing
     */
    public static String of(Registry registry, String name, boolean colour) {
        Explanation explanation = new Explanation(registry, new Text(colour));
        String wanted = name.strip();
        boolean rule = wanted.matches("\\d+") || wanted.matches("(?i)(VUID-|vk\\w+-).*");
        if (rule) {
            return explanation.rules(wanted);
        }
        String[] path = wanted.split("\\.|::", 2);
        return path.length == 2 && path[0].matches("(?i)vk\\w+")
                ? explanation.member(path[0], path[1])
                : explanation.declaration(wanted);
    }

    /** A member or parameter, with the rules that name it. */
    private String member(String ownerName, String name) {
        Struct owner = registry.struct(ownerName)
                .or(() -> registry.command(ownerName).map(Command::asStruct))
                .orElseThrow(
                        () -> new SpecException("Vulkan " + registry.version() + " has no struct or command named '"
                                + ownerName + "'." + Suggestions.hint(ownerName, owners())));
        Member member = owner.member(name).orElseThrow(() -> {
            List<String> names = owner.members().stream().map(Member::name).toList();
            String hint = Suggestions.hint(name, names);
            return new SpecException(owner.name() + " has no " + (owner.isCommand() ? "parameter" : "member") + " '"
                    + Text.printable(name) + "'."
                    + (hint.isEmpty() ? " It has " + String.join(", ", names) + "." : hint));
        });
        Pattern named = Pattern.compile("\\b" + member.name() + "\\b");
        List<RuleCoverage> rules = coverage(owner.name()).stream()
                .filter(rule -> rule.rule().subject().equals(member.name())
                        || named.matcher(rule.rule().text()).find())
                .toList();
        return new DeclarationFacts(registry, text)
                .member(owner, member)
                .rules(rules)
                .toString();
    }

    private String declaration(String name) {
        DeclarationFacts facts = new DeclarationFacts(registry, text);
        Facts found = registry.struct(name)
                .map(struct -> facts.struct(struct).rules(coverage(struct.name())))
                .or(() -> registry.command(name)
                        .map(command -> facts.command(command).rules(coverage(command.name()))))
                .or(() -> registry.enumeration(name).map(facts::enumeration))
                .or(() -> registry.flags(name).map(facts::flags))
                .or(() -> registry.handle(name).map(facts::handle))
                .or(() -> registry.constant(name).map(facts::constant))
                .or(() -> registry.enumConstant(name).map(facts::enumConstant))
                .or(() -> registry.extension(name).map(facts::extension))
                .orElseThrow(() -> new SpecException(
                        "Vulkan " + registry.version() + " has no type, command, constant or extension" + " named '"
                                + Text.printable(name) + "'." + Suggestions.hint(name, names())));
        String primary = registry.primaryName(name);
        return (primary.equals(name) ? "" : name + " is an alias of " + primary + ".\n\n") + found;
    }

    private String rules(String name) {
        if (!registry.hasRules()) {
            throw new SpecException("Vulkan " + registry.version()
                    + " came without a validusage.json, so it has no rules." + " Put that file beside its vk.xml.");
        }
        boolean number = name.matches("\\d+");
        String id = number
                ? "0".repeat(Math.max(0, NUMBER_DIGITS - name.length())) + name
                : "VUID-" + name.replaceFirst("(?i)^VUID-", "");
        List<Rule> known = searched(id);
        List<Rule> found = known.stream()
                .filter(rule -> number
                        ? rule.suffix().equals(id)
                        : commonId(rule.vuid()).equalsIgnoreCase(commonId(id)))
                .toList();
        if (found.isEmpty()) {
            String suffix = id.substring(id.lastIndexOf('-') + 1);
            List<String> sameEnd = known.stream()
                    .filter(rule -> rule.suffix().equals(suffix))
                    .map(Rule::vuid)
                    .toList();
            throw new SpecException("Vulkan " + registry.version() + " has no rule '" + Text.printable(id) + "'."
                    + (suffix.matches("\\d+") && !sameEnd.isEmpty()
                            ? " Did you mean " + String.join(" or ", sameEnd) + "?"
                            : Suggestions.hint(id, sameEnd))
                    + " Rules come and go, so another release may have it.");
        }
        return found.stream().map(rule -> rule(rule).toString()).collect(Collectors.joining("\n"));
    }

    private Facts rule(Rule rule) {
        boolean modelled = registry.struct(rule.owner()).isPresent()
                || registry.command(rule.owner()).isPresent();
        Optional<RuleCoverage> covered = (modelled ? coverage(rule.owner()) : List.<RuleCoverage>of())
                .stream().filter(candidate -> candidate.rule().equals(rule)).findFirst();
        String sort = rule.implicit() ? "implicit" : "explicit";
        return new Facts(text, rule.vuid() + ": " + sort + " rule in Vulkan " + registry.version())
                .add("Belongs to", rule.owner())
                .add("Text", rule.text())
                .add(
                        "Status",
                        covered.map(RuleCoverage::status)
                                .orElse(RuleStatus.UNCHECKED)
                                .label())
                .add(
                        "Reason",
                        covered.isPresent()
                                ? covered.get().note()
                                : "vkgen checks only the rules of structs and commands")
                .add("Link", rule.link());
    }

    private List<RuleCoverage> coverage(String owner) {
        return RuleList.ofOwners(registry, List.of(owner));
    }

    private List<String> owners() {
        List<String> owners = new ArrayList<>(registry.structNames());
        owners.addAll(registry.commandNames());
        return owners;
    }

    /** The rules of every struct and command, and of whatever the id names. */
    private List<Rule> searched(String id) {
        List<String> owners = owners();
        Stream.of(id.split("-", -1)).skip(1).findFirst().ifPresent(owners::add);
        return owners.stream()
                .map(registry::primaryName)
                .distinct()
                .flatMap(owner -> registry.rules(owner).stream())
                .toList();
    }

    /** An id from an older release, or from a layer's message, may spell its struct with a suffix. */
    private String commonId(String vuid) {
        String[] parts = vuid.split("-", 3);
        return parts.length < 3 ? vuid : registry.primaryName(parts[1]) + "-" + parts[2];
    }

    private List<String> names() {
        List<String> names = owners();
        names.addAll(registry.flagsNames());
        for (String type : registry.enumerationNames()) {
            names.add(type);
            registry.enumeration(type).orElseThrow().constants().forEach(constant -> names.add(constant.name()));
        }
        registry.handles().forEach(handle -> names.add(handle.name()));
        registry.constants().forEach(constant -> names.add(constant.name()));
        registry.extensions().forEach(extension -> names.add(extension.name()));
        return names;
    }
}
