package dev.vkgen.generator;

/**
 * A generated file.
 *
 * @param path relative to the source root, with forward slashes
 */
public record SourceFile(String path, String content) {}
