package dev.vkgen.generator.output;

import dev.vkgen.generator.Generation;
import dev.vkgen.generator.Generator;
import dev.vkgen.spec.RegistryReader;
import dev.vkgen.spec.Selection;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** All the stages in order. It stands apart so that a run with nothing to do loads none of their classes. */
final class FullRun {
    private FullRun() {}

    static OutputResult run(OutputRequest request, OutputFolder folder, String inputs) throws IOException {
        Selection selection = RegistryReader.select(request.release().vkXml(), request.includes());
        Generation generation = Generator.generate(selection, request.options());
        RuleSummary rules = RuleSummary.of(selection.registry().version().toString(), generation.rules());
        UpdatePlan done = new FolderWriter(folder).write(generation.files(), new Manifest.Finished(inputs, rules));

        List<String> warnings = new ArrayList<>(selection.registry().warnings());
        warnings.addAll(done.warnings);
        warnings.addAll(rules.warnings());
        return new OutputResult(false, done.entries.size(), done.writes.size(), done.deletions.size(), rules, warnings);
    }
}
