package dev.vkgen.tests.grammar;

import static org.assertj.core.api.Assertions.assertThat;

import com.palantir.javapoet.JavaFile;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.vkgen.generator.GeneratorOptions;
import dev.vkgen.generator.SourceFile;
import dev.vkgen.generator.coverage.RuleCoverage;
import dev.vkgen.generator.coverage.RuleStatus;
import dev.vkgen.generator.grammar.code.SentenceCheck;
import dev.vkgen.generator.grammar.meaning.Grammar;
import dev.vkgen.generator.grammar.phrase.PhraseTable;
import dev.vkgen.generator.source.Target;
import dev.vkgen.generator.stub.StubBody;
import dev.vkgen.generator.stub.StubConstants;
import dev.vkgen.harness.Bindings;
import dev.vkgen.harness.Javac;
import dev.vkgen.harness.Json;
import dev.vkgen.harness.StructWriter;
import dev.vkgen.runtime.Context;
import dev.vkgen.runtime.Device;
import dev.vkgen.runtime.Finding;
import dev.vkgen.runtime.Report;
import dev.vkgen.runtime.Rules;
import dev.vkgen.runtime.Struct;
import dev.vkgen.runtime.Tracker;
import dev.vkgen.runtime.Validator;
import dev.vkgen.spec.Selection;
import dev.vkgen.spec.model.Registry;
import dev.vkgen.spec.model.Rule;
import dev.vkgen.spec.testing.TinyRegistry;
import java.io.File;
import java.lang.foreign.Arena;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;

/** A made-up release about lamps, with a member of each sort that a sentence can speak of, compiled with some rules. */
final class Lamps {
    static final String LAMP = "VkLampInfo";

    private final Bindings bindings;
    private @Nullable Rules byRows;

    /** A sentence is about the lamp, unless it starts with another struct's name and a colon. */
    Lamps(Path folder, List<String> sentences) {
        Selection selection = Selection.of(release(folder, sentences), List.of("all"));
        bindings = Bindings.of(selection, GeneratorOptions.of(Bindings.PACKAGE));
    }

    /** Likewise, but the lamp's sentences are read with these rows in place of the standard ones. */
    static Lamps withRows(Path folder, String rows, List<String> sentences) throws ReflectiveOperationException {
        Lamps lamps = new Lamps(folder, sentences);
        Registry registry = lamps.bindings.registry();
        Grammar grammar = new Grammar(registry, new PhraseTable(Map.of("lamps.phrases", rows)));
        Target target = new Target(lamps.bindings.selection(), Bindings.PACKAGE, false);
        StubConstants constants = new StubConstants(target);
        TypeSpec.Builder rules =
                TypeSpec.classBuilder("ByRows").addModifiers(Modifier.PUBLIC).superclass(target.rules(LAMP));
        for (Rule rule : registry.rules(LAMP)) {
            StubBody body = new StubBody(target, constants, "struct");
            grammar.read(registry.struct(LAMP).orElseThrow(), rule)
                    .ifPresentOrElse(
                            search -> new SentenceCheck(search).write(body),
                            () -> body.code().add("context.unchecked($S);\n", "unread"));
            rules.addMethod(MethodSpec.methodBuilder(rule.vuid().replace('-', '_'))
                    .addAnnotation(Override.class)
                    .addModifiers(Modifier.PROTECTED)
                    .addParameter(target.type(LAMP), "struct")
                    .addParameter(Context.class, "context")
                    .addCode(body.build())
                    .build());
        }
        String source = JavaFile.builder(
                        Bindings.PACKAGE, rules.addFields(constants.fields()).build())
                .build()
                .toString();
        Path classes = lamps.bindings.classes();
        String classPath = classes + File.pathSeparator + System.getProperty("java.class.path");
        assertThat(Javac.compile(List.of(new SourceFile("vk/ByRows.java", source)), classes, classPath, List.of()))
                .isEmpty();
        lamps.byRows = (Rules) lamps.bindings.load("ByRows").getConstructor().newInstance();
        return lamps;
    }

