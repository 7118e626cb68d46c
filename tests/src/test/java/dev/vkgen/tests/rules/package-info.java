/**
 * The render pass rules and the validator, tested by behaviour. Most cases are lines in the {@code .cases} resources
 * of this package: {@code CaseFiles} describes those files, and {@code Sketch} the notation for a render pass.
 */
@NullMarked
package dev.vkgen.tests.rules;

import org.jspecify.annotations.NullMarked;
