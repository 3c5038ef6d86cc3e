<?xml version="1.0" encoding="UTF-8"?>
<!-- The sound changes of Serbian declension. In each, the first case that matches is applied. -->
<Classes version="1">
  <Letters name="V">a e i o u</Letters>
  <Letters name="C">b c č ć d dž đ f g h j k l lj m n nj p q r s š t v w x y z ž</Letters>
  <Letters name="soft">č ć đ j š ž</Letters>

  <!-- vrabac, vrapca -->
  <Change name="fleeting">
    <Case from="rastao" to="rasl"/>
    <Case from="ao" to="l"/>
    <Case from="tac" to="c"/>
    <Case from="dac" to="c"/>
    <Case from="bac" to="pc"/>
    <Case from="zac" to="sc"/>
    <Case from="žac" to="šc"/>
    <Case from="stak" to="sk"/>
    <Case from="dak" to="tk"/>
    <Case from="bak" to="pk"/>
    <Case from="mozak" to="mozg"/>
    <Case from="hrbat" to="hrpt"/>
    <Case from="rstan" to="rsn"/>
    <Case from="zak" to="sk"/>
    <Case from="žak" to="šk"/>
    <Case from="đak" to="ćk"/>
    <Case from="zag" to="zg"/>
    <Case after="{V}" from="stan" to="sn"/>
    <Case from="štan" to="šn"/>
    <Case from="a{C}" to="{C}"/>
  </Change>

  <!-- sestra, sestara -->
  <Change name="inserted-a">
    <Case after="{C}" from="{C}" to="a{C}"/>
  </Change>

  <!-- radnik, radnici; početak, počeci -->
  <Change name="sibilant">
    <Case from="tk" to="c"/>
    <Case from="k" to="c"/>
    <Case from="g" to="z"/>
    <Case from="h" to="s"/>
  </Change>

  <!-- ruka, ruci; bitka, bici; but mačka, mački -->
  <Change name="feminine-sibilant">
    <Case from="ck" to="ck"/>
    <Case from="čk" to="čk"/>
    <Case from="ćk" to="ćk"/>
    <Case from="k" to="c"/>
    <Case from="g" to="z"/>
    <Case from="h" to="s"/>
  </Change>

  <!-- The whole ending of the masculine vocative: sine, vojniče, bože, konju. -->
  <Change name="vocative">
    <Case after="{soft}" to="u"/>
    <Case from="čk" to="čku"/>
    <Case from="ćk" to="ćku"/>
    <Case from="tk" to="če"/>
    <Case from="sk" to="šče"/>
    <Case from="sc" to="šče"/>
    <Case from="zg" to="zgu"/>
    <Case from="k" to="če"/>
    <Case from="c" to="če"/>
    <Case from="g" to="že"/>
    <Case from="h" to="še"/>
    <Case after="{V}" to="u"/>
    <Case to="e"/>
  </Change>

  <!-- The vowel of -om and -em: prozorom, nožem, but padežom. -->
  <Change name="instrumental">
    <Case after="ec" to="o"/>
    <Case after="ež" to="o"/>
    <Case after="eš" to="o"/>
    <Case after="{soft}" to="e"/>
    <Case after="c" to="e"/>
    <Case to="o"/>
  </Change>

  <!-- gradovi, ključevi, očevi, vicevi -->
  <Change name="long-plural">
    <Case after="{soft}" to="ev"/>
    <Case from="tric" to="tričev"/>
    <Case after="ic" to="ev"/>
    <Case from="c" to="čev"/>
    <Case to="ov"/>
  </Change>

  <!-- The stem before -u in the instrumental of i-stems: radošću, ljubavlju, glađu. -->
  <Change name="jotation">
    <Case from="st" to="šć"/>
    <Case from="sl" to="šlj"/>
    <Case from="t" to="ć"/>
    <Case from="d" to="đ"/>
    <Case from="b" to="blj"/>
    <Case from="p" to="plj"/>
    <Case from="m" to="mlj"/>
    <Case from="v" to="vlj"/>
    <Case after="ć"/>
    <Case after="đ"/>
    <Case after="j"/>
    <Case to="j"/>
  </Change>

  <!-- beo, bela; sto, stola -->
  <Change name="o-to-l">
    <Case after="{V}" from="o" to="l"/>
    <Case after="o" to="l"/>
  </Change>

  <Change name="no-vowel">
    <Case from="io" to="ij"/>
    <Case from="{V}"/>
  </Change>

  <!-- The vowel of adjective endings: novog, vrućeg. -->
  <Change name="o-or-e">
    <Case after="{soft}" to="e"/>
    <Case after="opšt" to="e"/>
    <Case to="o"/>
  </Change>

  <!-- The long dative and locative: novome, vrućemu. -->
  <Change name="long-dative">
    <Case from="o" to="ome"/>
    <Case from="e" to="emu"/>
  </Change>
</Classes>
