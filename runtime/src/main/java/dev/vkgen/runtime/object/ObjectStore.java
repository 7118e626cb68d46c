package dev.vkgen.runtime.object;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** The live objects of one tracker. Safe for many threads. */
public final class ObjectStore {
    /** What a validator has, which tracks nothing. */
    public static final ObjectStore NONE = new ObjectStore(false);

    private final HandleMap live = new HandleMap();
    private final Set<ObjectType> createdUnseen = ConcurrentHashMap.newKeySet();
    private volatile boolean seesEveryCall;
    private volatile long invalidations;

    public ObjectStore(boolean seesEveryCall) {
        this.seesEveryCall = seesEveryCall;
    }

    /** Null if the handle is null or not known. */
    public @Nullable TrackedObject find(ObjectType type, long handle) {
        return live.get(type, handle);
    }

    /** Whether what was not seen, such as the binding of memory or the beginning of a recording, did not happen. */
    public boolean seesEveryCall() {
        return seesEveryCall;
    }

    /** Whether a handle of this type that is not known is not live. */
    public boolean knowsAll(ObjectType type) {
        return seesEveryCall && type.isFollowed() && !createdUnseen.contains(type);
    }

    /** From now on the program may make calls that are not seen. */
    public void expectUnseenCalls() {
        seesEveryCall = false;
    }

    /** From now on there may be objects of a type that are not known. */
    public void expectUnseen(ObjectType type) {
        createdUnseen.add(type);
    }

    /**
     * Adds an object. One that has its handle stays live beneath it: a driver may give equal objects one handle, and
     * may reuse a handle before another thread has reported its destruction.
     */
    public synchronized void add(TrackedObject object) {
        object.older = find(object.type(), object.handle());
        live.replace(object.handle(), object.older, object);
        TrackedObject owner = object.owner();
        if (owner != null) {
            if (owner.owned == null) {
                owner.owned = new HashSet<>();
            }
            owner.owned.add(object);
        }
    }

    /** Removes the oldest object of a handle, and says whether there was one. */
    public synchronized boolean destroy(ObjectType type, long handle) {
        TrackedObject oldest = find(type, handle);
        if (oldest == null) {
            return false;
        }
        while (oldest.older != null) {
            oldest = oldest.older;
        }
        remove(oldest);
        return true;
    }

    /** The live objects that were allocated from a pool, or belong to a swapchain. */
    public synchronized List<TrackedObject> ownedBy(TrackedObject owner) {
        return owner.owned == null ? List.of() : List.copyOf(owner.owned);
    }

    public synchronized void destroyOwnedBy(TrackedObject owner) {
        for (TrackedObject object : ownedBy(owner)) {
            remove(object);
        }
    }

    /** How often something has happened that may make a command buffer invalid, as a destruction does. */
    public long invalidations() {
        return invalidations;
    }

    @SuppressWarnings("NonAtomicVolatileUpdate") // Only readers go without the lock.
    public synchronized void countInvalidation() {
        invalidations++;
    }

    /** How many handles are live. */
    public synchronized int size() {
        return live.size();
    }

    private void remove(TrackedObject object) {
        TrackedObject newer = find(object.type(), object.handle());
        if (object.equals(newer)) {
            live.replace(object.handle(), object, object.older);
        }
        for (; newer != null; newer = newer.older) {
            if (object.equals(newer.older)) {
                newer.older = object.older;
            }
        }
        object.older = null;
        object.recording(null);
        object.markDestroyed();
        countInvalidation();
        TrackedObject owner = object.owner();
        if (owner != null && owner.owned != null) {
            owner.owned.remove(object);
        }
        destroyOwnedBy(object);
    }
}
