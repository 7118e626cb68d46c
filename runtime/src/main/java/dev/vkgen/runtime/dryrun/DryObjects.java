package dev.vkgen.runtime.dryrun;

import dev.vkgen.runtime.call.NativeStruct;
import dev.vkgen.runtime.object.ObjectStore;
import dev.vkgen.runtime.object.ObjectType;
import dev.vkgen.runtime.object.StoredStruct;
import dev.vkgen.runtime.object.TrackedObject;
import dev.vkgen.runtime.support.Field;
import java.lang.ref.Reference;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/** The handles of a dry run, and the little state that a program can ask about: fences, queues and swapchains. */
final class DryObjects {
    /** More than any swapchain has, and so a bound for a faulty count. */
    private static final int MAX_IMAGES = 64;

    private final ObjectStore tracked;

    /** No handle is given twice, so one that was destroyed is always found out. */
    private final AtomicLong handles = new AtomicLong(0x100);

    private final Set<Long> signalled = ConcurrentHashMap.newKeySet();
    private final Map<List<Long>, Long> queues = new ConcurrentHashMap<>();
    private final Map<Long, Swapchain> swapchains = new ConcurrentHashMap<>();

    private record Swapchain(long firstImage, int images, AtomicInteger acquired) {}

    DryObjects(ObjectStore tracked) {
        this.tracked = tracked;
    }

    /** Takes the command's name without its vendor. Null if it is none of these. */
    @Nullable
    Answer answer(String command) {
        return switch (command) {
            case "vkGetDeviceQueue" -> call -> queue(call, call, 0);
            case "vkGetDeviceQueue2" ->
                call -> queue(
                        call,
                        call.struct("pQueueInfo"),
                        call.struct("pQueueInfo").read("flags"));
            case "vkCreateFence" -> this::createFence;
            case "vkQueueSubmit", "vkQueueSubmit2", "vkQueueBindSparse" -> call -> signal(call.read("fence"));
            case "vkGetFenceStatus" ->
                call -> signalled.contains(call.read("fence")) ? Answer.SUCCESS : Answer.result(call, "VK_NOT_READY");
            case "vkWaitForFences" -> this::waitForFences;
            case "vkResetFences" -> call -> reset(call.handles("pFences"));
            case "vkDestroyFence" -> call -> reset(call.read("fence"));
            case "vkGetSwapchainImages" -> this::swapchainImages;
            case "vkAcquireNextImage" -> call -> acquire(call, call);
            case "vkAcquireNextImage2" -> call -> acquire(call, call.struct("pAcquireInfo"));
            case "vkQueuePresent" -> this::present;
            case "vkGetSwapchainStatus" -> call -> Answer.SUCCESS;
            case "vkDestroySwapchain" -> this::destroySwapchain;
            default -> null;
        };
    }

    /** Writes new handles to an output. */
    long make(NativeStruct call, Field output) {
        for (int i = 0, count = call.count(output); i < count; i++) {
            call.write(output, i, handles.getAndIncrement());
        }
        return Answer.SUCCESS;
    }

    /** Reads the create info of the object in a handle member. */
    long fromCreateInfo(NativeStruct call, NativeStruct holder, String member, ToLongFunction<NativeStruct> reader) {
        Field handle = holder.field(member);
        TrackedObject object =
                tracked.find(ObjectType.of(call.type().catalog(), handle.typeName()), handle.read(holder.address()));
        StoredStruct info = object == null ? null : object.createInfo();
        if (info == null) {
            throw Answer.refusal(call, "it does not know how " + member + " was created");
        }
        try {
            return reader.applyAsLong(new NativeStruct(info.type(), info.address()));
        } finally {
            Reference.reachabilityFence(info);
        }
    }

    private long queue(NativeStruct call, NativeStruct which, long flags) {
        List<Long> key = List.of(flags, which.read("queueFamilyIndex"), which.read("queueIndex"));
        call.write("pQueue", queues.computeIfAbsent(key, unused -> handles.getAndIncrement()));
        return Answer.SUCCESS;
    }

    private long createFence(NativeStruct call) {
        NativeStruct info = call.struct("pCreateInfo");
        long fence = handles.getAndIncrement();
        call.write("pFence", fence);
        return signal((info.read("flags") & info.constant("flags", "VK_FENCE_CREATE_SIGNALED_BIT")) == 0 ? 0 : fence);
    }

    private long signal(long fence) {
        if (fence != 0) {
            signalled.add(fence);
        }
        return Answer.SUCCESS;
    }

    private long reset(long... fences) {
        for (long fence : fences) {
            signalled.remove(fence);
        }
        return Answer.SUCCESS;
    }

    private long waitForFences(NativeStruct call) {
        long[] fences = call.handles("pFences");
        int done = 0;
        for (long fence : fences) {
            done += signalled.contains(fence) ? 1 : 0;
        }
        if (done == fences.length || (done > 0 && call.read("waitAll") == 0)) {
            return Answer.SUCCESS;
        }
        // Programs write "for ever" as the largest signed or unsigned number.
        if (Long.compareUnsigned(call.read("timeout"), Long.MAX_VALUE) >= 0) {
            throw new IllegalStateException(
                    "vkWaitForFences would wait for ever: a fence is not signalled, and no work that signals it was submitted.");
        }
        return Answer.result(call, "VK_TIMEOUT");
    }

    private Swapchain swapchain(NativeStruct call, NativeStruct holder) {
        long wanted = fromCreateInfo(call, holder, "swapchain", info -> info.read("minImageCount"));
        int images = Math.clamp(wanted, 1, MAX_IMAGES);
        return swapchains.computeIfAbsent(
                holder.read("swapchain"),
                unused -> new Swapchain(handles.getAndAdd(images), images, new AtomicInteger()));
    }

    private long swapchainImages(NativeStruct call) {
        Swapchain swapchain = swapchain(call, call);
        Field images = call.field("pSwapchainImages");
        return Answer.enumerate(
                call,
                "pSwapchainImageCount",
                images.name(),
                swapchain.images(),
                i -> call.write(images, i, swapchain.firstImage() + i));
    }

    private long acquire(NativeStruct call, NativeStruct info) {
        Swapchain swapchain = swapchain(call, info);
        call.write("pImageIndex", Math.floorMod(swapchain.acquired().getAndIncrement(), swapchain.images()));
        return signal(info.read("fence"));
    }

    private long present(NativeStruct call) {
        NativeStruct info = call.struct("pPresentInfo");
        Field results = info.field("pResults");
        for (int i = 0, count = info.count(results); i < count; i++) {
            info.write(results, i, Answer.SUCCESS);
        }
        for (NativeStruct chained : info.chain()) {
            for (long fence : chained.type().field("pFences") == null ? new long[0] : chained.handles("pFences")) {
                signal(fence);
            }
        }
        return Answer.SUCCESS;
    }

    private long destroySwapchain(NativeStruct call) {
        swapchains.remove(call.read("swapchain"));
        return Answer.SUCCESS;
    }
}
