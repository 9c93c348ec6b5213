package org.permitta.plugins.tests;

import java.lang.reflect.Proxy;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExecutableExtension;
import org.eclipse.core.runtime.IExecutableExtensionFactory;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.osgi.framework.FrameworkUtil;
import org.permitta.core.setting.Contribution;
import org.permitta.core.setting.Descriptor;

/** In plugin.xml, {@code class="…StandIn:INTERFACE"} gives a contribution of that kind, with the id "stand-in". */
public final class StandIn implements IExecutableExtension, IExecutableExtensionFactory {
    private String interfaceName = "";

    @Override
    @NonNullByDefault(false)
    public void setInitializationData(IConfigurationElement element, String attribute, Object data) {
        interfaceName = data.toString();
    }

    @Override
    public Object create() {
        try {
            Class<?> type = FrameworkUtil.getBundle(Contribution.class).loadClass(interfaceName);
            return Proxy.newProxyInstance(
                    type.getClassLoader(),
                    new Class<?>[] {type},
                    (proxy, method, arguments) -> switch (method.getName()) {
                        case "hashCode" -> System.identityHashCode(proxy);
                        case "equals" -> proxy == arguments[0];
                        case "toString" -> "stand-in";
                        default -> Descriptor.of("stand-in", "Stand-in", "For a test.");
                    });
        } catch (ClassNotFoundException e) {
            throw new IllegalStateException(e);
        }
    }
}
