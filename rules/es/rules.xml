<?xml version="1.0" encoding="UTF-8"?>
<!--
  The strategy. Weights and frequencies are model-labelled estimates. Every rule needs a noun or an adjective
  first, so a verbal idiom fits none.
-->
<Rules version="1">
  <!-- A noun with a complement -->
  <Rule ID="noun-preposition" CFLX="NC_N4X NC_NnX" Weight="50" Example="ojo de buey">
    <RuleType ID="1">
      <WordRT ID="1" POS="N" Flex="true"/>
      <WordRT ID="2" POS="PREP" Flex="false" After="space"/>
      <WordRT ID="3" POS="*" Flex="false"/>
      <WordRT ID="4" POS="*" Flex="false" Repeat="true" After="any"/>
    </RuleType>
    <RuleType ID="2" Weight="0.1">
      <WordRT ID="1" POS="N" Flex="true"/>
      <WordRT ID="2" POS="CONJ" Flex="false" Lemma="que como" After="space"/>
      <WordRT ID="3" POS="*" Flex="false"/>
      <WordRT ID="4" POS="*" Flex="false" Repeat="true" After="any"/>
    </RuleType>
    <RulePart ID="1" Frequency="20"><WordRP ID="1" GramCats="ms"/></RulePart>
    <RulePart ID="2" Frequency="19"><WordRP ID="1" GramCats="fs"/></RulePart>
    <RulePart ID="3" Frequency="4" CFLX="NC_NnX1"><WordRP ID="1" GramCats="p"/></RulePart>
  </Rule>

  <!-- A noun with adjectives that agree with it -->
  <Rule ID="noun-adjective" CFLX="NC_NXA NC_NXAnX" Weight="1" Example="guardia civil">
    <RuleType ID="1">
      <WordRT ID="1" POS="N" Flex="true" Features="Gen=$g;Nb=$n"/>
      <WordRT ID="2" POS="A" Flex="true" Features="Gen=$g;Nb=$n" After="space"/>
    </RuleType>
    <RuleType ID="2">
      <WordRT ID="1" POS="N" Flex="true" Features="Gen=$g;Nb=$n"/>
      <WordRT ID="2" POS="A" Flex="true" Features="Gen=$g;Nb=$n" After="space"/>
      <WordRT ID="3" POS="PREP" Flex="false" After="space"/>
      <WordRT ID="4" POS="*" Flex="false"/>
      <WordRT ID="5" POS="*" Flex="false" Repeat="true" After="any"/>
    </RuleType>
    <RuleType ID="3" Weight="0.02">
      <WordRT ID="1" POS="N" Flex="true" Features="Gen=$g;Nb=$n"/>
      <WordRT ID="2" POS="A" Flex="true" Features="Gen=$g;Nb=$n" After="space"/>
      <WordRT ID="3" POS="*" Flex="false" After="any"/>
      <WordRT ID="4" POS="*" Flex="false" Repeat="true" After="any"/>
    </RuleType>
    <RulePart ID="1" Frequency="20"><WordRP ID="1" GramCats="ms"/></RulePart>
    <RulePart ID="2" Frequency="19"><WordRP ID="1" GramCats="fs"/></RulePart>
    <RulePart ID="3" Frequency="4" CFLX="NC_NXAnX1"><WordRP ID="1" GramCats="p"/></RulePart>
  </Rule>
  <Rule ID="noun-2-adjectives" CFLX="NC_NXAXA NC_NXAXAnX" Weight="1" Example="producto interior bruto">
    <RuleType ID="1">
      <WordRT ID="1" POS="N" Flex="true" Features="Gen=$g;Nb=$n"/>
      <WordRT ID="2" POS="A" Flex="true" Features="Gen=$g;Nb=$n" After="space"/>
      <WordRT ID="3" POS="A" Flex="true" Features="Gen=$g;Nb=$n" After="space"/>
    </RuleType>
    <RuleType ID="2">
      <WordRT ID="1" POS="N" Flex="true" Features="Gen=$g;Nb=$n"/>
      <WordRT ID="2" POS="A" Flex="true" Features="Gen=$g;Nb=$n" After="space"/>
      <WordRT ID="3" POS="A" Flex="true" Features="Gen=$g;Nb=$n" After="space"/>
      <WordRT ID="4" POS="PREP" Flex="false" After="space"/>
      <WordRT ID="5" POS="*" Flex="false"/>
      <WordRT ID="6" POS="*" Flex="false" Repeat="true" After="any"/>
    </RuleType>
    <RulePart ID="1" Frequency="20"><WordRP ID="1" GramCats="ms"/></RulePart>
    <RulePart ID="2" Frequency="19"><WordRP ID="1" GramCats="fs"/></RulePart>
    <RulePart ID="3" Frequency="4" CFLX="NC_NXAXAnX1"><WordRP ID="1" GramCats="p"/></RulePart>
  </Rule>
  <Rule ID="noun-3-adjectives" CFLX="NC_NXAXAXAnX" Weight="1" Example="red digital integrada europea">
    <RuleType ID="1">
      <WordRT ID="1" POS="N" Flex="true" Features="Gen=$g;Nb=$n"/>
      <WordRT ID="2" POS="A" Flex="true" Features="Gen=$g;Nb=$n" After="space"/>
      <WordRT ID="3" POS="A" Flex="true" Features="Gen=$g;Nb=$n" After="space"/>
      <WordRT ID="4" POS="A" Flex="true" Features="Gen=$g;Nb=$n" After="space"/>
    </RuleType>
    <RuleType ID="2">
      <WordRT ID="1" POS="N" Flex="true" Features="Gen=$g;Nb=$n"/>
      <WordRT ID="2" POS="A" Flex="true" Features="Gen=$g;Nb=$n" After="space"/>
      <WordRT ID="3" POS="A" Flex="true" Features="Gen=$g;Nb=$n" After="space"/>
      <WordRT ID="4" POS="A" Flex="true" Features="Gen=$g;Nb=$n" After="space"/>
      <WordRT ID="5" POS="PREP" Flex="false" After="space"/>
      <WordRT ID="6" POS="*" Flex="false"/>
      <WordRT ID="7" POS="*" Flex="false" Repeat="true" After="any"/>
    </RuleType>
    <RulePart ID="1" Frequency="20"><WordRP ID="1" GramCats="ms"/></RulePart>
    <RulePart ID="2" Frequency="19"><WordRP ID="1" GramCats="fs"/></RulePart>
    <RulePart ID="3" Frequency="4" CFLX="NC_NXAXAXAnX1"><WordRP ID="1" GramCats="p"/></RulePart>
  </Rule>
  <Rule ID="noun-joined-adjectives" CFLX="NC_NXA3XAnX" Weight="5" Example="consejo económico y social">
    <RuleType ID="1">
      <WordRT ID="1" POS="N" Flex="true" Features="Gen=$g;Nb=$n"/>
      <WordRT ID="2" POS="A" Flex="true" Features="Gen=$g;Nb=$n" After="space"/>
      <WordRT ID="3" POS="CONJ" Flex="false" Markers="Coord"/>
      <WordRT ID="4" POS="A" Flex="true" Features="Gen=$g;Nb=$n" After="space"/>
    </RuleType>
    <RuleType ID="2">
      <WordRT ID="1" POS="N" Flex="true" Features="Gen=$g;Nb=$n"/>
      <WordRT ID="2" POS="A" Flex="true" Features="Gen=$g;Nb=$n" After="space"/>
      <WordRT ID="3" POS="CONJ" Flex="false" Markers="Coord"/>
      <WordRT ID="4" POS="A" Flex="true" Features="Gen=$g;Nb=$n" After="space"/>
      <WordRT ID="5" POS="PREP" Flex="false" After="space"/>
      <WordRT ID="6" POS="*" Flex="false"/>
      <WordRT ID="7" POS="*" Flex="false" Repeat="true" After="any"/>
    </RuleType>
    <RuleType ID="3">
      <WordRT ID="1" POS="N" Flex="true" Features="Gen=$g;Nb=$n"/>
      <WordRT ID="2" POS="A" Flex="true" Features="Gen=$g;Nb=$n" After="space"/>
      <WordRT ID="3" POS="ADV" Flex="false" Markers="Degree"/>
      <WordRT ID="4" POS="A" Flex="true" Features="Gen=$g;Nb=$n" After="space"/>
    </RuleType>
    <RulePart ID="1" Frequency="20"><WordRP ID="1" GramCats="ms"/></RulePart>
    <RulePart ID="2" Frequency="19"><WordRP ID="1" GramCats="fs"/></RulePart>
    <RulePart ID="3" Frequency="4" CFLX="NC_NXA3XAnX1"><WordRP ID="1" GramCats="p"/></RulePart>
  </Rule>
  <Rule ID="noun-adverb-adjective" CFLX="NC_N3XAnX" Weight="5" Example="organización no gubernamental">
    <RuleType ID="1">
      <WordRT ID="1" POS="N" Flex="true" Features="Gen=$g;Nb=$n"/>
      <WordRT ID="2" POS="ADV" Flex="false" Markers="Degree"/>
      <WordRT ID="3" POS="A" Flex="true" Features="Gen=$g;Nb=$n" After="space"/>
    </RuleType>
    <RuleType ID="2">
      <WordRT ID="1" POS="N" Flex="true" Features="Gen=$g;Nb=$n"/>
      <WordRT ID="2" POS="ADV" Flex="false" Markers="Degree"/>
      <WordRT ID="3" POS="A" Flex="true" Features="Gen=$g;Nb=$n" After="space"/>
      <WordRT ID="4" POS="PREP" Flex="false" After="space"/>
      <WordRT ID="5" POS="*" Flex="false"/>
      <WordRT ID="6" POS="*" Flex="false" Repeat="true" After="any"/>
    </RuleType>
    <RuleType ID="3">
      <WordRT ID="1" POS="N" Flex="true" Features="Gen=$g;Nb=$n"/>
      <WordRT ID="2" POS="*" Flex="false" After="space"/>
      <WordRT ID="3" POS="A" Flex="true" Features="Gen=$g;Nb=$n" After="hyphen"/>
    </RuleType>
    <RulePart ID="1" Frequency="20"><WordRP ID="1" GramCats="ms"/></RulePart>
    <RulePart ID="2" Frequency="19"><WordRP ID="1" GramCats="fs"/></RulePart>
    <RulePart ID="3" Frequency="4" CFLX="NC_N3XAnX1"><WordRP ID="1" GramCats="p"/></RulePart>
  </Rule>

  <!-- An adjective before the noun -->
  <Rule ID="adjective-noun" CFLX="NC_AXN NC_AXNnX" Weight="3" Example="joven promesa">
    <RuleType ID="1">
      <WordRT ID="1" POS="A" Flex="true" Features="Gen=$g;Nb=$n" Markers="Pre"/>
      <WordRT ID="2" POS="N" Flex="true" Features="Gen=$g;Nb=$n" After="space"/>
    </RuleType>
    <RuleType ID="2">
      <WordRT ID="1" POS="A" Flex="true" Features="Gen=$g;Nb=$n" Markers="Pre"/>
      <WordRT ID="2" POS="N" Flex="true" Features="Gen=$g;Nb=$n" After="space"/>
      <WordRT ID="3" POS="PREP" Flex="false" After="space"/>
      <WordRT ID="4" POS="*" Flex="false"/>
      <WordRT ID="5" POS="*" Flex="false" Repeat="true" After="any"/>
    </RuleType>
    <RulePart ID="1" Frequency="20"><WordRP ID="2" GramCats="ms"/></RulePart>
    <RulePart ID="2" Frequency="19"><WordRP ID="2" GramCats="fs"/></RulePart>
    <RulePart ID="3" Frequency="4" CFLX="NC_AXNnX1"><WordRP ID="2" GramCats="p"/></RulePart>
  </Rule>
  <Rule ID="adjective-noun-adjective" CFLX="NC_AXNXAnX" Weight="3" Example="gran superficie comercial">
    <RuleType ID="1">
      <WordRT ID="1" POS="A" Flex="true" Features="Gen=$g;Nb=$n" Markers="Pre"/>
      <WordRT ID="2" POS="N" Flex="true" Features="Gen=$g;Nb=$n" After="space"/>
      <WordRT ID="3" POS="A" Flex="true" Features="Gen=$g;Nb=$n" After="space"/>
    </RuleType>
    <RuleType ID="2">
      <WordRT ID="1" POS="A" Flex="true" Features="Gen=$g;Nb=$n" Markers="Pre"/>
      <WordRT ID="2" POS="N" Flex="true" Features="Gen=$g;Nb=$n" After="space"/>
      <WordRT ID="3" POS="A" Flex="true" Features="Gen=$g;Nb=$n" After="space"/>
      <WordRT ID="4" POS="PREP" Flex="false" After="space"/>
      <WordRT ID="5" POS="*" Flex="false"/>
      <WordRT ID="6" POS="*" Flex="false" Repeat="true" After="any"/>
    </RuleType>
    <RulePart ID="1" Frequency="20"><WordRP ID="2" GramCats="ms"/></RulePart>
    <RulePart ID="2" Frequency="19"><WordRP ID="2" GramCats="fs"/></RulePart>
    <RulePart ID="3" Frequency="4" CFLX="NC_AXNXAnX1"><WordRP ID="2" GramCats="p"/></RulePart>
  </Rule>

  <!-- Two nouns. The second stays as it is, and so does a name, a letter or a number. -->
  <Rule ID="noun-noun" CFLX="NC_N2X NC_NnX" Weight="0.08" Example="coche cama">
    <RuleType ID="1">
      <WordRT ID="1" POS="N" Flex="true"/>
      <WordRT ID="2" POS="N" Flex="false" Features="Nb=s"/>
    </RuleType>
    <RuleType ID="2">
      <WordRT ID="1" POS="N" Flex="true"/>
      <WordRT ID="2" POS="N" Flex="false" Features="Nb=s"/>
      <WordRT ID="3" POS="PREP" Flex="false" After="space"/>
      <WordRT ID="4" POS="*" Flex="false"/>
      <WordRT ID="5" POS="*" Flex="false" Repeat="true" After="any"/>
    </RuleType>
    <RuleType ID="3" Weight="0.01">
      <WordRT ID="1" POS="N" Flex="true"/>
      <WordRT ID="2" POS="*" Flex="false"/>
    </RuleType>
    <RuleType ID="4">
      <WordRT ID="1" POS="N" Flex="true"/>
      <WordRT ID="2" POS="*" Flex="false" Shape="upper digits"/>
      <WordRT ID="3" POS="*" Flex="false" Repeat="true" After="any"/>
    </RuleType>
    <RuleType ID="5" Weight="0.5">
      <WordRT ID="1" POS="N" Flex="true" Shape="lower"/>
      <WordRT ID="2" POS="*" Flex="false" Shape="title"/>
      <WordRT ID="3" POS="*" Flex="false" Repeat="true" After="any"/>
    </RuleType>
    <RulePart ID="1" Frequency="20"><WordRP ID="1" GramCats="ms"/></RulePart>
    <RulePart ID="2" Frequency="19"><WordRP ID="1" GramCats="fs"/></RulePart>
    <RulePart ID="3" Frequency="4" CFLX="NC_NnX1"><WordRP ID="1" GramCats="p"/></RulePart>
  </Rule>
  <Rule ID="two-nouns" CFLX="NC_NXN NC_NXNnX" Weight="3" Example="estado miembro">
    <RuleType ID="1">
      <WordRT ID="1" POS="N" Flex="true" Features="Nb=$n"/>
      <WordRT ID="2" POS="N" Flex="true" Features="Nb=$n" Markers="Agr"/>
    </RuleType>
    <RuleType ID="2">
      <WordRT ID="1" POS="N" Flex="true" Features="Nb=$n"/>
      <WordRT ID="2" POS="N" Flex="true" Features="Nb=$n" Markers="Agr"/>
      <WordRT ID="3" POS="PREP" Flex="false" After="space"/>
      <WordRT ID="4" POS="*" Flex="false"/>
      <WordRT ID="5" POS="*" Flex="false" Repeat="true" After="any"/>
    </RuleType>
    <RulePart ID="1" Frequency="20"><WordRP ID="1" GramCats="ms"/></RulePart>
    <RulePart ID="2" Frequency="19"><WordRP ID="1" GramCats="fs"/></RulePart>
    <RulePart ID="3" Frequency="4" CFLX="NC_NXNnX1"><WordRP ID="1" GramCats="p"/></RulePart>
  </Rule>

  <!-- A name has one number -->
  <Rule ID="name" CFLX="NC_NXAnX1" Weight="2" Markers="NProp" Example="Unión Europea">
    <RuleType ID="1">
      <WordRT ID="1" POS="N" Flex="true" Features="Gen=$g;Nb=$n" Shape="title"/>
      <WordRT ID="2" POS="A" Flex="true" Features="Gen=$g;Nb=$n" Shape="title" After="space"/>
    </RuleType>
    <RulePart ID="1" Frequency="1"/>
  </Rule>

  <!-- Two adjectives with a hyphen -->
  <Rule ID="adjective-adjective" CFLX="AC_2XA" Weight="1" Example="teórico-práctico">
    <RuleType ID="1">
      <WordRT ID="1" POS="A" Flex="false" Features="Gen=m;Nb=s"/>
      <WordRT ID="2" POS="A" Flex="true" Features="Gen=m;Nb=s" After="hyphen"/>
    </RuleType>
    <RulePart ID="1" Frequency="1"/>
  </Rule>
</Rules>
