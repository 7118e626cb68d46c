package com.example;

import static com.example.vk.Vk.*;
import static java.lang.foreign.ValueLayout.JAVA_LONG;
import static org.lwjgl.glfw.GLFW.*;

import com.example.vk.*;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.lwjgl.PointerBuffer;
import org.lwjgl.glfw.GLFWFramebufferSizeCallback;
import org.lwjgl.glfw.GLFWVulkan;

/** Shows the triangle in a GLFW window. Only the window and its surface come from LWJGL. */
final class Window {
    final long handle;
    final DeviceCommands device;
    final VkSurfaceFormatKHR format;
    final List<Triangle.Target> targets = new ArrayList<>();
    private final List<VkSemaphore> drawn = new ArrayList<>();
    private final Scope ofSwapchain = new Scope();
    private final VkSurfaceKHR surface;
    private final Recorder recorder;
    private final Triangle triangle;
    private final VkSemaphore acquired;
    private VkSwapchainKHR swapchain = VkSwapchainKHR.NULL;
    private boolean outdated = true;

    Window(GlobalCommands vulkan, List<String> layers, Consumer<String> log, Triangle.Style style, Scope scope) {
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
        device = Gpu.open(vulkan, layers, extensions, log, scope);
        InstanceCommands instance = device.instance();
        recorder = new Recorder(device, scope);
        MemorySegment result = scope.allocate(JAVA_LONG);
        if (GLFWVulkan.nglfwCreateWindowSurface(instance.handle().handle(), handle, 0, result.address()) != 0) {
            throw new IllegalStateException("GLFW cannot make a surface.");
        }
        surface = scope.add(new VkSurfaceKHR(result.get(JAVA_LONG, 0)), instance::vkDestroySurfaceKHR);
        if (!instance.vkGetPhysicalDeviceSurfaceSupportKHR(device.physicalDevice(), recorder.family, surface)) {
            throw new IllegalStateException("The graphics queue cannot present.");
        }
        var formats = instance.vkGetPhysicalDeviceSurfaceFormatsKHR(device.physicalDevice(), surface);
        var preferred = formats.stream().filter(it -> it.format().equals(VK_FORMAT_B8G8R8A8_UNORM));
        format = preferred.findFirst().orElse(formats.getFirst());
        triangle = new Triangle(device, style, format.format(), scope);
        acquired = semaphore(scope);
        scope.add(ofSwapchain, Scope::close);
    }

    /** Handles events and draws a frame. Returns whether it was presented. */
    boolean frame() {
        glfwPollEvents();
        try (Arena arena = Arena.ofConfined()) {
            if (outdated && !rebuild(arena)) {
                return false;
            }
            Outcome<Integer> image = device.vkAcquireNextImageKHR(swapchain, Long.MAX_VALUE, acquired, VkFence.NULL);
            if (!image.hasValue()) {
                outdated = true;
                return false;
            }
            var submit = VkSubmitInfo.allocate(arena)
                    .pWaitSemaphores(arena, acquired)
                    .pWaitDstStageMask(arena, VK_PIPELINE_STAGE_COLOR_ATTACHMENT_OUTPUT_BIT)
                    .pSignalSemaphores(arena, drawn.get(image.value()));
            Triangle.Target target = targets.get(image.value());
            recorder.run(arena, submit, it -> triangle.draw(arena, it, target, VK_IMAGE_LAYOUT_PRESENT_SRC_KHR));
            var present = VkPresentInfoKHR.allocate(arena)
                    .pWaitSemaphores(arena, drawn.get(image.value()))
                    .pSwapchains(arena, swapchain)
                    .pImageIndices(arena, image.value());
            outdated = !device.vkQueuePresentKHR(recorder.queue, present).equals(VK_SUCCESS);
            device.vkQueueWaitIdle(recorder.queue);
            return !outdated;
        }
    }

    /** Makes a swapchain of the window's size, unless the window is minimised. */
    private boolean rebuild(Arena arena) {
        ofSwapchain.close();
        targets.clear();
        drawn.clear();
        var limits = device.instance().vkGetPhysicalDeviceSurfaceCapabilitiesKHR(device.physicalDevice(), surface);
        VkExtent2D size = limits.currentExtent();
        if (size.width() == -1) { // The window system leaves the size to the swapchain.
            int[] width = {0};
            int[] height = {0};
            glfwGetFramebufferSize(handle, width, height);
            size.width(width[0]).height(height[0]);
        }
        if (size.width() == 0 || size.height() == 0) {
            return false;
        }
        var info = VkSwapchainCreateInfoKHR.allocate(arena)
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
        swapchain = ofSwapchain.add(device.vkCreateSwapchainKHR(info), device::vkDestroySwapchainKHR);
        for (VkImage image : device.vkGetSwapchainImagesKHR(swapchain)) {
            targets.add(triangle.target(image, size.width(), size.height(), ofSwapchain));
            drawn.add(semaphore(ofSwapchain));
        }
        outdated = false;
        return true;
    }

    private VkSemaphore semaphore(Scope scope) {
        return scope.add(device.vkCreateSemaphore(VkSemaphoreCreateInfo.allocate(scope)), device::vkDestroySemaphore);
    }
}
