<?xml version="1.0" encoding="UTF-8"?>
<Pack version="1" lang="en" name="English">
  <Script name="Latn" letters="a b c d e f g h i j k l m n o p q r s t u v w x y z"/>

  <Category name="Tense">
    <Value letter="W" name="infinitive"/>
    <Value letter="G" name="present participle"/>
    <Value letter="K" name="past participle"/>
    <Value letter="P" name="present"/>
    <Value letter="I" name="past"/>
  </Category>
  <Category name="Degree">
    <Value letter="C" name="comparative"/>
    <Value letter="S" name="superlative"/>
  </Category>
  <Category name="Pers">
    <Value letter="1" name="first person"/>
    <Value letter="2" name="second person"/>
    <Value letter="3" name="third person"/>
  </Category>
  <Category name="Gen">
    <Value letter="m" name="masculine"/>
    <Value letter="f" name="feminine"/>
    <Value letter="n" name="neuter"/>
  </Category>
  <Category name="Nb">
    <Value letter="s" name="singular"/>
    <Value letter="p" name="plural"/>
  </Category>

  <Markers compound="Comp" inherited="Hum"/>
  <Headings>
    compound compounds entry entries expression expressions headword headwords keyword keywords lemma lemmas
    phrase phrases query queries term terms word words
  </Headings>
</Pack>
