/** The rules of transfers and barriers, on calls with no driver. */
@NullMarked
package dev.vkgen.tests.transfers;

import org.jspecify.annotations.NullMarked;
