package dev.vkgen.tests.transfers;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The expected numbers were worked out from the rules' text and the addressing equations. */
class TransfersTest {
    private static final String FIRST = "{aspectMask: 1, layerCount: 1}";

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            R8G8B8A8_UNORM;           1;  1; 16;  0;  1024; ''
            R8G8B8A8_UNORM;           1;  1; 16;  0;  1023; 00171
            R8G8B8A8_UNORM;           1;  1; 16; 20;  1264; ''
            R8G8B8A8_UNORM;           1;  1; 16; 20;  1263; 00171
            R8G8B8A8_UNORM;           1; -1; 16;  0;  6144; ''
            R8G8B8A8_UNORM;           1; -1; 16;  0;  6143; 00171
            R8G8B8A8_UNORM;           1;  1; 31;  0;  9999; 07971 07972
            BC1_RGB_UNORM_BLOCK;      1;  1; 30;  0;   512; ''
            BC1_RGB_UNORM_BLOCK;      1;  1; 30;  0;   511; 00171
            BC1_RGB_UNORM_BLOCK;      1;  1;  6;  0;   512; 00207 00208
            D24_UNORM_S8_UINT;        4;  1; 16;  0;   256; ''
            D24_UNORM_S8_UINT;        2;  1; 16;  0;  1023; 00171
            D16_UNORM;                1;  1; 16;  0;  9999; 09105
            G8_B8R8_2PLANE_420_UNORM; 32; 1; 15;  0;   450; ''
            G8_B8R8_2PLANE_420_UNORM; 32; 1; 15;  0;   449; 00171
            G8_B8R8_2PLANE_420_UNORM; 32; 1; 16;  0;  9999; 07971 07972
            """)
    void aRegionMustFitItsBufferAndItsSubresource(
            String format, int aspect, int layers, int side, int rowLength, int bytes, String broken) {
        Recorder commands = new Recorder(Recorder.GRAPHICS);
        String region = "{bufferRowLength: %d, imageSubresource: {aspectMask: %d, layerCount: %d}, imageExtent: %s}"
                .formatted(rowLength, aspect, layers, square(side));

        assertThat(upload(commands, commands.buffer(bytes, 0), commands.image(format, 30), region))
                .isEqualTo(broken);
    }

    @ParameterizedTest
    @CsvSource({"0, 5, 5, 1, ''", "0, 5, 5, 2, 07968", "0, 3, 2, 1, 12483"})
    void eachRegionIsJudgedByItsOwnLayers(int base, int count, int otherBase, int otherCount, String broken) {
        Recorder commands = new Recorder(Recorder.GRAPHICS);
        String region = "{imageSubresource: {aspectMask: 1, baseArrayLayer: %d, layerCount: %d}, imageExtent: "
                + square(4) + "}";
        String both = region.formatted(base, count) + ", " + region.formatted(otherBase, otherCount);

        assertThat(upload(commands, commands.buffer(4096, 0), commands.image("R8_UNORM", 4), both))
                .isEqualTo(broken);
    }

    @ParameterizedTest
    @CsvSource({"0, 8, ''", "24, 6, ''", "4, 8, 07738", "0, 6, 07738"})
    void aTransferQueueCopiesByItsGranularity(int offset, int side, String broken) {
        Recorder commands = new Recorder(Recorder.TRANSFER);
        String region = "{imageSubresource: %s, imageOffset: {x: %d, y: %d}, imageExtent: %s}"
                .formatted(FIRST, offset, offset, square(side));

        assertThat(upload(commands, commands.buffer(4096, 0), commands.image("R8_UNORM", 30), region))
                .isEqualTo(broken);
    }

    @ParameterizedTest
    @CsvSource({
        "BC1_RGB_UNORM_BLOCK, 16, R32G32_UINT, 4, ''",
        "BC1_RGB_UNORM_BLOCK, 16, R32G32_UINT, 3, 00150 00151",
        "R32G32_UINT, 4, BC1_RGB_UNORM_BLOCK, 13, ''",
        "R32G32_UINT, 4, BC1_RGB_UNORM_BLOCK, 12, 00150 00151",
        "R32_UINT, 4, R8G8B8A8_UNORM, 4, ''",
        "R32_UINT, 4, R8_UNORM, 4, 01548"
    })
    void anExtentIsInTheSourcesTexels(String source, int side, String destination, int otherSide, String broken) {
        Recorder commands = new Recorder(Recorder.GRAPHICS);

        assertThat(commands.record("vkCmdCopyImage", """
                        srcImage: %d, srcImageLayout: 1, dstImage: %d, dstImageLayout: 1,
                        pRegions: [{srcSubresource: %s, dstSubresource: %s, extent: %s}]""".formatted(
                                commands.image(source, side),
                                commands.image(destination, otherSide),
                                FIRST,
                                FIRST,
                                square(side))))
                .isEqualTo(broken);
    }

    @ParameterizedTest
    @CsvSource({"64, ''", "63, 00117"})
    void buffersOverlapThroughTheirMemory(int secondStart, String broken) {
        Recorder commands = new Recorder(Recorder.GRAPHICS);

        assertThat(commands.record(
                        "vkCmdCopyBuffer",
                        "srcBuffer: %d, dstBuffer: %d, pRegions: [{size: 64}]"
                                .formatted(commands.buffer(64, 0), commands.buffer(64, secondStart))))
                .isEqualTo(broken);
    }

    @ParameterizedTest
    @CsvSource({
        "0, COLOR_ATTACHMENT_OUTPUT, COLOR_ATTACHMENT_WRITE, ''",
        "0, VERTEX_SHADER, COLOR_ATTACHMENT_WRITE, 02815",
        "1, TRANSFER, TRANSFER_WRITE, ''",
        "1, COLOR_ATTACHMENT_OUTPUT, COLOR_ATTACHMENT_WRITE, 06461"
    })
    void aStageMustSuitItsAccessAndItsQueue(int family, String stage, String access, String broken) {
        assertThat(new Recorder(family).record("vkCmdPipelineBarrier", barrier(stage, access, "TRANSFER", 0)))
                .isEqualTo(broken);
    }

    @ParameterizedTest
    @CsvSource({
        "COLOR_ATTACHMENT_OUTPUT, COLOR_ATTACHMENT_WRITE, FRAGMENT_SHADER, 1, ''",
        "COLOR_ATTACHMENT_OUTPUT, COLOR_ATTACHMENT_WRITE, LATE_FRAGMENT_TESTS, 1, ''",
        "COLOR_ATTACHMENT_OUTPUT, COLOR_ATTACHMENT_WRITE, EARLY_FRAGMENT_TESTS, 1, 07889",
        "COLOR_ATTACHMENT_OUTPUT, COLOR_ATTACHMENT_READ, FRAGMENT_SHADER, 1, 07889",
        "COLOR_ATTACHMENT_OUTPUT, COLOR_ATTACHMENT_WRITE, FRAGMENT_SHADER, 0, 07889 07891"
    })
    void aBarrierInAPassNeedsASelfDependencyThatCoversIt(
            String stage, String access, String next, int flags, String broken) {
        Recorder commands = new Recorder(Recorder.GRAPHICS);
        int pass = commands.create("vkCreateRenderPass", "pRenderPass", """
                {pSubpasses: [{}], pDependencies: [{srcStageMask: 1024, srcAccessMask: 256, dstStageMask: 128, dependencyFlags: 1}]}""");
        int framebuffer = commands.create(
                "vkCreateFramebuffer", "pFramebuffer", "{renderPass: " + pass + ", width: 1, height: 1, layers: 1}");
        commands.record(
                "vkCmdBeginRenderPass",
                "pRenderPassBegin: {renderPass: " + pass + ", framebuffer: " + framebuffer + "}");

        assertThat(commands.record("vkCmdPipelineBarrier", barrier(stage, access, next, flags)))
                .isEqualTo(broken);
    }

    @Test
    void equalLayoutsAreIgnoredAndOthersMustSuitTheUsage() {
        Recorder commands = new Recorder(Recorder.GRAPHICS);
        String barrier = "pDependencyInfo: {pImageMemoryBarriers: [{image: " + commands.image("R8_UNORM", 4)
                + ", oldLayout: %d, newLayout: 3, subresourceRange: {aspectMask: 1, levelCount: -1, layerCount: -1}}]}";

        assertThat(commands.record("vkCmdPipelineBarrier2", barrier.formatted(3)))
                .isEmpty();
        assertThat(commands.record("vkCmdPipelineBarrier2", barrier.formatted(0)))
                .isEqualTo("01209");
    }

    @ParameterizedTest
    @CsvSource({"0, 1, ''", "1, 0, 03915", "0, 0, 03915"})
    void aReleaseIgnoresTheDestinationAccesses(int from, int to, String broken) {
        Recorder commands = new Recorder(Recorder.GRAPHICS);

        assertThat(commands.record("vkCmdPipelineBarrier2", """
                        pDependencyInfo: {pBufferMemoryBarriers: [{buffer: %d, size: 4, srcQueueFamilyIndex: %d,
                          dstQueueFamilyIndex: %d, dstAccessMask: 'VK_ACCESS_2_TRANSFER_WRITE_BIT'}]}""".formatted(commands.buffer(4, 0), from, to)))
                .isEqualTo(broken);
    }

    private static String barrier(String stage, String access, String next, int flags) {
        return """
                srcStageMask: 'VK_PIPELINE_STAGE_%s_BIT', pMemoryBarriers: [{srcAccessMask: 'VK_ACCESS_%s_BIT'}],
                dstStageMask: 'VK_PIPELINE_STAGE_%s_BIT', dependencyFlags: %d""".formatted(stage, access, next, flags);
    }

    private static String upload(Recorder commands, int buffer, int image, String regions) {
        return commands.record(
                "vkCmdCopyBufferToImage",
                "srcBuffer: " + buffer + ", dstImage: " + image + ", dstImageLayout: 1, pRegions: [" + regions + "]");
    }

    private static String square(int side) {
        return "{width: " + side + ", height: " + side + ", depth: 1}";
    }
}
