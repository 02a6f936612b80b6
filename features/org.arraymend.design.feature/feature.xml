<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.arraymend.design.feature" label="ArrayMend Sirius Editors" version="1.1.0.qualifier"
    provider-name="ArrayMend">
  <description>
    Diagrams and tables that edit studies. They appear where Eclipse Sirius is installed, with its
    support for AQL and its properties views.
  </description>
  <plugin id="org.arraymend.design" version="0.0.0"/>
</feature>
