<?xml version="1.0" encoding="UTF-8"?>
<!-- Endings that form new words freely, so that dictionaries list few. The counts are a model's estimates. -->
<Endings version="1">
  <!-- Possessives -->
  <Ending text="ov" classes="A1:1500"/>
  <Ending text="ev" classes="A1:300"/>
  <Ending text="jev" classes="A1:300"/>
  <Ending text="ćev" classes="A1:300"/>
  <Ending text="čev" classes="A1:300"/>
  <Ending text="in" classes="A1:1000"/>
  <Ending text="čin" classes="A1:200"/>
  <!-- Adjectives that describe by a part: dugorep, belogrl -->
  <Ending text="obrad" classes="A17:3"/>
  <Ending text="ocvet" classes="A17:3"/>
  <Ending text="odlak" classes="A17:3"/>
  <Ending text="oglav" classes="A17:3"/>
  <Ending text="ogrl" classes="A17:3"/>
  <Ending text="okljun" classes="A17:3"/>
  <Ending text="okril" classes="A17:3"/>
  <Ending text="olik" classes="A17:3"/>
  <Ending text="olist" classes="A17:3"/>
  <Ending text="onog" classes="A17:3"/>
  <Ending text="oper" classes="A17:3"/>
  <Ending text="orep" classes="A17:3"/>
  <Ending text="orog" classes="A17:3"/>
  <Ending text="otrb" classes="A17:3"/>
  <Ending text="ouh" classes="A17:3"/>
  <Ending text="ovrat" classes="A17:3"/>
  <Ending text="ozub" classes="A17:3"/>
  <!-- Languages, diminutives, and animals named for their food -->
  <Ending text="ski" classes="N_engleski:20"/>
  <Ending text="če" classes="N_dugme:30"/>
  <Ending text="ojed" classes="N2:5"/>
  <Ending text="ožder" classes="N2:5"/>
  <Ending text="žderac" classes="N4:5"/>
</Endings>
