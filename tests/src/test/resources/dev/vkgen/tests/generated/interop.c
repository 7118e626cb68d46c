/* The C side of Interop.java. */
#include <stdio.h>
#include <string.h>
#include <vulkan/vulkan_core.h>

void fill(VkAccelerationStructureInstanceKHR *instance, VkClearValue *clear, VkExtensionProperties *extension,
          VkApplicationInfo *application) {
    for (int row = 0; row < 3; row++) {
        for (int column = 0; column < 4; column++) {
            instance->transform.matrix[row][column] = 10 * row + column;
        }
    }
    instance->instanceCustomIndex = 0xABCDEF;
    instance->mask = 0x81;
    instance->instanceShaderBindingTableRecordOffset = 0x800001;
    instance->flags = VK_GEOMETRY_INSTANCE_FORCE_OPAQUE_BIT_KHR;
    instance->accelerationStructureReference = 0xFEDCBA9876543210;
    clear->color.float32[0] = 0.5f;
    clear->depthStencil.stencil = 200;
    strcpy(extension->extensionName, u8"caf\u00e9");
    extension->specVersion = 7;
    application->pEngineName = u8"na\u00efve";
}

void describe(char *text, VkAccelerationStructureInstanceKHR instance, VkClearValue clear,
              const VkExtensionProperties *extension) {
    snprintf(text, 128, "%u %u %u %u %d %d %.32s", instance.instanceCustomIndex, instance.mask,
             instance.instanceShaderBindingTableRecordOffset, instance.flags,
             (int) (10 * instance.transform.matrix[2][1]), clear.color.int32[3], extension->extensionName);
}
