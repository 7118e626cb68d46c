package dev.vkgen.spec.resolve;

import dev.vkgen.spec.model.EnumConstant;
import dev.vkgen.spec.model.Sync;
import dev.vkgen.spec.parse.Element;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The tables of stages and accesses, without the flags that the API lacks. */
final class SyncTables {
    private final Enumerations enumerations;

    private SyncTables(Enumerations enumerations) {
        this.enumerations = enumerations;
    }

    static Optional<Sync> resolve(Element registry, Enumerations enumerations) {
        List<Element> sections = registry.children("sync");
        return sections.isEmpty() ? Optional.empty() : Optional.of(new SyncTables(enumerations).read(sections.get(0)));
    }

    private Sync read(Element section) {
        List<Sync.Stage> stages = new ArrayList<>();
        List<Sync.Access> accesses = new ArrayList<>();
        List<Sync.Pipeline> pipelines = new ArrayList<>();
        for (Element entry : section.children()) {
            String name = entry.attribute("name");
            EnumConstant flag = name == null ? null : enumerations.constant(name);
            if (entry.is("syncpipeline")) {
                pipelines.add(pipeline(entry));
            } else if (flag != null && entry.is("syncstage")) {
                stages.add(new Sync.Stage(flag.name(), queues(entry), flags(entry, "syncequivalent", "stage")));
            } else if (flag != null && entry.is("syncaccess")) {
                accesses.add(new Sync.Access(
                        flag.name(), flags(entry, "syncsupport", "stage"), flags(entry, "syncequivalent", "access")));
            }
        }
        return new Sync(stages, accesses, pipelines);
    }

    private Sync.Pipeline pipeline(Element entry) {
        List<String> ordered = new ArrayList<>();
        List<String> unordered = new ArrayList<>();
        for (Element stage : entry.children("syncpipelinestage")) {
            add(
                    "None".equals(stage.attribute("order")) ? unordered : ordered,
                    stage.text().strip());
        }
        return new Sync.Pipeline(entry.required("name"), ordered, unordered);
    }

    private List<String> flags(Element entry, String tag, String attribute) {
        List<String> flags = new ArrayList<>();
        for (Element child : entry.children(tag)) {
            for (String name : child.list(attribute)) {
                add(flags, name);
            }
        }
        return flags;
    }

    private List<String> queues(Element stage) {
        List<String> queues = new ArrayList<>();
        for (Element support : stage.children("syncsupport")) {
            queues.addAll(Queues.of(support, enumerations));
        }
        return queues;
    }

    private void add(List<String> flags, String name) {
        EnumConstant flag = enumerations.constant(name);
        if (flag != null) {
            flags.add(flag.name());
        }
    }
}
