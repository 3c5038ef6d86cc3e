<?xml version="1.0" encoding="UTF-8"?>
<!-- Adjectives, and the words that never change. -->
<Classes version="1">
  <!-- With a feminine -->
  <WordClass name="A_alto" extends="N_amigo" example="alto" guess="o"/>
  <WordClass name="A_hablador" extends="N_profesor" example="hablador" guess="or és án ín ón ol uz"/>
  <WordClass name="A_grandote" extends="N_jefe" example="grandote" guess="ote ete"/>

  <!-- One form for both genders -->
  <WordClass name="A_verde" extends="N_artista" example="verde" guess="e ista ísta ita ota ata eta cida cola ícola"/>
  <WordClass name="A_azul" extends="N_joven" example="azul" guess="l z ar ior ún en"/>
  <WordClass name="A_hindu" extends="N_hindu" example="hindú" guess="í ú"/>
  <WordClass name="A_gratis" extends="N_guardaespaldas" example="gratis" guess=""/>

  <!-- Short forms that stand before a noun -->
  <WordClass name="A_buen" example="buen" guess="">
    <Form codes="ms"/>
    <Form codes="mp" add="os"/>
    <Form codes="fs" add="a"/>
    <Form codes="fp" add="as"/>
  </WordClass>
  <WordClass name="A_gran" example="gran" guess="">
    <Form codes="ms fs"/>
    <Form codes="mp fp" add="des"/>
  </WordClass>

  <!-- Closed classes -->
  <WordClass name="DET_el" example="el" guess="">
    <Form codes="ms"/>
    <Form codes="mp" drop="el" add="los"/>
    <Form codes="fs" drop="el" add="la"/>
    <Form codes="fp" drop="el" add="las"/>
    <Form codes="ns" drop="el" add="lo"/>
  </WordClass>
  <WordClass name="DET_un" extends="A_buen" example="un"/>
  <WordClass name="DET_este" extends="N_jefe" example="este">
    <Form codes="mp" drop="e" add="os"/>
  </WordClass>
  <WordClass name="DET_aquel" example="aquel" guess="">
    <Form codes="ms"/>
    <Form codes="mp" add="los"/>
    <Form codes="fs" add="la"/>
    <Form codes="fp" add="las"/>
  </WordClass>
  <WordClass name="DET_otro" extends="N_amigo" example="otro" guess=""/>
  <WordClass name="DET_mi" extends="N_artista" example="mi" guess=""/>
  <WordClass name="ADV" guess="mente"/>
  <WordClass name="CONJ"/>
  <WordClass name="INTJ"/>
  <WordClass name="PREP"/>
  <WordClass name="PRON"/>
</Classes>
