package dev.vkgen.bench.lwjgl;

import static dev.vkgen.bench.lwjgl.Gpu.check;
import static org.lwjgl.glfw.GLFW.*;
import static org.lwjgl.system.MemoryStack.stackPush;
import static org.lwjgl.vulkan.KHRSurface.*;
import static org.lwjgl.vulkan.KHRSwapchain.*;
import static org.lwjgl.vulkan.VK13.*;

import java.nio.IntBuffer;
import java.nio.LongBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.lwjgl.PointerBuffer;
import org.lwjgl.glfw.GLFWFramebufferSizeCallback;
import org.lwjgl.glfw.GLFWVulkan;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.vulkan.*;

/** Shows the triangle in a GLFW window. */
final class Window {
    final long handle;
    private final VkDevice device;
    private final VkSurfaceFormatKHR format;
    private final List<Triangle.Target> targets = new ArrayList<>();
    private final List<Long> drawn = new ArrayList<>();
    private final Scope ofSwapchain = new Scope();
    private final long surface;
    private final Recorder recorder;
    private final Triangle triangle;
    private final long acquired;
    private long swapchain = VK_NULL_HANDLE;
    private boolean outdated = true;

    Window(List<String> layers, Consumer<String> log, Triangle.Style style, Scope scope) {
        if (!glfwInit() || !GLFWVulkan.glfwVulkanSupported()) {
            throw new IllegalStateException("GLFW finds no display, or no Vulkan driver.");
        }
        glfwWindowHint(GLFW_CLIENT_API, GLFW_NO_API);
        handle = scope.add(glfwCreateWindow(400, 400, "Triangle", 0, 0), window -> glfwTerminate());
        var resized = GLFWFramebufferSizeCallback.create((window, width, height) -> outdated = true);
        scope.add(resized.set(handle), GLFWFramebufferSizeCallback::free);
        PointerBuffer names = Objects.requireNonNull(GLFWVulkan.glfwGetRequiredInstanceExtensions());
        var extensions = IntStream.range(0, names.remaining())
                .mapToObj(names::getStringUTF8)
                .toList();
        device = Gpu.open(layers, extensions, log, scope);
        VkPhysicalDevice gpu = device.getPhysicalDevice();
        recorder = new Recorder(device, scope);
        try (MemoryStack stack = stackPush()) {
            LongBuffer out = stack.mallocLong(1);
            check(GLFWVulkan.glfwCreateWindowSurface(gpu.getInstance(), handle, null, out));
            surface = scope.add(out.get(0), it -> vkDestroySurfaceKHR(gpu.getInstance(), it, null));
            IntBuffer supported = stack.mallocInt(1);
            check(vkGetPhysicalDeviceSurfaceSupportKHR(gpu, recorder.family, surface, supported));
            if (supported.get(0) == VK_FALSE) {
                throw new IllegalStateException("The graphics queue cannot present.");
            }
            IntBuffer count = stack.mallocInt(1);
            check(vkGetPhysicalDeviceSurfaceFormatsKHR(gpu, surface, count, null));
            var formats = VkSurfaceFormatKHR.create(count.get(0));
            check(vkGetPhysicalDeviceSurfaceFormatsKHR(gpu, surface, count, formats));
            var preferred = formats.stream().filter(it -> it.format() == VK_FORMAT_B8G8R8A8_UNORM);
            format = preferred.findFirst().orElse(formats.get(0));
            triangle = new Triangle(device, style, format.format(), scope);
            acquired = semaphore(stack, scope);
        }
        scope.add(ofSwapchain, Scope::close);
    }

    boolean frame() {
        glfwPollEvents();
        try (MemoryStack stack = stackPush()) {
            if (outdated && !rebuild(stack)) {
                return false;
            }
            IntBuffer image = stack.mallocInt(1);
            int result = vkAcquireNextImageKHR(device, swapchain, Long.MAX_VALUE, acquired, VK_NULL_HANDLE, image);
            if (result == VK_ERROR_OUT_OF_DATE_KHR) {
                outdated = true;
                return false;
            }
            check(result);
            var submit = VkSubmitInfo.calloc(stack)
                    .sType$Default()
                    .waitSemaphoreCount(1)
                    .pWaitSemaphores(stack.longs(acquired))
                    .pWaitDstStageMask(stack.ints(VK_PIPELINE_STAGE_COLOR_ATTACHMENT_OUTPUT_BIT))
                    .pSignalSemaphores(stack.longs(drawn.get(image.get(0))));
            Triangle.Target target = targets.get(image.get(0));
            recorder.run(stack, submit, it -> triangle.draw(stack, it, target, VK_IMAGE_LAYOUT_PRESENT_SRC_KHR));
            var present = VkPresentInfoKHR.calloc(stack)
                    .sType$Default()
                    .pWaitSemaphores(stack.longs(drawn.get(image.get(0))))
                    .swapchainCount(1)
                    .pSwapchains(stack.longs(swapchain))
                    .pImageIndices(image);
            result = vkQueuePresentKHR(recorder.queue, present);
            check(result == VK_ERROR_OUT_OF_DATE_KHR ? VK_SUCCESS : result);
            outdated = result != VK_SUCCESS;
            check(vkQueueWaitIdle(recorder.queue));
            return !outdated;
        }
    }

    private boolean rebuild(MemoryStack stack) {
        ofSwapchain.close();
        targets.clear();
        drawn.clear();
        var limits = VkSurfaceCapabilitiesKHR.malloc(stack);
        check(vkGetPhysicalDeviceSurfaceCapabilitiesKHR(device.getPhysicalDevice(), surface, limits));
        VkExtent2D size = limits.currentExtent();
        if (size.width() == -1) {
            int[] width = {0};
            int[] height = {0};
            glfwGetFramebufferSize(handle, width, height);
            size.set(width[0], height[0]);
        }
        if (size.width() == 0 || size.height() == 0) {
            return false;
        }
        var info = VkSwapchainCreateInfoKHR.calloc(stack)
                .sType$Default()
                .surface(surface)
                .minImageCount(limits.minImageCount())
                .imageFormat(format.format())
                .imageColorSpace(format.colorSpace())
                .imageExtent(size)
                .imageArrayLayers(1)
                .imageUsage(VK_IMAGE_USAGE_COLOR_ATTACHMENT_BIT)
                .preTransform(limits.currentTransform())
                .compositeAlpha(VK_COMPOSITE_ALPHA_OPAQUE_BIT_KHR)
                .presentMode(VK_PRESENT_MODE_FIFO_KHR);
        LongBuffer out = stack.mallocLong(1);
        check(vkCreateSwapchainKHR(device, info, null, out));
        swapchain = ofSwapchain.add(out.get(0), it -> vkDestroySwapchainKHR(device, it, null));
        IntBuffer count = stack.mallocInt(1);
        check(vkGetSwapchainImagesKHR(device, swapchain, count, null));
        LongBuffer images = stack.mallocLong(count.get(0));
        check(vkGetSwapchainImagesKHR(device, swapchain, count, images));
        while (images.hasRemaining()) {
            targets.add(triangle.target(stack, images.get(), size.width(), size.height(), ofSwapchain));
            drawn.add(semaphore(stack, ofSwapchain));
        }
        outdated = false;
        return true;
    }

    private long semaphore(MemoryStack stack, Scope scope) {
        LongBuffer out = stack.mallocLong(1);
        check(vkCreateSemaphore(device, VkSemaphoreCreateInfo.calloc(stack).sType$Default(), null, out));
        return scope.add(out.get(0), it -> vkDestroySemaphore(device, it, null));
    }
}
