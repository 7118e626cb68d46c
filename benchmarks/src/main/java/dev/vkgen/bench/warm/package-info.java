/** The JMH benchmarks. */
@NullMarked
package dev.vkgen.bench.warm;

import org.jspecify.annotations.NullMarked;
