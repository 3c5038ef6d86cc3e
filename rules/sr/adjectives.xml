<?xml version="1.0" encoding="UTF-8"?>
<!--
  Adjective classes, and the classes of words that do not inflect.
  A comparative or a superlative counts as an adjective of its own.
-->
<Classes version="1">
  <WordClass name="adjective" abstract="true" features="aeg">
    <Stem name="oblique"/>
    <Stem name="linked" stem="oblique" change="o-or-e"/>
    <Form codes="dms1 dms4q ms5" stem="oblique" add="i"/>
    <Form codes="dms2 dms4v dns2" stem="linked" add="g"/>
    <Form codes="dms2 dms4v dns2" stem="linked" add="ga"/>
    <Form codes="dms3 dms7 dns3 dns7" stem="linked" add="m"/>
    <Form codes="dms3 dms7 dns3 dns7" stem="linked" change="long-dative"/>
    <Form codes="ms6 ns6" stem="oblique" add="im"/>
    <Form codes="ns1 ns4 ns5" stem="linked"/>
    <Form codes="fs1 fs5 np1 np4 np5 mw2 mw4 nw2 nw4" stem="oblique" add="a"/>
    <Form codes="fs2 fp1 fp4 fp5 mp4 fw2 fw4" stem="oblique" add="e"/>
    <Form codes="fs3 fs7" stem="oblique" add="oj"/>
    <Form codes="fs4" stem="oblique" add="u"/>
    <Form codes="fs6" stem="oblique" add="om"/>
    <Form codes="mp1 mp5" stem="oblique" add="i"/>
    <Form codes="mp2 fp2 np2" stem="oblique" add="ih"/>
    <Form codes="mp3 mp6 mp7 fp3 fp6 fp7 np3 np6 np7" stem="oblique" add="im"/>
    <Form codes="mp3 mp6 mp7 fp3 fp6 fp7 np3 np6 np7" stem="oblique" add="ima"/>
  </WordClass>

  <!-- The bookish dative and locative in -omu, beside -om and -ome. -->
  <WordClass name="omu" abstract="true">
    <Form codes="dms3 dms7 dns3 dns7" stem="linked" add="m"/>
    <Form codes="dms3 dms7 dns3 dns7" stem="linked" change="long-dative"/>
    <Form codes="dms3 dms7 dns3 dns7" stem="linked" add="mu"/>
  </WordClass>

  <!-- Definite forms only -->
  <WordClass name="A2" extends="A_glavni omu" example="gradski" guess="ski čki ški ćki cki oni arni orni olni ušni ožni ežni azni"/>
  <WordClass name="A3" extends="A_glavni" example="unutrašnji" guess="{soft}i"/>
  <WordClass name="A_glavni" extends="adjective" example="glavni" guess="{C}i">
    <Stem name="oblique" drop="i"/>
  </WordClass>

  <!-- Possessive -->
  <WordClass name="A1" extends="adjective omu" without="ms1 ms4q" example="Ahilov" guess="ov ev in">
    <Form codes="ms1 ms4q ms5"/>
  </WordClass>

  <!-- With indefinite forms -->
  <WordClass name="A17" extends="adjective" example="nov" guess="{C}">
    <Form codes="kms1 kms4q"/>
    <Form codes="kms2 kms4v kns2" stem="oblique" add="a"/>
    <Form codes="kms3 kms7 kns3 kns7" stem="oblique" add="u"/>
  </WordClass>
  <WordClass name="A18" extends="A17" example="gladan" guess="{C}an {C}ak {C}ar {C}ao">
    <Stem name="oblique" change="fleeting"/>
  </WordClass>
  <WordClass name="A38" extends="A17" example="beo" guess="{V}o">
    <Stem name="oblique" change="o-to-l"/>
  </WordClass>

  <WordClass name="ADV" example="gusto"/>
  <WordClass name="CONJ" example="i"/>
  <WordClass name="NUM" example="pet"/>
  <WordClass name="PAR" example="ne"/>
  <WordClass name="PREF" example="mini"/>
  <WordClass name="PREP" example="od"/>
  <WordClass name="PRO" example="koji"/>
</Classes>
