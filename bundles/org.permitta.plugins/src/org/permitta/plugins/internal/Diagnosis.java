package org.permitta.plugins.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.namespace.BundleNamespace;
import org.osgi.framework.namespace.ExecutionEnvironmentNamespace;
import org.osgi.framework.namespace.HostNamespace;
import org.osgi.framework.namespace.PackageNamespace;
import org.osgi.framework.wiring.BundleRevision;
import org.osgi.framework.wiring.FrameworkWiring;
import org.osgi.resource.Namespace;
import org.osgi.resource.Requirement;
import org.osgi.service.component.runtime.ServiceComponentRuntime;
import org.osgi.service.component.runtime.dto.ComponentConfigurationDTO;
import org.osgi.service.component.runtime.dto.ComponentDescriptionDTO;
import org.osgi.service.component.runtime.dto.UnsatisfiedReferenceDTO;
import org.permitta.core.Finding;
import org.permitta.core.setting.Contribution;

/** Says in plain sentences what a bundle provides, and why it or a part of it does not work. */
final class Diagnosis {
    private static final Pattern OLDEST_VERSION = Pattern.compile("(?<!!)\\((?:bundle-)?version>?=([^)]+)\\)");
    private static final Pattern VERSION_LIMIT = Pattern.compile("\\(!\\((?:bundle-)?version>=([^)]+)\\)\\)");
    private static final int MOST_NAMED = 4;

    private final BundleContext context;
    private final ServiceComponentRuntime components;

    Diagnosis(BundleContext context, ServiceComponentRuntime components) {
        this.context = context;
        this.components = components;
    }

    /** The ids of a running bundle's contributions. */
    List<String> provides(Bundle bundle) {
        List<String> ids = new ArrayList<>();
        for (Contribution contribution : services(bundle, Contribution.class)) {
            idOf(contribution).ifPresent(ids::add);
        }
        return ids.stream().distinct().sorted().toList();
    }

    /** What is wrong with the parts of a running bundle. */
    List<String> problems(Bundle bundle) {
        List<String> problems = new ArrayList<>();
        // Asking for a component's service is what makes it, and so shows whether it can be made.
        for (Contribution contribution : services(bundle, Contribution.class)) {
            if (idOf(contribution).isEmpty()) {
                problems.add(contribution.getClass().getName() + " cannot describe itself: descriptor() fails.");
            }
        }
        // The extension bridge leaves a finding in place of an extension that it could not make.
        services(bundle, Finding.class).forEach(finding -> problems.add(finding.text()));
        for (ComponentDescriptionDTO component : components.getComponentDescriptionDTOs(bundle)) {
            for (ComponentConfigurationDTO state : components.getComponentConfigurationDTOs(component)) {
                if (state.failure != null) {
                    problems.add(component.implementationClass + " could not be made: " + rootCause(state.failure));
                }
                for (UnsatisfiedReferenceDTO reference : state.unsatisfiedReferences) {
                    problems.add(component.implementationClass + " lacks the service for its reference "
                            + reference.name + ".");
                }
            }
        }
        if (bundle.getEntry("plugin.xml") != null && !isSingleton(bundle)) {
            problems.add("Its plugin.xml is ignored. Add ;singleton:=true to its Bundle-SymbolicName.");
        }
        return problems;
    }

    /** Why a bundle did not start. */
    String explain(Bundle bundle, BundleException failure) {
        List<String> lacking = bundle.adapt(BundleRevision.class).getRequirements(null).stream()
                .filter(this::isUnmet)
                .map(Diagnosis::describe)
                .toList();
        if (failure.getType() != BundleException.RESOLVE_ERROR || lacking.isEmpty()) {
            Throwable cause = failure.getCause();
            String reason = cause == null ? String.valueOf(failure.getMessage()) : cause.toString();
            return "It does not start: " + reason.replaceAll("\\s+", " ").strip();
        }
        String named = String.join("; ", lacking.subList(0, Math.min(lacking.size(), MOST_NAMED)));
        String more = lacking.size() > MOST_NAMED ? "; and " + (lacking.size() - MOST_NAMED) + " more" : "";
        return "It lacks " + named + more + ". Install what it lacks first, or build it again for this Permitta.";
    }

    private boolean isUnmet(Requirement requirement) {
        Map<String, String> directives = requirement.getDirectives();
        return !directives.containsKey(Namespace.REQUIREMENT_RESOLUTION_DIRECTIVE)
                && !directives.containsKey(Namespace.REQUIREMENT_EFFECTIVE_DIRECTIVE)
                && context.getBundle(0)
                        .adapt(FrameworkWiring.class)
                        .findProviders(requirement)
                        .isEmpty();
    }

    private static String describe(Requirement requirement) {
        String namespace = requirement.getNamespace();
        String filter = requirement.getDirectives().getOrDefault(Namespace.REQUIREMENT_FILTER_DIRECTIVE, "");
        String name = find(Pattern.compile(Pattern.quote(namespace) + "=([^)]+)"), filter)
                .orElse(filter);
        Optional<String> oldest = find(OLDEST_VERSION, filter);
        String versions =
                oldest.map(version -> ", version " + version + " or later").orElse("")
                        + find(VERSION_LIMIT, filter)
                                .map(limit -> " but before " + limit)
                                .orElse("");
        return switch (namespace) {
            case PackageNamespace.PACKAGE_NAMESPACE -> "the package " + name + versions;
            case BundleNamespace.BUNDLE_NAMESPACE, HostNamespace.HOST_NAMESPACE -> "the bundle " + name + versions;
            case ExecutionEnvironmentNamespace.EXECUTION_ENVIRONMENT_NAMESPACE ->
                "Java " + oldest.orElse(name) + " (this is Java "
                        + Runtime.version().feature() + ")";
            default -> "the capability " + namespace + " " + filter;
        };
    }

    private static Optional<String> find(Pattern pattern, String text) {
        Matcher matcher = pattern.matcher(text);
        return matcher.find() ? Optional.of(matcher.group(1)) : Optional.empty();
    }

    private static String rootCause(String stackTrace) {
        return stackTrace
                .lines()
                .filter(line -> line.startsWith("Caused by: "))
                .reduce((outer, inner) -> inner)
                .map(line -> line.substring("Caused by: ".length()))
                .orElse(stackTrace.lines().findFirst().orElse(""));
    }

    private static boolean isSingleton(Bundle bundle) {
        return bundle.adapt(BundleRevision.class).getCapabilities(BundleNamespace.BUNDLE_NAMESPACE).stream()
                .anyMatch(identity -> Boolean.parseBoolean(
                        identity.getDirectives().get(BundleNamespace.CAPABILITY_SINGLETON_DIRECTIVE)));
    }

    private static Optional<String> idOf(Contribution contribution) {
        try {
            return Optional.of(contribution.descriptor().id());
        } catch (RuntimeException | LinkageError faulty) {
            return Optional.empty();
        }
    }

    private <T> List<T> services(Bundle bundle, Class<T> type) {
        ServiceReference<?>[] references = bundle.getRegisteredServices();
        if (references == null) {
            return List.of();
        }
        return Stream.of(references)
                .<Object>map(context::getService)
                .filter(type::isInstance)
                .map(type::cast)
                .toList();
    }
}
