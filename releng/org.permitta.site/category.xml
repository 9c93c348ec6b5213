<?xml version="1.0" encoding="UTF-8"?>
<site>
  <category-def name="permitta" label="Permitta"/>
  <feature id="org.permitta.feature.core"><category name="permitta"/></feature>
  <feature id="org.permitta.feature.methods"><category name="permitta"/></feature>
  <feature id="org.permitta.feature.instruments"><category name="permitta"/></feature>
  <feature id="org.permitta.feature.workbench"><category name="permitta"/></feature>
  <feature id="org.permitta.feature.sdk"><category name="permitta"/></feature>
</site>
