<?xml version="1.0" encoding="UTF-8"?>
<!--
  Verbs. A class is named after one of its words. Spelling changes (saqué, venzo, leyó) need no class of their
  own. The stems are: root; stressed, the root where it bears the stress (piens-); raised (sint-); first, that
  of the first person and the subjunctive (teng-); preterite (tuv-); past (tuvie-); future (tendr-). In a
  pattern, {se*} admits the pronominal verb.
-->
<Classes version="1">
  <WordClass name="V_any" abstract="true">
    <Stem name="infinitive" change="drop-se"/>
    <Stem name="future" stem="infinitive"/>
    <Form codes="W"/>
    <Form codes="F1s" stem="future" add="é"/>
    <Form codes="F2s" stem="future" add="ás"/>
    <Form codes="F3s" stem="future" add="á"/>
    <Form codes="F1p" stem="future" add="emos"/>
    <Form codes="F2p" stem="future" add="éis"/>
    <Form codes="F3p" stem="future" add="án"/>
    <Form codes="C1s C3s" stem="future" add="ía"/>
    <Form codes="C2s" stem="future" add="ías"/>
    <Form codes="C1p" stem="future" add="íamos"/>
    <Form codes="C2p" stem="future" add="íais"/>
    <Form codes="C3p" stem="future" add="ían"/>
    <Form codes="T1s T3s" stem="past" add="ra"/>
    <Form codes="T2s" stem="past" add="ras"/>
    <Form codes="T1p" stem="past-accented" add="ramos"/>
    <Form codes="T2p" stem="past" add="rais"/>
    <Form codes="T3p" stem="past" add="ran"/>
    <Form codes="Q1s Q3s" stem="past" add="se"/>
    <Form codes="Q2s" stem="past" add="ses"/>
    <Form codes="Q1p" stem="past-accented" add="semos"/>
    <Form codes="Q2p" stem="past" add="seis"/>
    <Form codes="Q3p" stem="past" add="sen"/>
    <Form codes="R1s R3s" stem="past" add="re"/>
    <Form codes="R2s" stem="past" add="res"/>
    <Form codes="R1p" stem="past-accented" add="remos"/>
    <Form codes="R2p" stem="past" add="reis"/>
    <Form codes="R3p" stem="past" add="ren"/>
    <Form codes="J3p" stem="past" add="ron"/>
    <Form codes="Kms" stem="participle"/>
    <Form codes="Kmp" stem="participle" add="s"/>
    <Form codes="Kfs" stem="participle" drop="o" add="a"/>
    <Form codes="Kfp" stem="participle" drop="o" add="as"/>
    <Form codes="Y2p" stem="infinitive" drop="r" add="d"/>
  </WordClass>

  <!-- A preterite stressed on its root: tuve, dijo -->
  <WordClass name="V_strong" abstract="true">
    <Stem name="preterite-glide" stem="preterite" change="strong-glide"/>
    <Stem name="past" stem="preterite-glide" add="e"/>
    <Stem name="past-accented" stem="preterite-glide" add="é"/>
    <Form codes="J1s" stem="preterite" add="e"/>
    <Form codes="J2s" stem="preterite" add="iste"/>
    <Form codes="J3s" stem="preterite" add="o"/>
    <Form codes="J1p" stem="preterite" add="imos"/>
    <Form codes="J2p" stem="preterite" add="isteis"/>
  </WordClass>

  <!-- Freído and frito -->
  <WordClass name="V_two-participles" abstract="true">
    <Form codes="Kms" stem="participle"/>
    <Form codes="Kmp" stem="participle" add="s"/>
    <Form codes="Kfs" stem="participle" drop="o" add="a"/>
    <Form codes="Kfp" stem="participle" drop="o" add="as"/>
    <Form codes="Kms" stem="strong-participle"/>
    <Form codes="Kmp" stem="strong-participle" add="s"/>
    <Form codes="Kfs" stem="strong-participle" drop="o" add="a"/>
    <Form codes="Kfp" stem="strong-participle" drop="o" add="as"/>
  </WordClass>

  <!-- Verbs in -ar -->
  <WordClass name="V_cantar" extends="V_any" example="cantar" guess="ar{se*}">
    <Stem name="root" stem="infinitive" drop="ar"/>
    <Stem name="stressed" stem="root"/>
    <Stem name="root-e" stem="root" change="before-e"/>
    <Stem name="stressed-e" stem="stressed" change="before-e"/>
    <Stem name="past" stem="root" add="a"/>
    <Stem name="past-accented" stem="root" add="á"/>
    <Stem name="participle" stem="root" add="ado"/>
    <Form codes="G" stem="root" add="ando"/>
    <Form codes="P1s" stem="stressed" add="o"/>
    <Form codes="P2s" stem="stressed" add="as"/>
    <Form codes="P3s" stem="stressed" add="a"/>
    <Form codes="P1p" stem="root" add="amos"/>
    <Form codes="P2p" stem="root" add="áis"/>
    <Form codes="P3p" stem="stressed" add="an"/>
    <Form codes="I1s I3s" stem="root" add="aba"/>
    <Form codes="I2s" stem="root" add="abas"/>
    <Form codes="I1p" stem="root" add="ábamos"/>
    <Form codes="I2p" stem="root" add="abais"/>
    <Form codes="I3p" stem="root" add="aban"/>
    <Form codes="J1s" stem="root-e" add="é"/>
    <Form codes="J2s" stem="root" add="aste"/>
    <Form codes="J3s" stem="root" add="ó"/>
    <Form codes="J1p" stem="root" add="amos"/>
    <Form codes="J2p" stem="root" add="asteis"/>
    <Form codes="S1s S3s Z3s Y3s" stem="stressed-e" add="e"/>
    <Form codes="S2s Z2s" stem="stressed-e" add="es"/>
    <Form codes="S1p Z1p Y1p" stem="root-e" add="emos"/>
    <Form codes="S2p Z2p" stem="root-e" add="éis"/>
    <Form codes="S3p Z3p Y3p" stem="stressed-e" add="en"/>
    <Form codes="Y2s" stem="stressed" add="a"/>
  </WordClass>
  <WordClass name="V_pensar" extends="V_cantar" example="pensar" guess="e{C+}ar{se*}">
    <Stem name="stressed" stem="root" change="diphthong"/>
  </WordClass>
  <WordClass name="V_contar" extends="V_pensar" example="contar" guess="o{C+}ar{se*}"/>
  <WordClass name="V_jugar" extends="V_pensar" example="jugar" guess=""/>
  <WordClass name="V_enviar" extends="V_cantar" example="enviar" guess="iar{se*}">
    <Stem name="stressed" stem="root" change="hiatus"/>
  </WordClass>
  <WordClass name="V_actuar" extends="V_enviar" example="actuar" guess="uar{se*}"/>
  <WordClass name="V_aislar" extends="V_enviar" example="aislar" guess="{open}i{C+}ar{se*} {open}u{C+}ar{se*} {open}hi{C+}ar{se*} {open}hu{C+}ar{se*}"/>
  <WordClass name="V_andar" extends="V_cantar V_strong" example="andar" guess="sandar{se*}">
    <Stem name="preterite" stem="root" add="uv"/>
  </WordClass>
  <WordClass name="V_estar" extends="V_andar" example="estar" guess="">
    <Form codes="P1s" stem="root" add="oy"/>
    <Form codes="P2s" stem="root" add="ás"/>
    <Form codes="P3s" stem="root" add="á"/>
    <Form codes="P3p" stem="root" add="án"/>
    <Form codes="S1s S3s Z3s Y3s" stem="root" add="é"/>
    <Form codes="S2s Z2s" stem="root" add="és"/>
    <Form codes="S3p Z3p Y3p" stem="root" add="én"/>
    <Form codes="Y2s" stem="root" add="á"/>
  </WordClass>
  <WordClass name="V_dar" extends="V_cantar" example="dar" guess="">
    <Stem name="past" stem="root" add="ie"/>
    <Stem name="past-accented" stem="root" add="ié"/>
    <Form codes="P1s" stem="root" add="oy"/>
    <Form codes="P2p" stem="root" add="ais"/>
    <Form codes="J1s" stem="root" add="i"/>
    <Form codes="J2s" stem="root" add="iste"/>
    <Form codes="J3s" stem="root" add="io"/>
    <Form codes="J1p" stem="root" add="imos"/>
    <Form codes="J2p" stem="root" add="isteis"/>
    <Form codes="S1s S3s Z3s Y3s" stem="root" add="é"/>
    <Form codes="S2p Z2p" stem="root" add="eis"/>
  </WordClass>

  <!-- Verbs in -er -->
  <WordClass name="V_comer" extends="V_any" example="comer" guess="er{se*}">
    <Stem name="root" stem="infinitive" drop="er"/>
    <Stem name="stressed" stem="root"/>
    <Stem name="raised" stem="root"/>
    <Stem name="first" stem="stressed" change="before-a"/>
    <Stem name="subjunctive" stem="raised" change="before-a"/>
    <Stem name="glide" stem="raised" change="glide"/>
    <Stem name="root-i" stem="root" change="stressed-i"/>
    <Stem name="past" stem="glide" add="e"/>
    <Stem name="past-accented" stem="glide" add="é"/>
    <Stem name="participle" stem="root-i" add="do"/>
    <Form codes="G" stem="glide" add="endo"/>
    <Form codes="P1s" stem="first" add="o"/>
    <Form codes="P2s" stem="stressed" add="es"/>
    <Form codes="P3s" stem="stressed" add="e"/>
    <Form codes="P1p" stem="root" add="emos"/>
    <Form codes="P2p" stem="root" add="éis"/>
    <Form codes="P3p" stem="stressed" add="en"/>
    <Form codes="I1s I3s" stem="root" add="ía"/>
    <Form codes="I2s" stem="root" add="ías"/>
    <Form codes="I1p" stem="root" add="íamos"/>
    <Form codes="I2p" stem="root" add="íais"/>
    <Form codes="I3p" stem="root" add="ían"/>
    <Form codes="J1s" stem="root" add="í"/>
    <Form codes="J2s" stem="root-i" add="ste"/>
    <Form codes="J3s" stem="glide" add="ó"/>
    <Form codes="J1p" stem="root-i" add="mos"/>
    <Form codes="J2p" stem="root-i" add="steis"/>
    <Form codes="S1s S3s Z3s Y3s" stem="first" add="a"/>
    <Form codes="S2s Z2s" stem="first" add="as"/>
    <Form codes="S1p Z1p Y1p" stem="subjunctive" add="amos"/>
    <Form codes="S2p Z2p" stem="subjunctive" add="áis"/>
    <Form codes="S3p Z3p Y3p" stem="first" add="an"/>
    <Form codes="Y2s" stem="stressed" add="e"/>
  </WordClass>
  <WordClass name="V_entender" extends="V_comer" example="entender" guess="e{C+}er{se*}">
    <Stem name="stressed" stem="root" change="diphthong"/>
  </WordClass>
  <WordClass name="V_mover" extends="V_entender" example="mover" guess="o{C+}er{se*}"/>
  <WordClass name="V_volver" extends="V_mover" example="volver" guess="olver{se*}">
    <Stem name="participle" stem="root" drop="olv" add="uelto"/>
  </WordClass>
  <WordClass name="V_conocer" extends="V_comer" example="conocer" guess="{V}cer{se*}">
    <Stem name="first" stem="root" drop="c" add="zc"/>
    <Stem name="subjunctive" stem="first"/>
  </WordClass>
  <WordClass name="V_romper" extends="V_comer" example="romper" guess="">
    <Stem name="participle" stem="root" drop="mp" add="to"/>
  </WordClass>
  <WordClass name="V_proveer" extends="V_comer V_two-participles" example="proveer" guess="proveer{se*}">
    <Stem name="strong-participle" stem="root" drop="e" add="isto"/>
  </WordClass>
  <WordClass name="V_caer" extends="V_comer" example="caer" guess="caer{se*}">
    <Stem name="first" stem="root" add="ig"/>
    <Stem name="subjunctive" stem="first"/>
  </WordClass>
  <WordClass name="V_traer" extends="V_caer V_strong" example="traer" guess="traer{se*}">
    <Stem name="preterite" stem="root" add="j"/>
  </WordClass>
  <WordClass name="V_valer" extends="V_comer" example="valer" guess="valer{se*}">
    <Stem name="first" stem="root" add="g"/>
    <Stem name="subjunctive" stem="first"/>
    <Stem name="future" stem="root" add="dr"/>
  </WordClass>
  <WordClass name="V_tener" extends="V_valer V_strong" example="tener" guess="tener{se*}">
    <Stem name="stressed" stem="root" change="diphthong"/>
    <Stem name="preterite" stem="root" drop="en" add="uv"/>
    <Form codes="Y2s" stem="root" change="short-imperative"/>
  </WordClass>
  <WordClass name="V_poner" extends="V_valer V_strong" example="poner" guess="poner{se*}">
    <Stem name="preterite" stem="root" drop="on" add="us"/>
    <Stem name="participle" stem="root" drop="on" add="uesto"/>
    <Form codes="Y2s" stem="root" change="short-imperative"/>
  </WordClass>
  <WordClass name="V_hacer" extends="V_comer V_strong" example="hacer" guess="hacer{se*} facer{se*}">
    <Stem name="first" stem="root" drop="c" add="g"/>
    <Stem name="subjunctive" stem="first"/>
    <Stem name="future" stem="root" drop="c" add="r"/>
    <Stem name="preterite" stem="root" drop="ac" add="ic"/>
    <Stem name="participle" stem="root" drop="ac" add="echo"/>
    <Form codes="J3s" stem="root" drop="ac" add="izo"/>
    <Form codes="Y2s" stem="root" drop="c" add="z"/>
  </WordClass>
  <WordClass name="V_rehacer" extends="V_hacer" example="rehacer" guess="">
    <Form codes="J1s" stem="root" drop="ac" add="íce"/>
    <Form codes="J3s" stem="root" drop="ac" add="ízo"/>
  </WordClass>
  <WordClass name="V_querer" extends="V_entender V_strong" example="querer" guess="querer{se*}">
    <Stem name="future" stem="root" add="r"/>
    <Stem name="preterite" stem="root" drop="er" add="is"/>
  </WordClass>
  <WordClass name="V_poder" extends="V_mover V_strong" example="poder" guess="">
    <Stem name="future" stem="root" add="r"/>
    <Stem name="preterite" stem="root" drop="od" add="ud"/>
    <Form codes="G" stem="preterite" add="iendo"/>
  </WordClass>
  <WordClass name="V_caber" extends="V_comer V_strong" example="caber" guess="">
    <Stem name="first" stem="root" drop="cab" add="quep"/>
    <Stem name="subjunctive" stem="first"/>
    <Stem name="future" stem="root" add="r"/>
    <Stem name="preterite" stem="root" drop="ab" add="up"/>
  </WordClass>
  <WordClass name="V_saber" extends="V_caber" example="saber">
    <Stem name="first" stem="root" drop="ab" add="ep"/>
    <Stem name="subjunctive" stem="first"/>
    <Form codes="P1s" stem="root" drop="ab" add="é"/>
  </WordClass>
  <WordClass name="V_haber" extends="V_caber" example="haber">
    <Stem name="first" stem="root" drop="b" add="y"/>
    <Stem name="subjunctive" stem="first"/>
    <Stem name="preterite" stem="root" drop="ab" add="ub"/>
    <Form codes="P1s" stem="root" drop="ab" add="e"/>
    <Form codes="P2s" stem="root" drop="ab" add="as"/>
    <Form codes="P3s" stem="root" drop="ab" add="a"/>
    <Form codes="P1p" stem="root" drop="ab" add="emos"/>
    <Form codes="P3p" stem="root" drop="ab" add="an"/>
    <Form codes="P3s" stem="root" drop="ab" add="ay"/>
    <Form codes="Y2s" stem="root" drop="ab" add="e"/>
  </WordClass>
  <WordClass name="V_prever" extends="V_comer" example="prever" guess="prever{se*} trever{se*}">
    <Stem name="first" stem="root" add="e"/>
    <Stem name="subjunctive" stem="first"/>
    <Stem name="participle" stem="root" add="isto"/>
    <Form codes="P2s" stem="root" add="és"/>
    <Form codes="P3s" stem="root" add="é"/>
    <Form codes="P3p" stem="root" add="én"/>
    <Form codes="I1s I3s" stem="first" add="ía"/>
    <Form codes="I2s" stem="first" add="ías"/>
    <Form codes="I1p" stem="first" add="íamos"/>
    <Form codes="I2p" stem="first" add="íais"/>
    <Form codes="I3p" stem="first" add="ían"/>
    <Form codes="Y2s" stem="root" add="é"/>
  </WordClass>
  <WordClass name="V_ver" extends="V_prever" example="ver" guess="">
    <Form codes="P2s" stem="root" add="es"/>
    <Form codes="P3s" stem="root" add="e"/>
    <Form codes="P2p" stem="root" add="eis"/>
    <Form codes="P3p" stem="root" add="en"/>
    <Form codes="J1s" stem="root" add="i"/>
    <Form codes="J3s" stem="root" add="io"/>
    <Form codes="Y2s" stem="root" add="e"/>
  </WordClass>
  <WordClass name="V_fui" abstract="true">
    <Stem name="past" stem="none" add="fue"/>
    <Stem name="past-accented" stem="none" add="fué"/>
    <Form codes="J1s" stem="none" add="fui"/>
    <Form codes="J2s" stem="none" add="fuiste"/>
    <Form codes="J3s" stem="none" add="fue"/>
    <Form codes="J1p" stem="none" add="fuimos"/>
    <Form codes="J2p" stem="none" add="fuisteis"/>
  </WordClass>
  <WordClass name="V_ser" extends="V_comer V_fui" example="ser" guess="">
    <Stem name="none" stem="infinitive" drop="ser"/>
    <Stem name="first" stem="root" add="e"/>
    <Stem name="subjunctive" stem="first"/>
    <Form codes="P1s" stem="none" add="soy"/>
    <Form codes="P2s" stem="none" add="eres"/>
    <Form codes="P3s" stem="none" add="es"/>
    <Form codes="P1p" stem="none" add="somos"/>
    <Form codes="P2p" stem="none" add="sois"/>
    <Form codes="P3p" stem="none" add="son"/>
    <Form codes="I1s I3s" stem="none" add="era"/>
    <Form codes="I2s" stem="none" add="eras"/>
    <Form codes="I1p" stem="none" add="éramos"/>
    <Form codes="I2p" stem="none" add="erais"/>
    <Form codes="I3p" stem="none" add="eran"/>
    <Form codes="Y2s" stem="root" add="é"/>
  </WordClass>

  <!-- Verbs in -ir -->
  <WordClass name="V_vivir" extends="V_comer" example="vivir" guess="ir{se*}">
    <Stem name="root" stem="infinitive" drop="ir"/>
    <Form codes="P1p" stem="root-i" add="mos"/>
    <Form codes="P2p" stem="root" add="ís"/>
  </WordClass>
  <WordClass name="V_discernir" extends="V_vivir" example="discernir" guess="cernir{se*}">
    <Stem name="stressed" stem="root" change="diphthong"/>
  </WordClass>
  <WordClass name="V_adquirir" extends="V_discernir" example="adquirir" guess="quirir{se*}"/>
  <WordClass name="V_sentir" extends="V_discernir" example="sentir" guess="entir{se*} erir{se*} ertir{se*} hervir{se*}">
    <Stem name="raised" stem="root" change="raise"/>
  </WordClass>
  <WordClass name="V_dormir" extends="V_sentir" example="dormir" guess="dormir{se*}"/>
  <WordClass name="V_morir" extends="V_dormir" example="morir" guess="morir{se*}">
    <Stem name="participle" stem="root" drop="or" add="uerto"/>
  </WordClass>
  <WordClass name="V_pedir" extends="V_vivir" example="pedir" guess="e{C+}ir{se*}">
    <Stem name="raised" stem="root" change="raise"/>
    <Stem name="stressed" stem="raised"/>
  </WordClass>
  <WordClass name="V_reunir" extends="V_vivir" example="reunir" guess="reunir{se*} ohibir{se*}">
    <Stem name="stressed" stem="root" change="hiatus"/>
  </WordClass>
  <WordClass name="V_huir" extends="V_vivir" example="huir" guess="buir{se*} cuir{se*} duir{se*} fuir{se*} huir{se*} luir{se*} muir{se*} nuir{se*} ruir{se*} suir{se*} tuir{se*} üir{se*}">
    <Stem name="stressed" stem="root" change="add-y"/>
    <Stem name="subjunctive" stem="stressed"/>
  </WordClass>
  <WordClass name="V_lucir" extends="V_vivir" example="lucir" guess="lucir{se*}">
    <Stem name="first" stem="root" drop="c" add="zc"/>
    <Stem name="subjunctive" stem="first"/>
  </WordClass>
  <WordClass name="V_conducir" extends="V_lucir V_strong" example="conducir" guess="ducir{se*}">
    <Stem name="preterite" stem="root" drop="c" add="j"/>
  </WordClass>
  <WordClass name="V_abrir" extends="V_vivir" example="abrir" guess="abrir{se*} cubrir{se*}">
    <Stem name="participle" stem="root" drop="r" add="ierto"/>
  </WordClass>
  <WordClass name="V_escribir" extends="V_vivir" example="escribir" guess="scribir{se*}">
    <Stem name="participle" stem="root" drop="b" add="to"/>
  </WordClass>
  <WordClass name="V_imprimir" extends="V_vivir V_two-participles" example="imprimir" guess="imprimir{se*}">
    <Stem name="strong-participle" stem="root" drop="im" add="eso"/>
  </WordClass>
  <WordClass name="V_asir" extends="V_vivir" example="asir" guess="">
    <Stem name="first" stem="root" add="g"/>
    <Stem name="subjunctive" stem="first"/>
  </WordClass>
  <WordClass name="V_salir" extends="V_asir" example="salir" guess="salir{se*}">
    <Stem name="future" stem="root" add="dr"/>
    <Form codes="Y2s" stem="root"/>
  </WordClass>
  <WordClass name="V_venir" extends="V_salir V_strong" example="venir" guess="venir{se*}">
    <Stem name="stressed" stem="root" change="diphthong"/>
    <Stem name="raised" stem="root" change="raise"/>
    <Stem name="preterite" stem="root" drop="en" add="in"/>
    <Form codes="Y2s" stem="root" change="short-imperative"/>
  </WordClass>
  <WordClass name="V_bendecir" extends="V_pedir V_strong" example="bendecir" guess="">
    <Stem name="first" stem="root" drop="ec" add="ig"/>
    <Stem name="subjunctive" stem="first"/>
    <Stem name="preterite" stem="root" drop="ec" add="ij"/>
  </WordClass>
  <WordClass name="V_predecir" extends="V_bendecir" example="predecir" guess="decir{se*}">
    <Stem name="participle" stem="root" drop="ec" add="icho"/>
  </WordClass>
  <WordClass name="V_decir" extends="V_predecir" example="decir" guess="">
    <Stem name="future" stem="root" drop="ec" add="ir"/>
    <Form codes="Y2s" stem="root" drop="ec" add="i"/>
  </WordClass>
  <WordClass name="V_reir" extends="V_pedir" example="reír" guess="eír{se*}">
    <Stem name="root" stem="infinitive" drop="ír"/>
    <Stem name="future" stem="root" add="ir"/>
    <Stem name="stressed" stem="root" drop="e" add="í"/>
  </WordClass>
  <WordClass name="V_freir" extends="V_reir V_two-participles" example="freír" guess="freír{se*}">
    <Stem name="strong-participle" stem="root" drop="e" add="ito"/>
  </WordClass>
  <WordClass name="V_oir" extends="V_huir" example="oír" guess="oír{se*}">
    <Stem name="root" stem="infinitive" drop="ír"/>
    <Stem name="future" stem="root" add="ir"/>
    <Stem name="first" stem="root" add="ig"/>
    <Stem name="subjunctive" stem="first"/>
  </WordClass>
  <WordClass name="V_ir" extends="V_vivir V_fui" example="ir" guess="">
    <Stem name="none" stem="infinitive" drop="ir"/>
    <Stem name="first" stem="root" add="vay"/>
    <Stem name="subjunctive" stem="first"/>
    <Form codes="P1s" stem="none" add="voy"/>
    <Form codes="P2s" stem="none" add="vas"/>
    <Form codes="P3s" stem="none" add="va"/>
    <Form codes="P1p" stem="none" add="vamos"/>
    <Form codes="P2p" stem="none" add="vais"/>
    <Form codes="P3p" stem="none" add="van"/>
    <Form codes="I1s I3s" stem="none" add="iba"/>
    <Form codes="I2s" stem="none" add="ibas"/>
    <Form codes="I1p" stem="none" add="íbamos"/>
    <Form codes="I2p" stem="none" add="ibais"/>
    <Form codes="I3p" stem="none" add="iban"/>
    <Form codes="G" stem="none" add="yendo"/>
    <Form codes="Y2s" stem="none" add="ve"/>
    <Form codes="Y1p" stem="none" add="vamos"/>
    <Form codes="Y1p" stem="none" add="vayamos"/>
  </WordClass>
</Classes>
