module com.example {
    requires dev.vkgen.spec;
}
