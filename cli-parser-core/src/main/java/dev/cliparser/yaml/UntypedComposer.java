package dev.cliparser.yaml;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.DumperOptions;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.comments.CommentLine;
import org.yaml.snakeyaml.composer.Composer;
import org.yaml.snakeyaml.events.ScalarEvent;
import org.yaml.snakeyaml.inspector.TagInspector;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeId;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.Tag;
import org.yaml.snakeyaml.parser.ParserImpl;
import org.yaml.snakeyaml.resolver.Resolver;

/** Composes nodes without guessing their types, within the schema's limits in place of SnakeYAML's. */
final class UntypedComposer extends Composer {
    /**
     * Guards the stack; {@link DepthLimitCheck} applies the stated limit, in which a subcommand's two maps are one
     * level.
     */
    private static final int DEEPEST = 2 * DepthLimitCheck.MOST_LEVELS + 2;

    private static final int MOST_NODES = 2_000_000;

    private final SchemaErrors errors;
    private final Resolver untyped;
    private int depth;
    private int nodes;

    private UntypedComposer(InMemoryStreamReader text, Untyped untyped, LoaderOptions options, SchemaErrors errors) {
        super(new ParserImpl(text, options), untyped, options);
        this.untyped = untyped;
        this.errors = errors;
    }

    static UntypedComposer of(InMemoryStreamReader text, SchemaErrors errors) {
        Untyped untyped = new Untyped();
        LoaderOptions options = new LoaderOptions();
        options.setCodePointLimit(Integer.MAX_VALUE);
        options.setMaxAliasesForCollections(Integer.MAX_VALUE);
        options.setNestingDepthLimit(Integer.MAX_VALUE);
        options.setTagInspector(untyped);
        return new UntypedComposer(text, untyped, options, errors);
    }

    Node onlyDocument() {
        if (!checkNode()) {
            return new ScalarNode(Tag.NULL, "", null, null, DumperOptions.ScalarStyle.PLAIN);
        }
        Node document = getNode();
        if (checkNode()) {
            throw errors.fatal(here(), "yaml.several-documents");
        }
        return document;
    }

    @Override
    protected Node composeScalarNode(@Nullable String anchor, List<CommentLine> comments) {
        count();
        ScalarEvent event = (ScalarEvent) parser.peekEvent();
        if (anchor == null && event.getTag() == null) {
            // Half the memory of the library's own node, which keeps an end mark and lists for comments.
            parser.getEvent();
            Tag tag = untyped.resolve(NodeId.scalar, event.getValue(), event.isPlain());
            return new ScalarNode(tag, event.getValue(), event.getStartMark(), null, event.getScalarStyle());
        }
        Node node = super.composeScalarNode(anchor, comments);
        if ("!".equals(event.getTag())) {
            // Otherwise "! text" would lose its first character unnoticed.
            node.setTag(new Tag("!"));
        }
        return node;
    }

    @Override
    protected Node composeSequenceNode(@Nullable String anchor) {
        descend();
        Node node = super.composeSequenceNode(anchor);
        depth--;
        return node;
    }

    @Override
    protected Node composeMappingNode(@Nullable String anchor) {
        descend();
        Node node = super.composeMappingNode(anchor);
        depth--;
        return node;
    }

    private void descend() {
        count();
        if (++depth > DEEPEST) {
            throw errors.fatal(here(), "yaml.too-deep", DepthLimitCheck.MOST_LEVELS);
        }
    }

    private void count() {
        if (++nodes > MOST_NODES) {
            throw errors.fatal(here(), "yaml.too-many-values");
        }
    }

    private @Nullable SourcePosition here() {
        return SourcePosition.of(parser.peekEvent().getStartMark());
    }

    /**
     * Resolves only null and the merge key. It allows every tag: nothing is constructed, and {@link SchemaField}
     * rejects unsupported tags.
     */
    private static final class Untyped extends Resolver implements TagInspector {
        @Override
        protected void addImplicitResolvers() {}

        @Override
        public Tag resolve(NodeId kind, String value, boolean plain) {
            if (kind != NodeId.scalar) {
                return kind == NodeId.sequence ? Tag.SEQ : Tag.MAP;
            }
            if (plain && SchemaField.spellsUnset(value)) {
                return Tag.NULL;
            }
            return plain && value.equals("<<") ? Tag.MERGE : Tag.STR;
        }

        @Override
        public boolean isGlobalTagAllowed(Tag tag) {
            return true;
        }
    }
}
