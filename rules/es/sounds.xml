<?xml version="1.0" encoding="UTF-8"?>
<!-- Castilian Spanish, in broad transcription. The rules and their short lists are model-written. -->
<Sounds version="1">
  <Variant name="seseo">z, and c before e or i, sound like s</Variant>
  <Variant name="yeismo">ll sounds like y</Variant>
  <Variant name="tl">tl begins a syllable, as in Mexico</Variant>

  <Vowels>a e i o u</Vowels>
  <Glides>j w i̯ u̯</Glides>
  <Consonants>p b t d k ɡ t͡ʃ f θ s ʃ ʝ x m n ɲ l ʎ ɾ r</Consonants>

  <Letters name="V">a e i o u á é í ó ú à è ò ü ï</Letters>
  <Letters name="open">a e o á é ó à è ò</Letters>
  <Letters name="front">e i é í è ï</Letters>
  <Letters name="C">b c ç d f g h j k l m n ñ p q r s t v w x z</Letters>

  <!-- Vowels. The accent marks the stress, and keeps i and u out of a diphthong: país, búho. -->
  <Read letters="á à" as="a" stressed="true"/>
  <Read letters="é è" as="e" stressed="true"/>
  <Read letters="í" as="i" stressed="true"/>
  <Read letters="ó ò" as="o" stressed="true"/>
  <Read letters="ú" as="u" stressed="true"/>
  <Read letters="a" as="a"/>
  <Read letters="e" as="e"/>
  <Read letters="o" as="o"/>

  <!-- Diphthongs, as the spelling rules count them: an h does not part them, and iu and ui always are. -->
  <Read letters="i" after="^" before="{open}" as="ʝ"/> <!-- ion, like hierba -->
  <Read letters="i" before="u{open}" as="i"/>
  <Read letters="i" before="{open}|u|ú" as="j"/>
  <Read letters="i" after="{open}|{open}h" as="i̯"/>
  <Read letters="i ï" as="i"/>
  <Read letters="u" before="i{open}" as="u"/>
  <Read letters="u ü" before="{open}|i|í" as="w"/>
  <Read letters="u" after="{open}|{open}h" as="u̯"/>
  <Read letters="u" before="h{open}|y$|y{C}" as="w"/> <!-- truhan, muy -->
  <Read letters="u ü" as="u"/>
  <Read letters="y" before="{V}" as="ʝ"/>
  <Read letters="y" after="{open}" as="i̯"/>
  <Read letters="y" as="i"/>
  <Read letters="w" before="{V}|h{V}|y" as=". w"/>
  <Read letters="w" after="{open}" as="u̯"/>
  <Read letters="w" as="w"/>

  <!-- h is silent, but hi and hu before a vowel begin a syllable: des-hie-lo, ca-ca-hue-te. -->
  <Read letters="hi" after="{V}" before="{open}" as=". j"/>
  <Read letters="hi" before="{open}" as="ʝ"/>
  <Read letters="hu" before="{open}|i|í" as=". w"/>
  <Read letters="h" as="" opens="true"/>

  <!-- Greek clusters lose their first sound at the start of a word: psicólogo, mnemónico, xilófono. -->
  <Read letters="p" after="^" before="s|t|n" as=""/>
  <Read letters="c g m" after="^" before="n" as=""/>
  <Read letters="x" after="^" as="s"/>

  <!-- The prefix sub- keeps its b: sub-ra-yar, sub-lu-nar, but su-bli-me, su-ble-var. -->
  <Read letters="b" after="^su" before="la|lá|lí|lin|lo|lu" as="b ."/>
  <Read letters="r" after="^|l|n|s|z|^sub|^ex" as="r"/>
  <Read letters="rr" as="r"/>
  <Read letters="r" as="ɾ"/>

  <Read letters="ch tch tx" as="t͡ʃ"/>
  <Read letters="c" before="{front}|y" as="θ"/>
  <Read letters="cc" before="a|o|u|á|ó|ú|l|r" as="k"/>
  <Read letters="qu" before="{front}|y" as="k"/>
  <Read letters="ck kk c k q" as="k"/>
  <Read letters="gu" before="{front}" as="ɡ"/>
  <Read letters="g" before="{front}" as="x"/>
  <Read letters="gg g" as="ɡ"/>
  <Read letters="j" as="x"/>
  <Read letters="ll" before="$|{C}" as="l"/>
  <Read letters="ll" as="ʎ"/>
  <Read letters="l" as="l"/>

  <!-- Old spellings of place names keep x for j: México, Texas, Oaxaca. -->
  <Read letters="x" after="me|mé" before="ic|iq" as="x"/>
  <Read letters="x" after="^te" before="as$|an" as="x"/>
  <Read letters="x" after="^oa" as="x"/>
  <Read letters="x" as="k s"/>

  <!-- sh is a sound of loanwords, unless its s ends a prefix: deshacer, trashumante. -->
  <Read letters="s" after="de|tra|tran|^di|^ci" before="h{V}" as="s"/>
  <Read letters="sh" as="ʃ"/>

  <!-- Loanwords write some consonants twice. Native nn and bb are two sounds: innato, subbase. -->
  <Read letters="ss s ç" as="s"/>
  <Read letters="zz z" as="θ"/>
  <Read letters="ph ff f" as="f"/>
  <Read letters="pp p" as="p"/>
  <Read letters="tt t" as="t"/>
  <Read letters="dd d" as="d"/>
  <Read letters="mm m" as="m"/>
  <Read letters="b v" as="b"/>
  <Read letters="ng" before="$|s$" as="n"/> <!-- ranking -->
  <Read letters="n" as="n"/>
  <Read letters="ñ" as="ɲ"/>

  <Onsets>{consonant} | p ɾ | b ɾ | f ɾ | t ɾ | d ɾ | k ɾ | ɡ ɾ | p l | b l | f l | k l | ɡ l</Onsets>
  <Onsets variant="tl">t l</Onsets>

  <!-- Without an accent. A final y is a vowel only after a consonant: whisky, but virrey. -->
  <Stress ends="{V}|{V}n|{V}s|{C}y|{C}ys" syllable="-2"/>
  <Stress syllable="-1"/>
  <!-- An adverb keeps its adjective's stress. The exceptions are adjectives, and verbs in -mentar. -->
  <Suffix letters="mente" after="a|e|l|n|r|s|z"
          unless="^de|cle|^vehe|^la|^se|^fer|^ce|^ator|^a|
                  ^incre|^imple|^comple|^suple|^funda|^regla|^parla|^orna|^jura|^sacra"/>
  <Unstressed>
    el la lo los las me te se le les nos os mi mis tu tus su sus a al ante con de del desde en entre hacia
    hasta para por sin tras y e ni o u que pero aunque porque si como cuando donde
  </Unstressed>

  <Change from="n" to="m" before="p | b | . p | . b"/>
  <Change from="s" to="e s" after="^" before="p | t | k | b | m | n | l | f"/> <!-- stop -->
  <Change variant="seseo" from="θ" to="s"/>
  <Change variant="yeismo" from="ʎ" to="ʝ"/>
  <Change from="s" to="" before="s"/> <!-- exsenador, and piscina with seseo -->

  <!-- A line does not end between vowels, even across an h, nor after a word's lone first vowel. -->
  <NoBreak after="{V}" before="{V}|h{V}"/>
  <NoBreak after="^{V}|^y"/>

  <!-- A word without a vowel is spelled out: DVD. -->
  <Name letter="b" as="be"/>    <Name letter="c" as="ce"/>    <Name letter="d" as="de"/>
  <Name letter="f" as="efe"/>   <Name letter="g" as="ge"/>    <Name letter="h" as="hache"/>
  <Name letter="j" as="jota"/>  <Name letter="k" as="ka"/>    <Name letter="l" as="ele"/>
  <Name letter="m" as="eme"/>   <Name letter="n" as="ene"/>   <Name letter="ñ" as="eñe"/>
  <Name letter="p" as="pe"/>    <Name letter="q" as="cu"/>    <Name letter="r" as="erre"/>
  <Name letter="s" as="ese"/>   <Name letter="t" as="te"/>    <Name letter="v" as="uve"/>
  <Name letter="x" as="equis"/> <Name letter="z" as="zeta"/>  <Name letter="w" as="uve doble"/>
</Sounds>