    static Registry release(Path folder, List<String> sentences) {
        TinyRegistry release = declarations();
        for (int i = 0; i < sentences.size(); i++) {
            String[] parts = sentences.get(i).split("(?<=^Vk\\w{1,40}): ", 2);
            String html = html(parts[parts.length - 1]);
            release.rule(parts.length == 2 ? parts[0] : LAMP, "None-" + (10_000 + i), html);
        }
        return release.read(folder);
    }

    static String html(String sentence) {
        return sentence.replace("->", "-&gt;").replaceAll("`([^`]*)`", "<code>$1</code>");
    }

    private static TinyRegistry declarations() {
        return TinyRegistry.release("1.2.7")
                .constant("VK_ALL_WATTS", "(~0ULL)")
                .handle("VkSocket")
                .enumeration("VkShade", "VK_SHADE_CLEAR", "VK_SHADE_DARK", "VK_SHADE_RED", "VK_SHADE_COLD=-3")
                .flags("VkGlowFlags", "VK_GLOW_A_BIT", "VK_GLOW_B_BIT", "VK_GLOW_C_BIT", "VK_GLOW_TOP_BIT=31")
                .flags("VkBeamFlags", "VK_BEAM_LEFT_RAY_BIT", "VK_BEAM_RIGHT_RAY_BIT", "VK_BEAM_WIDE_BIT")
                .flags64("VkBeamFlags2", "VK_BEAM_2_LEFT_RAY_BIT", "VK_BEAM_2_FAR_BIT=40")
                .flags("VkWireFlags", "VK_WIRE_LIVE_BIT")
                .flags64("VkWireFlags2", "VK_WIRE_2_LIVE_BIT")
                .flags("VkMixFlags", "VK_MIX_SUM_BIT", "VK_MIX_MEAN_BIT")
                .value("VkMixFlagBits", "VK_MIX_NONE | value='0'")
                .value("VkFormat", "VK_FORMAT_R8_SRGB | value='15'")
                .value("VkFormat", "VK_FORMAT_S8_UINT | value='127'")
                .value("VkFormat", "VK_FORMAT_D24_UNORM_S8_UINT | value='129'")
                .value("VkFormat", "VK_FORMAT_BC1_RGB_UNORM_BLOCK | value='131'")
                .value("VkFormat", "VK_FORMAT_G8_B8R8_2PLANE_420_UNORM | value='200'")
                .struct("VkPhysicalDeviceFeatures", "VkBool32 slowFade", "VkBool32 strobeLight")
                .struct(
                        "VkPhysicalDeviceLimits",
                        "uint32_t maxWatts",
                        "uint32_t peakWatts",
                        "VkDeviceSize hoursAlignment",
                        "float maxLevel",
                        "uint32_t maxReach[2]",
                        "VkGlowFlags supportedGlows",
                        "VkMixFlags supportedMixes",
                        "VkBool32 coolRunning")
                .flags("VkSocketFlags", "VK_SOCKET_EARTH_BIT", "VK_SOCKET_FUSE_BIT")
                .chained(
                        "VkSocketCreateInfo",
                        "",
                        "VkSocketFlags flags | optional='true'",
                        "uint32_t volts",
                        "VkSocket feed | optional='true'")
                .struct("VkSpan", "uint32_t width", "uint32_t height")
                .chained(
                        "VkBulb",
                        "",
                        "uint32_t slot",
                        "VkShade tint",
                        "VkGlowFlags halo",
                        "uint32_t coilCount",
                        "const uint32_t* pCoils | len='coilCount'")
                .chained(
                        LAMP,
                        "",
                        "uint32_t watts",
                        "uint32_t peakWatts",
                        "int32_t tilt",
                        "uint64_t hours",
                        "uint64_t budget",
                        "float level",
                        "VkBool32 lit",
                        "VkShade shade",
                        "VkFormat format",
                        "VkGlowFlags glow",
                        "VkGlowFlagBits spark",
                        "VkMixFlagBits mix",
                        "VkBeamFlags beam",
                        "VkWireFlags wiring",
                        "VkSpan span",
                        "uint32_t reach[2]",
                        "VkSocket socket",
                        "VkSocket spareSocket | noautovalidity='true'",
                        "uint32_t bulbCount",
                        "const VkBulb* pBulbs | len='bulbCount'",
                        "const VkBulb* pSpares | len='bulbCount' optional='true'",
                        "const VkBulb* pPilot | optional='true'",
                        "const VkBulb* pMain",
                        "const VkBulb* pJunk | noautovalidity='true'",
                        "uint32_t maskCount",
                        "const uint32_t* pMasks | len='maskCount'",
                        "uint32_t low:4",
                        "uint32_t high:28")
                .chained("VkDimmer | structextends='VkLampInfo'", "", "uint32_t steps", "uint32_t watts")
                .chained("VkTimer | structextends='VkLampInfo'", "", "uint32_t minutes")
                .chained("VkBeamFlags2Info | structextends='VkLampInfo'", "", "VkBeamFlags2 beam")
                .chained("VkRewiring | structextends='VkLampInfo'", "", "VkWireFlags2 wiring", "uint32_t fuse")
                .extension("VK_EXT_blue_light", 3)
                .value("VkShade", "VK_SHADE_BLUE_EXT | value='9'")
                .extension("VK_KHR_night_light | promotedto='VK_VERSION_1_1'", 4);
    }

