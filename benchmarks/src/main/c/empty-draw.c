/* A Vulkan loader that passes everything on to the real one, but for vkCmdDraw, which does nothing. */
#include <dlfcn.h>
#include <stdint.h>
#include <string.h>

typedef void *(*lookup)(void *owner, const char *name);

static lookup real(const char *name) {
    return (lookup) dlsym(dlopen("libvulkan.so.1", RTLD_NOW), name);
}

static void draw(void *commands, uint32_t vertices, uint32_t instances, uint32_t vertex, uint32_t instance) {}

static void *of_device(void *device, const char *name) {
    return strcmp(name, "vkCmdDraw") == 0 ? (void *) draw : real("vkGetDeviceProcAddr")(device, name);
}

void *vkGetInstanceProcAddr(void *instance, const char *name) {
    if (strcmp(name, "vkGetInstanceProcAddr") == 0) {
        return (void *) vkGetInstanceProcAddr;
    }
    if (strcmp(name, "vkGetDeviceProcAddr") == 0) {
        return (void *) of_device;
    }
    return strcmp(name, "vkCmdDraw") == 0 ? (void *) draw : real("vkGetInstanceProcAddr")(instance, name);
}
