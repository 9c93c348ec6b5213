package org.permitta.core;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.permitta.core.plot.Plot;

/** What a method, correction or tool has to show beside its main result. The host presents all of it. Immutable. */
public final class Details {
    /** Nothing to show. */
    public static final Details NONE = new Details(List.of());

    private final List<Object> items;

    private Details(List<Object> items) {
        this.items = items;
    }

    /** These details and a finding. */
    public Details and(Finding finding) {
        return append(List.of(finding));
    }

    /** These details and a figure. */
    public Details and(Parameter parameter) {
        return append(List.of(parameter));
    }

    /** These details and a plot. */
    public Details and(Plot plot) {
        return append(List.of(plot));
    }

    /** These details and a table. */
    public Details and(Table table) {
        return append(List.of(table));
    }

    /** These details and a file to save. */
    public Details and(Attachment attachment) {
        return append(List.of(attachment));
    }

    /** These details and those. */
    public Details and(Details other) {
        return append(other.items);
    }

    /** These details and several findings. */
    public Details andAll(List<Finding> findings) {
        return append(findings);
    }

    /** These details without their findings. */
    public Details withoutFindings() {
        return new Details(
                items.stream().filter(item -> !(item instanceof Finding)).toList());
    }

    /** The findings, in the order they were added. */
    public List<Finding> findings() {
        return all(Finding.class);
    }

    /** The figures. */
    public List<Parameter> parameters() {
        return all(Parameter.class);
    }

    /** The first figure with this key. */
    public Optional<Parameter> parameter(String key) {
        return parameters().stream()
                .filter(parameter -> parameter.key().equals(key))
                .findFirst();
    }

    /** The plots. */
    public List<Plot> plots() {
        return all(Plot.class);
    }

    /** The tables; a tool's first one is what it writes as CSV. */
    public List<Table> tables() {
        return all(Table.class);
    }

    /** The files on offer. */
    public List<Attachment> attachments() {
        return all(Attachment.class);
    }

    private Details append(List<?> more) {
        List<Object> both = new ArrayList<>(items);
        both.addAll(more);
        return new Details(both);
    }

    private <T> List<T> all(Class<T> type) {
        return items.stream().filter(type::isInstance).map(type::cast).toList();
    }
}
