rootProject.name = "vkgen-with-gradle"
