package dev.vkgen.generator.cli;

import dev.vkgen.generator.report.WordingReview;
import dev.vkgen.spec.RegistryReader;
import dev.vkgen.spec.locate.ReleaseLocator;

/** Prints the wordings to review between two specs, for {@code scripts/try-release}. It is no part of the command. */
public final class ReviewMain {
    private ReviewMain() {}

    public static void main(String[] args) {
        Terminal terminal = Terminal.ofProcess();
        ReleaseLocator locator =
                ReleaseLocator.builder().environment(terminal.environment()).build();
        WordingReview review = WordingReview.of(
                RegistryReader.read(locator.locate(args[0]).vkXml()),
                RegistryReader.read(locator.locate(args[1]).vkXml()));
        terminal.print(review.text());
        System.exit(review.checksLost() ? Command.CHECK_FAILED : Command.DONE);
    }
}
