<?xml version="1.0" encoding="UTF-8"?>
<!-- Any name or animate noun gives a possessive adjective, so dictionaries list few. These are estimates. -->
<Endings version="1">
  <Ending text="ov" classes="A1:1500"/>
  <Ending text="ev" classes="A1:300"/>
  <Ending text="jev" classes="A1:300"/>
  <Ending text="ćev" classes="A1:300"/>
  <Ending text="čev" classes="A1:300"/>
  <Ending text="in" classes="A1:1000"/>
  <Ending text="čin" classes="A1:200"/>
</Endings>
