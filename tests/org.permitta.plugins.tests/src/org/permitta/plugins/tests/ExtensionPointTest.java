package org.permitta.plugins.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.InputStream;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPath;
import javax.xml.xpath.XPathFactory;
import org.eclipse.core.runtime.ContributorFactoryOSGi;
import org.eclipse.core.runtime.IExtensionPoint;
import org.eclipse.core.runtime.RegistryFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;
import org.permitta.core.method.ExtractionMethod;
import org.permitta.plugins.InstalledPlugin;
import org.w3c.dom.Document;

class ExtensionPointTest extends WithPluginFolder {
    static Stream<String> points() {
        return Stream.of(RegistryFactory.getRegistry().getExtensionPoints("org.permitta.extensions"))
                .map(IExtensionPoint::getSimpleIdentifier);
    }

    @ParameterizedTest
    @MethodSource("points")
    void anExtensionThatFollowsTheSchemaIsAServiceUntilItIsRemoved(String point) throws Exception {
        Document schema = schemaOf(point);
        XPath path = XPathFactory.newInstance().newXPath();
        String element = path.evaluate("//sequence/element/@ref", schema);
        String service = path.evaluate("//meta.attribute/@basedOn", schema).substring(1);

        InstalledPlugin plugin = plugins.install(bundle(Map.of(), extension(point, element, standIn(service))));

        assertEquals(List.of(), plugin.problems());
        assertEquals(1, trialServices(service));
        plugins.remove(ID);
        assertEquals(0, trialServices(service));
    }

    @ParameterizedTest
    @CsvSource({
        "methods, org.example.Missing, ClassNotFoundException: org.example.Missing",
        "methods, java.lang.Object, does not implement org.permitta.core.method.ExtractionMethod",
        "methdos, java.lang.Object, no extension point org.permitta.extensions.methdos"
    })
    void aFaultyExtensionIsExplainedAndItsNeighbourWorks(String point, String className, String explanation)
            throws Exception {
        String sound = extension("methods", "method", standIn(ExtractionMethod.class.getName()));

        InstalledPlugin plugin = plugins.install(bundle(Map.of(), extension(point, "method", className) + sound));

        assertEquals(List.of("stand-in"), plugin.provides());
        assertTrue(plugin.problems().getFirst().contains(explanation), plugin.problems()::toString);
    }

    @Test
    void aPluginXmlThatEclipseIgnoresIsExplained() throws Exception {
        InstalledPlugin plugin = plugins.install(bundle(Map.of("Bundle-SymbolicName", ID), ""));

        assertTrue(plugin.problems().getFirst().contains("singleton:=true"), plugin.problems()::toString);
    }

    private static Document schemaOf(String id) throws Exception {
        IExtensionPoint point = RegistryFactory.getRegistry().getExtensionPoint("org.permitta.extensions", id);
        try (InputStream in = ContributorFactoryOSGi.resolve(point.getContributor())
                .getEntry(point.getSchemaReference())
                .openStream()) {
            return DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(in);
        }
    }

    private long trialServices(String service) throws InvalidSyntaxException {
        ServiceReference<?>[] references = context.getAllServiceReferences(service, null);
        return references == null
                ? 0
                : Stream.of(references)
                        .filter(reference -> ID.equals(reference.getBundle().getSymbolicName()))
                        .count();
    }
}
