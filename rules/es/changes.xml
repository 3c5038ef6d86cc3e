<?xml version="1.0" encoding="UTF-8"?>
<!-- Sets of letters, and the changes of spelling, accent and stem. C is a consonant and V a vowel. -->
<Classes version="1">
  <Letters name="C">b c d f g gu h j k l m n ñ p qu r s t v w x y z</Letters>
  <Letters name="V">a e i o u</Letters>
  <Letters name="open">a e o</Letters>
  <Letters name="accented">á é í ó ú</Letters>
  <Letters name="ns">n s</Letters>
  <Letters name="se">se</Letters>

  <!-- One more syllable moves the written accent: canciones, inglesa, jóvenes. A hiatus keeps it: países. -->
  <Change name="accent">
    <Case after="{open}" from="í{ns}" to="í{ns}"/>
    <Case after="{open}" from="ú{ns}" to="ú{ns}"/>
    <Case from="á{ns}" to="a{ns}"/>
    <Case from="é{ns}" to="e{ns}"/>
    <Case from="í{ns}" to="i{ns}"/>
    <Case from="ó{ns}" to="o{ns}"/>
    <Case from="ú{ns}" to="u{ns}"/>
    <Case from="a{C+}{V}n" to="á{C+}{V}n"/>
    <Case from="e{C+}{V}n" to="é{C+}{V}n"/>
    <Case from="i{C+}{V}n" to="í{C+}{V}n"/>
    <Case from="o{C+}{V}n" to="ó{C+}{V}n"/>
    <Case from="u{C+}{V}n" to="ú{C+}{V}n"/>
  </Change>
  <Change name="z-to-c">
    <Case from="z" to="c"/>
  </Change>

  <!-- The stress itself moves: caracteres, regímenes -->
  <Change name="shift-stress">
    <Case from="ácter" to="acter"/>
    <Case from="é{C}imen" to="e{C}ímen"/>
  </Change>
  <Change name="triz">
    <Case from="dor" to="triz"/>
    <Case from="tor" to="triz"/>
  </Change>

  <!-- A verb root keeps its sound before e, and before a or o -->
  <Change name="before-e">
    <Case from="gu" to="gü"/>
    <Case from="c" to="qu"/>
    <Case from="g" to="gu"/>
    <Case from="z" to="c"/>
  </Change>
  <Change name="before-a">
    <Case from="gu" to="g"/>
    <Case from="qu" to="c"/>
    <Case from="c" to="z"/>
    <Case from="g" to="j"/>
  </Change>

  <!-- The last vowel of a verb root -->
  <Change name="diphthong">
    <Case from="^e{C+}" to="ye{C+}"/>
    <Case from="^o{C+}" to="hue{C+}"/>
    <Case after="g" from="o{C+}" to="üe{C+}"/>
    <Case from="e{C+}" to="ie{C+}"/>
    <Case from="o{C+}" to="ue{C+}"/>
    <Case from="i{C+}" to="ie{C+}"/>
    <Case from="u{C+}" to="ue{C+}"/>
  </Change>
  <Change name="raise">
    <Case from="e{C*}" to="i{C*}"/>
    <Case from="o{C*}" to="u{C*}"/>
  </Change>
  <Change name="hiatus">
    <Case from="i{C*}" to="í{C*}"/>
    <Case from="u{C*}" to="ú{C*}"/>
  </Change>

  <!-- The i of an ending before a vowel: comió, siguió, leyó, gruñó, sonrió; tuvieron, dijeron -->
  <Change name="glide">
    <Case after="gu" to="i"/>
    <Case after="qu" to="i"/>
    <Case from="ü" to="uy"/>
    <Case after="i"/>
    <Case after="ñ"/>
    <Case after="ll"/>
    <Case after="{V}" to="y"/>
    <Case to="i"/>
  </Change>
  <Change name="strong-glide">
    <Case after="j"/>
    <Case to="i"/>
  </Change>

  <!-- The i of an ending under the stress: comiste, leíste -->
  <Change name="stressed-i">
    <Case after="{open}" to="í"/>
    <Case to="i"/>
  </Change>

  <!-- ten and pon, but detén and compón -->
  <Change name="short-imperative">
    <Case from="^{C}{V}n" to="{C}{V}n"/>
    <Case from="en" to="én"/>
    <Case from="on" to="ón"/>
  </Change>

  <!-- A pronominal verb is conjugated without its clitic -->
  <Change name="drop-se">
    <Case from="rse" to="r"/>
  </Change>
  <Change name="add-y">
    <Case from="ü" to="uy"/>
    <Case to="y"/>
  </Change>

  <!-- A word loses its last vowel before a suffix: perr-ito, cas-ita, limp-ito, Carl-itos -->
  <Change name="drop-o">
    <Case from="io"/>
    <Case from="o"/>
    <Case from="e"/>
  </Change>
  <Change name="drop-a">
    <Case from="ia"/>
    <Case from="a"/>
    <Case from="e"/>
  </Change>
  <Change name="drop-any">
    <Case from="os"/>
    <Case from="as"/>
    <Case from="o"/>
    <Case from="a"/>
  </Change>

  <!-- The learned stem of an adjective: amabil-ísimo, antiqu-ísimo, fort-ísimo, celeb-érrimo -->
  <Change name="learned">
    <Case from="bl" to="bil"/>
    <Case from="igu" to="iqu"/>
    <Case from="ue{C+}" to="o{C+}"/>
    <Case from="ie{C+}" to="e{C+}"/>
  </Change>
  <Change name="errimo">
    <Case from="pobr" to="paup"/>
    <Case from="er"/>
    <Case from="r"/>
  </Change>
</Classes>
