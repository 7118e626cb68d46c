package dev.vkgen.generator.output;

import dev.vkgen.generator.Generation;
import dev.vkgen.generator.Generator;
import dev.vkgen.generator.SourceFile;
import dev.vkgen.generator.emit.ProfilesEmitter;
import dev.vkgen.generator.profile.ProfileReader;
import dev.vkgen.generator.source.Target;
import dev.vkgen.spec.RegistryReader;
import dev.vkgen.spec.Selection;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** All the stages in order. It stands apart so that a run with nothing to do loads none of their classes. */
final class FullRun {
    private FullRun() {}

    static OutputResult run(
            OutputRequest request, OutputFolder folder, String inputs, Manifest.@Nullable Finished earlier)
            throws IOException {
        Selection selection = RegistryReader.select(
                request.release().vkXml(), request.includes(), request.options().commands());
        List<SourceFile> files = new ArrayList<>();
        List<String> warnings = new ArrayList<>(selection.warnings());
        if (!request.profiles().isEmpty()) {
            ProfileReader.Result read = ProfileReader.read(ProfileFiles.of(request.profiles()), selection.registry());
            String packageName = request.options().packageName();
            files.add(new SourceFile(
                    packageName.replace('.', '/') + "/" + ProfilesEmitter.NAME + ".java",
                    ProfilesEmitter.emit(new Target(selection, packageName, false), read.profiles())));
            warnings.addAll(read.warnings());
        }
        Generation generation = Generator.generate(selection, request.options());
        files.addAll(generation.files());
        RuleSummary rules = RuleSummary.of(selection.registry().version().toString(), generation.rules());
        UpdatePlan done = new FolderWriter(folder)
                .write(files, new Manifest.Finished(inputs, rules, CheckedRules.of(generation.rules())));

        warnings.addAll(done.warnings);
        warnings.addAll(rules.warnings());
        if (earlier != null && !earlier.rules().release().equals(rules.release())) {
            for (String vuid : earlier.checked().lostIn(generation.rules())) {
                warnings.add(vuid + " lost its check: it had one in Vulkan "
                        + earlier.rules().release() + ", and this vkgen cannot compile it as it stands in "
                        + rules.release() + ".");
            }
        }
        return new OutputResult(false, done.entries.size(), done.writes.size(), done.deletions.size(), rules, warnings);
    }
}
