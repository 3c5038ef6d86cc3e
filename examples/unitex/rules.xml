<?xml version="1.0" encoding="UTF-8"?>
<Rule ID="1" CFLX="NC_NA" Status="true">
  <RuleType ID="1">
    <WordRT ID="1" POS="N" Flex="true" Features="Gen=$g;Nb=$n"/>
    <WordRT ID="2" POS="A" Flex="true" Features="Gen=$g;Nb=$n"/>
  </RuleType>
  <RulePart ID="1" Frequency="1"><WordRP ID="1" GramCats="s"/></RulePart>
</Rule>
