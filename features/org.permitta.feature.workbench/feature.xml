<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.permitta.feature.workbench" label="Permitta Workbench" version="1.0.0.qualifier" provider-name="Permitta">
  <description>The desktop application.</description>

  <requires>
    <import feature="org.permitta.feature.core"/>
  </requires>

  <plugin id="org.permitta.plot.swtchart" version="0.0.0"/>
  <plugin id="org.permitta.workbench" version="0.0.0"/>

  <plugin id="org.eclipse.e4.core.di.extensions.supplier" version="0.0.0"/>
  <plugin id="org.eclipse.e4.ui.workbench.addons.swt" version="0.0.0"/>
  <plugin id="org.eclipse.e4.ui.workbench.renderers.swt" version="0.0.0"/>
  <plugin id="org.eclipse.e4.ui.workbench.swt" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.event" version="0.0.0"/>
  <plugin id="org.eclipse.swt.gtk.linux.x86_64" os="linux" ws="gtk" arch="x86_64" version="0.0.0"/>
  <plugin id="org.eclipse.swt.win32.win32.x86_64" os="win32" ws="win32" arch="x86_64" version="0.0.0"/>
  <plugin id="org.eclipse.swt.cocoa.macosx.aarch64" os="macosx" ws="cocoa" arch="aarch64" version="0.0.0"/>
</feature>
