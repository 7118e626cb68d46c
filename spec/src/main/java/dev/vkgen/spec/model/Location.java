package dev.vkgen.spec.model;

/**
 * A place in an input file.
 *
 * @param line counted from 1; 0 for the file as a whole
 */
public record Location(String file, int line) {
    @Override
    public String toString() {
        return line > 0 ? file + ":" + line : file;
    }
}
