<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.permitta.extensions.tools">
    <tool class="org.example.penetration.PenetrationDepth"/>
  </extension>
</plugin>
