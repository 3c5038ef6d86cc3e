<?xml version="1.0" encoding="UTF-8"?>
<!-- Labels, clitics and productive affixes. MOFDEM is a model for Spanish, so this pack is the default. -->
<Lookup version="1" default="true">
  <Common>de la el que en y los las del un una con por para se es</Common>
  <Accents>á é í ó ú</Accents>

  <Labels pos="N">sustantivo sust s nombre noun com amb</Labels>
  <Labels pos="N" features="m">m masc masculino masculine</Labels>
  <Labels pos="N" features="f">f fem femenino feminine</Labels>
  <Labels pos="A">adjetivo adj adjective</Labels>
  <Labels pos="V">verbo verb vb tr intr prnl vt vi vr vti impers transitivo intransitivo pronominal</Labels>
  <Labels pos="ADV">adverbio adverb</Labels>
  <Labels pos="DET">artículo art determinante article determiner</Labels>
  <Labels pos="PRON">pronombre pronoun</Labels>
  <Labels pos="PREP">preposición preposition</Labels>
  <Labels pos="CONJ">conjunción conjunction</Labels>
  <Labels pos="INTJ">interjección interj interjection</Labels>
  <Labels>sufijo suf prefijo pref suffix prefix abreviatura abrev</Labels>

  <Clitics pos="V" hosts="W G Y" most="3" short="r d ^{C*}{V+}{C*} ten pon ven haz sal">
    <Slot>se</Slot>
    <Slot>te os</Slot>
    <Slot>me nos</Slot>
    <Slot>le les</Slot>
    <Slot>lo la los las</Slot>
    <!-- sentémonos, démoselo, sentaos -->
    <Joint letters="s" after="mo" before="nos se os"/>
    <Joint letters="d" after="a e i í" before="os"/>
    <!-- arrepentirme, from arrepentirse -->
    <Joint letters="se" after="r"/>
    <Before>
      me te se nos os lo la los las le les no
      he has ha hemos habéis han había habías habíamos habíais habían hube hubiste hubo hubimos hubisteis hubieron
      habré habrás habrá habremos habréis habrán habría habrías habríamos habríais habrían
      haya hayas hayamos hayáis hayan hubiera hubieras hubiéramos hubierais hubieran
      hubiese hubieses hubiésemos hubieseis hubiesen haber habiendo
    </Before>
  </Clitics>

  <!-- A suffix that starts with e or i keeps the sound before it: poquito, amiguito, pececito. -->
  <Suffixes name="diminutive" pos="N A ADV" base="ms" change="drop-o before-e" endings="o os">it ill ic ecit ecill ecic ezuel</Suffixes>
  <Suffixes name="diminutive" pos="N A ADV" base="fs" change="drop-a before-e" endings="a as">it ill ic ecit ecill ecic ezuel in et</Suffixes>
  <Suffixes name="diminutive" pos="N A" base="ms" change="drop-o before-e">ín ines ete etes iño iños</Suffixes>
  <Suffixes name="diminutive" pos="N A" base="ms" change="drop-o" endings="o os">uel uc ít íll</Suffixes>
  <Suffixes name="diminutive" pos="N A" base="fs" change="drop-a" endings="a as">uel uc ít íll</Suffixes>
  <Suffixes name="diminutive" pos="N A" base="s" endings="o os a as">cit cill cic zuel cecit cecill</Suffixes>
  <!-- The vowel does not tell the gender: manita, fotito, mapita, lejitos -->
  <Suffixes name="diminutive" pos="N A ADV" change="drop-any before-e" endings="o os a as" rare="true">it ill ic ecit ecill</Suffixes>
  <Suffixes name="diminutive" pos="V" base="G" change="drop-o" rare="true">ito</Suffixes>

  <Suffixes name="augmentative" pos="N A" base="ms" change="drop-o">azo azos ón ones ote otes</Suffixes>
  <Suffixes name="augmentative" pos="N A" base="fs" change="drop-a" endings="a as">az on ot</Suffixes>
  <Suffixes name="augmentative" pos="N A ADV" change="drop-any" rare="true">azo azos ón ones ote otes</Suffixes>
  <Suffixes name="pejorative" pos="N A" base="ms" change="drop-o" endings="o os">uch ac aj ej uz orr astr</Suffixes>
  <Suffixes name="pejorative" pos="N A" base="fs" change="drop-a" endings="a as">uch ac aj ej uz orr astr</Suffixes>

  <Suffixes name="superlative" pos="A ADV" base="ms" change="drop-o learned before-e" endings="o os a as">ísim císim</Suffixes>
  <Suffixes name="superlative" pos="A" base="ms" change="drop-o errimo" endings="o os a as">érrim</Suffixes>
  <Suffixes name="superlative" pos="ADV N A" change="drop-any before-e" endings="o os a as" rare="true">ísim</Suffixes>
  <Suffixes name="superlative" pos="V" base="Kms" change="drop-o" endings="o os a as" rare="true">ísim</Suffixes>
  <Suffixes name="adverb" pos="A" base="fs">mente</Suffixes>
  <Suffixes name="adverb" pos="V" base="Kfs" rare="true">mente</Suffixes>

  <Prefixes>
    <Joint letters="-"/>
    <!-- antirrobo, prerrománico -->
    <Joint letters="r" after="a e i o" before="r"/>
    <Group pos="V N A">
      ante auto co contra des entre hiper infra inter micro pos post pre re semi sobre sub super tele trans tras
      ultra video
    </Group>
    <Group pos="V N A ADV">archi requete recontra super mal</Group>
    <Group pos="N A">
      anti bi bio ciber cuasi eco euro ex extra intra macro maxi mega meta mini mono multi neo pluri poli pro proto
      pseudo seudo supra tri vice
    </Group>
    <Group pos="A N" before="a c d e f g h i j m n o q s t u v">in</Group>
    <Group pos="A N" before="b p">im</Group>
    <Group pos="A N" before="l r">i</Group>
  </Prefixes>
</Lookup>
