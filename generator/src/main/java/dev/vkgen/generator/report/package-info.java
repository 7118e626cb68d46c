/** What vkgen tells people about releases: their differences, their rules, and single declarations. */
@NullMarked
package dev.vkgen.generator.report;

import org.jspecify.annotations.NullMarked;
