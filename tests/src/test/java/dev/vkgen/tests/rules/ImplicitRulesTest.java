package dev.vkgen.tests.rules;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vkgen.generator.coverage.RuleCoverage;
import dev.vkgen.harness.Bindings;
import dev.vkgen.harness.StructWriter;
import dev.vkgen.runtime.Device;
import dev.vkgen.runtime.Finding;
import dev.vkgen.runtime.OpenRule;
import dev.vkgen.runtime.Report;
import dev.vkgen.runtime.Validator;
import dev.vkgen.spec.model.Flags;
import dev.vkgen.spec.model.Member;
import dev.vkgen.spec.model.Registry;
import dev.vkgen.spec.model.Rule;
import dev.vkgen.spec.model.Struct;
import dev.vkgen.spec.model.TypeRef;
import dev.vkgen.tests.Releases;
import java.lang.foreign.Arena;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;

/**
 * Every implicit rule of the family, on a lone struct. The checks come from {@code vk.xml}, so what is optional and
 * what may be chained is taken here from the rule's text.
 */
class ImplicitRulesTest {
    private static final Pattern STRUCT_NAME = Pattern.compile("\\bVk\\w+");
    private static final Pattern COUNT = Pattern.compile("array of (\\w+)");

    /** The members of a struct, and the path of the finding; an empty path where the rule holds. */
    private record Probe(Map<String, Object> members, String path) {}

    @ParameterizedTest
    @FieldSource("dev.vkgen.spec.testing.Shared#RELEASES")
    void eachFailsAndHolds(String release) {
        Bindings bindings = Releases.family(release);
        Registry registry = bindings.registry();
        Device.Builder device = Device.builder();
        registry.extensions().forEach(extension -> device.enable(extension.name()));
        Validator validator = bindings.validator(device.build());
        List<RuleCoverage> rules = bindings.generation().rules().stream()
                .filter(rule -> rule.rule().implicit())
                .toList();

        assertThat(rules).hasSizeGreaterThan(90);
        for (RuleCoverage rule : rules) {
            String vuid = rule.rule().vuid();
            for (Probe probe : probes(registry, registry.struct(rule.struct()).orElseThrow(), rule.rule())) {
                try (Arena arena = Arena.ofConfined()) {
                    long address = StructWriter.completing(registry, arena).write(rule.struct(), probe.members());
                    Report report = validator.validate(bindings.view(rule.struct(), address));
                    assertThat(report.violations().stream()
                                    .filter(finding -> finding.vuid().equals(vuid))
                                    .map(Finding::path))
                            .as("%s on %s", vuid, probe.members())
                            .isEqualTo(probe.path().isEmpty() ? List.of() : List.of(probe.path()));
                    assertThat(report.undecided().stream().map(OpenRule::vuid)).doesNotContain(vuid);
                }
            }
        }
    }

    private static List<Probe> probes(Registry registry, Struct struct, Rule rule) {
        String name = rule.subject();
        return switch (rule.suffix()) {
            case "sType" -> List.of(holds(Map.of()), fails(name, 0));
            case "pNext" -> chains(registry, rule.text());
            case "unique" -> {
                String type = registry.extendedBy(struct.name()).getFirst();
                Map<String, Object> once = Map.of("$type", type);
                yield List.of(holds(Map.of("pNext", once)), fails("pNext", Map.of("$type", type, "pNext", once)));
            }
            case "arraylength", "requiredbitmask" -> List.of(holds(Map.of(name, 1)), fails(name, 0));
            case "zerobitmask" -> List.of(holds(Map.of(name, 0)), fails(name, 1));
            case "parameter" -> parameter(registry, struct.member(name).orElseThrow(), rule.text());
            default -> throw new AssertionError("Add probes for " + rule.vuid());
        };
    }

    private static List<Probe> chains(Registry registry, String text) {
        List<Probe> probes = new ArrayList<>();
        probes.add(holds(Map.of()));
        probes.add(fails("pNext", Map.of("$type", "VkApplicationInfo")));
        for (String type :
                STRUCT_NAME.matcher(text).results().map(MatchResult::group).toList()) {
            probes.add(holds(Map.of("pNext", Map.of("$type", registry.primaryName(type)))));
        }
        return probes;
    }

    private static List<Probe> parameter(Registry registry, Member member, String text) {
        String name = member.name();
        Object element = member.type().kind() == TypeRef.Kind.STRUCT ? Map.of() : 0;
        if (member.pointers() > 0) {
            String count = COUNT.matcher(text)
                    .results()
                    .map(found -> found.group(1))
                    .findFirst()
                    .orElse("");
            boolean optional = text.contains(name + " is not NULL");
            Probe missing = new Probe(count.isEmpty() ? Map.of() : Map.of(count, 1), optional ? "" : name);
            Probe given = holds(Map.of(name, List.of(element)));
            return text.contains(count + " is not 0")
                    ? List.of(missing, given, holds(Map.of()))
                    : List.of(missing, given);
        }
        if (member.type().kind() == TypeRef.Kind.STRUCT) {
            // What is wrong inside it is reported under the rules of its own type.
            return List.of(holds(Map.of(name, element)));
        }
        String type = registry.flags(member.type().name())
                .map(Flags::bits)
                .orElse(member.type().name());
        List<Probe> probes = new ArrayList<>();
        registry.enumeration(Objects.requireNonNull(type)).orElseThrow().constants().stream()
                .map(constant -> holds(Map.of(name, constant.value())))
                .forEach(probes::add);
        // No mask has all of its bits in use, and no enum has this value.
        probes.add(fails(name, -2L));
        return probes;
    }

    private static Probe holds(Map<String, Object> members) {
        return new Probe(members, "");
    }

    private static Probe fails(String member, Object value) {
        return new Probe(Map.of(member, value), member);
    }
}
