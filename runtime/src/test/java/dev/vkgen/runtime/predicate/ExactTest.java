package dev.vkgen.runtime.predicate;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.Random;
import java.util.function.BinaryOperator;
import java.util.function.LongBinaryOperator;
import org.junit.jupiter.api.Test;

class ExactTest {
    @Test
    void aResultIsTheTrueOneOrElseUnknown() {
        Random random = new Random(1);
        for (int i = 0; i < 20_000; i++) {
            long a = random.nextLong() >> (1 + random.nextInt(Long.SIZE - 1));
            long b = random.nextLong() >> (1 + random.nextInt(Long.SIZE - 1));
            agree(a, b, Exact::add, BigInteger::add);
            agree(a, b, Exact::subtract, BigInteger::subtract);
            agree(a, b, Exact::multiply, BigInteger::multiply);
        }
    }

    @Test
    void aSumThatWouldWrapIsGreaterThanAnySize() {
        long end = Exact.add(Exact.unsigned(-16), 32);

        assertThat(Exact.compare(end, Long.MAX_VALUE)).isEqualTo(1);
        assertThat(Exact.compare(Exact.add(Long.MAX_VALUE, 1), 0)).isEqualTo(1);
        assertThat(Unknown.is(Exact.compare(end, end))).isTrue();
        assertThat(Unknown.is(Exact.compare(Exact.subtract(end, 1), 0))).isTrue();
    }

    @Test
    void whatIsUnknownKeepsItsReason() {
        long unknown = Unknown.because("the lamp is off");

        assertThat(Exact.max(Exact.multiply(Exact.add(unknown, 1), 2), 3)).isEqualTo(unknown);
        assertThat(Unknown.is(Exact.divide(1, 0))).isTrue();
    }

    private static void agree(long a, long b, LongBinaryOperator ours, BinaryOperator<BigInteger> reference) {
        BigInteger expected = reference.apply(BigInteger.valueOf(a), BigInteger.valueOf(b));
        long result = ours.applyAsLong(a, b);
        if (expected.bitLength() < Long.SIZE) {
            assertThat(result).isEqualTo(expected.longValue());
        } else {
            assertThat(Unknown.is(result)).as("%d and %d", a, b).isTrue();
        }
    }
}
