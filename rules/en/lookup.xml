<?xml version="1.0" encoding="UTF-8"?>
<Lookup version="1">
  <Common>the of and to or that with for is an which by noun verb adjective adverb</Common>

  <Labels pos="N">noun pn</Labels>
  <Labels pos="A">adjective adj</Labels>
  <Labels pos="V">verb vb vt vi vti transitive intransitive</Labels>
  <Labels pos="ADV">adverb</Labels>
  <Labels>preposition conjunction pronoun interjection suffix prefix abbreviation</Labels>

  <Clitics pos="V">
    <Before>to be am is are was were been being have has had having will would not</Before>
  </Clitics>

  <Suffixes name="possessive" pos="N">'s ’s ' ’</Suffixes>
  <Suffixes name="adverb" pos="A" change="before-ly">ly</Suffixes>
  <Suffixes name="quality" pos="A" change="before-ly">ness</Suffixes>

  <Prefixes>
    <Joint letters="-"/>
    <Group pos="V N A">co counter de dis inter mis out over pre re sub un under</Group>
    <Group pos="N A">anti ex mega micro mini multi non post pro pseudo semi super ultra</Group>
  </Prefixes>
</Lookup>
