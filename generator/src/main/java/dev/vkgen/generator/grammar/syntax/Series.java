package dev.vkgen.generator.grammar.syntax;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Collects "a, b, or c". A list has one conjunction, and ends with the last item that stands after it. What was read
 * beyond that is given back, since it belongs to the next clause.
 */
final class Series<T> {
    private final Cursor in;
    private final boolean objects;
    private final List<T> items = new ArrayList<>();
    private @Nullable Junction junction;
    private @Nullable Junction pending;
    private boolean stopped;
    private int end;
    private int size = 1;

    /** Starts a list. In a list of {@code objects}, an item that a verb follows is the next clause's subject. */
    Series(Cursor in, T first, boolean objects) {
        this.in = in;
        this.objects = objects;
        items.add(first);
        end = in.position();
    }

    /** Moves past the next separator, if the list can go on. */
    boolean more() {
        if (stopped) {
            return false;
        }
        boolean comma = in.accept(",");
        pending = in.accept("and") ? Junction.AND : in.accept("or|nor") ? Junction.OR : null;
        return junction == null ? comma || pending != null : pending == junction;
    }

    /** As {@link #more}, but takes a comma for granted before a name while the conjunction is still to come. */
    boolean moreOrUnpunctuated() {
        int start = in.position();
        if (stopped || junction != null || in.name() == null) {
            return more();
        }
        in.rewind(start);
        pending = null;
        return true;
    }

    boolean afterAnd() {
        return pending == Junction.AND;
    }

    /** Adds the item after a separator; null ends the list. */
    void add(@Nullable T item) {
        if (item == null || (objects && in.seesVerb())) {
            stopped = true;
            return;
        }
        items.add(item);
        if (pending != null) {
            junction = pending;
            end = in.position();
            size = items.size();
        }
    }

    /** Ends the list and leaves the cursor behind it. */
    List<T> finish() {
        in.rewind(end);
        return List.copyOf(items.subList(0, size));
    }

    Junction junction() {
        return junction == null ? Junction.AND : junction;
    }
}
