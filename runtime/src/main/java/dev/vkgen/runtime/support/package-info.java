/**
 * What generated structs and enums stand on. For generated code: programs should not call it, and it follows the
 * generator's needs.
 */
@NullMarked
package dev.vkgen.runtime.support;

import org.jspecify.annotations.NullMarked;
