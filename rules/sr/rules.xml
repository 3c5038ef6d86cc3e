<?xml version="1.0" encoding="UTF-8"?>
<!--
  The strategy. Weights were tuned, and singular and plural compounds counted, on four fifths of the
  Serbian DELACF by Cvetana Krstev and Duško Vitas (University of Belgrade).
-->
<Rules version="1">
  <!-- Adjectives before a noun -->
  <Rule ID="1" CFLX="NC_AXN NC_AXNnX" Status="true" Weight="1" Example="beli medved">
    <RuleType ID="1">
      <WordRT ID="1" POS="A" Flex="true" Features="Gen=$g;Nb=$n;Case=1"/>
      <WordRT ID="2" POS="N" Flex="true" Features="Gen=$g;Nb=$n;Case=1" After="space"/>
    </RuleType>
    <RulePart ID="1" Frequency="4230"><WordRP ID="2" GramCats="s1"/></RulePart>
    <RulePart ID="2" Frequency="164" CFLX="NC_AXN3 NC_AXNnX1"><WordRP ID="2" GramCats="p1"/></RulePart>
  </Rule>

  <Rule ID="2" CFLX="NC_AXN3" Status="true" Weight="5" Markers="NProp Top" Example="Crna Gora">
    <RuleType ID="1">
      <WordRT ID="1" POS="A" Flex="true" Features="Gen=$g;Nb=$n;Case=1" Shape="title"/>
      <WordRT ID="2" POS="N" Flex="true" Features="Gen=$g;Nb=$n;Case=1" Lemma="opština gora reka planina brdo polje more jezero banja luka selo ostrvo grad republika država kraljevina carstvo unija federacija zemlja okean zaliv nizija poluostrvo" Shape="title"/>
    </RuleType>
    <RuleType ID="2">
      <WordRT ID="1" POS="A" Flex="true" Features="Gen=$g;Nb=$n;Case=1" Shape="title"/>
      <WordRT ID="2" POS="N" Flex="true" Features="Gen=$g;Nb=$n;Case=1" Markers="Top" Shape="title"/>
    </RuleType>
    <RulePart ID="1" Frequency="4230"><WordRP ID="2" GramCats="s1"/></RulePart>
    <RulePart ID="2" Frequency="164" CFLX="NC_AXN3"><WordRP ID="2" GramCats="p1"/></RulePart>
  </Rule>

  <Rule ID="3" CFLX="NC_AXN2X NC_AXN4X NC_AXN6X NC_AXN8X NC_AXNnX" Status="true" Weight="0.5" Example="prosečna plata u Srbiji">
    <RuleType ID="1">
      <WordRT ID="1" POS="A" Flex="true" Features="Gen=$g;Nb=$n;Case=1"/>
      <WordRT ID="2" POS="N" Flex="true" Features="Gen=$g;Nb=$n;Case=1" After="space"/>
      <WordRT ID="3" POS="N A" Flex="false" Condition="GramCats,s2" After="space"/>
      <WordRT ID="4" POS="*" Flex="false" Repeat="true"/>
    </RuleType>
    <RuleType ID="2" Weight="0.4">
      <WordRT ID="1" POS="A" Flex="true" Features="Gen=$g;Nb=$n;Case=1"/>
      <WordRT ID="2" POS="N" Flex="true" Features="Gen=$g;Nb=$n;Case=1" After="space"/>
      <WordRT ID="3" POS="N A" Flex="false" Condition="GramCats,p2" After="space"/>
      <WordRT ID="4" POS="*" Flex="false" Repeat="true"/>
    </RuleType>
    <RuleType ID="3" Weight="5">
      <WordRT ID="1" POS="A" Flex="true" Features="Gen=$g;Nb=$n;Case=1"/>
      <WordRT ID="2" POS="N" Flex="true" Features="Gen=$g;Nb=$n;Case=1" After="space"/>
      <WordRT ID="3" POS="PREP" Flex="false" After="space"/>
      <WordRT ID="4" POS="*" Flex="false" Condition="PrepAgr,3"/>
      <WordRT ID="5" POS="*" Flex="false" Repeat="true" After="any"/>
    </RuleType>
    <RuleType ID="4" Weight="0.5">
      <WordRT ID="1" POS="A" Flex="true" Features="Gen=$g;Nb=$n;Case=1"/>
      <WordRT ID="2" POS="N" Flex="true" Features="Gen=$g;Nb=$n;Case=1" After="space"/>
      <WordRT ID="3" POS="PREP NUM PRO" Flex="false" After="space"/>
      <WordRT ID="4" POS="*" Flex="false" After="any"/>
      <WordRT ID="5" POS="*" Flex="false" Repeat="true" After="any"/>
    </RuleType>
    <RuleType ID="5" Weight="0.5">
      <WordRT ID="1" POS="A" Flex="true" Features="Gen=$g;Nb=$n;Case=1"/>
      <WordRT ID="2" POS="N" Flex="true" Features="Gen=$g;Nb=$n;Case=1" After="space"/>
      <WordRT ID="3" POS="PRO" Flex="false" Markers="Rel" After=","/>
      <WordRT ID="4" POS="*" Flex="false"/>
      <WordRT ID="5" POS="*" Flex="false" Repeat="true" After="any"/>
    </RuleType>
    <RuleType ID="6" Weight="0.1">
      <WordRT ID="1" POS="A" Flex="true" Features="Gen=$g;Nb=$n;Case=1"/>
      <WordRT ID="2" POS="N" Flex="true" Features="Gen=$g;Nb=$n;Case=1" After="space"/>
      <WordRT ID="3" POS="N A" Flex="false" Condition="GramCats,2" After="space"/>
      <WordRT ID="4" POS="N A PREP PRO" Flex="false" After="space"/>
      <WordRT ID="5" POS="*" Flex="false" After="any"/>
      <WordRT ID="6" POS="*" Flex="false" Repeat="true" After="any"/>
    </RuleType>
    <RuleType ID="7" Weight="0.1">
      <WordRT ID="1" POS="A" Flex="true" Features="Gen=$g;Nb=$n;Case=1"/>
      <WordRT ID="2" POS="N" Flex="true" Features="Gen=$g;Nb=$n;Case=1" After="space"/>
      <WordRT ID="3" POS="N A" Flex="false" Condition="GramCats,2" After="space"/>
      <WordRT ID="4" POS="N A" Flex="false" Condition="GramCats,2" After=","/>
      <WordRT ID="5" POS="*" Flex="false" Repeat="true" After="any"/>
    </RuleType>
    <RuleType ID="8" Weight="0.1">
      <WordRT ID="1" POS="A" Flex="true" Features="Gen=$g;Nb=$n;Case=1"/>
      <WordRT ID="2" POS="N" Flex="true" Features="Gen=$g;Nb=$n;Case=1" After="space"/>
      <WordRT ID="3" POS="A" Flex="false" Features="Gen=$g;Nb=$n;Case=1" After="space"/>
      <WordRT ID="4" POS="PREP" Flex="false"/>
      <WordRT ID="5" POS="*" Flex="false" Repeat="true" After="any"/>
    </RuleType>
    <RuleType ID="9" Weight="0.01">
      <WordRT ID="1" POS="A" Flex="true" Features="Gen=$g;Nb=$n;Case=1"/>
      <WordRT ID="2" POS="N" Flex="true" Features="Gen=$g;Nb=$n;Case=1" After="space"/>
      <WordRT ID="3" POS="*" Flex="false" Shape="digits upper" After="space hyphen"/>
      <WordRT ID="4" POS="*" Flex="false" Repeat="true"/>
    </RuleType>
    <RuleType ID="10" Weight="0.002">
      <WordRT ID="1" POS="A" Flex="true" Features="Gen=$g;Nb=$n;Case=1"/>
      <WordRT ID="2" POS="N" Flex="true" Features="Gen=$g;Nb=$n;Case=1" After="space"/>
      <WordRT ID="3" POS="N A" Flex="false" Features="Case=3|6" After="space"/>
      <WordRT ID="4" POS="*" Flex="false" Repeat="true"/>
    </RuleType>
    <RuleType ID="11" Weight="0.5">
      <WordRT ID="1" POS="A" Flex="true" Features="Gen=$g;Nb=$n;Case=1"/>
      <WordRT ID="2" POS="N" Flex="true" Features="Gen=$g;Nb=$n;Case=1" After="space"/>
      <WordRT ID="3" POS="PREF" Flex="false" After="space"/>
      <WordRT ID="4" POS="N A" Flex="false" Condition="GramCats,2" After="space"/>
      <WordRT ID="5" POS="*" Flex="false" Repeat="true"/>
    </RuleType>
    <RuleType ID="12" Weight="0.01">
      <WordRT ID="1" POS="A" Flex="true" Features="Gen=$g;Nb=$n;Case=1"/>
      <WordRT ID="2" POS="N" Flex="true" Features="Gen=$g;Nb=$n;Case=1" After="space"/>
      <WordRT ID="3" POS="N" Flex="false" Condition="GramCats,ms1" After="space"/>
      <WordRT ID="4" POS="N" Flex="false" Condition="GramCats,2"/>
    </RuleType>
    <RuleType ID="13" Weight="0.04">
      <WordRT ID="1" POS="A" Flex="true" Features="Gen=$g;Nb=$n;Case=1"/>
      <WordRT ID="2" POS="N" Flex="true" Features="Gen=$g;Nb=$n;Case=1" After="space"/>
      <WordRT ID="3" POS="*" Flex="false" Shape="title" After="space"/>
    </RuleType>
    <RulePart ID="1" Frequency="4230"><WordRP ID="2" GramCats="s1"/></RulePart>
    <RulePart ID="2" Frequency="164" CFLX="NC_AXN2X1 NC_AXNnX1"><WordRP ID="2" GramCats="p1"/></RulePart>
  </Rule>

  <Rule ID="4" CFLX="NC_AXAXN NC_AXAXN2X NC_AXAXNnX" Status="true" Weight="0.1" Example="okružni javni tužilac">
    <RuleType ID="1" Weight="10">
      <WordRT ID="1" POS="A" Flex="true" Features="Gen=$g;Nb=$n;Case=1"/>
      <WordRT ID="2" POS="A" Flex="true" Features="Gen=$g;Nb=$n;Case=1" After="space"/>
      <WordRT ID="3" POS="N" Flex="true" Features="Gen=$g;Nb=$n;Case=1" After="space"/>
    </RuleType>
    <RuleType ID="2">
      <WordRT ID="1" POS="A" Flex="true" Features="Gen=$g;Nb=$n;Case=1"/>
      <WordRT ID="2" POS="A" Flex="true" Features="Gen=$g;Nb=$n;Case=1" After="space"/>
      <WordRT ID="3" POS="N" Flex="true" Features="Gen=$g;Nb=$n;Case=1" After="space"/>
      <WordRT ID="4" POS="N A" Flex="false" Condition="GramCats,2" After="space"/>
      <WordRT ID="5" POS="*" Flex="false" Repeat="true"/>
    </RuleType>
    <RuleType ID="3" Weight="3">
      <WordRT ID="1" POS="A" Flex="true" Features="Gen=$g;Nb=$n;Case=1"/>
      <WordRT ID="2" POS="A" Flex="true" Features="Gen=$g;Nb=$n;Case=1" After="space"/>
      <WordRT ID="3" POS="N" Flex="true" Features="Gen=$g;Nb=$n;Case=1" After="space"/>
      <WordRT ID="4" POS="PREP" Flex="false" After="space"/>
      <WordRT ID="5" POS="*" Flex="false" After="any"/>
      <WordRT ID="6" POS="*" Flex="false" Repeat="true" After="any"/>
    </RuleType>
    <RulePart ID="1" Frequency="4230"><WordRP ID="3" GramCats="s1"/></RulePart>
    <RulePart ID="2" Frequency="164" CFLX="NC_AXAXN1 NC_AXAXNnX1"><WordRP ID="3" GramCats="p1"/></RulePart>
  </Rule>

  <Rule ID="5" CFLX="NC_AXAXAXN NC_AXAXAXNnX" Status="true" Weight="0.1" Example="prvi osnovni javni tužilac">
    <RuleType ID="1" Weight="10">
      <WordRT ID="1" POS="A" Flex="true" Features="Gen=$g;Nb=$n;Case=1"/>
      <WordRT ID="2" POS="A" Flex="true" Features="Gen=$g;Nb=$n;Case=1" After="space"/>
      <WordRT ID="3" POS="A" Flex="true" Features="Gen=$g;Nb=$n;Case=1" After="space"/>
      <WordRT ID="4" POS="N" Flex="true" Features="Gen=$g;Nb=$n;Case=1" After="space"/>
    </RuleType>
    <RuleType ID="2">
      <WordRT ID="1" POS="A" Flex="true" Features="Gen=$g;Nb=$n;Case=1"/>
      <WordRT ID="2" POS="A" Flex="true" Features="Gen=$g;Nb=$n;Case=1" After="space"/>
      <WordRT ID="3" POS="A" Flex="true" Features="Gen=$g;Nb=$n;Case=1" After="space"/>
      <WordRT ID="4" POS="N" Flex="true" Features="Gen=$g;Nb=$n;Case=1" After="space"/>
      <WordRT ID="5" POS="N A" Flex="false" Condition="GramCats,2" After="space"/>
      <WordRT ID="6" POS="*" Flex="false" Repeat="true"/>
    </RuleType>
    <RuleType ID="3" Weight="3">
      <WordRT ID="1" POS="A" Flex="true" Features="Gen=$g;Nb=$n;Case=1"/>
      <WordRT ID="2" POS="A" Flex="true" Features="Gen=$g;Nb=$n;Case=1" After="space"/>
      <WordRT ID="3" POS="A" Flex="true" Features="Gen=$g;Nb=$n;Case=1" After="space"/>
      <WordRT ID="4" POS="N" Flex="true" Features="Gen=$g;Nb=$n;Case=1" After="space"/>
      <WordRT ID="5" POS="PREP" Flex="false" After="space"/>
      <WordRT ID="6" POS="*" Flex="false" After="any"/>
      <WordRT ID="7" POS="*" Flex="false" Repeat="true" After="any"/>
    </RuleType>
    <RulePart ID="1" Frequency="4230"><WordRP ID="4" GramCats="s1"/></RulePart>
    <RulePart ID="2" Frequency="164" CFLX="NC_AXAXAXNnX1"><WordRP ID="4" GramCats="p1"/></RulePart>
  </Rule>

  <Rule ID="6" CFLX="NC_A3XAXN NC_A3XAXNnX" Status="true" Weight="0.1" Example="glavni i odgovorni urednik">
    <RuleType ID="1" Weight="10">
      <WordRT ID="1" POS="A" Flex="true" Features="Gen=$g;Nb=$n;Case=1"/>
      <WordRT ID="2" POS="CONJ" Flex="false" Markers="Coord"/>
      <WordRT ID="3" POS="A" Flex="true" Features="Gen=$g;Nb=$n;Case=1"/>
      <WordRT ID="4" POS="N" Flex="true" Features="Gen=$g;Nb=$n;Case=1" After="space"/>
    </RuleType>
    <RuleType ID="2">
      <WordRT ID="1" POS="A" Flex="true" Features="Gen=$g;Nb=$n;Case=1"/>
      <WordRT ID="2" POS="CONJ" Flex="false" Markers="Coord"/>
      <WordRT ID="3" POS="A" Flex="true" Features="Gen=$g;Nb=$n;Case=1"/>
      <WordRT ID="4" POS="N" Flex="true" Features="Gen=$g;Nb=$n;Case=1" After="space"/>
      <WordRT ID="5" POS="N A" Flex="false" Condition="GramCats,2" After="space"/>
      <WordRT ID="6" POS="*" Flex="false" Repeat="true"/>
    </RuleType>
    <RuleType ID="3" Weight="3">
      <WordRT ID="1" POS="A" Flex="true" Features="Gen=$g;Nb=$n;Case=1"/>
      <WordRT ID="2" POS="CONJ" Flex="false" Markers="Coord"/>
      <WordRT ID="3" POS="A" Flex="true" Features="Gen=$g;Nb=$n;Case=1"/>
      <WordRT ID="4" POS="N" Flex="true" Features="Gen=$g;Nb=$n;Case=1" After="space"/>
      <WordRT ID="5" POS="PREP" Flex="false" After="space"/>
      <WordRT ID="6" POS="*" Flex="false" After="any"/>
      <WordRT ID="7" POS="*" Flex="false" Repeat="true" After="any"/>
    </RuleType>
    <RulePart ID="1" Frequency="4230"><WordRP ID="4" GramCats="s1"/></RulePart>
    <RulePart ID="2" Frequency="164" CFLX="NC_A3XAXNnX1"><WordRP ID="4" GramCats="p1"/></RulePart>
  </Rule>

  <Rule ID="7" CFLX="NC_A3XN NC_A3XNnX" Status="true" Weight="0.01" Example="digitalni video disk">
    <RuleType ID="1" Weight="30">
      <WordRT ID="1" POS="A" Flex="true" Features="Gen=$g;Nb=$n;Case=1"/>
      <WordRT ID="2" POS="PREF" Flex="false"/>
      <WordRT ID="3" POS="N" Flex="true" Features="Gen=$g;Nb=$n;Case=1"/>
    </RuleType>
    <RuleType ID="2" Weight="30">
      <WordRT ID="1" POS="A" Flex="true" Features="Gen=$g;Nb=$n;Case=1"/>
      <WordRT ID="2" POS="*" Flex="false" After="space"/>
      <WordRT ID="3" POS="N" Flex="true" Features="Gen=$g;Nb=$n;Case=1" After="hyphen"/>
    </RuleType>
    <RuleType ID="3" Weight="30">
      <WordRT ID="1" POS="A" Flex="true" Features="Gen=$g;Nb=$n;Case=1"/>
      <WordRT ID="2" POS="*" Flex="false" Shape="upper"/>
      <WordRT ID="3" POS="N" Flex="true" Features="Gen=$g;Nb=$n;Case=1"/>
    </RuleType>
    <RuleType ID="4">
      <WordRT ID="1" POS="A" Flex="true" Features="Gen=$g;Nb=$n;Case=1"/>
      <WordRT ID="2" POS="N" Flex="false" Condition="GramCats,ms1" After="space"/>
      <WordRT ID="3" POS="N" Flex="true" Features="Gen=$g;Nb=$n;Case=1"/>
    </RuleType>
    <RuleType ID="5" Weight="10">
      <WordRT ID="1" POS="A" Flex="true" Features="Gen=$g;Nb=$n;Case=1"/>
      <WordRT ID="2" POS="PREF" Flex="false"/>
      <WordRT ID="3" POS="N" Flex="true" Features="Gen=$g;Nb=$n;Case=1"/>
      <WordRT ID="4" POS="PREP" Flex="false"/>
      <WordRT ID="5" POS="*" Flex="false" Repeat="true" After="any"/>
    </RuleType>
    <RulePart ID="1" Frequency="4230"><WordRP ID="3" GramCats="s1"/></RulePart>
    <RulePart ID="2" Frequency="164" CFLX="NC_A3XNnX1"><WordRP ID="3" GramCats="p1"/></RulePart>
  </Rule>

  <Rule ID="8" CFLX="NC_NXA" Status="true" Weight="0.01" Example="rab Božji">
    <RuleType ID="1">
      <WordRT ID="1" POS="N" Flex="true" Features="Gen=$g;Nb=$n;Case=1"/>
      <WordRT ID="2" POS="A" Flex="true" Features="Gen=$g;Nb=$n;Case=1" After="space"/>
    </RuleType>
    <RuleType ID="2" Weight="100">
      <WordRT ID="1" POS="N" Flex="true" Features="Gen=$g;Nb=$n;Case=1" Markers="First"/>
      <WordRT ID="2" POS="A" Flex="true" Features="Gen=$g;Nb=$n;Case=1" After="space" Lemma="velik veliki silan prvi drugi treći" Shape="title"/>
    </RuleType>
    <RulePart ID="1" Frequency="4230"><WordRP ID="1" GramCats="s1"/></RulePart>
    <RulePart ID="2" Frequency="164" CFLX="NC_NXA3"><WordRP ID="1" GramCats="p1"/></RulePart>
  </Rule>

  <!-- A noun and what depends on it: a genitive, a preposition, a clause or a name. Any length. -->
  <Rule ID="9" CFLX="NC_N2X NC_N4X NC_N6X NC_N8X NC_N10X NC_NnX" Status="true" Weight="0.06" Example="lekar opšte prakse">
    <RuleType ID="1">
      <WordRT ID="1" POS="N" Flex="true" Features="Gen=$g;Nb=$n;Case=1"/>
      <WordRT ID="2" POS="N A" Flex="false" Condition="GramCats,s2" After="space"/>
      <WordRT ID="3" POS="*" Flex="false" Repeat="true"/>
    </RuleType>
    <RuleType ID="2" Weight="0.4">
      <WordRT ID="1" POS="N" Flex="true" Features="Gen=$g;Nb=$n;Case=1"/>
      <WordRT ID="2" POS="N A" Flex="false" Condition="GramCats,p2" After="space"/>
      <WordRT ID="3" POS="*" Flex="false" Repeat="true"/>
    </RuleType>
    <RuleType ID="3" Weight="5">
      <WordRT ID="1" POS="N" Flex="true" Features="Gen=$g;Nb=$n;Case=1"/>
      <WordRT ID="2" POS="PREP" Flex="false" After="space"/>
      <WordRT ID="3" POS="*" Flex="false" Condition="PrepAgr,2"/>
      <WordRT ID="4" POS="*" Flex="false" Repeat="true" After="any"/>
    </RuleType>
    <RuleType ID="4" Weight="0.5">
      <WordRT ID="1" POS="N" Flex="true" Features="Gen=$g;Nb=$n;Case=1"/>
      <WordRT ID="2" POS="PREP NUM PRO" Flex="false" After="space"/>
      <WordRT ID="3" POS="*" Flex="false" After="any"/>
      <WordRT ID="4" POS="*" Flex="false" Repeat="true" After="any"/>
    </RuleType>
    <RuleType ID="5" Weight="0.5">
      <WordRT ID="1" POS="N" Flex="true" Features="Gen=$g;Nb=$n;Case=1"/>
      <WordRT ID="2" POS="PRO" Flex="false" Markers="Rel" After=","/>
      <WordRT ID="3" POS="*" Flex="false"/>
      <WordRT ID="4" POS="*" Flex="false" Repeat="true" After="any"/>
    </RuleType>
    <RuleType ID="6" Weight="0.1">
      <WordRT ID="1" POS="N" Flex="true" Features="Gen=$g;Nb=$n;Case=1"/>
      <WordRT ID="2" POS="N A" Flex="false" Condition="GramCats,2" After="space"/>
      <WordRT ID="3" POS="N A PREP PRO" Flex="false" After="space"/>
      <WordRT ID="4" POS="*" Flex="false" After="any"/>
      <WordRT ID="5" POS="*" Flex="false" Repeat="true" After="any"/>
    </RuleType>
    <RuleType ID="7" Weight="0.1">
      <WordRT ID="1" POS="N" Flex="true" Features="Gen=$g;Nb=$n;Case=1"/>
      <WordRT ID="2" POS="N A" Flex="false" Condition="GramCats,2" After="space"/>
      <WordRT ID="3" POS="N A" Flex="false" Condition="GramCats,2" After=","/>
      <WordRT ID="4" POS="*" Flex="false" Repeat="true" After="any"/>
    </RuleType>
    <RuleType ID="8" Weight="0.1">
      <WordRT ID="1" POS="N" Flex="true" Features="Gen=$g;Nb=$n;Case=1"/>
      <WordRT ID="2" POS="A" Flex="false" Features="Gen=$g;Nb=$n;Case=1" After="space"/>
      <WordRT ID="3" POS="PREP" Flex="false"/>
      <WordRT ID="4" POS="*" Flex="false" Repeat="true" After="any"/>
    </RuleType>
    <RuleType ID="9" Weight="0.01">
      <WordRT ID="1" POS="N" Flex="true" Features="Gen=$g;Nb=$n;Case=1"/>
      <WordRT ID="2" POS="*" Flex="false" Shape="digits upper" After="space hyphen"/>
      <WordRT ID="3" POS="*" Flex="false" Repeat="true"/>
    </RuleType>
    <RuleType ID="10" Weight="0.002">
      <WordRT ID="1" POS="N" Flex="true" Features="Gen=$g;Nb=$n;Case=1"/>
      <WordRT ID="2" POS="N A" Flex="false" Features="Case=3|6" After="space"/>
      <WordRT ID="3" POS="*" Flex="false" Repeat="true"/>
    </RuleType>
    <RuleType ID="11" Weight="0.5">
      <WordRT ID="1" POS="N" Flex="true" Features="Gen=$g;Nb=$n;Case=1"/>
      <WordRT ID="2" POS="PREF" Flex="false" After="space"/>
      <WordRT ID="3" POS="N A" Flex="false" Condition="GramCats,2" After="space"/>
      <WordRT ID="4" POS="*" Flex="false" Repeat="true"/>
    </RuleType>
    <RuleType ID="12" Weight="0.01">
      <WordRT ID="1" POS="N" Flex="true" Features="Gen=$g;Nb=$n;Case=1"/>
      <WordRT ID="2" POS="N" Flex="false" Condition="GramCats,ms1" After="space"/>
      <WordRT ID="3" POS="N" Flex="false" Condition="GramCats,2"/>
    </RuleType>
    <RuleType ID="13" Weight="0.04">
      <WordRT ID="1" POS="N" Flex="true" Features="Gen=$g;Nb=$n;Case=1"/>
      <WordRT ID="2" POS="*" Flex="false" Shape="title" After="space"/>
    </RuleType>
    <RuleType ID="14" Weight="0.002">
      <WordRT ID="1" POS="N" Flex="true" Features="Gen=$g;Nb=$n;Case=1"/>
      <WordRT ID="2" POS="*" Flex="false" After="space"/>
    </RuleType>
    <RuleType ID="15" Weight="0.02">
      <WordRT ID="1" POS="N" Flex="true" Features="Gen=$g;Nb=$n;Case=1"/>
      <WordRT ID="2" POS="*" Flex="false" After="space"/>
      <WordRT ID="3" POS="*" Flex="false" After="hyphen"/>
    </RuleType>
    <RuleType ID="16" Weight="0.3">
      <WordRT ID="1" POS="N" Flex="true" Features="Gen=$g;Nb=$n;Case=1"/>
      <WordRT ID="2" POS="CONJ" Flex="false" Lemma="kao"/>
      <WordRT ID="3" POS="*" Flex="false"/>
      <WordRT ID="4" POS="*" Flex="false" Repeat="true" After="any"/>
    </RuleType>
    <!-- A noun marked p2 calls for a genitive. -->
    <RuleType ID="17" Weight="10">
      <WordRT ID="1" POS="N" Flex="true" Features="Gen=$g;Nb=$n;Case=1" Markers="p2"/>
      <WordRT ID="2" POS="N A" Flex="false" Condition="GramCats,2" After="space"/>
      <WordRT ID="3" POS="*" Flex="false" Repeat="true"/>
    </RuleType>
    <!-- What is for something, or made of it, is a thing unless it is known to be a person. -->
    <RuleType ID="18" Weight="25">
      <WordRT ID="1" POS="N" Flex="true" Features="Gen=$g;Nb=$n;Case=1;Anim=q"/>
      <WordRT ID="2" POS="PREP" Flex="false" Lemma="za od" After="space"/>
      <WordRT ID="3" POS="*" Flex="false" Condition="PrepAgr,2"/>
      <WordRT ID="4" POS="*" Flex="false" Repeat="true" After="any"/>
    </RuleType>
    <RulePart ID="1" Frequency="4230"><WordRP ID="1" GramCats="s1"/></RulePart>
    <RulePart ID="2" Frequency="164" CFLX="NC_N2X2 NC_N4X1 NC_NnX1"><WordRP ID="1" GramCats="p1"/></RulePart>
  </Rule>

  <Rule ID="10" CFLX="NC_N4X1 NC_NnX1" Status="true" Weight="1" Markers="NProp Top" Example="Petrovac na Mlavi">
    <RuleType ID="1">
      <WordRT ID="1" POS="N" Flex="true" Features="Gen=$g;Nb=$n;Case=1" Shape="title"/>
      <WordRT ID="2" POS="PREP" Flex="false" Lemma="na" Shape="lower"/>
      <WordRT ID="3" POS="*" Flex="false" Condition="GramCats,7" Markers="Top" Shape="title"/>
    </RuleType>
    <RulePart ID="1" Frequency="4230"><WordRP ID="1" GramCats="s1"/></RulePart>
  </Rule>

  <!-- A fixed part before the head -->
  <Rule ID="11" CFLX="NC_2XN NC_nXN" Status="true" Weight="0.5" Example="general-major">
    <RuleType ID="1">
      <WordRT ID="1" POS="*" Flex="false"/>
      <WordRT ID="2" POS="N" Flex="true" Features="Gen=$g;Nb=$n;Case=1" After="hyphen"/>
    </RuleType>
    <RuleType ID="2">
      <WordRT ID="1" POS="PREF" Flex="false"/>
      <WordRT ID="2" POS="N" Flex="true" Features="Gen=$g;Nb=$n;Case=1" After="space"/>
    </RuleType>
    <RuleType ID="3" Weight="3">
      <WordRT ID="1" POS="*" Flex="false" Shape="upper digits"/>
      <WordRT ID="2" POS="N" Flex="true" Features="Gen=$g;Nb=$n;Case=1" After="space"/>
    </RuleType>
    <RuleType ID="4" Weight="0.12">
      <WordRT ID="1" POS="N" Flex="false" Condition="GramCats,ms1"/>
      <WordRT ID="2" POS="N" Flex="true" Features="Gen=$g;Nb=$n;Case=1" After="space"/>
    </RuleType>
    <RuleType ID="5" Weight="0.001">
      <WordRT ID="1" POS="*" Flex="false"/>
      <WordRT ID="2" POS="N" Flex="true" Features="Gen=$g;Nb=$n;Case=1" After="space"/>
    </RuleType>
    <RuleType ID="6" Weight="0.5">
      <WordRT ID="1" POS="*" Flex="false" Shape="digits"/>
      <WordRT ID="2" POS="N" Flex="true" Features="Gen=$g;Nb=$n;Case=1" After="."/>
    </RuleType>
    <!-- A dish is named after an ingredient or a place: keks torta. -->
    <RuleType ID="7" Weight="1.5">
      <WordRT ID="1" POS="N" Flex="false" Condition="GramCats,s1"/>
      <WordRT ID="2" POS="N" Flex="true" Features="Gen=$g;Nb=$n;Case=1" Markers="Food" After="space"/>
    </RuleType>
    <RuleType ID="8" Weight="0.05">
      <WordRT ID="1" POS="*" Flex="false"/>
      <WordRT ID="2" POS="N" Flex="true" Features="Gen=$g;Nb=$n;Case=1" Markers="Food" After="space"/>
    </RuleType>
    <RulePart ID="1" Frequency="4230"><WordRP ID="2" GramCats="s1"/></RulePart>
    <RulePart ID="2" Frequency="164" CFLX="NC_2XN3 NC_nXN1"><WordRP ID="2" GramCats="p1"/></RulePart>
  </Rule>

  <Rule ID="12" CFLX="NC_2XN3" Status="true" Weight="0.005" Markers="NProp Top" Example="Kuala Lumpur">
    <RuleType ID="1">
      <WordRT ID="1" POS="*" Flex="false" Shape="title"/>
      <WordRT ID="2" POS="N" Flex="true" Features="Gen=$g;Nb=$n;Case=1" Markers="Top" After="space" Shape="title"/>
    </RuleType>
    <RulePart ID="1" Frequency="4230"><WordRP ID="2" GramCats="s1"/></RulePart>
  </Rule>

  <Rule ID="13" CFLX="NC_4XN NC_nXN" Status="true" Weight="0.5" Example="ping-pong loptica">
    <RuleType ID="1">
      <WordRT ID="1" POS="*" Flex="false"/>
      <WordRT ID="2" POS="*" Flex="false" After="hyphen"/>
      <WordRT ID="3" POS="N" Flex="true" Features="Gen=$g;Nb=$n;Case=1"/>
    </RuleType>
    <RuleType ID="2">
      <WordRT ID="1" POS="PREF" Flex="false"/>
      <WordRT ID="2" POS="PREF" Flex="false"/>
      <WordRT ID="3" POS="N" Flex="true" Features="Gen=$g;Nb=$n;Case=1"/>
    </RuleType>
    <RuleType ID="3" Weight="0.1">
      <WordRT ID="1" POS="*" Flex="false" Shape="upper digits"/>
      <WordRT ID="2" POS="*" Flex="false" Shape="upper digits"/>
      <WordRT ID="3" POS="N" Flex="true" Features="Gen=$g;Nb=$n;Case=1"/>
    </RuleType>
    <RulePart ID="1" Frequency="4230"><WordRP ID="3" GramCats="s1"/></RulePart>
    <RulePart ID="2" Frequency="164" CFLX="NC_4XN1 NC_nXN1"><WordRP ID="3" GramCats="p1"/></RulePart>
  </Rule>

  <Rule ID="14" CFLX="NC_2XAXN NC_2XAXNnX" Status="true" Weight="0.3" Example="crno-beli film">
    <RuleType ID="1" Weight="10">
      <WordRT ID="1" POS="*" Flex="false"/>
      <WordRT ID="2" POS="A" Flex="true" Features="Gen=$g;Nb=$n;Case=1" After="hyphen"/>
      <WordRT ID="3" POS="N" Flex="true" Features="Gen=$g;Nb=$n;Case=1" After="space"/>
    </RuleType>
    <RuleType ID="2" Weight="3">
      <WordRT ID="1" POS="PREF ADV" Flex="false"/>
      <WordRT ID="2" POS="A" Flex="true" Features="Gen=$g;Nb=$n;Case=1"/>
      <WordRT ID="3" POS="N" Flex="true" Features="Gen=$g;Nb=$n;Case=1" After="space"/>
    </RuleType>
    <RuleType ID="3" Weight="3">
      <WordRT ID="1" POS="*" Flex="false" Shape="upper digits"/>
      <WordRT ID="2" POS="A" Flex="true" Features="Gen=$g;Nb=$n;Case=1"/>
      <WordRT ID="3" POS="N" Flex="true" Features="Gen=$g;Nb=$n;Case=1" After="space"/>
    </RuleType>
    <RuleType ID="4" Weight="0.01">
      <WordRT ID="1" POS="A" Flex="false" Condition="GramCats,ns1"/>
      <WordRT ID="2" POS="A" Flex="true" Features="Gen=$g;Nb=$n;Case=1"/>
      <WordRT ID="3" POS="N" Flex="true" Features="Gen=$g;Nb=$n;Case=1" After="space"/>
    </RuleType>
    <RuleType ID="5" Weight="3">
      <WordRT ID="1" POS="*" Flex="false"/>
      <WordRT ID="2" POS="A" Flex="true" Features="Gen=$g;Nb=$n;Case=1" After="hyphen"/>
      <WordRT ID="3" POS="N" Flex="true" Features="Gen=$g;Nb=$n;Case=1" After="space"/>
      <WordRT ID="4" POS="N A" Flex="false" Condition="GramCats,2" After="space"/>
      <WordRT ID="5" POS="*" Flex="false" Repeat="true"/>
    </RuleType>
    <RuleType ID="6" Weight="5">
      <WordRT ID="1" POS="*" Flex="false"/>
      <WordRT ID="2" POS="A" Flex="true" Features="Gen=$g;Nb=$n;Case=1" After="hyphen"/>
      <WordRT ID="3" POS="N" Flex="true" Features="Gen=$g;Nb=$n;Case=1" After="space"/>
      <WordRT ID="4" POS="PREP" Flex="false"/>
      <WordRT ID="5" POS="*" Flex="false" Repeat="true" After="any"/>
    </RuleType>
    <RuleType ID="7" Weight="3">
      <WordRT ID="1" POS="PREF" Flex="false"/>
      <WordRT ID="2" POS="A" Flex="true" Features="Gen=$g;Nb=$n;Case=1"/>
      <WordRT ID="3" POS="N" Flex="true" Features="Gen=$g;Nb=$n;Case=1" After="space"/>
      <WordRT ID="4" POS="PREP" Flex="false"/>
      <WordRT ID="5" POS="*" Flex="false" Repeat="true" After="any"/>
    </RuleType>
    <RulePart ID="1" Frequency="4230"><WordRP ID="3" GramCats="s1"/></RulePart>
    <RulePart ID="2" Frequency="164" CFLX="NC_2XAXN1 NC_2XAXNnX1"><WordRP ID="3" GramCats="p1"/></RulePart>
  </Rule>

  <Rule ID="15" CFLX="NC_2XN2X NC_2XNnX" Status="true" Weight="0.1" Example="onlajn obrada podataka">
    <RuleType ID="1">
      <WordRT ID="1" POS="PREF" Flex="false"/>
      <WordRT ID="2" POS="N" Flex="true" Features="Gen=$g;Nb=$n;Case=1"/>
      <WordRT ID="3" POS="N A" Flex="false" Condition="GramCats,2" After="space"/>
      <WordRT ID="4" POS="*" Flex="false" Repeat="true"/>
    </RuleType>
    <RuleType ID="2" Weight="3">
      <WordRT ID="1" POS="PREF" Flex="false"/>
      <WordRT ID="2" POS="N" Flex="true" Features="Gen=$g;Nb=$n;Case=1"/>
      <WordRT ID="3" POS="PREP" Flex="false" After="space"/>
      <WordRT ID="4" POS="*" Flex="false" After="any"/>
      <WordRT ID="5" POS="*" Flex="false" Repeat="true" After="any"/>
    </RuleType>
    <RuleType ID="3">
      <WordRT ID="1" POS="*" Flex="false"/>
      <WordRT ID="2" POS="N" Flex="true" Features="Gen=$g;Nb=$n;Case=1" After="hyphen"/>
      <WordRT ID="3" POS="N A" Flex="false" Condition="GramCats,2" After="space"/>
      <WordRT ID="4" POS="*" Flex="false" Repeat="true"/>
    </RuleType>
    <RuleType ID="4" Weight="3">
      <WordRT ID="1" POS="*" Flex="false"/>
      <WordRT ID="2" POS="N" Flex="true" Features="Gen=$g;Nb=$n;Case=1" After="hyphen"/>
      <WordRT ID="3" POS="PREP" Flex="false" After="space"/>
      <WordRT ID="4" POS="*" Flex="false" After="any"/>
      <WordRT ID="5" POS="*" Flex="false" Repeat="true" After="any"/>
    </RuleType>
    <RuleType ID="5">
      <WordRT ID="1" POS="*" Flex="false" Shape="upper"/>
      <WordRT ID="2" POS="N" Flex="true" Features="Gen=$g;Nb=$n;Case=1"/>
      <WordRT ID="3" POS="N A" Flex="false" Condition="GramCats,2" After="space"/>
      <WordRT ID="4" POS="*" Flex="false" Repeat="true"/>
    </RuleType>
    <RuleType ID="6" Weight="3">
      <WordRT ID="1" POS="*" Flex="false" Shape="upper"/>
      <WordRT ID="2" POS="N" Flex="true" Features="Gen=$g;Nb=$n;Case=1"/>
      <WordRT ID="3" POS="PREP" Flex="false" After="space"/>
      <WordRT ID="4" POS="*" Flex="false" After="any"/>
      <WordRT ID="5" POS="*" Flex="false" Repeat="true" After="any"/>
    </RuleType>
    <RuleType ID="7" Weight="0.05">
      <WordRT ID="1" POS="N" Flex="false" Condition="GramCats,ms1"/>
      <WordRT ID="2" POS="N" Flex="true" Features="Gen=$g;Nb=$n;Case=1"/>
      <WordRT ID="3" POS="PREP" Flex="false"/>
      <WordRT ID="4" POS="*" Flex="false"/>
      <WordRT ID="5" POS="*" Flex="false" Repeat="true" After="any"/>
    </RuleType>
    <RulePart ID="1" Frequency="4230"><WordRP ID="2" GramCats="s1"/></RulePart>
    <RulePart ID="2" Frequency="164" CFLX="NC_2XNnX1"><WordRP ID="2" GramCats="p1"/></RulePart>
  </Rule>

  <!-- These first parts are as often written apart as with a hyphen. -->
  <Rule ID="27" CFLX="NC_2XN1" Status="true" Weight="2" Example="video-igra">
    <RuleType ID="1">
      <WordRT ID="1" POS="PREF" Flex="false" Lemma="bruto ekspres ekstra mini narko neto sajber solo stereo turbo tv veb video"/>
      <WordRT ID="2" POS="N" Flex="true" Features="Gen=$g;Nb=$n;Case=1" After="hyphen"/>
    </RuleType>
    <RulePart ID="1" Frequency="4230"><WordRP ID="2" GramCats="s1"/></RulePart>
  </Rule>

  <!-- Nouns in apposition -->
  <Rule ID="28" CFLX="NC_NXN3" Status="true" Weight="1" Example="zemlja-članica">
    <RuleType ID="1">
      <WordRT ID="1" POS="N" Flex="true" Features="Gen=f;Nb=$n;Case=1"/>
      <WordRT ID="2" POS="N" Flex="true" Features="Gen=f;Nb=$n;Case=1" After="hyphen"/>
    </RuleType>
    <RuleType ID="2">
      <WordRT ID="1" POS="N" Flex="true" Features="Gen=$g;Nb=$n;Case=1" Markers="Zool"/>
      <WordRT ID="2" POS="N" Flex="true" Features="Nb=$n;Case=1" After="hyphen"/>
    </RuleType>
    <RulePart ID="1" Frequency="4230"><WordRP ID="1" GramCats="s1"/></RulePart>
  </Rule>

  <Rule ID="16" CFLX="NC_NXN" Status="true" Weight="0.008" Example="lekar akušer">
    <RuleType ID="1">
      <WordRT ID="1" POS="N" Flex="true" Features="Gen=$g;Nb=$n;Case=1"/>
      <WordRT ID="2" POS="N" Flex="true" Features="Nb=$n;Case=1" After="space"/>
    </RuleType>
    <RuleType ID="2" Weight="30">
      <WordRT ID="1" POS="N" Flex="true" Features="Gen=$g;Nb=$n;Case=1" Markers="Hum"/>
      <WordRT ID="2" POS="N" Flex="true" Features="Nb=$n;Case=1" Markers="Hum" After="space"/>
    </RuleType>
    <RuleType ID="3" Weight="20">
      <WordRT ID="1" POS="N" Flex="true" Features="Nb=$n;Case=1;Anim=v"/>
      <WordRT ID="2" POS="N" Flex="true" Features="Nb=$n;Case=1" After="space"/>
    </RuleType>
    <RuleType ID="4" Weight="4">
      <WordRT ID="1" POS="N" Flex="true" Features="Gen=f;Nb=$n;Case=1"/>
      <WordRT ID="2" POS="N" Flex="true" Features="Gen=f;Nb=$n;Case=1"/>
    </RuleType>
    <RuleType ID="5" Weight="20">
      <WordRT ID="1" POS="N" Flex="true" Features="Gen=$g;Nb=$n;Case=1" Markers="Bot"/>
      <WordRT ID="2" POS="N" Flex="true" Features="Nb=$n;Case=1" After="space"/>
    </RuleType>
    <RulePart ID="1" Frequency="4230"><WordRP ID="1" GramCats="s1"/></RulePart>
    <RulePart ID="2" Frequency="164" CFLX="NC_NXN2"><WordRP ID="1" GramCats="p1"/></RulePart>
  </Rule>

  <Rule ID="17" CFLX="NC_NXNnX" Status="true" Weight="0.1" Example="lekar specijalista interne medicine">
    <RuleType ID="1">
      <WordRT ID="1" POS="N" Flex="true" Features="Gen=$g;Nb=$n;Case=1" Markers="Hum"/>
      <WordRT ID="2" POS="N" Flex="true" Features="Nb=$n;Case=1" Markers="Hum" After="space"/>
      <WordRT ID="3" POS="N A" Flex="false" Condition="GramCats,2" After="space"/>
      <WordRT ID="4" POS="*" Flex="false" Repeat="true"/>
    </RuleType>
    <RuleType ID="2" Weight="3">
      <WordRT ID="1" POS="N" Flex="true" Features="Gen=$g;Nb=$n;Case=1" Markers="Hum"/>
      <WordRT ID="2" POS="N" Flex="true" Features="Nb=$n;Case=1" Markers="Hum" After="space"/>
      <WordRT ID="3" POS="PREP" Flex="false" After="space"/>
      <WordRT ID="4" POS="*" Flex="false" After="any"/>
      <WordRT ID="5" POS="*" Flex="false" Repeat="true" After="any"/>
    </RuleType>
    <RulePart ID="1" Frequency="4230"><WordRP ID="1" GramCats="s1"/></RulePart>
  </Rule>

  <Rule ID="18" CFLX="NC_NXN2" Status="true" Weight="5" Markers="NProp" Example="Republika Srbija">
    <RuleType ID="1">
      <WordRT ID="1" POS="N" Flex="true" Features="Gen=$g;Nb=$n;Case=1" Lemma="opština gora reka planina brdo polje more jezero banja luka selo ostrvo grad republika država kraljevina carstvo unija federacija zemlja okean zaliv nizija poluostrvo"/>
      <WordRT ID="2" POS="N" Flex="true" Features="Nb=$n;Case=1" Markers="Top" After="space"/>
    </RuleType>
    <RuleType ID="2">
      <WordRT ID="1" POS="N" Flex="true" Features="Gen=m;Nb=$n;Case=1" Markers="First"/>
      <WordRT ID="2" POS="N" Flex="true" Features="Gen=m;Nb=$n;Case=1;Anim=v" After="space" Shape="title"/>
    </RuleType>
    <RulePart ID="1" Frequency="4230"><WordRP ID="1" GramCats="s1"/></RulePart>
  </Rule>

  <Rule ID="19" CFLX="NC_N2X2" Status="true" Weight="5" Markers="NProp" Example="Desanka Maksimović">
    <RuleType ID="1">
      <WordRT ID="1" POS="N" Flex="true" Features="Gen=f;Case=1" Markers="First"/>
      <WordRT ID="2" POS="*" Flex="false" After="space" Shape="title"/>
    </RuleType>
    <RulePart ID="1" Frequency="4230"><WordRP ID="1" GramCats="s1"/></RulePart>
  </Rule>

  <Rule ID="20" CFLX="NC_AXNXN1" Status="true" Weight="5" Markers="NProp Top" Example="Narodna Republika Kina">
    <RuleType ID="1">
      <WordRT ID="1" POS="A" Flex="true" Features="Gen=$g;Nb=$n;Case=1"/>
      <WordRT ID="2" POS="N" Flex="true" Features="Gen=$g;Nb=$n;Case=1" Lemma="opština gora reka planina brdo polje more jezero banja luka selo ostrvo grad republika država kraljevina carstvo unija federacija zemlja okean zaliv nizija poluostrvo"/>
      <WordRT ID="3" POS="N" Flex="true" Features="Nb=$n;Case=1" Markers="Top" After="space"/>
    </RuleType>
    <RulePart ID="1" Frequency="4230"><WordRP ID="2" GramCats="s1"/></RulePart>
  </Rule>

  <Rule ID="21" CFLX="NC_AXNXN" Status="true" Weight="0.003" Example="glavni lekar akušer">
    <RuleType ID="1">
      <WordRT ID="1" POS="A" Flex="true" Features="Gen=$g;Nb=$n;Case=1"/>
      <WordRT ID="2" POS="N" Flex="true" Features="Gen=$g;Nb=$n;Case=1" After="space"/>
      <WordRT ID="3" POS="N" Flex="true" Features="Nb=$n;Case=1" After="space"/>
    </RuleType>
    <RuleType ID="2" Weight="100">
      <WordRT ID="1" POS="A" Flex="true" Features="Gen=$g;Nb=$n;Case=1"/>
      <WordRT ID="2" POS="N" Flex="true" Features="Gen=$g;Nb=$n;Case=1" Markers="Hum"/>
      <WordRT ID="3" POS="N" Flex="true" Features="Nb=$n;Case=1" Markers="Hum" After="space"/>
    </RuleType>
    <RulePart ID="1" Frequency="4230"><WordRP ID="2" GramCats="s1"/></RulePart>
    <RulePart ID="2" Frequency="164" CFLX="NC_AXNXN1"><WordRP ID="2" GramCats="p1"/></RulePart>
  </Rule>

  <Rule ID="22" CFLX="NC_N3XN" Status="true" Weight="0.5" Example="Bosna i Hercegovina">
    <RuleType ID="1">
      <WordRT ID="1" POS="N" Flex="true" Features="Gen=$g;Nb=$n;Case=1"/>
      <WordRT ID="2" POS="CONJ" Flex="false" Markers="Coord"/>
      <WordRT ID="3" POS="N" Flex="true" Features="Nb=$n;Case=1"/>
    </RuleType>
    <RulePart ID="1" Frequency="4230"><WordRP ID="1" GramCats="s1"/></RulePart>
    <RulePart ID="2" Frequency="164" CFLX="NC_N3XN"><WordRP ID="1" GramCats="p1"/></RulePart>
  </Rule>

  <Rule ID="23" CFLX="NC_N3XAXN" Status="true" Weight="0.5" Example="Srbija i Crna Gora">
    <RuleType ID="1">
      <WordRT ID="1" POS="N" Flex="true" Features="Gen=$g;Nb=$n;Case=1"/>
      <WordRT ID="2" POS="CONJ" Flex="false" Markers="Coord"/>
      <WordRT ID="3" POS="A" Flex="true" Features="Gen=$h;Nb=$n;Case=1"/>
      <WordRT ID="4" POS="N" Flex="true" Features="Gen=$h;Nb=$n;Case=1"/>
    </RuleType>
    <RulePart ID="1" Frequency="4230"><WordRP ID="1" GramCats="s1"/></RulePart>
  </Rule>

  <!-- Adjectives -->
  <Rule ID="24" CFLX="AC_A3XN2" Status="true" Weight="5" Example="gladan kao vuk">
    <RuleType ID="1">
      <WordRT ID="1" POS="A" Flex="true"/>
      <WordRT ID="2" POS="CONJ" Flex="false" Lemma="kao"/>
      <WordRT ID="3" POS="N" Flex="true" Condition="GramCats,s1"/>
    </RuleType>
    <RulePart ID="1" Frequency="10"><WordRP ID="1" GramCats="ams1"/></RulePart>
    <RulePart ID="2" Frequency="1"><WordRP ID="1" GramCats="afs1"/></RulePart>
  </Rule>

  <Rule ID="25" CFLX="AC_A4X AC_AnX" Status="true" Weight="0.03" Example="otporan na vodu">
    <RuleType ID="1">
      <WordRT ID="1" POS="A" Flex="true"/>
      <WordRT ID="2" POS="PREP" Flex="false" After="space"/>
      <WordRT ID="3" POS="*" Flex="false"/>
      <WordRT ID="4" POS="*" Flex="false" Repeat="true" After="any"/>
    </RuleType>
    <RuleType ID="2">
      <WordRT ID="1" POS="A" Flex="true"/>
      <WordRT ID="2" POS="CONJ" Flex="false" Lemma="kao"/>
      <WordRT ID="3" POS="*" Flex="false"/>
      <WordRT ID="4" POS="*" Flex="false" Repeat="true" After="any"/>
    </RuleType>
    <RulePart ID="1" Frequency="1"><WordRP ID="1" GramCats="ams1"/></RulePart>
  </Rule>

  <Rule ID="26" CFLX="AC_2XA AC_nXA" Status="true" Weight="0.15" Example="naučno-tehnički">
    <RuleType ID="1">
      <WordRT ID="1" POS="*" Flex="false"/>
      <WordRT ID="2" POS="A" Flex="true" After="hyphen"/>
    </RuleType>
    <RulePart ID="1" Frequency="1"><WordRP ID="2" GramCats="ams1"/></RulePart>
  </Rule>
</Rules>
