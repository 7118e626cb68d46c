/** A triangle, drawn with generated commands. */
@NullMarked
package com.example;

import org.jspecify.annotations.NullMarked;
