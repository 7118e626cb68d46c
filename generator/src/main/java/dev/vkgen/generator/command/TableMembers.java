package dev.vkgen.generator.command;

import static dev.vkgen.generator.command.ResultTypes.method;
import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.PROTECTED;
import static javax.lang.model.element.Modifier.SYNCHRONIZED;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.vkgen.generator.source.Target;
import dev.vkgen.generator.source.Types;
import dev.vkgen.spec.model.Command.Level;

/** Writes what each table has besides its commands. */
final class TableMembers {
    private static final String BORROWED =
            " that was made elsewhere: by a C form, or by another binding.\nClosing them does not destroy it.\n\n";

    private static final String SHARED =
            " Another binding can then make calls that checks do not see, so to them an unknown\nhandle is from now on undecided, and no violation.";

    private final Target target;
    private final TypeSpec.Builder type;
    private final ClassName instances;
    private final ClassName devices;

    private TableMembers(Target target, TypeSpec.Builder type) {
        this.target = target;
        this.type = type;
        instances = CallTypes.table(target, Level.INSTANCE);
        devices = CallTypes.table(target, Level.DEVICE);
    }

    static void add(Target target, Level level, TypeSpec.Builder type) {
        TableMembers members = new TableMembers(target, type);
        switch (level) {
            case GLOBAL -> members.global();
            case INSTANCE -> members.instance();
            case DEVICE -> members.device();
        }
        type.addMethod(method("has", TypeName.BOOLEAN, """
                        {@return whether a command is there, under this name or an alias}

                        @param command its C name
                        """)
                .addParameter(Types.STRING, "command")
                .addCode("return hasFunction(command);\n")
                .build());
    }

    private void global() {
        type.addJavadoc("The commands that need no instance. Any thread may use them.\n")
                .addMethods(new CheckingMethods(target).inFrontOfADriver())
                .addMethod(MethodSpec.constructorBuilder()
                        .addParameter(CallTypes.DISPATCH, "dispatch")
                        .addCode("super($T.INSTANCE, dispatch);\n", target.type(CallTypes.COMMAND_SET))
                        .build())
                .addMethod(method(
                                "commandsOf",
                                instances,
                                "The commands of an instance" + BORROWED
                                        + "@param instance its handle\n@return a new table\n")
                        .addParameter(target.type("VkInstance"), "instance")
                        .addCode("return new $T(this, instance, false);\n", instances)
                        .build());
    }

    private void instance() {
        type.addJavadoc(
                        "The commands of one instance and its physical devices. Threads may share them as Vulkan allows.\n")
                .addMethod(MethodSpec.constructorBuilder()
                        .addParameter(CallTypes.table(target, Level.GLOBAL), "vulkan")
                        .addParameter(target.type("VkInstance"), "instance")
                        .addParameter(TypeName.BOOLEAN, "owned")
                        .addCode("super(vulkan, instance.handle());\nthis.owned = owned;\n")
                        .build())
                .addMethod(method(
                                "commandsOf",
                                devices,
                                "The commands of a device" + BORROWED + "@param physicalDevice what it was made of\n"
                                        + "@param device its handle\n@return a new table\n")
                        .addParameter(target.type("VkPhysicalDevice"), "physicalDevice")
                        .addParameter(target.type("VkDevice"), "device")
                        .addCode("return new $T(this, physicalDevice, device, false);\n", devices)
                        .build());
        closeable("Instance", "instance");
    }

    private void device() {
        ClassName gpu = target.type("VkPhysicalDevice");
        ClassName mappings = CallTypes.call("Mappings");
        type.addJavadoc(
                        "The commands of one device, its queues and its command buffers. Threads may share them as Vulkan"
                                + " allows.\n")
                .addField(instances, "instance", PRIVATE, FINAL)
                .addField(gpu, "physicalDevice", PRIVATE, FINAL)
                .addField(FieldSpec.builder(mappings, "mappings", PRIVATE, FINAL)
                        .initializer("new $T($T.VK_WHOLE_SIZE)", mappings, target.type("Vulkan"))
                        .build())
                .addMethod(MethodSpec.constructorBuilder()
                        .addParameter(instances, "instance")
                        .addParameter(gpu, "physicalDevice")
                        .addParameter(target.type("VkDevice"), "device")
                        .addParameter(TypeName.BOOLEAN, "owned")
                        .addCode("super(instance, device.handle());\nthis.instance = instance;\n")
                        .addCode("this.physicalDevice = physicalDevice;\nthis.owned = owned;\n")
                        .addCode("if (!owned) {\n$>dispatch().expectUnseenCalls();\n$<}\n")
                        .build())
                .addMethod(method("instance", instances, "{@return the commands of the device's instance}\n")
                        .addCode("return instance;\n")
                        .build())
                .addMethod(method("physicalDevice", gpu, "{@return what the device was made of}\n")
                        .addCode("return physicalDevice;\n")
                        .build())
                .addMethod(MethodSpec.methodBuilder("end")
                        .addAnnotation(Types.OVERRIDE)
                        .addModifiers(PROTECTED)
                        .addCode("super.end();\nmappings.clear();\n")
                        .build());
        closeable("Device", "device");
    }

    private void closeable(String name, String noun) {
        ClassName handle = target.type("Vk" + name);
        type.addSuperinterface(AutoCloseable.class)
                .addField(TypeName.BOOLEAN, "owned", PRIVATE, FINAL)
                .addMethod(method(
                                "handle",
                                handle,
                                "{@return the " + noun + "}" + (noun.equals("device") ? SHARED : "") + "\n")
                        .addCode(noun.equals("device") ? "dispatch().expectUnseenCalls();\n" : "")
                        .addCode("return new $T(self);\n", handle)
                        .build())
                .addMethod(method(
                                "close",
                                TypeName.VOID,
                                "Destroys the " + noun + ", if it came with these commands, and refuses further calls."
                                        + " A second close does nothing.\n")
                        .addAnnotation(Types.OVERRIDE)
                        .addModifiers(SYNCHRONIZED)
                        .addCode("if (owned && !isClosed()) {\n$>vkDestroy$L();\n$<}\nend();\n", name)
                        .build());
    }
}
