<?xml version="1.0" encoding="UTF-8"?>
<!--
  The strategy. Weights and frequencies are model-labelled estimates, checked on four fifths of the English
  DELACF of unitex-lingua. The weights are far apart so that the shape of a phrase counts for more than how
  well its words are known.
-->
<Rules version="1">
  <!-- The head comes before the first preposition. In a hyphenated phrase that modifies a later word (door-to-
       door salesman), it does not. -->
  <Rule ID="preposition-2" CFLX="NC_N4X NC_NnX" Weight="100000000" Example="bird of prey">
    <RuleType ID="1">
      <WordRT ID="1" POS="N" Flex="true"/>
      <WordRT ID="2" POS="PREP" Flex="false" Markers="Link" After="space"/>
      <WordRT ID="3" POS="*" Flex="false" After="space"/>
      <WordRT ID="4" POS="*" Flex="false" Repeat="true" After="any"/>
    </RuleType>
    <RuleType ID="2">
      <WordRT ID="1" POS="N" Flex="true"/>
      <WordRT ID="2" POS="PREP" Flex="false" Lemma="at de in of" After="hyphen"/>
      <WordRT ID="3" POS="*" Flex="false" After="hyphen"/>
      <WordRT ID="4" POS="*" Flex="false" Repeat="true" After="hyphen"/>
    </RuleType>
    <RulePart ID="1" Frequency="20"><WordRP ID="1" GramCats="s"/></RulePart>
    <RulePart ID="2" Frequency="2" CFLX="NC_NnX1"><WordRP ID="1" GramCats="p"/></RulePart>
  </Rule>
  <Rule ID="preposition-3" CFLX="NC_2XNnX NC_3XNnX" Weight="3000000" Example="American way of life">
    <RuleType ID="1">
      <WordRT ID="1" POS="*" Flex="false"/>
      <WordRT ID="2" POS="N" Flex="true" After="space hyphen ' ’ '- ’- . / &amp;"/>
      <WordRT ID="3" POS="PREP" Flex="false" Markers="Link" After="space"/>
      <WordRT ID="4" POS="*" Flex="false" After="space"/>
      <WordRT ID="5" POS="*" Flex="false" Repeat="true" After="any"/>
    </RuleType>
    <RuleType ID="2">
      <WordRT ID="1" POS="*" Flex="false"/>
      <WordRT ID="2" POS="N" Flex="true" After="space"/>
      <WordRT ID="3" POS="PREP" Flex="false" Lemma="at de in of" After="hyphen"/>
      <WordRT ID="4" POS="*" Flex="false" After="hyphen"/>
      <WordRT ID="5" POS="*" Flex="false" Repeat="true" After="hyphen"/>
    </RuleType>
    <RulePart ID="1" Frequency="20"><WordRP ID="2" GramCats="s"/></RulePart>
    <RulePart ID="2" Frequency="2" CFLX="NC_2XNnX1 NC_3XNnX1"><WordRP ID="2" GramCats="p"/></RulePart>
  </Rule>
  <Rule ID="preposition-4" CFLX="NC_4XNnX NC_5XNnX" Weight="100000" Example="Newton's law of motion">
    <RuleType ID="1">
      <WordRT ID="1" POS="*" Flex="false"/>
      <WordRT ID="2" POS="*" Flex="false" After="space hyphen ' ’ '- ’- . / &amp;"/>
      <WordRT ID="3" POS="N" Flex="true" After="space hyphen ' ’ '- ’- . / &amp;"/>
      <WordRT ID="4" POS="PREP" Flex="false" Markers="Link" After="space"/>
      <WordRT ID="5" POS="*" Flex="false" After="space"/>
      <WordRT ID="6" POS="*" Flex="false" Repeat="true" After="any"/>
    </RuleType>
    <RuleType ID="2">
      <WordRT ID="1" POS="*" Flex="false"/>
      <WordRT ID="2" POS="*" Flex="false" After="space hyphen ' ’ '- ’- . / &amp;"/>
      <WordRT ID="3" POS="N" Flex="true" After="space"/>
      <WordRT ID="4" POS="PREP" Flex="false" Lemma="at de in of" After="hyphen"/>
      <WordRT ID="5" POS="*" Flex="false" After="hyphen"/>
      <WordRT ID="6" POS="*" Flex="false" Repeat="true" After="hyphen"/>
    </RuleType>
    <RulePart ID="1" Frequency="20"><WordRP ID="3" GramCats="s"/></RulePart>
    <RulePart ID="2" Frequency="2" CFLX="NC_4XNnX1 NC_5XNnX1"><WordRP ID="3" GramCats="p"/></RulePart>
  </Rule>
  <Rule ID="preposition-5" CFLX="NC_6XNnX" Weight="3000" Example="Newton's second law of motion">
    <RuleType ID="1">
      <WordRT ID="1" POS="*" Flex="false"/>
      <WordRT ID="2" POS="*" Flex="false" After="space hyphen ' ’ '- ’- . / &amp;"/>
      <WordRT ID="3" POS="*" Flex="false" After="space hyphen ' ’ '- ’- . / &amp;"/>
      <WordRT ID="4" POS="N" Flex="true" After="space hyphen ' ’ '- ’- . / &amp;"/>
      <WordRT ID="5" POS="PREP" Flex="false" Markers="Link" After="space"/>
      <WordRT ID="6" POS="*" Flex="false" After="space"/>
      <WordRT ID="7" POS="*" Flex="false" Repeat="true" After="any"/>
    </RuleType>
    <RulePart ID="1" Frequency="20"><WordRP ID="4" GramCats="s"/></RulePart>
    <RulePart ID="2" Frequency="2" CFLX="NC_6XNnX1"><WordRP ID="4" GramCats="p"/></RulePart>
  </Rule>
  <Rule ID="preposition-6" CFLX="NC_8XNnX" Weight="1000" Example="Newton's well-known law of motion">
    <RuleType ID="1">
      <WordRT ID="1" POS="*" Flex="false"/>
      <WordRT ID="2" POS="*" Flex="false" After="space hyphen ' ’ '- ’- . / &amp;"/>
      <WordRT ID="3" POS="*" Flex="false" After="space hyphen ' ’ '- ’- . / &amp;"/>
      <WordRT ID="4" POS="*" Flex="false" After="space hyphen ' ’ '- ’- . / &amp;"/>
      <WordRT ID="5" POS="N" Flex="true" After="space hyphen ' ’ '- ’- . / &amp;"/>
      <WordRT ID="6" POS="PREP" Flex="false" Markers="Link" After="space"/>
      <WordRT ID="7" POS="*" Flex="false" After="space"/>
      <WordRT ID="8" POS="*" Flex="false" Repeat="true" After="any"/>
    </RuleType>
    <RulePart ID="1" Frequency="20"><WordRP ID="5" GramCats="s"/></RulePart>
    <RulePart ID="2" Frequency="2" CFLX="NC_8XNnX1"><WordRP ID="5" GramCats="p"/></RulePart>
  </Rule>

  <!-- The head comes before an adjective, a particle or a number -->
  <Rule ID="postposed-2" CFLX="NC_N2X" Weight="1000" Example="attorney general">
    <RuleType ID="1">
      <WordRT ID="1" POS="N" Flex="true"/>
      <WordRT ID="2" POS="A" Flex="false" Markers="Post"/>
    </RuleType>
    <RuleType ID="2">
      <WordRT ID="1" POS="N" Flex="true" Lemma="adjutant attorney auditor comptroller consul director governor inspector postmaster procurator quartermaster secretary solicitor surgeon vicar"/>
      <WordRT ID="2" POS="*" Flex="false" Lemma="general"/>
    </RuleType>
    <RuleType ID="3">
      <WordRT ID="1" POS="N" Flex="true" Lemma="notary"/>
      <WordRT ID="2" POS="*" Flex="false" Lemma="public"/>
    </RuleType>
    <RuleType ID="4">
      <WordRT ID="1" POS="N" Flex="true" Markers="Agent"/>
      <WordRT ID="2" POS="PART" Flex="false"/>
    </RuleType>
    <RulePart ID="1" Frequency="20"><WordRP ID="1" GramCats="s"/></RulePart>
    <RulePart ID="2" Frequency="2" CFLX="NC_NnX1"><WordRP ID="1" GramCats="p"/></RulePart>
  </Rule>
  <Rule ID="postposed-3" CFLX="NC_2XNnX" Weight="1000" Example="deputy attorney general">
    <RuleType ID="1">
      <WordRT ID="1" POS="*" Flex="false"/>
      <WordRT ID="2" POS="N" Flex="true" After="space hyphen ' ’ '- ’- . / &amp;"/>
      <WordRT ID="3" POS="A" Flex="false" Markers="Post"/>
    </RuleType>
    <RuleType ID="2">
      <WordRT ID="1" POS="*" Flex="false"/>
      <WordRT ID="2" POS="N" Flex="true" Lemma="adjutant attorney auditor comptroller consul director governor inspector postmaster procurator quartermaster secretary solicitor surgeon vicar" After="space hyphen ' ’ '- ’- . / &amp;"/>
      <WordRT ID="3" POS="*" Flex="false" Lemma="general"/>
    </RuleType>
    <RuleType ID="3">
      <WordRT ID="1" POS="*" Flex="false"/>
      <WordRT ID="2" POS="N" Flex="true" Lemma="notary" After="space hyphen ' ’ '- ’- . / &amp;"/>
      <WordRT ID="3" POS="*" Flex="false" Lemma="public"/>
    </RuleType>
    <RuleType ID="4">
      <WordRT ID="1" POS="*" Flex="false"/>
      <WordRT ID="2" POS="N" Flex="true" Markers="Agent" After="space hyphen ' ’ '- ’- . / &amp;"/>
      <WordRT ID="3" POS="PART" Flex="false"/>
    </RuleType>
    <RulePart ID="1" Frequency="20"><WordRP ID="2" GramCats="s"/></RulePart>
    <RulePart ID="2" Frequency="2" CFLX="NC_2XNnX1 NC_3XNnX1"><WordRP ID="2" GramCats="p"/></RulePart>
  </Rule>
  <Rule ID="numbered" CFLX="NC_NnX" Weight="2" Example="chromosome 21">
    <RuleType ID="1">
      <WordRT ID="1" POS="N" Flex="true" Shape="lower"/>
      <WordRT ID="2" POS="*" Flex="false" Shape="digits" After="space"/>
    </RuleType>
    <RulePart ID="1" Frequency="20"><WordRP ID="1" GramCats="s"/></RulePart>
    <RulePart ID="2" Frequency="2" CFLX="NC_NnX1"><WordRP ID="1" GramCats="p"/></RulePart>
  </Rule>

  <!-- A last word with no reading as a noun, such as a number or a letter, takes -s -->
  <Rule ID="code" CFLX="NC_nXs" Weight="0.0000001" Example="Boeing 747">
    <RuleType ID="1">
      <WordRT ID="1" POS="*" Flex="false"/>
      <WordRT ID="2" POS="*" Flex="false" After="space hyphen ' ’ '- ’- . / &amp;"/>
    </RuleType>
    <RuleType ID="2">
      <WordRT ID="1" POS="*" Flex="false"/>
      <WordRT ID="2" POS="*" Flex="false" After="space hyphen ' ’ '- ’- . / &amp;"/>
      <WordRT ID="3" POS="*" Flex="false" After="space hyphen ' ’ '- ’- . / &amp;"/>
    </RuleType>
    <RuleType ID="3">
      <WordRT ID="1" POS="*" Flex="false"/>
      <WordRT ID="2" POS="*" Flex="false" After="space hyphen ' ’ '- ’- . / &amp;"/>
      <WordRT ID="3" POS="*" Flex="false" After="space hyphen ' ’ '- ’- . / &amp;"/>
      <WordRT ID="4" POS="*" Flex="false" After="space hyphen ' ’ '- ’- . / &amp;"/>
    </RuleType>
    <RuleType ID="4">
      <WordRT ID="1" POS="*" Flex="false"/>
      <WordRT ID="2" POS="*" Flex="false" After="space hyphen ' ’ '- ’- . / &amp;"/>
      <WordRT ID="3" POS="*" Flex="false" After="space hyphen ' ’ '- ’- . / &amp;"/>
      <WordRT ID="4" POS="*" Flex="false" After="space hyphen ' ’ '- ’- . / &amp;"/>
      <WordRT ID="5" POS="*" Flex="false" After="space hyphen ' ’ '- ’- . / &amp;"/>
    </RuleType>
    <RulePart ID="1" Frequency="1"/>
  </Rule>
  <Rule ID="woman" CFLX="NC_NXN" Weight="100" Example="woman doctor">
    <RuleType ID="1">
      <WordRT ID="1" POS="N" Flex="true" Lemma="woman gentleman" Features="Nb=s"/>
      <WordRT ID="2" POS="N" Flex="true" Features="Nb=s" After="space"/>
    </RuleType>
    <RulePart ID="1" Frequency="1"/>
  </Rule>

  <!-- Otherwise the last word is the head, even where it is no noun by itself (grown-up, forget-me-not) -->
  <Rule ID="last" CFLX="NC_2XN NC_4XN NC_nXN" Weight="1" Example="police officer">
    <RuleType ID="1">
      <WordRT ID="1" POS="*" Flex="false"/>
      <WordRT ID="2" POS="N" Flex="true" Features="Nb=s" After="space hyphen ' ’ '- ’- . / &amp;"/>
    </RuleType>
    <RuleType ID="2">
      <WordRT ID="1" POS="*" Flex="false"/>
      <WordRT ID="2" POS="*" Flex="false" After="space hyphen ' ’ '- ’- . / &amp;"/>
      <WordRT ID="3" POS="N" Flex="true" Features="Nb=s" After="space hyphen ' ’ '- ’- . / &amp;"/>
    </RuleType>
    <RuleType ID="3">
      <WordRT ID="1" POS="*" Flex="false"/>
      <WordRT ID="2" POS="*" Flex="false" After="space hyphen ' ’ '- ’- . / &amp;"/>
      <WordRT ID="3" POS="*" Flex="false" After="space hyphen ' ’ '- ’- . / &amp;"/>
      <WordRT ID="4" POS="N" Flex="true" Features="Nb=s" After="space hyphen ' ’ '- ’- . / &amp;"/>
    </RuleType>
    <RuleType ID="4">
      <WordRT ID="1" POS="*" Flex="false"/>
      <WordRT ID="2" POS="*" Flex="false" After="space hyphen ' ’ '- ’- . / &amp;"/>
      <WordRT ID="3" POS="*" Flex="false" After="space hyphen ' ’ '- ’- . / &amp;"/>
      <WordRT ID="4" POS="*" Flex="false" After="space hyphen ' ’ '- ’- . / &amp;"/>
      <WordRT ID="5" POS="N" Flex="true" Features="Nb=s" After="space hyphen ' ’ '- ’- . / &amp;"/>
    </RuleType>
    <RuleType ID="5">
      <WordRT ID="1" POS="*" Flex="false"/>
      <WordRT ID="2" POS="*" Flex="false" After="space hyphen ' ’ '- ’- . / &amp;"/>
      <WordRT ID="3" POS="*" Flex="false" After="space hyphen ' ’ '- ’- . / &amp;"/>
      <WordRT ID="4" POS="*" Flex="false" After="space hyphen ' ’ '- ’- . / &amp;"/>
      <WordRT ID="5" POS="*" Flex="false" After="space hyphen ' ’ '- ’- . / &amp;"/>
      <WordRT ID="6" POS="N" Flex="true" Features="Nb=s" After="space hyphen ' ’ '- ’- . / &amp;"/>
    </RuleType>
    <RuleType ID="6">
      <WordRT ID="1" POS="*" Flex="false"/>
      <WordRT ID="2" POS="*" Flex="false" After="space hyphen ' ’ '- ’- . / &amp;"/>
      <WordRT ID="3" POS="*" Flex="false" After="space hyphen ' ’ '- ’- . / &amp;"/>
      <WordRT ID="4" POS="*" Flex="false" After="space hyphen ' ’ '- ’- . / &amp;"/>
      <WordRT ID="5" POS="*" Flex="false" After="space hyphen ' ’ '- ’- . / &amp;"/>
      <WordRT ID="6" POS="*" Flex="false" After="space hyphen ' ’ '- ’- . / &amp;"/>
      <WordRT ID="7" POS="N" Flex="true" Features="Nb=s" After="space hyphen ' ’ '- ’- . / &amp;"/>
    </RuleType>
    <RuleType ID="7">
      <WordRT ID="1" POS="*" Flex="false"/>
      <WordRT ID="2" POS="*" Flex="false" After="space hyphen ' ’ '- ’- . / &amp;"/>
      <WordRT ID="3" POS="*" Flex="false" After="space hyphen ' ’ '- ’- . / &amp;"/>
      <WordRT ID="4" POS="*" Flex="false" After="space hyphen ' ’ '- ’- . / &amp;"/>
      <WordRT ID="5" POS="*" Flex="false" After="space hyphen ' ’ '- ’- . / &amp;"/>
      <WordRT ID="6" POS="*" Flex="false" After="space hyphen ' ’ '- ’- . / &amp;"/>
      <WordRT ID="7" POS="*" Flex="false" After="space hyphen ' ’ '- ’- . / &amp;"/>
      <WordRT ID="8" POS="N" Flex="true" Features="Nb=s" After="space hyphen ' ’ '- ’- . / &amp;"/>
    </RuleType>
    <RuleType ID="8">
      <WordRT ID="1" POS="*" Flex="false"/>
      <WordRT ID="2" POS="*" Flex="false" After="space hyphen ' ’ '- ’- . / &amp;"/>
      <WordRT ID="3" POS="*" Flex="false" After="space hyphen ' ’ '- ’- . / &amp;"/>
      <WordRT ID="4" POS="*" Flex="false" After="space hyphen ' ’ '- ’- . / &amp;"/>
      <WordRT ID="5" POS="*" Flex="false" After="space hyphen ' ’ '- ’- . / &amp;"/>
      <WordRT ID="6" POS="*" Flex="false" After="space hyphen ' ’ '- ’- . / &amp;"/>
      <WordRT ID="7" POS="*" Flex="false" After="space hyphen ' ’ '- ’- . / &amp;"/>
      <WordRT ID="8" POS="*" Flex="false" After="space hyphen ' ’ '- ’- . / &amp;"/>
      <WordRT ID="9" POS="N" Flex="true" Features="Nb=s" After="space hyphen ' ’ '- ’- . / &amp;"/>
    </RuleType>
    <RuleType ID="9">
      <WordRT ID="1" POS="*" Flex="false"/>
      <WordRT ID="2" POS="*" Flex="false" After="space hyphen ' ’ '- ’- . / &amp;"/>
      <WordRT ID="3" POS="*" Flex="false" After="space hyphen ' ’ '- ’- . / &amp;"/>
      <WordRT ID="4" POS="*" Flex="false" After="space hyphen ' ’ '- ’- . / &amp;"/>
      <WordRT ID="5" POS="*" Flex="false" After="space hyphen ' ’ '- ’- . / &amp;"/>
      <WordRT ID="6" POS="*" Flex="false" After="space hyphen ' ’ '- ’- . / &amp;"/>
      <WordRT ID="7" POS="*" Flex="false" After="space hyphen ' ’ '- ’- . / &amp;"/>
      <WordRT ID="8" POS="*" Flex="false" After="space hyphen ' ’ '- ’- . / &amp;"/>
      <WordRT ID="9" POS="*" Flex="false" After="space hyphen ' ’ '- ’- . / &amp;"/>
      <WordRT ID="10" POS="N" Flex="true" Features="Nb=s" After="space hyphen ' ’ '- ’- . / &amp;"/>
    </RuleType>
    <RulePart ID="1" Frequency="1"/>
  </Rule>
  <Rule ID="last-plural" CFLX="NC_nXN1" Weight="0.15" Example="crime figures">
    <RuleType ID="1">
      <WordRT ID="1" POS="*" Flex="false"/>
      <WordRT ID="2" POS="N" Flex="true" Features="Nb=p" After="space hyphen ' ’ '- ’- . / &amp;"/>
    </RuleType>
    <RuleType ID="2">
      <WordRT ID="1" POS="*" Flex="false"/>
      <WordRT ID="2" POS="*" Flex="false" After="space hyphen ' ’ '- ’- . / &amp;"/>
      <WordRT ID="3" POS="N" Flex="true" Features="Nb=p" After="space hyphen ' ’ '- ’- . / &amp;"/>
    </RuleType>
    <RuleType ID="3">
      <WordRT ID="1" POS="*" Flex="false"/>
      <WordRT ID="2" POS="*" Flex="false" After="space hyphen ' ’ '- ’- . / &amp;"/>
      <WordRT ID="3" POS="*" Flex="false" After="space hyphen ' ’ '- ’- . / &amp;"/>
      <WordRT ID="4" POS="N" Flex="true" Features="Nb=p" After="space hyphen ' ’ '- ’- . / &amp;"/>
    </RuleType>
    <RuleType ID="4">
      <WordRT ID="1" POS="*" Flex="false"/>
      <WordRT ID="2" POS="*" Flex="false" After="space hyphen ' ’ '- ’- . / &amp;"/>
      <WordRT ID="3" POS="*" Flex="false" After="space hyphen ' ’ '- ’- . / &amp;"/>
      <WordRT ID="4" POS="*" Flex="false" After="space hyphen ' ’ '- ’- . / &amp;"/>
      <WordRT ID="5" POS="N" Flex="true" Features="Nb=p" After="space hyphen ' ’ '- ’- . / &amp;"/>
    </RuleType>
    <RuleType ID="5">
      <WordRT ID="1" POS="*" Flex="false"/>
      <WordRT ID="2" POS="*" Flex="false" After="space hyphen ' ’ '- ’- . / &amp;"/>
      <WordRT ID="3" POS="*" Flex="false" After="space hyphen ' ’ '- ’- . / &amp;"/>
      <WordRT ID="4" POS="*" Flex="false" After="space hyphen ' ’ '- ’- . / &amp;"/>
      <WordRT ID="5" POS="*" Flex="false" After="space hyphen ' ’ '- ’- . / &amp;"/>
      <WordRT ID="6" POS="N" Flex="true" Features="Nb=p" After="space hyphen ' ’ '- ’- . / &amp;"/>
    </RuleType>
    <RuleType ID="6">
      <WordRT ID="1" POS="*" Flex="false"/>
      <WordRT ID="2" POS="*" Flex="false" After="space hyphen ' ’ '- ’- . / &amp;"/>
      <WordRT ID="3" POS="*" Flex="false" After="space hyphen ' ’ '- ’- . / &amp;"/>
      <WordRT ID="4" POS="*" Flex="false" After="space hyphen ' ’ '- ’- . / &amp;"/>
      <WordRT ID="5" POS="*" Flex="false" After="space hyphen ' ’ '- ’- . / &amp;"/>
      <WordRT ID="6" POS="*" Flex="false" After="space hyphen ' ’ '- ’- . / &amp;"/>
      <WordRT ID="7" POS="N" Flex="true" Features="Nb=p" After="space hyphen ' ’ '- ’- . / &amp;"/>
    </RuleType>
    <RuleType ID="7">
      <WordRT ID="1" POS="*" Flex="false"/>
      <WordRT ID="2" POS="*" Flex="false" After="space hyphen ' ’ '- ’- . / &amp;"/>
      <WordRT ID="3" POS="*" Flex="false" After="space hyphen ' ’ '- ’- . / &amp;"/>
      <WordRT ID="4" POS="*" Flex="false" After="space hyphen ' ’ '- ’- . / &amp;"/>
      <WordRT ID="5" POS="*" Flex="false" After="space hyphen ' ’ '- ’- . / &amp;"/>
      <WordRT ID="6" POS="*" Flex="false" After="space hyphen ' ’ '- ’- . / &amp;"/>
      <WordRT ID="7" POS="*" Flex="false" After="space hyphen ' ’ '- ’- . / &amp;"/>
      <WordRT ID="8" POS="N" Flex="true" Features="Nb=p" After="space hyphen ' ’ '- ’- . / &amp;"/>
    </RuleType>
    <RuleType ID="8">
      <WordRT ID="1" POS="*" Flex="false"/>
      <WordRT ID="2" POS="*" Flex="false" After="space hyphen ' ’ '- ’- . / &amp;"/>
      <WordRT ID="3" POS="*" Flex="false" After="space hyphen ' ’ '- ’- . / &amp;"/>
      <WordRT ID="4" POS="*" Flex="false" After="space hyphen ' ’ '- ’- . / &amp;"/>
      <WordRT ID="5" POS="*" Flex="false" After="space hyphen ' ’ '- ’- . / &amp;"/>
      <WordRT ID="6" POS="*" Flex="false" After="space hyphen ' ’ '- ’- . / &amp;"/>
      <WordRT ID="7" POS="*" Flex="false" After="space hyphen ' ’ '- ’- . / &amp;"/>
      <WordRT ID="8" POS="*" Flex="false" After="space hyphen ' ’ '- ’- . / &amp;"/>
      <WordRT ID="9" POS="N" Flex="true" Features="Nb=p" After="space hyphen ' ’ '- ’- . / &amp;"/>
    </RuleType>
    <RuleType ID="9">
      <WordRT ID="1" POS="*" Flex="false"/>
      <WordRT ID="2" POS="*" Flex="false" After="space hyphen ' ’ '- ’- . / &amp;"/>
      <WordRT ID="3" POS="*" Flex="false" After="space hyphen ' ’ '- ’- . / &amp;"/>
      <WordRT ID="4" POS="*" Flex="false" After="space hyphen ' ’ '- ’- . / &amp;"/>
      <WordRT ID="5" POS="*" Flex="false" After="space hyphen ' ’ '- ’- . / &amp;"/>
      <WordRT ID="6" POS="*" Flex="false" After="space hyphen ' ’ '- ’- . / &amp;"/>
      <WordRT ID="7" POS="*" Flex="false" After="space hyphen ' ’ '- ’- . / &amp;"/>
      <WordRT ID="8" POS="*" Flex="false" After="space hyphen ' ’ '- ’- . / &amp;"/>
      <WordRT ID="9" POS="*" Flex="false" After="space hyphen ' ’ '- ’- . / &amp;"/>
      <WordRT ID="10" POS="N" Flex="true" Features="Nb=p" After="space hyphen ' ’ '- ’- . / &amp;"/>
    </RuleType>
    <RulePart ID="1" Frequency="1"/>
  </Rule>
</Rules>
