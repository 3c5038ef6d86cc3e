<?xml version="1.0" encoding="UTF-8"?>
<!-- Adjectives, whose positive has no code, and the words that never change. -->
<Classes version="1">
  <!-- Compared with more and most -->
  <WordClass name="A_useful" example="useful"/>

  <!-- Compared by endings -->
  <WordClass name="A_tall" example="tall" guess="{consonant}">
    <Stem name="base"/>
    <Form/>
    <Form codes="C" stem="base" add="er"/>
    <Form codes="S" stem="base" add="est"/>
  </WordClass>
  <WordClass name="A_large" extends="A_tall" example="large" guess="e">
    <Stem name="base" drop="e"/>
  </WordClass>
  <WordClass name="A_happy" extends="A_tall" example="happy" guess="{consonant}y">
    <Stem name="base" drop="y" add="i"/>
  </WordClass>
  <WordClass name="A_big" extends="A_tall" example="big" guess="{consonant}{vowel}{consonant}">
    <Stem name="base" edit="C"/>
  </WordClass>
  <WordClass name="A_good" example="good" guess="">
    <Form/>
    <Form codes="C" drop="good" add="better"/>
    <Form codes="S" drop="good" add="best"/>
  </WordClass>
  <WordClass name="A_bad" example="bad" guess="">
    <Form/>
    <Form codes="C" drop="bad" add="worse"/>
    <Form codes="S" drop="bad" add="worst"/>
  </WordClass>
  <WordClass name="A_far" example="far" guess="">
    <Form/>
    <Form codes="C" add="ther"/>
    <Form codes="C" drop="ar" add="urther"/>
    <Form codes="S" add="thest"/>
    <Form codes="S" drop="ar" add="urthest"/>
  </WordClass>

  <!-- Closed classes -->
  <WordClass name="ADV"/>
  <WordClass name="CONJ"/>
  <WordClass name="DET"/>
  <WordClass name="INTJ"/>
  <WordClass name="PART"/>
  <WordClass name="PREP"/>
  <WordClass name="PRO"/>

  <!-- Before -ly and -ness: happi-ly, simp-ly, tru-ly, ful-ly, basical-ly -->
  <Change name="before-ly">
    <Case from="y" to="i"/>
    <Case from="le"/>
    <Case from="ue" to="u"/>
    <Case from="ll" to="l"/>
    <Case from="ic" to="ical"/>
  </Change>
</Classes>
