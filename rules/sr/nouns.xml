<?xml version="1.0" encoding="UTF-8"?>
<!--
  Noun classes. A numbered name means what it does in the Serbian DELA dictionaries.
  The others are named after a word that they inflect.
-->
<Classes version="1">
  <WordClass name="animate" abstract="true" features="v"/>
  <WordClass name="singular" abstract="true" without="p w" guess=""/>
  <WordClass name="plural" abstract="true" without="s w"/>

  <!-- Masculine -->

  <WordClass name="masculine" abstract="true" features="mq">
    <Stem name="oblique"/>
    <Stem name="plural" stem="oblique"/>
    <Stem name="genitive-plural" stem="plural"/>
    <Form codes="s1"/>
    <Form codes="s2" stem="oblique" add="a"/>
    <Form codes="s3" stem="oblique" add="u"/>
    <Form codes="s4"/>
    <Form codes="s5" stem="oblique" change="vocative"/>
    <Form codes="s6" stem="oblique" change="instrumental" add="m"/>
    <Form codes="s7" stem="oblique" add="u"/>
    <Form codes="p1" stem="plural" change="sibilant" add="i"/>
    <Form codes="p2" stem="genitive-plural" add="a"/>
    <Form codes="p3" stem="plural" change="sibilant" add="ima"/>
    <Form codes="p4" stem="plural" add="e"/>
    <Form codes="p5" stem="plural" change="sibilant" add="i"/>
    <Form codes="p6 p7" stem="plural" change="sibilant" add="ima"/>
    <Form codes="w2 w4" stem="oblique" add="a"/>
  </WordClass>
  <WordClass name="living" abstract="true" features="v">
    <Form codes="s4" stem="oblique" add="a"/>
  </WordClass>

  <WordClass name="N1" extends="masculine" example="prozor" guess="{V}{C*}{V}{C+} {C}r{C+}{V}{C+} {V}{C+}r{C+} ^r{C+}{V}{C+}"/>
  <WordClass name="N2" extends="N1 living" example="lekar"/>
  <WordClass name="N10" extends="N2" example="predsednik"/>

  <WordClass name="N3" extends="masculine" example="metar" guess="{V}{C+}a{C} r{C+}a{C}">
    <Stem name="oblique" change="fleeting"/>
    <Stem name="genitive-plural"/>
  </WordClass>
  <WordClass name="N4" extends="N3 living" example="ministar"/>
  <WordClass name="N_cinilac" extends="N3" example="činilac">
    <Stem name="oblique" drop="lac" add="oc"/>
  </WordClass>
  <WordClass name="N50" extends="N_cinilac living" example="nosilac"/>

  <WordClass name="N_projekt" extends="N1" example="projekt" guess="{C}t">
    <Stem name="genitive-plural" change="inserted-a"/>
  </WordClass>
  <WordClass name="N22" extends="N_projekt living" example="student"/>

  <WordClass name="N_mesec" extends="masculine" example="mesec" guess="">
    <Form codes="p2" stem="plural" add="i"/>
  </WordClass>
  <WordClass name="N_crv" extends="N_mesec living" example="crv"/>
  <WordClass name="N_prst" extends="masculine" example="prst" guess="">
    <Form codes="p2" stem="plural" add="iju"/>
  </WordClass>
  <WordClass name="N_gost" extends="N_prst living" example="gost"/>
  <WordClass name="N_nokat" extends="N_prst" example="nokat">
    <Stem name="oblique" change="fleeting"/>
  </WordClass>

  <WordClass name="N81" extends="masculine" example="film" guess="^{C*}{V}{C+} ^{C+}">
    <Stem name="plural" stem="oblique" change="long-plural"/>
  </WordClass>
  <WordClass name="N82" extends="N81 living" example="kit"/>
  <!-- A thing in -k, -g or -h has no settled vocative (roče, roku), and the Serbian DELA gives it none. -->
  <WordClass name="N_rok" extends="N81" without="s5" example="rok" guess="^{C*}{V}{C*}k ^{C*}{V}{C*}g ^{C*}{V}{C*}h"/>
  <WordClass name="N_slucaj" extends="N81" example="slučaj" guess=""/>
  <WordClass name="N_golub" extends="N_slucaj living" example="golub"/>
  <WordClass name="N_sir" extends="N81" example="sir" guess="">
    <Stem name="plural" add="ev"/>
  </WordClass>
  <WordClass name="N_put" extends="N_sir" example="put">
    <Form codes="s6" add="em"/>
  </WordClass>
  <WordClass name="N_car" extends="N_put living" example="car"/>
  <WordClass name="N_knez" extends="N82" example="knez" guess="">
    <Stem name="plural" drop="z" add="žev"/>
    <Form codes="s5" drop="z" add="že"/>
  </WordClass>
  <WordClass name="N115" extends="N81" example="vetar" guess="anj ao">
    <Stem name="oblique" change="fleeting"/>
  </WordClass>
  <WordClass name="N_ugao" extends="N115" example="ugao" guess="ao">
    <Form codes="s5" stem="oblique" add="u"/>
  </WordClass>
  <WordClass name="N_orao" extends="N115 living" example="orao"/>
  <WordClass name="N_deo" extends="N81" example="deo" guess="{V}o">
    <Stem name="oblique" change="o-to-l"/>
  </WordClass>
  <WordClass name="N_udio" extends="masculine" example="udio" guess="">
    <Stem name="oblique" drop="io" add="jel"/>
  </WordClass>
  <WordClass name="N_dio" extends="N_deo" example="dio" guess="">
    <Stem name="oblique" drop="io" add="ijel"/>
  </WordClass>
  <WordClass name="N_soko" extends="N_deo living" example="soko"/>
  <WordClass name="N_predeo" extends="masculine" example="predeo" guess="eo">
    <Stem name="oblique" change="o-to-l"/>
  </WordClass>
  <WordClass name="N_andjeo" extends="N_predeo living" example="anđeo"/>

  <WordClass name="N_gradjanin" extends="N2" example="građanin" guess="anin">
    <Stem name="plural" drop="in"/>
  </WordClass>
  <WordClass name="N_covek" extends="N2" example="čovek" guess="">
    <Stem name="plural" drop="čovek" add="ljud"/>
    <Form codes="p2" stem="plural" add="i"/>
  </WordClass>
  <WordClass name="N_brat" extends="N2" without="p" example="brat" guess=""/>

  <WordClass name="N_auto" extends="masculine" example="auto" guess="{C}o io">
    <Stem name="oblique" change="no-vowel"/>
    <Form codes="s5"/>
    <Form codes="s6" stem="oblique" add="om"/>
  </WordClass>
  <WordClass name="N_maestro" extends="N_auto living" example="maestro"/>
  <WordClass name="N_bife" extends="masculine" example="bife" guess="{V}"/>
  <WordClass name="N_atase" extends="N_bife living" example="ataše"/>
  <WordClass name="N_viski" extends="masculine" example="viski" guess="i">
    <Stem name="oblique" add="j"/>
  </WordClass>
  <WordClass name="N_poni" extends="N_viski living" example="poni"/>

  <!-- An adjective that stands for a noun -->
  <WordClass name="N_engleski" features="mq" example="engleski" guess="ski čki ški">
    <Stem name="oblique" drop="i"/>
    <Form codes="s1 s4 s5"/>
    <Form codes="s2" stem="oblique" add="og"/>
    <Form codes="s3 s7" stem="oblique" add="om"/>
    <Form codes="s6" stem="oblique" add="im"/>
  </WordClass>

  <WordClass name="N1001" extends="N1 singular" example="Beograd"/>
  <WordClass name="N_Kragujevac" extends="N3 singular" example="Kragujevac"/>
  <WordClass name="N_Maroko" extends="N_auto singular" example="Maroko"/>
  <WordClass name="N_Alpi" extends="masculine plural" example="Alpi" guess="">
    <Stem name="oblique" drop="i"/>
  </WordClass>
  <WordClass name="N_Karlovci" extends="N_Alpi" example="Karlovci">
    <Stem name="genitive-plural" stem="oblique" change="inserted-a"/>
  </WordClass>

  <!-- Feminine in -a -->

  <WordClass name="N600" features="fq" example="linija" guess="{V}a {V}{C}a {C}r{C}a sta šta zda žda šća">
    <Stem name="oblique" drop="a"/>
    <Stem name="dative" stem="oblique"/>
    <Form codes="s1"/>
    <Form codes="s2" stem="oblique" add="e"/>
    <Form codes="s3" stem="dative" add="i"/>
    <Form codes="s4" stem="oblique" add="u"/>
    <Form codes="s5" stem="oblique" add="o"/>
    <Form codes="s6" stem="oblique" add="om"/>
    <Form codes="s7" stem="dative" add="i"/>
    <Form codes="p1" stem="oblique" add="e"/>
    <Form codes="p2" stem="oblique" add="a"/>
    <Form codes="p3" stem="oblique" add="ama"/>
    <Form codes="p4 p5" stem="oblique" add="e"/>
    <Form codes="p6 p7" stem="oblique" add="ama"/>
    <Form codes="w2 w4" stem="oblique" add="e"/>
  </WordClass>
  <WordClass name="N601" extends="N600 animate" example="žena"/>
  <WordClass name="N650" extends="N600" example="ulica" guess="ica">
    <Form codes="s5" stem="oblique" add="e"/>
  </WordClass>
  <WordClass name="N651" extends="N650 animate" example="učiteljica"/>
  <WordClass name="N612" extends="N600" example="republika" guess="{V}ka {V}ga {V}ha {C}rga {C}rha">
    <Stem name="dative" stem="oblique" change="feminine-sibilant"/>
  </WordClass>
  <WordClass name="N_supruga" extends="N612 animate" example="supruga"/>
  <WordClass name="N_ruka" extends="N612" example="ruka" guess="">
    <Form codes="p2" stem="oblique" add="u"/>
  </WordClass>

  <WordClass name="N660" extends="N600" example="služba" guess="{C}{C}a">
    <Form codes="p2" stem="oblique" add="i"/>
  </WordClass>
  <WordClass name="N_sekretarka" extends="N660 animate" example="sekretarka"/>
  <WordClass name="N_zbirka" extends="N660" example="zbirka" guess="{C}ka">
    <Stem name="dative" stem="oblique" change="feminine-sibilant"/>
  </WordClass>
  <WordClass name="N_majka" extends="N_zbirka animate" example="majka"/>
  <WordClass name="N_zemlja" extends="N600" example="zemlja" guess="{C}{C}a">
    <Form codes="p2" stem="oblique" change="inserted-a" add="a"/>
  </WordClass>
  <WordClass name="N603" extends="N_zemlja animate" example="guska"/>
  <WordClass name="N_banka" extends="N_zemlja" example="banka" guess="{C}ka">
    <Stem name="dative" stem="oblique" change="feminine-sibilant"/>
  </WordClass>
  <WordClass name="N_devojka" extends="N_banka animate" example="devojka"/>

  <!-- Both genitives of the plural: tačaka and tački. -->
  <WordClass name="two-genitives" abstract="true">
    <Form codes="p2" stem="oblique" change="inserted-a" add="a"/>
    <Form codes="p2" stem="oblique" add="i"/>
  </WordClass>
  <WordClass name="N_tacka" extends="N600 two-genitives" example="tačka" guess="čka kva"/>
  <WordClass name="N_macka" extends="N_tacka animate" example="mačka"/>
  <WordClass name="N_biljka" extends="N_zbirka two-genitives" example="biljka" guess=""/>

  <WordClass name="N623" extends="N600 singular" example="Srbija"/>
  <WordClass name="N_Amerika" extends="N612 singular" example="Amerika"/>
  <WordClass name="N_deca" extends="N601 singular" example="deca" guess=""/>
  <WordClass name="N_Marija" extends="N601" example="Marija" guess="">
    <Form codes="s5"/>
  </WordClass>
  <WordClass name="N_Francuska" extends="N623" example="Francuska">
    <Form codes="s3 s7" stem="oblique" add="oj"/>
    <Form codes="s5"/>
  </WordClass>
  <WordClass name="N624" extends="N600 plural" example="finansije" guess="e">
    <Stem name="oblique" drop="e"/>
  </WordClass>

  <!-- Masculine in -a: feminine in the plural -->

  <WordClass name="N679" extends="N601" without="s" example="sudija" guess="a">
    <Form codes="ms1"/>
    <Form codes="ms2" stem="oblique" add="e"/>
    <Form codes="ms3 ms7" stem="oblique" add="i"/>
    <Form codes="ms4" stem="oblique" add="u"/>
    <Form codes="ms5" stem="oblique" add="o"/>
    <Form codes="ms6" stem="oblique" add="om"/>
  </WordClass>
  <WordClass name="N741" extends="N679" example="ubica" guess="ica">
    <Form codes="ms5" stem="oblique" add="e"/>
  </WordClass>
  <WordClass name="N_Nikola" extends="N679" example="Nikola" guess="">
    <Form codes="ms5"/>
  </WordClass>

  <!-- Feminine i-stems -->

  <WordClass name="N704" features="fq" example="vest" guess="st">
    <Stem name="oblique"/>
    <Form codes="s1"/>
    <Form codes="s2 s3" stem="oblique" add="i"/>
    <Form codes="s4"/>
    <Form codes="s5" stem="oblique" add="i"/>
    <Form codes="s6" stem="oblique" change="jotation" add="u"/>
    <Form codes="s6 s7 p1 p2" stem="oblique" add="i"/>
    <Form codes="p3" stem="oblique" add="ima"/>
    <Form codes="p4 p5" stem="oblique" add="i"/>
    <Form codes="p6 p7" stem="oblique" add="ima"/>
    <Form codes="w2 w4" stem="oblique" add="i"/>
  </WordClass>
  <WordClass name="N_cev" extends="N704" example="cev" guess="{C}">
    <Form codes="s6" stem="oblique" add="i"/>
  </WordClass>
  <WordClass name="N_kost" extends="N704" example="kost" guess="">
    <Form codes="p2" stem="oblique" add="i"/>
    <Form codes="p2" stem="oblique" add="iju"/>
  </WordClass>
  <WordClass name="N_zver" extends="N_cev animate" example="zver"/>
  <WordClass name="N_kokos" extends="N_zver" example="kokoš" guess="">
    <Form codes="p2" stem="oblique" add="iju"/>
  </WordClass>
  <WordClass name="N_misao" extends="N704" example="misao" guess="isao">
    <Stem name="oblique" change="fleeting"/>
  </WordClass>
  <WordClass name="N_so" extends="N704" example="so" guess="">
    <Stem name="oblique" change="o-to-l"/>
  </WordClass>
  <WordClass name="N_ravan" extends="N_cev" example="ravan" guess="">
    <Stem name="oblique" change="fleeting"/>
  </WordClass>
  <WordClass name="N_grudi" extends="N704 plural" example="grudi" guess="">
    <Stem name="oblique" drop="i"/>
  </WordClass>
  <WordClass name="N_oci" extends="N_grudi" example="oči" guess="">
    <Form codes="p2" stem="oblique" add="iju"/>
  </WordClass>
  <WordClass name="N_kci" extends="N704 animate" example="kći" guess="">
    <Stem name="oblique" drop="i" add="er"/>
    <Form codes="s4" stem="oblique"/>
  </WordClass>
  <WordClass name="N_mati" extends="N601" example="mati" guess="">
    <Stem name="oblique" drop="i" add="er"/>
    <Form codes="s4" stem="oblique"/>
    <Form codes="s5"/>
  </WordClass>

  <!-- Neuter -->

  <WordClass name="N300" features="nq" example="delo" guess="{C}o {C}e">
    <Stem name="oblique" change="no-vowel"/>
    <Stem name="plural" stem="oblique"/>
    <Stem name="genitive-plural" stem="plural"/>
    <Form codes="s1"/>
    <Form codes="s2" stem="oblique" add="a"/>
    <Form codes="s3" stem="oblique" add="u"/>
    <Form codes="s4 s5"/>
    <Form codes="s6" add="m"/>
    <Form codes="s7" stem="oblique" add="u"/>
    <Form codes="p1" stem="plural" add="a"/>
    <Form codes="p2" stem="genitive-plural" add="a"/>
    <Form codes="p3" stem="plural" add="ima"/>
    <Form codes="p4 p5" stem="plural" add="a"/>
    <Form codes="p6 p7" stem="plural" add="ima"/>
    <Form codes="w2 w4" stem="oblique" add="a"/>
  </WordClass>
  <WordClass name="N_lice" extends="N300 animate" example="lice"/>
  <WordClass name="N330" extends="N300" example="carstvo" guess="{C}{C}o {C}ce">
    <Stem name="genitive-plural" stem="plural" change="inserted-a"/>
  </WordClass>
  <WordClass name="N_lisce" extends="N300 singular" example="lišće"/>
  <WordClass name="N_oko" extends="N300" without="p" example="oko" guess=""/>
  <WordClass name="N_nebo" extends="N300" example="nebo" guess="">
    <Stem name="plural" stem="oblique" add="es"/>
  </WordClass>
  <WordClass name="N_vrata" extends="N300 plural" example="vrata" guess=""/>
  <WordClass name="N_doba" extends="N300" example="doba" guess="">
    <Form codes="s6" stem="oblique" add="om"/>
  </WordClass>

  <WordClass name="N_slatko" extends="N300 singular" example="slatko">
    <Form codes="s2" stem="oblique" add="og"/>
    <Form codes="s3 s7" stem="oblique" add="om"/>
    <Form codes="s6" stem="oblique" add="im"/>
  </WordClass>

  <WordClass name="N_ime" extends="N300" example="ime" guess="me">
    <Stem name="oblique" add="n"/>
    <Form codes="s6" stem="oblique" add="om"/>
  </WordClass>
  <WordClass name="N_dugme" extends="N_ime" example="dugme" guess="e">
    <Stem name="oblique" add="t"/>
  </WordClass>
  <WordClass name="N_tele" extends="N_dugme animate" without="p" example="tele" guess=""/>
  <WordClass name="N_jaje" extends="N_dugme" example="jaje" guess="">
    <Stem name="plural" change="no-vowel"/>
  </WordClass>
  <WordClass name="N_drvo" extends="N_dugme" example="drvo" guess="">
    <Stem name="oblique" change="no-vowel" add="et"/>
  </WordClass>
  <WordClass name="N_vece" extends="N_ime" without="p" example="veče" guess="">
    <Stem name="oblique" add="r"/>
  </WordClass>
</Classes>
