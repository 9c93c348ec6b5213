package org.permitta.project.internal;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.zip.ZipException;

/**
 * A value in the index, which names itself when it is not what the format requires. Jackson's own tree would do, but
 * loading its data binding takes longer than all the rest of opening a project.
 */
record Node(String name, JsonToken kind, String value, Map<String, Node> fields, List<Node> elements) {
    private static final int MAX_DEPTH = 32;
    private static final int MAX_TOKENS = 1_000_000;

    static Node parse(byte[] json) throws IOException {
        JsonFactory factory = JsonFactory.builder()
                .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
                .streamReadConstraints(StreamReadConstraints.builder()
                        .maxNestingDepth(MAX_DEPTH)
                        .maxTokenCount(MAX_TOKENS)
                        .build())
                .build();
        try (JsonParser parser = factory.createParser(json)) {
            if (parser.nextToken() == null) {
                throw new ZipException(Layout.INDEX + " is empty");
            }
            return read(parser, Layout.INDEX);
        } catch (JsonProcessingException malformed) {
            String where = malformed.getLocation() == null
                    ? ""
                    : " at line " + malformed.getLocation().getLineNr();
            throw new ZipException(Layout.INDEX + " is not readable JSON" + where);
        }
    }

    private static Node read(JsonParser parser, String name) throws IOException {
        JsonToken kind = parser.currentToken();
        if (kind == JsonToken.START_OBJECT) {
            Map<String, Node> fields = new LinkedHashMap<>();
            while (parser.nextToken() == JsonToken.FIELD_NAME) {
                String field = parser.currentName();
                parser.nextToken();
                fields.put(field, read(parser, field));
            }
            return new Node(name, kind, "", fields, List.of());
        }
        if (kind == JsonToken.START_ARRAY) {
            List<Node> elements = new ArrayList<>();
            while (parser.nextToken() != JsonToken.END_ARRAY) {
                elements.add(read(parser, name));
            }
            return new Node(name, kind, "", Map.of(), elements);
        }
        return new Node(name, kind, parser.getText(), Map.of(), List.of());
    }

    Optional<Node> find(String field) throws ZipException {
        return Optional.ofNullable(object().get(field));
    }

    Node get(String field) throws ZipException {
        return find(field).orElseThrow(() -> new ZipException("'" + name + "' has no '" + field + "'"));
    }

    Map<String, Node> object() throws ZipException {
        require(JsonToken.START_OBJECT, "an object");
        return fields;
    }

    List<Node> array() throws ZipException {
        require(JsonToken.START_ARRAY, "a list");
        return elements;
    }

    String text() throws ZipException {
        require(JsonToken.VALUE_STRING, "text");
        return value;
    }

    double wholeNumber() throws ZipException {
        require(JsonToken.VALUE_NUMBER_INT, "a whole number");
        return Double.parseDouble(value);
    }

    /** The texts of an object that may be left out. */
    Map<String, String> texts(String field) throws ZipException {
        Map<String, String> texts = new HashMap<>();
        if (find(field).isPresent()) {
            for (Node text : get(field).object().values()) {
                texts.put(text.name(), text.text());
            }
        }
        return texts;
    }

    private void require(JsonToken expected, String noun) throws ZipException {
        if (kind != expected) {
            throw new ZipException("'" + name + "' is not " + noun);
        }
    }
}
