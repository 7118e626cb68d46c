package dev.vkgen.tests.search;

import static java.util.stream.Collectors.joining;

import dev.vkgen.harness.Bindings;
import dev.vkgen.harness.StructWriter;
import dev.vkgen.runtime.Report;
import dev.vkgen.runtime.Tracker;
import dev.vkgen.runtime.Validator;
import dev.vkgen.spec.model.Rule;
import dev.vkgen.spec.model.Struct;
import dev.vkgen.tests.search.ApiMap.Holder;
import java.lang.foreign.Arena;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Tries seeded inputs on a rule until it has both held and failed. */
final class InputSearch {
    private static final int INPUTS_FOR_A_DEVICE = 8;

    private final Bindings bindings;
    private final ApiMap api;
    private final Sightings sightings;
    private final Map<String, RuleWords> ownerWords = new HashMap<>();
    private int inputs;

    InputSearch(Bindings bindings, Sightings sightings) {
        this.bindings = bindings;
        this.sightings = sightings;
        api = new ApiMap(bindings.registry());
    }

    int inputs() {
        return inputs;
    }

    /** Takes the rules that share one number. */
    void search(List<Rule> rules, long seed, int mostInputs) {
        String number = rules.getFirst().suffix();
        Draws draws = new Draws(seed * 100_000 + number.hashCode());
        RuleWords words = new RuleWords(api.registry, rules.getFirst().text());
        for (int tried = 0; tried < mostInputs && !sightings.hasBoth(number); ) {
            Validator validator = bindings.validator(RandomDevices.make(api.registry, words, draws));
            for (int i = 0; i < INPUTS_FOR_A_DEVICE && !sightings.hasBoth(number); i++, tried++, inputs++) {
                Report report = check(api.owner(draws.oneOf(rules).owner()), words, draws, validator);
                sightings.add(report.decided(), report.violations());
            }
        }
    }

    private Report check(Struct owner, RuleWords words, Draws draws, Validator validator) {
        List<Holder> way = new ArrayList<>();
        Struct root = owner;
        double outwards = draws.chance(0.4) ? 0 : 0.85;
        while (way.size() < 4 && !api.holdersOf(root.name()).isEmpty() && draws.chance(outwards)) {
            List<Holder> holders = api.holdersOf(root.name());
            List<Holder> named = holders.stream()
                    .filter(holder -> words.names(holder.struct().name()))
                    .toList();
            way.addFirst(draws.oneOf(named.isEmpty() || draws.chance(0.3) ? holders : named));
            root = way.getFirst().struct();
        }
        Tracker tracker = validator.trackerOfEveryCall();
        try (Arena arena = Arena.ofConfined()) {
            StructWriter writer = StructWriter.literal(api.registry, arena);
            Map<String, Object> input =
                    new RandomInput(api, words, wordsOf(owner), draws, tracker, writer).make(way, owner);
            return root.isCommand()
                    ? tracker.check(writer.call(tracker, api.command(root.name()), input))
                    : tracker.validate(bindings.view(root.name(), writer.write(root.name(), input)));
        }
    }

    private RuleWords wordsOf(Struct owner) {
        return ownerWords.computeIfAbsent(
                owner.name(),
                name -> new RuleWords(
                        api.registry,
                        api.registry.rules(name).stream().map(Rule::text).collect(joining(" "))));
    }
}
