// Run it on a JDK 22 or later, after mvn install in vkgen's checkout: gradle run
plugins { application }

val vkgenVersion: String by project
val vulkanRelease: String by project

repositories {
    mavenLocal()
    mavenCentral()
}

val vkgen by configurations.creating { isTransitive = false }
dependencies {
    vkgen("dev.vkgen:vkgen-generator:$vkgenVersion:cli")
    implementation("dev.vkgen:vkgen-runtime:$vkgenVersion")
}

val generateVulkan by tasks.registering(JavaExec::class) {
    val profiles = layout.projectDirectory.dir("src/main/profiles").asFile
    val out = layout.buildDirectory.dir("generated/sources/vkgen").get().asFile
    classpath = vkgen
    mainClass = "dev.vkgen.generator.cli.Main"
    args("generate", "--spec", vulkanRelease, "--package", "com.example.vk", "--profile", profiles, "--out", out)
    inputs.dir(profiles)
    outputs.dir(out)
}
sourceSets.main { java.srcDir(generateVulkan) }

tasks.compileJava { options.release = 22 }
application {
    mainClass = "com.example.CheckOnHandheld"
    applicationDefaultJvmArgs = listOf("--enable-native-access=ALL-UNNAMED")
}
