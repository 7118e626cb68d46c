package dev.vkgen.generator.grammar.logic;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;

/** A typed formula that is true, false or unknown. Negation stands only on its leaves. */
public sealed interface Condition {
    Condition negate();

    /** A text that two conditions of one rule share only if they mean the same. */
    String key();

    /** All of the parts, or any of them. No part is a junction of the same kind, or an empty one. */
    record Junction(boolean all, List<Condition> parts) implements Condition {
        @Override
        public Condition negate() {
            List<Condition> negated = new ArrayList<>();
            for (Condition part : parts) {
                negated.add(part.negate());
            }
            return join(!all, negated);
        }

        @Override
        public String key() {
            StringJoiner key = new StringJoiner(all ? " && " : " || ", "(", ")").setEmptyValue(String.valueOf(all));
            for (Condition part : parts) {
                key.add(part.key());
            }
            return key.toString();
        }
    }

    /** A question about one or two values, and the answer that makes the condition true. */
    record Test(Question question, List<Value> values, boolean expected) implements Condition {
        @Override
        public Condition negate() {
            return new Test(question, values, !expected);
        }

        @Override
        public String key() {
            String asked = question == Question.TRUE
                    ? subject().key()
                    : question.name().toLowerCase(Locale.ROOT) + Value.keys(values);
            return expected ? asked : "!" + asked;
        }

        public Value subject() {
            return values.get(0);
        }

        public Value object() {
            return values.get(1);
        }
    }

    /** That a condition is met in some round of a loop, or in none. */
    record Exists(Loop loop, Condition body, boolean expected) implements Condition {
        @Override
        public Condition negate() {
            return new Exists(loop, body, !expected);
        }

        @Override
        public String key() {
            return (expected ? "any(" : "!any(") + loop.key() + ": " + body.key() + ")";
        }
    }

    /** Something that a check can never see, so it is neither true nor false. */
    record Unseen(String reason) implements Condition {
        @Override
        public Condition negate() {
            return this;
        }

        @Override
        public String key() {
            return "unseen(" + reason + ")";
        }
    }

    /** What a test can ask. */
    enum Question {
        TRUE,
        /** Of a pointer, a handle or a struct: that it is there. */
        PRESENT,
        /** That a value is not unknown. The answer always is known. */
        KNOWN,
        /** Of a handle that is not null: that its object exists. */
        LIVE,
        EQUAL,
        LESS,
        AT_MOST,
        GREATER,
        AT_LEAST,
        MULTIPLE,
        /** The two have a bit in common. */
        SHARES_BITS,
        /** The first has no bit that the second lacks. */
        WITHIN_BITS,
        SINGLE_BIT,
        SEVERAL_BITS,
        /** A constant of its type, or made of its bits, that the device may use. */
        VALID,
        COLOR_FORMAT,
        DEPTH_FORMAT,
        STENCIL_FORMAT,
        MULTI_PLANAR_FORMAT,
        COMPRESSED_FORMAT,
        SRGB_FORMAT;

        public boolean ofFormat() {
            return name().endsWith("_FORMAT");
        }
    }

    /** A test; or, if one of the values is never seen, that. */
    static Condition test(Question question, Value... values) {
        for (Value value : values) {
            if (value instanceof Value.Unseen unseen) {
                return new Unseen(unseen.reason());
            }
        }
        return new Test(question, List.of(values), true);
    }

    static Condition of(boolean truth) {
        return new Junction(truth, List.of());
    }

    static Condition all(Condition... parts) {
        return join(true, List.of(parts));
    }

    static Condition any(Condition... parts) {
        return join(false, List.of(parts));
    }

    static Condition join(boolean all, List<Condition> parts) {
        List<Condition> flat = new ArrayList<>();
        for (Condition part : parts) {
            if (part instanceof Junction junction && junction.all() == all) {
                flat.addAll(junction.parts());
            } else if (part.isAlways(!all)) {
                return part;
            } else {
                flat.add(part);
            }
        }
        return flat.size() == 1 ? flat.get(0) : new Junction(all, List.copyOf(flat));
    }

    /** Whether it is plainly true, or plainly false, whatever the input. */
    default boolean isAlways(boolean truth) {
        return this instanceof Junction junction && junction.parts().isEmpty() && junction.all() == truth;
    }

    /** Every test in it, in order, but for those within values. */
    default List<Test> tests() {
        if (this instanceof Test test) {
            return List.of(test);
        }
        if (this instanceof Exists exists) {
            return exists.body().tests();
        }
        List<Test> tests = new ArrayList<>();
        if (this instanceof Junction junction) {
            for (Condition part : junction.parts()) {
                tests.addAll(part.tests());
            }
        }
        return tests;
    }

    /** The values that it tests, in order. */
    default List<Value> values() {
        List<Value> values = new ArrayList<>();
        for (Test test : tests()) {
            values.addAll(test.values());
        }
        return values;
    }

    /** Every value in it, in order, each before those that it is computed from. */
    default List<Value> mentioned() {
        List<Value> values = new ArrayList<>(values());
        for (int i = 0; i < values.size(); i++) {
            values.addAll(i + 1, values.get(i).operands());
        }
        return values;
    }

    /** The loops that must be under way for it to be tested, as a mask. */
    default long loops() {
        if (this instanceof Exists exists) {
            return (exists.loop().count().loops() | exists.body().loops())
                    & ~exists.loop().bit();
        }
        long loops = 0;
        if (this instanceof Junction junction) {
            for (Condition part : junction.parts()) {
                loops |= part.loops();
            }
        } else {
            for (Value value : values()) {
                loops |= value.loops();
            }
        }
        return loops;
    }
}
