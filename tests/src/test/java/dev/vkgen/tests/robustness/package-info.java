/** Whatever readable memory holds, the validator gives a report. */
@NullMarked
package dev.vkgen.tests.robustness;

import org.jspecify.annotations.NullMarked;
