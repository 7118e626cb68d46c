/**
 * Views of attachments in use: image views, framebuffers, the structs that begin a render pass instance, and the current
 * instance of a command buffer. A view of a stored copy is read once and never changes. For the runtime's own checks.
 */
@NullMarked
package dev.vkgen.runtime.rendering;

import org.jspecify.annotations.NullMarked;
