package dev.vkgen.tests.grammar;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vkgen.runtime.Report;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Makes formulas at random, and holds their compiled checks against exact arithmetic on the whole truth. */
class RandomFormulaTest {
    private static final long SEED = 20261224;
    private static final int FORMULAS = 250;
    private static final int LAMPS = 80;
    private static final String[] EDGES = {
        "0", "1", "2", "3", "7", "4294967295", "9223372036854775807", "18446744073709551615"
    };

    /** A lamp and what is true of its world. The check is told the limit and the socket only if {@code told}. */
    private record World(BigInteger hours, long watts, int tilt, List<Long> masks, long maxWatts, boolean told) {
        String json() {
            return "{hours: " + hours + ", watts: " + watts + ", tilt: " + tilt + ", pMasks: " + masks + ", socket: "
                    + (told ? 1 : 9) + "}";
        }
    }

    private record Formula<T>(String text, Function<World, T> value) {}

    private final Random random = new Random(SEED);
    private int variables;

    @Test
    void aDecidedVerdictIsTrueAndOnlyTheUnknownLeavesOneOpen(@TempDir Path folder) throws ReflectiveOperationException {
        List<Formula<Boolean>> formulas = new ArrayList<>();
        List<String> sentences = new ArrayList<>();
        StringBuilder rows = new StringBuilder();
        for (int i = 0; i < FORMULAS; i++) {
            formulas.add(condition(3));
            sentences.add("Rule " + i + " must hold");
            rows.append("clause rule " + i + " must hold = " + formulas.get(i).text() + "\n");
        }
        Lamps lamps = Lamps.withRows(folder, rows.toString(), sentences);
        int decided = 0;
        for (int round = 0; round < LAMPS; round++) {
            World world = world();
            Report report = lamps.validate(world.told() ? "maxWatts=" + world.maxWatts() : "", world.json());
            boolean small = world.hours().bitLength() < 8 && world.watts() < 256;
            for (int i = 0; i < FORMULAS; i++) {
                String verdict = Lamps.verdict(report, i);
                String about = formulas.get(i).text() + " of " + world;
                if (verdict.equals("undecided")) {
                    assertThat(world.told() && small)
                            .as("all is known for " + about)
                            .isFalse();
                } else if (!verdict.equals("unchecked")) {
                    assertThat(verdict.equals("holds"))
                            .as(about)
                            .isEqualTo(formulas.get(i).value().apply(world));
                    decided++;
                }
            }
        }
        assertThat(decided).isGreaterThan(FORMULAS * LAMPS * 2 / 3);
    }

    private World world() {
        return new World(
                new BigInteger(EDGES[random.nextInt(EDGES.length)]),
                Long.parseLong(EDGES[random.nextInt(6)]),
                random.nextInt(7) - 3,
                random.longs(random.nextInt(4), 0, 4).boxed().toList(),
                random.nextInt(5),
                random.nextBoolean());
    }

    private Formula<Boolean> condition(int depth) {
        int kind = depth == 0 ? 0 : random.nextInt(7);
        if (kind < 3) {
            Formula<BigInteger> a = number(depth);
            Formula<BigInteger> b = number(depth);
            int sign = random.nextInt(3);
            return new Formula<>(
                    "(" + a.text() + List.of(" < ", " == ", " > ").get(sign) + b.text() + ")",
                    w -> a.value().apply(w).compareTo(b.value().apply(w)) == sign - 1);
        }
        if (kind == 3) {
            Formula<BigInteger> bound = number(depth - 1);
            String x = "x" + variables++;
            return new Formula<>(
                    "all(" + x + " in pMasks: " + x + " <= " + bound.text() + ")",
                    w -> w.masks().stream()
                            .allMatch(mask -> BigInteger.valueOf(mask)
                                            .compareTo(bound.value().apply(w))
                                    <= 0));
        }
        Formula<Boolean> a = condition(depth - 1);
        Formula<Boolean> b = condition(depth - 1);
        return switch (kind) {
            case 4 -> new Formula<>("!" + a.text(), w -> !a.value().apply(w));
            case 5 ->
                new Formula<>(
                        "(" + a.text() + " && " + b.text() + ")",
                        w -> a.value().apply(w) && b.value().apply(w));
            default ->
                new Formula<>(
                        "(" + a.text() + " || " + b.text() + ")",
                        w -> a.value().apply(w) || b.value().apply(w));
        };
    }

    private Formula<BigInteger> number(int depth) {
        return switch (random.nextInt(depth == 0 ? 7 : 15)) {
            case 0 -> new Formula<>("hours", World::hours);
            case 1 -> new Formula<>("watts", w -> BigInteger.valueOf(w.watts()));
            case 2 -> new Formula<>("tilt", w -> BigInteger.valueOf(w.tilt()));
            case 3 -> new Formula<>("limit(maxWatts)", w -> BigInteger.valueOf(w.maxWatts()));
            case 4 -> new Formula<>("socket.volts", w -> BigInteger.valueOf(110));
            case 5 -> new Formula<>("2", w -> BigInteger.TWO);
            case 6 ->
                new Formula<>(
                        "sum(m in pMasks: m)",
                        w -> BigInteger.valueOf(
                                w.masks().stream().mapToLong(m -> m).sum()));
            case 7 -> pair("(%s + %s)", depth, BigInteger::add);
            case 8 -> pair("(%s - %s)", depth, BigInteger::subtract);
            case 9 -> pair("(%s * %s)", depth, BigInteger::multiply);
            case 10 -> pair("min(%s, %s)", depth, BigInteger::min);
            case 11 -> pair("max(%s, %s)", depth, BigInteger::max);
            case 12 -> pair("((%s >> 1) + %s)", depth, (a, b) -> a.shiftRight(1).add(b));
            default -> {
                Formula<Boolean> test = condition(depth - 1);
                Formula<BigInteger> a = number(depth - 1);
                Formula<BigInteger> b = number(depth - 1);
                yield new Formula<>(
                        "(" + test.text() + " ? " + a.text() + " : " + b.text() + ")",
                        w -> (test.value().apply(w) ? a : b).value().apply(w));
            }
        };
    }

    private Formula<BigInteger> pair(String format, int depth, BinaryOperator<BigInteger> operator) {
        Formula<BigInteger> a = number(depth - 1);
        Formula<BigInteger> b = number(depth - 1);
        return new Formula<>(
                format.formatted(a.text(), b.text()),
                w -> operator.apply(a.value().apply(w), b.value().apply(w)));
    }
}
