<?xml version="1.0" encoding="UTF-8"?>
<!-- Nouns. A class is named after one of its words. -->
<Classes version="1">
  <Letters name="vowel">a e i o u</Letters>
  <Letters name="consonant">b c d f g h j k l m n p qu r s t v w x z</Letters>
  <Letters name="plain">a b c d e f g i j k l m n o p q r t u v w é gh kh ph th ah eh ih oh uh ay ey oy uy</Letters>

  <!-- Regular plurals -->
  <WordClass name="N_cat" example="cat" guess="{plain}">
    <Form codes="s"/>
    <Form codes="p" add="s"/>
  </WordClass>
  <WordClass name="N_box" example="box" guess="ss {vowel}s x z ch sh">
    <Form codes="s"/>
    <Form codes="p" add="es"/>
  </WordClass>
  <WordClass name="N_city" example="city" guess="{consonant}y">
    <Form codes="s"/>
    <Form codes="p" drop="y" add="ies"/>
  </WordClass>
  <WordClass name="N_hero" example="hero" guess="{consonant}o">
    <Form codes="s"/>
    <Form codes="p" add="es"/>
  </WordClass>
  <WordClass name="N_quiz" example="quiz" guess="quiz">
    <Form codes="s"/>
    <Form codes="p" edit="C" add="es"/>
  </WordClass>

  <!-- Native irregular plurals. The patterns admit compounds such as fireman and grandchild. -->
  <WordClass name="N_leaf" example="leaf" guess="leaf loaf sheaf thief calf half elf wolf scarf">
    <Form codes="s"/>
    <Form codes="p" drop="f" add="ves"/>
  </WordClass>
  <WordClass name="N_knife" example="knife" guess="knife wife life">
    <Form codes="s"/>
    <Form codes="p" drop="fe" add="ves"/>
  </WordClass>
  <WordClass name="N_man" example="man" guess="man">
    <Form codes="s"/>
    <Form codes="p" drop="man" add="men"/>
  </WordClass>
  <WordClass name="N_child" example="child" guess="child">
    <Form codes="s"/>
    <Form codes="p" add="ren"/>
  </WordClass>
  <WordClass name="N_ox" example="ox" guess="">
    <Form codes="s"/>
    <Form codes="p" add="en"/>
  </WordClass>
  <WordClass name="N_foot" example="foot" guess="foot">
    <Form codes="s"/>
    <Form codes="p" drop="oot" add="eet"/>
  </WordClass>
  <WordClass name="N_tooth" example="tooth" guess="tooth">
    <Form codes="s"/>
    <Form codes="p" drop="ooth" add="eeth"/>
  </WordClass>
  <WordClass name="N_goose" example="goose" guess="goose">
    <Form codes="s"/>
    <Form codes="p" drop="oose" add="eese"/>
  </WordClass>
  <WordClass name="N_mouse" example="mouse" guess="mouse">
    <Form codes="s"/>
    <Form codes="p" drop="ouse" add="ice"/>
  </WordClass>
  <WordClass name="N_person" example="person" guess="person">
    <Form codes="s"/>
    <Form codes="p" drop="rson" add="ople"/>
    <Form codes="p" add="s"/>
  </WordClass>

  <!-- Latin, Greek and other foreign plurals -->
  <WordClass name="N_crisis" example="crisis" guess="sis xis">
    <Form codes="s"/>
    <Form codes="p" drop="is" add="es"/>
  </WordClass>
  <WordClass name="N_datum" example="datum" guess="">
    <Form codes="s"/>
    <Form codes="p" drop="um" add="a"/>
  </WordClass>
  <WordClass name="N_criterion" example="criterion" guess="">
    <Form codes="s"/>
    <Form codes="p" drop="on" add="a"/>
  </WordClass>
  <WordClass name="N_stimulus" example="stimulus" guess="coccus bacillus">
    <Form codes="s"/>
    <Form codes="p" drop="us" add="i"/>
  </WordClass>
  <WordClass name="N_larva" example="larva" guess="">
    <Form codes="s"/>
    <Form codes="p" add="e"/>
  </WordClass>
  <WordClass name="N_codex" example="codex" guess="">
    <Form codes="s"/>
    <Form codes="p" drop="ex" add="ices"/>
  </WordClass>
  <WordClass name="N_matrix" example="matrix" guess="">
    <Form codes="s"/>
    <Form codes="p" drop="x" add="ces"/>
  </WordClass>
  <WordClass name="N_stoma" example="stoma" guess="">
    <Form codes="s"/>
    <Form codes="p" add="ta"/>
  </WordClass>
  <WordClass name="N_genus" example="genus" guess="">
    <Form codes="s"/>
    <Form codes="p" drop="us" add="era"/>
  </WordClass>
  <WordClass name="N_corpus" example="corpus" guess="">
    <Form codes="s"/>
    <Form codes="p" drop="us" add="ora"/>
  </WordClass>
  <WordClass name="N_foramen" example="foramen" guess="">
    <Form codes="s"/>
    <Form codes="p" drop="en" add="ina"/>
  </WordClass>
  <WordClass name="N_tableau" example="tableau" guess="">
    <Form codes="s"/>
    <Form codes="p" add="x"/>
  </WordClass>
  <WordClass name="N_kibbutz" example="kibbutz" guess="">
    <Form codes="s"/>
    <Form codes="p" add="im"/>
  </WordClass>

  <!-- Two plurals -->
  <WordClass name="N_volcano" example="volcano" guess="">
    <Form codes="s"/>
    <Form codes="p" add="es"/>
    <Form codes="p" add="s"/>
  </WordClass>
  <WordClass name="N_hoof" example="hoof" guess="">
    <Form codes="s"/>
    <Form codes="p" drop="f" add="ves"/>
    <Form codes="p" add="s"/>
  </WordClass>
  <WordClass name="N_formula" example="formula" guess="">
    <Form codes="s"/>
    <Form codes="p" add="s"/>
    <Form codes="p" add="e"/>
  </WordClass>
  <WordClass name="N_cactus" example="cactus" guess="">
    <Form codes="s"/>
    <Form codes="p" drop="us" add="i"/>
    <Form codes="p" add="es"/>
  </WordClass>
  <WordClass name="N_medium" example="medium" guess="">
    <Form codes="s"/>
    <Form codes="p" drop="um" add="a"/>
    <Form codes="p" add="s"/>
  </WordClass>
  <WordClass name="N_index" example="index" guess="">
    <Form codes="s"/>
    <Form codes="p" add="es"/>
    <Form codes="p" drop="ex" add="ices"/>
  </WordClass>
  <WordClass name="N_appendix" example="appendix" guess="">
    <Form codes="s"/>
    <Form codes="p" add="es"/>
    <Form codes="p" drop="x" add="ces"/>
  </WordClass>
  <WordClass name="N_schema" example="schema" guess="">
    <Form codes="s"/>
    <Form codes="p" add="s"/>
    <Form codes="p" add="ta"/>
  </WordClass>
  <WordClass name="N_penny" example="penny" guess="">
    <Form codes="s"/>
    <Form codes="p" drop="y" add="ies"/>
    <Form codes="p" drop="ny" add="ce"/>
  </WordClass>

  <!-- One form -->
  <WordClass name="N_sheep" example="sheep" guess="ics ese fish craft deer sheep ois">
    <Form codes="s p"/>
  </WordClass>
  <WordClass name="N_scissors" example="scissors" guess="">
    <Form codes="p"/>
  </WordClass>
</Classes>
