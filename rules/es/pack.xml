<?xml version="1.0" encoding="UTF-8"?>
<Pack version="1" lang="es" name="Spanish">
  <Script name="Latn" letters="a b c d e f g h i j k l m n ñ o p q r s t u v w x y z"/>
  <Spelling name="ascii" from="á é í ó ú ü ñ" to="a e i o u u n"/>

  <Category name="Tense">
    <Value letter="W" name="infinitive"/>
    <Value letter="G" name="gerund"/>
    <Value letter="K" name="participle"/>
    <Value letter="P" name="present"/>
    <Value letter="I" name="imperfect"/>
    <Value letter="J" name="preterite"/>
    <Value letter="F" name="future"/>
    <Value letter="C" name="conditional"/>
    <Value letter="S" name="present subjunctive"/>
    <Value letter="T" name="imperfect subjunctive in -ra"/>
    <Value letter="Q" name="imperfect subjunctive in -se"/>
    <Value letter="R" name="future subjunctive"/>
    <Value letter="Y" name="imperative"/>
    <Value letter="Z" name="negative imperative"/>
  </Category>
  <Category name="Pers">
    <Value letter="1" name="first person"/>
    <Value letter="2" name="second person"/>
    <Value letter="3" name="third person"/>
  </Category>
  <Category name="Gen">
    <Value letter="m" name="masculine"/>
    <Value letter="f" name="feminine"/>
    <Value letter="n" name="neuter"/>
  </Category>
  <Category name="Nb">
    <Value letter="s" name="singular"/>
    <Value letter="p" name="plural"/>
  </Category>

  <Markers compound="Comp" inherited="Hum"/>
  <Headings>
    compuesto compuestos concepto conceptos consulta consultas entrada entradas expresión expresiones frase
    frases lema lemas locución locuciones palabra palabras término términos termino terminos vocablo vocablos
    voz voces
  </Headings>
</Pack>
