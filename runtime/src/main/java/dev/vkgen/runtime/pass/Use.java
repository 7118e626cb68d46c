package dev.vkgen.runtime.pass;

import java.util.NoSuchElementException;
import org.jspecify.annotations.Nullable;

/** All that one subpass does with one attachment. */
public final class Use {
    public final Subpass subpass;

    /** The use of the same attachment in the subpass before that names it. */
    public final @Nullable Use earlier;

    /** The first of the subpass's references to it. Preserved attachments come last. */
    public final Reference first;

    int roles;

    Use(Subpass subpass, @Nullable Use earlier, Reference first) {
        this.subpass = subpass;
        this.earlier = earlier;
        this.first = first;
    }

    public boolean has(Role role) {
        return (roles & role.bit) != 0;
    }

    /** The first reference in a role that it {@link #has}. It searches, so it is for findings. */
    public Reference first(Role role) {
        for (Reference reference : subpass.used) {
            if (reference.role == role && reference.target().index == first.target().index) {
                return reference;
            }
        }
        throw new NoSuchElementException(role.name());
    }

    /** The bits of its roles. */
    public int roles() {
        return roles;
    }
}
