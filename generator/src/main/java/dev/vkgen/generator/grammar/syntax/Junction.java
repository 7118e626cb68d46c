package dev.vkgen.generator.grammar.syntax;

/** The word that joins the parts of a list. */
public enum Junction {
    AND,
    OR
}