    /** A device from words such as {@code slowFade}, {@code maxWatts=60} and {@code 1.0}. */
    static Device device(String words) {
        Device.Builder device = Device.builder();
        for (String word : words.strip().split(" +", -1)) {
            String[] parts = word.split(">?=", 2);
            if (word.matches("1\\.\\d")) {
                device.apiVersion(1, word.charAt(2) - '0');
            } else if (word.contains(">=")) {
                device.formatAtLeast(parts[0], Long.parseLong(parts[1]));
            } else if (word.startsWith("VK_FORMAT")) {
                device.format(parts[0], Long.parseLong(parts[1]));
            } else if (parts.length == 2 && parts[1].contains(".")) {
                device.limit(parts[0], Double.parseDouble(parts[1]));
            } else if (parts.length == 2) {
                device.limit(parts[0], Long.parseLong(parts[1]));
            } else if (!word.isEmpty()) {
                device.enable(word);
            }
        }
        return device.build();
    }

    /**
     * Validates a lamp, or the struct that the value names in {@code $type}. Socket 1 has 110 volts; socket 2 has 230, is
     * earthed, and is fed by socket 1. No other is known.
     */
    Report validate(String device, String json) {
        String type = json.startsWith("{$type: '") ? json.split("'", -1)[1] : LAMP;
        Validator validator = bindings.validator(device(device));
        Tracker tracker = (byRows == null ? validator : validator.with(byRows)).tracker();
        try (Arena arena = Arena.ofConfined()) {
            tracker.created(1, write(arena, "VkSocketCreateInfo", "{volts: 110}"));
            tracker.created(
                    2, write(arena, "VkSocketCreateInfo", "{volts: 230, flags: 'VK_SOCKET_EARTH_BIT', feed: 1}"));
            return tracker.validate(write(arena, type, json));
        }
    }

    private Struct write(Arena arena, String type, String json) {
        return bindings.view(
                type, StructWriter.completing(bindings.registry(), arena).write(type, Json.parse(json)));
    }

    RuleStatus status(int sentence) {
        return bindings.generation().rules().stream()
                .filter(coverage -> isOf(sentence, coverage.rule().vuid()))
                .map(RuleCoverage::status)
                .findFirst()
                .orElseThrow();
    }

    static List<Finding> findings(Report report, int sentence) {
        return report.violations().stream()
                .filter(finding -> isOf(sentence, finding.vuid()))
                .toList();
    }

    /** The paths at fault, each after an {@code @}; else {@code undecided}, {@code unchecked} or {@code holds}. */
    static String verdict(Report report, int sentence) {
        List<Finding> findings = findings(report, sentence);
        if (!findings.isEmpty()) {
            return findings.stream().map(finding -> "@" + finding.path()).collect(Collectors.joining(" "));
        }
        if (report.unchecked().stream().anyMatch(rule -> isOf(sentence, rule.vuid()))) {
            return "unchecked";
        }
        return report.undecided().stream().anyMatch(rule -> isOf(sentence, rule.vuid())) ? "undecided" : "holds";
    }

    private static boolean isOf(int sentence, String vuid) {
        return vuid.endsWith("-" + (10_000 + sentence));
    }
}
