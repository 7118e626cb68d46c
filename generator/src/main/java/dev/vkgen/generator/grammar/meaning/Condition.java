package dev.vkgen.generator.grammar.meaning;

import java.util.ArrayList;
import java.util.List;

/** A typed formula. Negation stands only on its leaves. */
public sealed interface Condition {
    Condition negate();

    /** All of the parts, or any of them. No part is a junction of the same kind. */
    record Junction(boolean all, List<Condition> parts) implements Condition {
        @Override
        public Condition negate() {
            List<Condition> negated = new ArrayList<>();
            for (Condition part : parts) {
                negated.add(part.negate());
            }
            return join(!all, negated);
        }
    }

    /** A question about one or two values, and the answer that makes the condition true. */
    record Test(Question question, List<Value> values, boolean expected) implements Condition {
        @Override
        public Condition negate() {
            return new Test(question, values, !expected);
        }

        public Value subject() {
            return values.get(0);
        }

        public Value object() {
            return values.get(1);
        }
    }

    /** That some element meets a condition, or that none does. */
    record Exists(Place.Element element, Condition body, boolean expected) implements Condition {
        @Override
        public Condition negate() {
            return new Exists(element, body, !expected);
        }
    }

    /** Something that memory never shows, so it is neither true nor false. */
    record Unseen(String reason) implements Condition {
        @Override
        public Condition negate() {
            return this;
        }
    }

    /** What a test can ask. */
    enum Question {
        TRUE,
        /** Of a pointer, a handle or a chained struct: that it is there. */
        PRESENT,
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

    static Condition test(Question question, Value... values) {
        return new Test(question, List.of(values), true);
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
            } else {
                flat.add(part);
            }
        }
        return flat.size() == 1 ? flat.get(0) : new Junction(all, List.copyOf(flat));
    }

    /** Every test in it, in order. */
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

    /** Every value in it, in order, each before those that it is computed from. */
    default List<Value> mentioned() {
        List<Value> values = new ArrayList<>();
        for (Test test : tests()) {
            values.addAll(test.values());
        }
        for (int i = 0; i < values.size(); i++) {
            values.addAll(i + 1, values.get(i).operands());
        }
        return values;
    }
}
