/** Device descriptions from chains and from profiles. */
@NullMarked
package dev.vkgen.tests.devices;

import org.jspecify.annotations.NullMarked;
