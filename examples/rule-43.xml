<?xml version="1.0" encoding="UTF-8"?>
<!-- A rule in the established vocabulary: a noun with three words that depend on it. -->
<Rule ID="43" CFLX="NC_N6X" Status="true">
  <RuleType ID="1">
    <WordRT ID="1" POS="N" Flex="true"/>
    <WordRT ID="2" POS="*" Flex="false" Condition="GramCats,2"/>
    <WordRT ID="3" POS="*" Flex="false" Condition="GramCats,2"/>
    <WordRT ID="4" POS="*" Flex="false" Condition="GramCats,2"/>
  </RuleType>
  <RuleType ID="2">
    <WordRT ID="1" POS="N" Flex="true"/>
    <WordRT ID="2" POS="PREP" Flex="false"/>
    <WordRT ID="3" POS="*" Flex="false" Condition="PrepAgr,2"/>
    <WordRT ID="4" POS="*" Flex="false"/>
  </RuleType>
  <RulePart ID="1" Frequency="3" Example="princ na belom konju"><WordRP ID="1" GramCats="ms1v"/></RulePart>
  <RulePart ID="2" Frequency="2"><WordRP ID="1" GramCats="ms1q"/></RulePart>
  <RulePart ID="3" Frequency="2"><WordRP ID="1" GramCats="ns1q"/></RulePart>
  <RulePart ID="4" Frequency="1"><WordRP ID="1" GramCats="fs1q"/></RulePart>
  <RulePart ID="5" Frequency="0"><WordRP ID="1" GramCats="ns1v"/></RulePart>
  <RulePart ID="6" Frequency="0"><WordRP ID="1" GramCats="fs1v"/></RulePart>
</Rule>
