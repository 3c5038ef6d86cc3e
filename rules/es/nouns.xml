<?xml version="1.0" encoding="UTF-8"?>
<!--
  Nouns. A class is named after one of its words. Each kind of plural has a masculine class, a feminine one,
  and one for both genders.
-->
<Classes version="1">
  <!-- Plural in -s. The patterns keep out pronominal infinitives in -rse. -->
  <WordClass name="N_libro" example="libro" features="m" guess="a o i u á é ó {V}e be ce de fe ge he je ke le me ne ñe pe re te ve xe ye ze {V}se nse pse lse">
    <Form codes="s"/>
    <Form codes="p" add="s"/>
  </WordClass>
  <WordClass name="N_casa" extends="N_libro" example="casa" features="f"/>
  <WordClass name="N_artista" example="artista" guess="a te be le ce">
    <Form codes="ms fs"/>
    <Form codes="mp fp" add="s"/>
  </WordClass>
  <WordClass name="N_robot" extends="N_libro" example="robot" guess="b c f g h k m p t v w {C}y"/>
  <WordClass name="N_web" extends="N_robot" example="web" features="f" guess=""/>
  <WordClass name="N_jersey" example="jersey" features="m" guess="">
    <Form codes="s"/>
    <Form codes="p" drop="y" add="is"/>
  </WordClass>

  <!-- Plural in -es. An unknown word that looks like an infinitive is never taken for a noun. -->
  <WordClass name="N_papel" example="papel" features="m" guess="l n d j z x {V}y {accented}s or ur {accented}{C+}ar {accented}{C+}er {accented}{C+}ir ^{C+}{V}s">
    <Form codes="s"/>
    <Form codes="p" change="accent z-to-c" add="es"/>
  </WordClass>
  <WordClass name="N_ciudad" extends="N_papel" example="ciudad" features="f"/>
  <!-- Having no endings, this is only for words that a dictionary calls nouns. -->
  <WordClass name="N_collar" extends="N_papel" example="collar" guess="ar er ir"/>
  <WordClass name="N_joven" example="joven" guess="l">
    <Form codes="ms fs"/>
    <Form codes="mp fp" change="accent z-to-c" add="es"/>
  </WordClass>
  <WordClass name="N_caracter" extends="N_papel" example="carácter" guess="">
    <Form codes="p" change="shift-stress" add="es"/>
  </WordClass>

  <!-- Plural in -es or -s -->
  <WordClass name="N_rubi" example="rubí" features="m" guess="í ú">
    <Form codes="s"/>
    <Form codes="p" add="es"/>
    <Form codes="p" add="s"/>
  </WordClass>
  <WordClass name="N_huri" extends="N_rubi" example="hurí" features="f"/>
  <WordClass name="N_hindu" example="hindú" guess="í ú">
    <Form codes="ms fs"/>
    <Form codes="mp fp" add="es"/>
    <Form codes="mp fp" add="s"/>
  </WordClass>

  <!-- One form -->
  <WordClass name="N_lunes" example="lunes" features="m" guess="{V}s {C}s x">
    <Form codes="s p"/>
  </WordClass>
  <WordClass name="N_crisis" extends="N_lunes" example="crisis" features="f"/>
  <WordClass name="N_guardaespaldas" example="guardaespaldas" guess="{V}s {C}s x">
    <Form codes="ms fs mp fp"/>
  </WordClass>
  <WordClass name="N_enseres" example="enseres" guess="">
    <Form codes="mp"/>
  </WordClass>
  <WordClass name="N_afueras" example="afueras" guess="">
    <Form codes="fp"/>
  </WordClass>

  <!-- A masculine with a feminine -->
  <WordClass name="N_amigo" example="amigo" guess="o">
    <Stem name="feminine" drop="o" add="a"/>
    <Form codes="ms"/>
    <Form codes="mp" add="s"/>
    <Form codes="fs" stem="feminine"/>
    <Form codes="fp" stem="feminine" add="s"/>
  </WordClass>
  <WordClass name="N_jefe" extends="N_amigo" example="jefe" guess="">
    <Stem name="feminine" drop="e" add="a"/>
  </WordClass>
  <WordClass name="N_profesor" extends="N_amigo" example="profesor" guess="or és án ín ón ol uz">
    <Stem name="feminine" change="accent" add="a"/>
    <Form codes="mp" change="accent z-to-c" add="es"/>
  </WordClass>
  <WordClass name="N_actor" extends="N_profesor" example="actor" guess="">
    <Stem name="feminine" change="triz"/>
    <Form codes="fp" stem="feminine" change="z-to-c" add="es"/>
  </WordClass>
  <WordClass name="N_alcalde" extends="N_amigo" example="alcalde" guess="">
    <Stem name="feminine" drop="e" add="esa"/>
  </WordClass>
  <WordClass name="N_abad" extends="N_profesor" example="abad" guess="">
    <Stem name="feminine" change="accent" add="esa"/>
  </WordClass>
  <WordClass name="N_profeta" extends="N_amigo" example="profeta" guess="">
    <Stem name="feminine" edit="L" add="isa"/>
  </WordClass>
  <WordClass name="N_rey" extends="N_profesor" example="rey" guess="">
    <Stem name="feminine" drop="y" add="ina"/>
  </WordClass>
  <WordClass name="N_heroe" extends="N_amigo" example="héroe" guess="">
    <Stem name="feminine" drop="éroe" add="eroína"/>
  </WordClass>
</Classes>
