<?xml version="1.0" encoding="UTF-8"?>
<!--
  Written by scripts/count_word_endings.py. The counts are over four fifths of this language's DELAF in
  unitex-lingua, each lemma put in its nearest class.
-->
<Endings version="1">
  <Ending text="a" classes="N_casa:5 N_libro:2 A_verde:1 N_artista:1"/>
  <Ending text="ba" classes="N_casa:34"/>
  <Ending text="ca" classes="N_casa:15"/>
  <Ending text="aca" classes="N_casa:17"/>
  <Ending text="eca" classes="N_casa:15 N_artista:2"/>
  <Ending text="ica" classes="N_casa:43 N_artista:3"/>
  <Ending text="tica" classes="N_casa:30"/>
  <Ending text="oca" classes="N_casa:12"/>
  <Ending text="rca" classes="N_casa:15 N_libro:2"/>
  <Ending text="sca" classes="N_casa:16"/>
  <Ending text="da" classes="N_casa:16 N_libro:2"/>
  <Ending text="ada" classes="N_casa:98"/>
  <Ending text="lada" classes="N_casa:29"/>
  <Ending text="nada" classes="N_casa:28"/>
  <Ending text="rada" classes="N_casa:25"/>
  <Ending text="tada" classes="N_casa:17"/>
  <Ending text="eda" classes="N_casa:12 N_artista:2"/>
  <Ending text="ida" classes="N_casa:28"/>
  <Ending text="cida" classes="N_casa:8 A_verde:8 N_artista:5 N_libro:4"/>
  <Ending text="nda" classes="N_casa:29 N_artista:2"/>
  <Ending text="ea" classes="N_casa:20 N_libro:1"/>
  <Ending text="cea" classes="N_casa:9 N_artista:1"/>
  <Ending text="rea" classes="N_casa:11"/>
  <Ending text="fa" classes="N_casa:20"/>
  <Ending text="ga" classes="N_casa:32 N_artista:3"/>
  <Ending text="iga" classes="N_casa:15 N_libro:1"/>
  <Ending text="cha" classes="N_casa:39"/>
  <Ending text="ia" classes="N_casa:31"/>
  <Ending text="cia" classes="N_casa:18"/>
  <Ending text="acia" classes="N_casa:15"/>
  <Ending text="ancia" classes="N_casa:30"/>
  <Ending text="encia" classes="N_casa:131"/>
  <Ending text="dia" classes="N_casa:16 N_artista:2"/>
  <Ending text="gia" classes="N_casa:12"/>
  <Ending text="lia" classes="N_casa:16"/>
  <Ending text="mia" classes="N_casa:22"/>
  <Ending text="nia" classes="N_casa:21"/>
  <Ending text="pia" classes="N_casa:21"/>
  <Ending text="ria" classes="N_casa:29"/>
  <Ending text="oria" classes="N_casa:15"/>
  <Ending text="sia" classes="N_casa:20"/>
  <Ending text="ja" classes="N_casa:21 N_libro:2 N_artista:1"/>
  <Ending text="aja" classes="N_casa:14"/>
  <Ending text="eja" classes="N_casa:11"/>
  <Ending text="ka" classes="N_casa:2 N_artista:2 N_libro:1"/>
  <Ending text="la" classes="N_casa:15 N_libro:1"/>
  <Ending text="ala" classes="N_casa:10 N_libro:1"/>
  <Ending text="ela" classes="N_casa:28"/>
  <Ending text="uela" classes="N_casa:17"/>
  <Ending text="ila" classes="N_casa:14 N_libro:1"/>
  <Ending text="lla" classes="N_casa:25"/>
  <Ending text="illa" classes="N_casa:72"/>
  <Ending text="dilla" classes="N_casa:20"/>
  <Ending text="tilla" classes="N_casa:18 N_artista:2"/>
  <Ending text="ola" classes="N_casa:28 A_verde:7 N_artista:3"/>
  <Ending text="ula" classes="N_casa:26"/>
  <Ending text="ma" classes="N_casa:15 N_libro:12"/>
  <Ending text="ama" classes="N_casa:10 N_libro:9"/>
  <Ending text="ema" classes="N_libro:10 N_casa:8 N_artista:2"/>
  <Ending text="ima" classes="N_casa:11 N_libro:1"/>
  <Ending text="oma" classes="N_casa:9 N_libro:9"/>
  <Ending text="na" classes="N_casa:27"/>
  <Ending text="ana" classes="N_casa:41 N_artista:2"/>
  <Ending text="ena" classes="N_casa:20"/>
  <Ending text="ina" classes="N_casa:51"/>
  <Ending text="lina" classes="N_casa:24"/>
  <Ending text="rina" classes="N_casa:17"/>
  <Ending text="tina" classes="N_casa:19"/>
  <Ending text="ona" classes="N_casa:25"/>
  <Ending text="pa" classes="N_casa:32 N_libro:2"/>
  <Ending text="ra" classes="N_casa:22 N_libro:1"/>
  <Ending text="ara" classes="N_casa:16"/>
  <Ending text="dra" classes="N_casa:12"/>
  <Ending text="era" classes="N_casa:88"/>
  <Ending text="dera" classes="N_casa:25"/>
  <Ending text="lera" classes="N_casa:23 N_artista:1"/>
  <Ending text="uera" classes="N_casa:16"/>
  <Ending text="ora" classes="N_casa:24"/>
  <Ending text="dora" classes="N_casa:20"/>
  <Ending text="rra" classes="N_casa:9 N_artista:1"/>
  <Ending text="arra" classes="N_casa:13 N_libro:2"/>
  <Ending text="tra" classes="N_casa:9 N_libro:6 N_artista:5"/>
  <Ending text="ura" classes="N_casa:44"/>
  <Ending text="adura" classes="N_casa:65"/>
  <Ending text="tura" classes="N_casa:45"/>
  <Ending text="sa" classes="N_casa:18 N_libro:2"/>
  <Ending text="esa" classes="N_casa:15"/>
  <Ending text="isa" classes="N_casa:12"/>
  <Ending text="osa" classes="N_casa:16"/>
  <Ending text="ta" classes="N_casa:11 N_artista:2 A_verde:1"/>
  <Ending text="ata" classes="N_casa:24 N_artista:11 A_verde:7 N_libro:3"/>
  <Ending text="eta" classes="N_casa:41 N_artista:2 N_libro:2"/>
  <Ending text="leta" classes="N_casa:26 N_artista:2"/>
  <Ending text="reta" classes="N_casa:13 N_artista:2"/>
  <Ending text="ueta" classes="N_casa:13 A_verde:1 N_artista:1"/>
  <Ending text="ita" classes="N_casa:41 A_verde:12 N_artista:12 N_libro:3"/>
  <Ending text="nta" classes="N_casa:27 N_artista:2"/>
  <Ending text="ota" classes="N_casa:14 N_artista:6 A_verde:3"/>
  <Ending text="rta" classes="N_casa:9 N_artista:1"/>
  <Ending text="sta" classes="N_casa:18 N_artista:10 A_verde:4"/>
  <Ending text="ista" classes="N_artista:62 A_verde:36 N_casa:5"/>
  <Ending text="cista" classes="N_artista:11 A_verde:9"/>
  <Ending text="lista" classes="N_artista:61 A_verde:45"/>
  <Ending text="mista" classes="N_artista:10 A_verde:10"/>
  <Ending text="nista" classes="N_artista:53 A_verde:30"/>
  <Ending text="rista" classes="N_artista:32 A_verde:18"/>
  <Ending text="tista" classes="N_artista:17 A_verde:13"/>
  <Ending text="uta" classes="N_casa:8 N_artista:3 N_libro:2"/>
  <Ending text="ua" classes="N_casa:9"/>
  <Ending text="va" classes="N_casa:27"/>
  <Ending text="tiva" classes="N_casa:15"/>
  <Ending text="ya" classes="N_casa:12 N_artista:1"/>
  <Ending text="za" classes="N_casa:17"/>
  <Ending text="aza" classes="N_casa:17 N_libro:1"/>
  <Ending text="eza" classes="N_casa:28"/>
  <Ending text="iza" classes="N_casa:11"/>
  <Ending text="anza" classes="N_casa:24"/>
  <Ending text="ía" classes="N_casa:46 N_artista:3"/>
  <Ending text="rafía" classes="N_casa:40"/>
  <Ending text="logía" classes="N_casa:64"/>
  <Ending text="mía" classes="N_casa:14"/>
  <Ending text="anía" classes="N_casa:17"/>
  <Ending text="onía" classes="N_casa:20"/>
  <Ending text="ría" classes="N_casa:30"/>
  <Ending text="ería" classes="N_casa:76"/>
  <Ending text="lería" classes="N_casa:24"/>
  <Ending text="nería" classes="N_casa:23"/>
  <Ending text="tería" classes="N_casa:21"/>
  <Ending text="tría" classes="N_casa:18"/>
  <Ending text="sía" classes="N_casa:10"/>
  <Ending text="tía" classes="N_casa:16"/>
  <Ending text="ña" classes="N_casa:20"/>
  <Ending text="aña" classes="N_casa:18"/>
  <Ending text="c" classes="N_robot:3"/>
  <Ending text="ic" classes="N_robot:5"/>
  <Ending text="d" classes="N_ciudad:5 N_papel:4"/>
  <Ending text="ad" classes="N_ciudad:11"/>
  <Ending text="edad" classes="N_ciudad:31"/>
  <Ending text="idad" classes="N_ciudad:43"/>
  <Ending text="cidad" classes="N_ciudad:32"/>
  <Ending text="lidad" classes="N_ciudad:142"/>
  <Ending text="nidad" classes="N_ciudad:26"/>
  <Ending text="ridad" classes="N_ciudad:27"/>
  <Ending text="sidad" classes="N_ciudad:40"/>
  <Ending text="vidad" classes="N_ciudad:27"/>
  <Ending text="itud" classes="N_ciudad:19"/>
  <Ending text="e" classes="N_libro:10 N_casa:4 V_cantar:1 A_verde:1 V_vivir:1 N_artista:1 ADV:1 V_abrir:1 V_comer:1 V_pedir:1 V_contar:1 V_conocer:1 V_escribir:1 V_aislar:1 V_pensar:1 V_enviar:1 V_poner:1 V_sentir:1 V_traer:1 V_huir:1 V_volver:1 A_grandote:1 V_mover:1 V_entender:1 V_venir:1 V_hacer:1 V_lucir:1 V_proveer:1 V_tener:1 V_actuar:1 V_conducir:1 V_reunir:1"/>
  <Ending text="be" classes="N_libro:5 N_casa:3 A_verde:2 N_artista:1"/>
  <Ending text="ce" classes="N_libro:18 N_casa:2"/>
  <Ending text="de" classes="N_libro:8 N_casa:7 A_verde:6"/>
  <Ending text="oide" classes="N_libro:11 A_verde:5 N_casa:1"/>
  <Ending text="fe" classes="N_libro:5 N_casa:2 A_verde:1"/>
  <Ending text="che" classes="N_libro:19 N_casa:3 A_verde:2"/>
  <Ending text="ie" classes="N_casa:11 A_verde:2 N_libro:2"/>
  <Ending text="je" classes="N_libro:10 N_casa:1"/>
  <Ending text="aje" classes="N_libro:54"/>
  <Ending text="raje" classes="N_libro:15"/>
  <Ending text="le" classes="N_libro:23 A_verde:14 N_artista:8 N_casa:6"/>
  <Ending text="able" classes="A_verde:116"/>
  <Ending text="iable" classes="A_verde:29"/>
  <Ending text="nable" classes="A_verde:25"/>
  <Ending text="rable" classes="A_verde:45"/>
  <Ending text="table" classes="A_verde:32 N_libro:2"/>
  <Ending text="ible" classes="A_verde:90"/>
  <Ending text="sible" classes="A_verde:21"/>
  <Ending text="me" classes="N_libro:8 A_verde:2"/>
  <Ending text="rme" classes="A_verde:8 N_libro:3"/>
  <Ending text="ne" classes="N_libro:6 N_casa:5 A_verde:3"/>
  <Ending text="pe" classes="N_libro:7 N_casa:1 A_verde:1"/>
  <Ending text="re" classes="N_libro:27 A_verde:7 N_casa:4"/>
  <Ending text="mbre" classes="N_casa:9 N_libro:8"/>
  <Ending text="tre" classes="N_libro:13 A_verde:6"/>
  <Ending text="se" classes="N_libro:4 N_casa:4 A_verde:1 V_oir:1"/>
  <Ending text="ense" classes="A_verde:20 N_libro:1"/>
  <Ending text="arse" classes="V_cantar:33 V_actuar:10"/>
  <Ending text="carse" classes="V_cantar:88"/>
  <Ending text="darse" classes="V_cantar:47 V_pensar:4 V_contar:3"/>
  <Ending text="earse" classes="V_cantar:77"/>
  <Ending text="garse" classes="V_cantar:57 V_pensar:6"/>
  <Ending text="harse" classes="V_cantar:25"/>
  <Ending text="iarse" classes="V_cantar:52 V_enviar:21"/>
  <Ending text="jarse" classes="V_cantar:36"/>
  <Ending text="larse" classes="V_cantar:92 V_contar:5"/>
  <Ending text="marse" classes="V_cantar:43"/>
  <Ending text="narse" classes="V_cantar:120"/>
  <Ending text="parse" classes="V_cantar:22"/>
  <Ending text="rarse" classes="V_cantar:113 V_pensar:9"/>
  <Ending text="sarse" classes="V_cantar:42 V_pensar:3"/>
  <Ending text="tarse" classes="V_cantar:128 V_pensar:6"/>
  <Ending text="varse" classes="V_cantar:23"/>
  <Ending text="zarse" classes="V_cantar:148"/>
  <Ending text="ñarse" classes="V_cantar:20 V_contar:1"/>
  <Ending text="erse" classes="V_comer:37 V_poner:12 V_entender:8 V_mover:5 V_traer:4 V_tener:4"/>
  <Ending text="cerse" classes="V_conocer:32 V_comer:3 V_mover:2 V_hacer:2"/>
  <Ending text="irse" classes="V_vivir:51 V_huir:10 V_pedir:9 V_escribir:7 V_sentir:6 V_conducir:5"/>
  <Ending text="tirse" classes="V_vivir:13 V_sentir:5 V_pedir:5"/>
  <Ending text="te" classes="N_libro:16 N_casa:5 A_verde:3"/>
  <Ending text="ate" classes="N_libro:17 A_verde:1"/>
  <Ending text="ete" classes="N_libro:49"/>
  <Ending text="ante" classes="A_verde:73 N_libro:20 N_artista:20"/>
  <Ending text="cante" classes="A_verde:11 N_libro:6 N_artista:3 N_casa:1"/>
  <Ending text="lante" classes="A_verde:20 N_artista:7 N_libro:6"/>
  <Ending text="nante" classes="A_verde:22 N_libro:3 N_casa:3 N_artista:2"/>
  <Ending text="rante" classes="A_verde:27 N_artista:6 N_libro:6"/>
  <Ending text="tante" classes="A_verde:17 N_artista:9 N_libro:8"/>
  <Ending text="ente" classes="A_verde:78 N_artista:20 N_libro:16"/>
  <Ending text="dente" classes="A_verde:14 N_libro:7 N_artista:5"/>
  <Ending text="iente" classes="A_verde:46 N_artista:18 N_libro:16"/>
  <Ending text="mente" classes="ADV:809"/>
  <Ending text="ote" classes="N_libro:23 A_grandote:5"/>
  <Ending text="rte" classes="N_libro:6 N_artista:3 N_casa:1 A_verde:1"/>
  <Ending text="ste" classes="N_libro:20 A_verde:3"/>
  <Ending text="ue" classes="N_libro:7 A_verde:2"/>
  <Ending text="que" classes="N_libro:27 A_verde:6 N_casa:4"/>
  <Ending text="ve" classes="N_libro:4 N_casa:4 A_verde:2"/>
  <Ending text="f" classes="N_robot:3"/>
  <Ending text="g" classes="N_robot:2"/>
  <Ending text="ng" classes="N_robot:10"/>
  <Ending text="i" classes="N_libro:21 N_casa:4"/>
  <Ending text="pi" classes="N_libro:6"/>
  <Ending text="ui" classes="N_libro:6"/>
  <Ending text="k" classes="N_robot:3"/>
  <Ending text="l" classes="N_papel:4 A_azul:1 N_joven:1 A_hablador:1 N_ciudad:1"/>
  <Ending text="al" classes="A_azul:26 N_papel:21 N_joven:3"/>
  <Ending text="cal" classes="A_azul:18 N_papel:9 N_joven:2"/>
  <Ending text="dal" classes="N_papel:8 A_azul:6"/>
  <Ending text="ial" classes="A_azul:28 N_papel:9 N_ciudad:2"/>
  <Ending text="cial" classes="A_azul:28"/>
  <Ending text="rial" classes="A_azul:27 N_papel:8"/>
  <Ending text="mal" classes="A_azul:15 N_joven:3 N_papel:3"/>
  <Ending text="nal" classes="A_azul:16 N_papel:10 N_ciudad:2"/>
  <Ending text="inal" classes="A_azul:14 N_papel:7"/>
  <Ending text="onal" classes="A_azul:13 N_joven:1 N_ciudad:1 N_papel:1"/>
  <Ending text="ional" classes="A_azul:33 N_joven:4 N_papel:2"/>
  <Ending text="ral" classes="A_azul:18 N_papel:7 N_ciudad:2"/>
  <Ending text="eral" classes="A_azul:13 N_papel:4 N_joven:1"/>
  <Ending text="oral" classes="A_azul:13 N_papel:3 N_joven:2"/>
  <Ending text="tral" classes="A_azul:12 N_papel:4 N_ciudad:1"/>
  <Ending text="sal" classes="A_azul:7 N_papel:2 N_joven:2 N_ciudad:1"/>
  <Ending text="tal" classes="A_azul:16 N_papel:12"/>
  <Ending text="ental" classes="A_azul:16 N_joven:3 N_papel:1"/>
  <Ending text="ual" classes="A_azul:30 N_papel:4 N_joven:3"/>
  <Ending text="zal" classes="N_papel:8 A_azul:2 N_joven:2"/>
  <Ending text="el" classes="N_papel:31 A_azul:6 N_ciudad:4"/>
  <Ending text="tel" classes="N_papel:9 A_azul:2"/>
  <Ending text="il" classes="A_azul:26 N_papel:24"/>
  <Ending text="ril" classes="A_azul:7 N_papel:6"/>
  <Ending text="til" classes="A_azul:15 N_papel:3"/>
  <Ending text="ol" classes="N_papel:18 A_hablador:2 A_azul:1 N_ciudad:1"/>
  <Ending text="m" classes="N_robot:5"/>
  <Ending text="um" classes="N_robot:5"/>
  <Ending text="n" classes="N_papel:10 N_ciudad:1 A_hablador:1 N_profesor:1"/>
  <Ending text="men" classes="N_papel:12"/>
  <Ending text="on" classes="N_papel:8"/>
  <Ending text="án" classes="N_papel:27 A_hablador:4 N_profesor:3"/>
  <Ending text="mán" classes="N_papel:9 A_hablador:1"/>
  <Ending text="tán" classes="N_papel:8 N_profesor:2 A_hablador:1"/>
  <Ending text="én" classes="N_papel:10 N_ciudad:2"/>
  <Ending text="ín" classes="N_papel:33"/>
  <Ending text="rín" classes="N_papel:14 A_hablador:1 N_profesor:1"/>
  <Ending text="tín" classes="N_papel:16 A_hablador:2"/>
  <Ending text="uín" classes="N_papel:7 A_hablador:3 N_profesor:3"/>
  <Ending text="ón" classes="N_papel:24 A_hablador:5 N_profesor:5"/>
  <Ending text="bón" classes="N_papel:8 A_hablador:3 N_profesor:3"/>
  <Ending text="cón" classes="N_papel:13 N_profesor:7 A_hablador:4"/>
  <Ending text="dón" classes="N_papel:13 A_hablador:5 N_profesor:3"/>
  <Ending text="gón" classes="N_papel:10 A_hablador:6 N_profesor:2"/>
  <Ending text="hón" classes="N_papel:7 A_hablador:2 N_profesor:1"/>
  <Ending text="ión" classes="N_ciudad:14 N_papel:12"/>
  <Ending text="ción" classes="N_ciudad:58"/>
  <Ending text="ación" classes="N_ciudad:633"/>
  <Ending text="cción" classes="N_ciudad:65"/>
  <Ending text="ición" classes="N_ciudad:53"/>
  <Ending text="sión" classes="N_ciudad:64"/>
  <Ending text="isión" classes="N_ciudad:20"/>
  <Ending text="jón" classes="N_papel:11 A_hablador:1 N_profesor:1"/>
  <Ending text="lón" classes="N_papel:39 A_hablador:9 N_profesor:5"/>
  <Ending text="rón" classes="N_papel:22 A_hablador:6 N_profesor:6"/>
  <Ending text="rrón" classes="A_hablador:10 N_papel:7 N_profesor:6"/>
  <Ending text="són" classes="N_papel:10 A_hablador:3 N_profesor:2"/>
  <Ending text="tón" classes="N_papel:29 A_hablador:12 N_profesor:5"/>
  <Ending text="ntón" classes="N_papel:7 A_hablador:6 N_profesor:5"/>
  <Ending text="zón" classes="N_papel:16 A_hablador:3 N_ciudad:3"/>
  <Ending text="ñón" classes="N_papel:7 A_hablador:2 N_profesor:1"/>
  <Ending text="o" classes="N_libro:3 A_alto:1 N_amigo:1 N_casa:1"/>
  <Ending text="bo" classes="N_libro:14 A_alto:7 N_amigo:2"/>
  <Ending text="mbo" classes="N_libro:13 A_alto:4 N_amigo:3"/>
  <Ending text="obo" classes="A_alto:5 N_libro:3 N_amigo:3"/>
  <Ending text="co" classes="N_libro:9 A_alto:5 N_amigo:2"/>
  <Ending text="aco" classes="A_alto:22 N_libro:11 N_amigo:11"/>
  <Ending text="eco" classes="A_alto:11 N_libro:10 N_amigo:6"/>
  <Ending text="ico" classes="A_alto:43 N_libro:6 N_amigo:5"/>
  <Ending text="dico" classes="A_alto:21 N_amigo:5"/>
  <Ending text="fico" classes="A_alto:34 N_amigo:2"/>
  <Ending text="gico" classes="A_alto:12 N_libro:2 N_amigo:1"/>
  <Ending text="ógico" classes="A_alto:39"/>
  <Ending text="lico" classes="A_alto:37 N_amigo:5 N_libro:2"/>
  <Ending text="mico" classes="A_alto:45 N_amigo:5"/>
  <Ending text="nico" classes="A_alto:40 N_amigo:10"/>
  <Ending text="ónico" classes="A_alto:32 N_amigo:2"/>
  <Ending text="rico" classes="A_alto:44 N_libro:6 N_amigo:3"/>
  <Ending text="trico" classes="A_alto:23 N_libro:4"/>
  <Ending text="sico" classes="A_alto:18 N_amigo:7"/>
  <Ending text="tico" classes="A_alto:47 N_libro:7 N_amigo:6"/>
  <Ending text="stico" classes="A_alto:38 N_libro:4 N_amigo:2"/>
  <Ending text="ático" classes="A_alto:63 N_amigo:13 N_libro:5"/>
  <Ending text="ético" classes="A_alto:28 N_libro:3 N_amigo:3"/>
  <Ending text="ítico" classes="A_alto:25 N_amigo:3 N_libro:2"/>
  <Ending text="nco" classes="N_libro:14 A_alto:7 N_amigo:5"/>
  <Ending text="rco" classes="A_alto:4 N_libro:4 N_amigo:2"/>
  <Ending text="sco" classes="N_libro:19 A_alto:5 N_amigo:1"/>
  <Ending text="esco" classes="A_alto:24 N_libro:3"/>
  <Ending text="uco" classes="N_libro:7 A_alto:3 N_amigo:1"/>
  <Ending text="do" classes="N_libro:5"/>
  <Ending text="ado" classes="A_alto:54 N_libro:18 N_amigo:7"/>
  <Ending text="cado" classes="A_alto:15 N_libro:11"/>
  <Ending text="dado" classes="A_alto:9 N_libro:5 N_amigo:1"/>
  <Ending text="eado" classes="A_alto:11 N_libro:4"/>
  <Ending text="gado" classes="A_alto:13 N_amigo:5 N_libro:1"/>
  <Ending text="iado" classes="A_alto:12 N_amigo:4 N_libro:3"/>
  <Ending text="lado" classes="A_alto:36 N_libro:17 N_amigo:3"/>
  <Ending text="mado" classes="A_alto:14 N_libro:3"/>
  <Ending text="nado" classes="A_alto:38 N_libro:9 N_amigo:5"/>
  <Ending text="pado" classes="A_alto:10 N_libro:3 N_amigo:3"/>
  <Ending text="rado" classes="A_alto:43 N_libro:11 N_amigo:8"/>
  <Ending text="tado" classes="A_alto:30 N_amigo:7 N_libro:5"/>
  <Ending text="edo" classes="N_libro:8 A_alto:2 N_amigo:2"/>
  <Ending text="ido" classes="A_alto:44 N_libro:39 N_amigo:5"/>
  <Ending text="cido" classes="A_alto:13 N_libro:2 N_amigo:2"/>
  <Ending text="nido" classes="A_alto:10 N_libro:7 N_amigo:3"/>
  <Ending text="rido" classes="A_alto:12 N_libro:4 N_amigo:2"/>
  <Ending text="ndo" classes="N_libro:16 A_alto:13 N_amigo:2"/>
  <Ending text="undo" classes="A_alto:12 N_amigo:3 N_libro:2"/>
  <Ending text="odo" classes="N_libro:21 A_alto:7"/>
  <Ending text="rdo" classes="N_libro:12 A_alto:9 N_amigo:4"/>
  <Ending text="udo" classes="A_alto:29 N_amigo:10 N_libro:6"/>
  <Ending text="ído" classes="A_alto:10 N_libro:2"/>
  <Ending text="eo" classes="N_libro:17 A_alto:13 N_amigo:3"/>
  <Ending text="áceo" classes="A_alto:25 N_amigo:6 N_libro:2"/>
  <Ending text="deo" classes="A_alto:8 N_libro:4"/>
  <Ending text="leo" classes="N_libro:11 A_alto:2"/>
  <Ending text="neo" classes="A_alto:19 N_libro:9 N_amigo:5"/>
  <Ending text="reo" classes="N_libro:13 A_alto:12 N_amigo:3"/>
  <Ending text="teo" classes="N_libro:11 A_alto:5 N_amigo:2"/>
  <Ending text="ueo" classes="N_libro:8 A_alto:2 N_amigo:1"/>
  <Ending text="fo" classes="N_libro:8 A_alto:5 N_amigo:2"/>
  <Ending text="grafo" classes="N_amigo:12 N_libro:8 A_alto:1"/>
  <Ending text="go" classes="N_libro:16 N_amigo:3"/>
  <Ending text="ago" classes="N_libro:10 A_alto:9 N_amigo:7"/>
  <Ending text="ego" classes="N_libro:5 A_alto:4 N_amigo:3"/>
  <Ending text="iego" classes="A_alto:8 N_libro:6 N_amigo:6"/>
  <Ending text="igo" classes="N_libro:8 N_amigo:3 A_alto:2"/>
  <Ending text="ngo" classes="N_libro:12 A_alto:9 N_amigo:5"/>
  <Ending text="ólogo" classes="N_amigo:34 A_alto:6"/>
  <Ending text="rgo" classes="N_libro:8 A_alto:3 N_amigo:1"/>
  <Ending text="ugo" classes="N_libro:5 A_alto:4 N_amigo:2"/>
  <Ending text="cho" classes="N_libro:31 A_alto:14 N_amigo:2"/>
  <Ending text="ucho" classes="N_libro:9 A_alto:7 N_amigo:1"/>
  <Ending text="io" classes="N_libro:37 A_alto:10 N_amigo:3"/>
  <Ending text="bio" classes="N_libro:11 A_alto:4 N_amigo:2"/>
  <Ending text="cio" classes="N_libro:21 A_alto:8 N_amigo:2"/>
  <Ending text="icio" classes="N_libro:20 A_alto:9 N_amigo:3"/>
  <Ending text="dio" classes="N_libro:22 A_alto:2"/>
  <Ending text="gio" classes="N_libro:12 A_alto:5 N_amigo:2"/>
  <Ending text="lio" classes="N_libro:15 A_alto:1 N_amigo:1"/>
  <Ending text="nio" classes="N_libro:30 A_alto:7 N_amigo:4"/>
  <Ending text="opio" classes="N_libro:15 A_alto:1"/>
  <Ending text="rio" classes="N_libro:29 A_alto:8 N_amigo:3"/>
  <Ending text="ario" classes="A_alto:43 N_libro:26 N_amigo:17"/>
  <Ending text="nario" classes="A_alto:28 N_libro:12 N_amigo:10"/>
  <Ending text="tario" classes="A_alto:33 N_amigo:10 N_libro:6"/>
  <Ending text="orio" classes="A_alto:9 N_libro:8 N_amigo:2"/>
  <Ending text="torio" classes="A_alto:63 N_libro:25"/>
  <Ending text="jo" classes="N_libro:7"/>
  <Ending text="ajo" classes="N_libro:19 A_alto:1"/>
  <Ending text="ejo" classes="N_libro:11 A_alto:6 N_amigo:2"/>
  <Ending text="ijo" classes="N_libro:10 A_alto:6 N_amigo:3"/>
  <Ending text="ojo" classes="N_libro:14 A_alto:3 N_amigo:3"/>
  <Ending text="lo" classes="N_libro:13 N_amigo:1 A_alto:1"/>
  <Ending text="alo" classes="N_libro:11 A_alto:6 N_amigo:1"/>
  <Ending text="elo" classes="N_libro:16 A_alto:1"/>
  <Ending text="uelo" classes="N_libro:12 A_alto:3 N_amigo:3"/>
  <Ending text="ilo" classes="N_libro:18 A_alto:3 N_amigo:2"/>
  <Ending text="filo" classes="A_alto:12 N_amigo:8"/>
  <Ending text="llo" classes="N_libro:31 N_amigo:3 A_alto:3"/>
  <Ending text="illo" classes="N_libro:87 A_alto:10"/>
  <Ending text="olo" classes="N_libro:15 A_alto:3 N_amigo:3"/>
  <Ending text="plo" classes="N_libro:7 A_alto:4 N_amigo:1"/>
  <Ending text="ulo" classes="N_libro:19 A_alto:6 N_amigo:3"/>
  <Ending text="culo" classes="N_libro:25 A_alto:3"/>
  <Ending text="mo" classes="N_libro:9 A_alto:3 N_amigo:1"/>
  <Ending text="amo" classes="N_libro:11 A_alto:3 N_amigo:3"/>
  <Ending text="imo" classes="A_alto:18 N_libro:12 N_amigo:5"/>
  <Ending text="simo" classes="A_alto:9 N_amigo:6 N_libro:1"/>
  <Ending text="ísimo" classes="A_alto:51"/>
  <Ending text="omo" classes="N_libro:12 N_amigo:3 A_alto:1"/>
  <Ending text="rmo" classes="N_libro:6 A_alto:4"/>
  <Ending text="smo" classes="N_libro:19"/>
  <Ending text="ismo" classes="N_libro:97"/>
  <Ending text="lismo" classes="N_libro:75"/>
  <Ending text="nismo" classes="N_libro:67"/>
  <Ending text="rismo" classes="N_libro:44"/>
  <Ending text="tismo" classes="N_libro:43"/>
  <Ending text="no" classes="N_libro:10 A_alto:6 N_amigo:2"/>
  <Ending text="ano" classes="A_alto:41 N_amigo:26 N_libro:24"/>
  <Ending text="icano" classes="A_alto:16 N_amigo:12"/>
  <Ending text="iano" classes="A_alto:62 N_amigo:27"/>
  <Ending text="lano" classes="A_alto:8 N_libro:5 N_amigo:5"/>
  <Ending text="mano" classes="A_alto:14 N_amigo:11"/>
  <Ending text="tano" classes="A_alto:12 N_amigo:10 N_libro:9"/>
  <Ending text="eno" classes="N_libro:28 A_alto:24 N_amigo:7"/>
  <Ending text="ino" classes="A_alto:28 N_libro:17 N_amigo:12"/>
  <Ending text="lino" classes="A_alto:10 N_libro:4 N_amigo:4"/>
  <Ending text="rino" classes="A_alto:15 N_amigo:7 N_libro:3"/>
  <Ending text="tino" classes="A_alto:18 N_amigo:11 N_libro:7"/>
  <Ending text="ono" classes="N_libro:15 A_alto:7 N_amigo:1"/>
  <Ending text="fono" classes="N_libro:7 A_alto:6 N_amigo:2"/>
  <Ending text="erno" classes="N_libro:7 A_alto:7 N_amigo:3"/>
  <Ending text="uno" classes="A_alto:9 N_amigo:1"/>
  <Ending text="po" classes="N_libro:15 N_amigo:2 A_alto:1"/>
  <Ending text="ipo" classes="N_libro:10"/>
  <Ending text="opo" classes="N_libro:13 A_alto:1"/>
  <Ending text="ro" classes="N_libro:11 A_alto:8 N_amigo:2"/>
  <Ending text="aro" classes="A_alto:19 N_libro:12 N_amigo:7"/>
  <Ending text="dro" classes="N_libro:13 A_alto:2"/>
  <Ending text="ero" classes="N_amigo:23 N_libro:20 A_alto:18"/>
  <Ending text="bero" classes="A_alto:6 N_libro:5 N_amigo:4"/>
  <Ending text="cero" classes="N_amigo:9 N_libro:7 A_alto:7"/>
  <Ending text="dero" classes="A_alto:16 N_libro:16 N_amigo:6"/>
  <Ending text="adero" classes="N_libro:27 A_alto:14 N_amigo:8"/>
  <Ending text="ífero" classes="A_alto:15 N_amigo:3 N_libro:3"/>
  <Ending text="jero" classes="N_amigo:8 A_alto:6 N_libro:2"/>
  <Ending text="lero" classes="N_amigo:16 N_libro:10 A_alto:7"/>
  <Ending text="elero" classes="N_amigo:8 A_alto:7 N_libro:5"/>
  <Ending text="llero" classes="N_libro:10 N_amigo:9 A_alto:5"/>
  <Ending text="mero" classes="N_amigo:8 A_alto:7 N_libro:5"/>
  <Ending text="nero" classes="N_libro:11 A_alto:8 N_amigo:7"/>
  <Ending text="inero" classes="N_libro:7 A_alto:7 N_amigo:6"/>
  <Ending text="onero" classes="A_alto:11 N_amigo:10 N_libro:9"/>
  <Ending text="rero" classes="A_alto:17 N_amigo:13 N_libro:10"/>
  <Ending text="tero" classes="A_alto:27 N_amigo:27 N_libro:24"/>
  <Ending text="uero" classes="N_libro:7 A_alto:7 N_amigo:5"/>
  <Ending text="guero" classes="A_alto:10 N_amigo:7 N_libro:5"/>
  <Ending text="iro" classes="N_libro:8 A_alto:4 N_amigo:3"/>
  <Ending text="oro" classes="N_libro:14 A_alto:8 N_amigo:2"/>
  <Ending text="rro" classes="N_libro:24 N_amigo:8 A_alto:7"/>
  <Ending text="tro" classes="N_libro:14 N_amigo:2 A_alto:1"/>
  <Ending text="metro" classes="N_libro:25"/>
  <Ending text="stro" classes="N_libro:12 A_alto:4 N_amigo:1"/>
  <Ending text="uro" classes="N_libro:14 A_alto:7 N_amigo:5"/>
  <Ending text="so" classes="N_libro:11 A_alto:9 N_amigo:3"/>
  <Ending text="aso" classes="N_libro:6 A_alto:4"/>
  <Ending text="eso" classes="N_libro:11 A_alto:8 N_amigo:1"/>
  <Ending text="iso" classes="A_alto:8 N_libro:4"/>
  <Ending text="oso" classes="A_alto:75 N_amigo:10 N_libro:4"/>
  <Ending text="ioso" classes="A_alto:27 N_amigo:4"/>
  <Ending text="cioso" classes="A_alto:20 N_amigo:5"/>
  <Ending text="loso" classes="A_alto:26 N_amigo:3"/>
  <Ending text="noso" classes="A_alto:27"/>
  <Ending text="roso" classes="A_alto:48 N_amigo:6"/>
  <Ending text="toso" classes="A_alto:25 N_amigo:2"/>
  <Ending text="rso" classes="N_libro:7 A_alto:6 N_amigo:1"/>
  <Ending text="uso" classes="A_alto:11 N_amigo:4 N_libro:3"/>
  <Ending text="to" classes="N_libro:3 A_alto:1 N_amigo:1"/>
  <Ending text="ato" classes="N_libro:41 N_amigo:9 A_alto:9"/>
  <Ending text="rato" classes="N_libro:13 A_alto:4 N_amigo:1"/>
  <Ending text="cto" classes="N_libro:12 A_alto:7"/>
  <Ending text="ecto" classes="N_libro:8 A_alto:6 N_amigo:2"/>
  <Ending text="eto" classes="N_libro:28 A_alto:14 N_amigo:7"/>
  <Ending text="ito" classes="N_libro:38 A_alto:33 N_amigo:7"/>
  <Ending text="rito" classes="N_libro:17 A_alto:15"/>
  <Ending text="lto" classes="A_alto:9 N_libro:7 N_amigo:2"/>
  <Ending text="nto" classes="N_libro:17 A_alto:8"/>
  <Ending text="ento" classes="A_alto:13 N_libro:8 N_amigo:2"/>
  <Ending text="iento" classes="N_libro:286"/>
  <Ending text="mento" classes="N_libro:28"/>
  <Ending text="oto" classes="N_libro:8 A_alto:6 N_amigo:3 N_casa:1"/>
  <Ending text="pto" classes="A_alto:7 N_amigo:2 N_libro:1"/>
  <Ending text="rto" classes="A_alto:14 N_libro:8 N_amigo:2"/>
  <Ending text="sto" classes="N_libro:13 A_alto:9 N_amigo:1"/>
  <Ending text="esto" classes="N_libro:12 A_alto:11"/>
  <Ending text="uto" classes="N_libro:9 A_alto:6 N_amigo:2"/>
  <Ending text="uo" classes="A_alto:8 N_libro:3 N_amigo:1"/>
  <Ending text="vo" classes="A_alto:10 N_libro:9 N_amigo:4"/>
  <Ending text="avo" classes="A_alto:11 N_amigo:6 N_libro:3"/>
  <Ending text="sivo" classes="A_alto:36 N_libro:3 N_amigo:3"/>
  <Ending text="tivo" classes="A_alto:33 N_libro:11"/>
  <Ending text="ativo" classes="A_alto:76 N_libro:15"/>
  <Ending text="ctivo" classes="A_alto:23 N_libro:4"/>
  <Ending text="itivo" classes="A_alto:23 N_libro:4 N_amigo:3"/>
  <Ending text="xo" classes="N_libro:3 A_alto:2 N_amigo:1"/>
  <Ending text="yo" classes="N_libro:5 A_alto:1"/>
  <Ending text="ayo" classes="N_amigo:6 A_alto:4 N_libro:3"/>
  <Ending text="zo" classes="N_libro:24"/>
  <Ending text="azo" classes="N_libro:34"/>
  <Ending text="nazo" classes="N_libro:22"/>
  <Ending text="razo" classes="N_libro:16"/>
  <Ending text="tazo" classes="N_libro:22"/>
  <Ending text="izo" classes="A_alto:11 N_libro:8 N_amigo:2"/>
  <Ending text="dizo" classes="A_alto:13 N_libro:2 N_amigo:1"/>
  <Ending text="ío" classes="N_libro:12 A_alto:9 N_amigo:2"/>
  <Ending text="río" classes="N_libro:9 A_alto:3 N_amigo:2"/>
  <Ending text="ño" classes="N_libro:11 A_alto:1"/>
  <Ending text="año" classes="N_libro:9 A_alto:3 N_amigo:3"/>
  <Ending text="eño" classes="A_alto:24 N_amigo:16 N_libro:2"/>
  <Ending text="ueño" classes="A_alto:9 N_amigo:4 N_libro:2"/>
  <Ending text="p" classes="N_robot:5"/>
  <Ending text="r" classes="V_cantar:1 V_enviar:1 V_comer:1 V_vivir:1 A_hablador:1 N_papel:1 V_abrir:1 V_pensar:1 N_profesor:1 V_conocer:1 V_contar:1 V_actuar:1 V_venir:1 V_sentir:1 V_huir:1 V_aislar:1 A_azul:1 N_ciudad:1 V_poner:1 V_traer:1 V_escribir:1 V_mover:1 V_reunir:1 V_entender:1 V_pedir:1 V_predecir:1 V_conducir:1 V_volver:1 V_hacer:1 V_lucir:1 V_proveer:1 V_tener:1 V_salir:1"/>
  <Ending text="ar" classes="V_cantar:12"/>
  <Ending text="bar" classes="V_cantar:25 V_contar:3 A_azul:2"/>
  <Ending text="car" classes="V_cantar:56"/>
  <Ending text="icar" classes="V_cantar:35"/>
  <Ending text="ficar" classes="V_cantar:57"/>
  <Ending text="ocar" classes="V_cantar:19"/>
  <Ending text="dar" classes="V_cantar:52"/>
  <Ending text="ndar" classes="V_cantar:20 V_pensar:5"/>
  <Ending text="rdar" classes="V_cantar:12 V_contar:2 V_pensar:1"/>
  <Ending text="ear" classes="V_cantar:54"/>
  <Ending text="dear" classes="V_cantar:20"/>
  <Ending text="lear" classes="V_cantar:34 A_azul:2"/>
  <Ending text="near" classes="V_cantar:30"/>
  <Ending text="rear" classes="V_cantar:40"/>
  <Ending text="sear" classes="V_cantar:21"/>
  <Ending text="tear" classes="V_cantar:40"/>
  <Ending text="etear" classes="V_cantar:25"/>
  <Ending text="uear" classes="V_cantar:25"/>
  <Ending text="far" classes="V_cantar:12 A_azul:1 N_ciudad:1"/>
  <Ending text="gar" classes="V_cantar:52"/>
  <Ending text="egar" classes="V_cantar:12 V_pensar:8"/>
  <Ending text="igar" classes="V_cantar:17"/>
  <Ending text="char" classes="V_cantar:41"/>
  <Ending text="iar" classes="V_cantar:50 V_enviar:15 A_azul:3"/>
  <Ending text="ciar" classes="V_cantar:29"/>
  <Ending text="fiar" classes="V_enviar:16 V_cantar:4"/>
  <Ending text="jar" classes="V_cantar:31"/>
  <Ending text="ajar" classes="V_cantar:16"/>
  <Ending text="ejar" classes="V_cantar:18"/>
  <Ending text="lar" classes="V_cantar:29 V_contar:3 A_azul:2 N_papel:2"/>
  <Ending text="alar" classes="V_cantar:19 A_azul:1"/>
  <Ending text="elar" classes="V_cantar:24 A_azul:4"/>
  <Ending text="ilar" classes="V_cantar:34 A_azul:8"/>
  <Ending text="llar" classes="V_cantar:33 V_contar:3"/>
  <Ending text="illar" classes="V_cantar:37"/>
  <Ending text="olar" classes="V_cantar:10 A_azul:7 V_contar:3"/>
  <Ending text="ular" classes="V_cantar:22 A_azul:14"/>
  <Ending text="cular" classes="A_azul:17 V_cantar:11"/>
  <Ending text="mar" classes="V_cantar:65"/>
  <Ending text="nar" classes="V_cantar:31 V_pensar:3 A_azul:2"/>
  <Ending text="anar" classes="V_cantar:25"/>
  <Ending text="enar" classes="V_cantar:22"/>
  <Ending text="inar" classes="V_cantar:60"/>
  <Ending text="onar" classes="V_cantar:35"/>
  <Ending text="ionar" classes="V_cantar:43"/>
  <Ending text="par" classes="V_cantar:44"/>
  <Ending text="rar" classes="V_cantar:51"/>
  <Ending text="brar" classes="V_cantar:18 V_pensar:3"/>
  <Ending text="erar" classes="V_cantar:32"/>
  <Ending text="orar" classes="V_cantar:37"/>
  <Ending text="rrar" classes="V_cantar:20 V_pensar:9"/>
  <Ending text="trar" classes="V_cantar:27 V_contar:2"/>
  <Ending text="urar" classes="V_cantar:26"/>
  <Ending text="sar" classes="V_cantar:52"/>
  <Ending text="asar" classes="V_cantar:16"/>
  <Ending text="esar" classes="V_cantar:13 V_pensar:2"/>
  <Ending text="tar" classes="V_cantar:29"/>
  <Ending text="atar" classes="V_cantar:20"/>
  <Ending text="ctar" classes="V_cantar:15"/>
  <Ending text="etar" classes="V_cantar:19"/>
  <Ending text="itar" classes="V_cantar:45 A_azul:2"/>
  <Ending text="ntar" classes="V_cantar:32"/>
  <Ending text="entar" classes="V_cantar:27 V_pensar:13"/>
  <Ending text="otar" classes="V_cantar:17"/>
  <Ending text="rtar" classes="V_cantar:15 V_pensar:4"/>
  <Ending text="star" classes="V_cantar:37 V_contar:2"/>
  <Ending text="uar" classes="V_actuar:13 V_cantar:5"/>
  <Ending text="var" classes="V_cantar:37"/>
  <Ending text="zar" classes="V_cantar:51"/>
  <Ending text="izar" classes="V_cantar:22 V_aislar:2"/>
  <Ending text="lizar" classes="V_cantar:81"/>
  <Ending text="nizar" classes="V_cantar:27"/>
  <Ending text="rizar" classes="V_cantar:42"/>
  <Ending text="tizar" classes="V_cantar:26"/>
  <Ending text="ñar" classes="V_cantar:30"/>
  <Ending text="er" classes="V_comer:30 V_traer:5 N_papel:4 V_tener:4 V_proveer:2"/>
  <Ending text="cer" classes="V_conocer:7 V_mover:4 V_comer:3 V_hacer:2 N_papel:1"/>
  <Ending text="ecer" classes="V_conocer:31"/>
  <Ending text="recer" classes="V_conocer:24"/>
  <Ending text="der" classes="V_comer:7 V_entender:2 N_papel:1"/>
  <Ending text="nder" classes="V_comer:13 V_entender:8"/>
  <Ending text="oner" classes="V_poner:17"/>
  <Ending text="ter" classes="V_comer:7 N_papel:3 V_entender:1"/>
  <Ending text="ver" classes="V_mover:4 V_volver:3 V_comer:2 N_papel:1"/>
  <Ending text="ir" classes="V_vivir:23 V_pedir:3 V_salir:2"/>
  <Ending text="bir" classes="V_escribir:8 V_vivir:6 V_reunir:2"/>
  <Ending text="cir" classes="V_conducir:7 V_predecir:3 V_lucir:3 V_vivir:2"/>
  <Ending text="dir" classes="V_vivir:25 V_pedir:2"/>
  <Ending text="gir" classes="V_vivir:17 V_pedir:3"/>
  <Ending text="nir" classes="V_venir:8 V_vivir:2 V_reunir:1"/>
  <Ending text="rir" classes="V_sentir:10 V_vivir:9 V_abrir:5 V_adquirir:1"/>
  <Ending text="tir" classes="V_vivir:21 V_sentir:6 V_pedir:5"/>
  <Ending text="uir" classes="V_huir:21 V_pedir:2 V_vivir:2"/>
  <Ending text="or" classes="N_papel:29 N_profesor:4 A_hablador:3 N_ciudad:2"/>
  <Ending text="ador" classes="A_hablador:43 N_profesor:40 N_papel:10"/>
  <Ending text="cador" classes="A_hablador:29 N_profesor:17 N_papel:6"/>
  <Ending text="eador" classes="A_hablador:12 N_profesor:12 N_papel:3"/>
  <Ending text="gador" classes="A_hablador:15 N_profesor:9 N_papel:7"/>
  <Ending text="iador" classes="A_hablador:11 N_profesor:11 N_papel:3"/>
  <Ending text="lador" classes="A_hablador:35 N_profesor:29 N_papel:15"/>
  <Ending text="mador" classes="A_hablador:17 N_profesor:13 N_papel:2"/>
  <Ending text="nador" classes="A_hablador:34 N_profesor:31 N_papel:5"/>
  <Ending text="rador" classes="A_hablador:27 N_profesor:22 N_papel:12"/>
  <Ending text="sador" classes="A_hablador:11 N_profesor:7 N_papel:4"/>
  <Ending text="tador" classes="A_hablador:48 N_profesor:44 N_papel:8"/>
  <Ending text="zador" classes="A_hablador:35 N_profesor:15 N_papel:10"/>
  <Ending text="edor" classes="A_hablador:25 N_profesor:16 N_papel:5"/>
  <Ending text="idor" classes="A_hablador:20 N_profesor:19 N_papel:2"/>
  <Ending text="tidor" classes="A_hablador:11 N_profesor:6 N_papel:3"/>
  <Ending text="sor" classes="N_profesor:15 A_hablador:12 N_papel:11"/>
  <Ending text="tor" classes="N_profesor:22 A_hablador:13 N_papel:13"/>
  <Ending text="ctor" classes="A_hablador:11 N_papel:11 N_profesor:10"/>
  <Ending text="ur" classes="N_papel:4 N_ciudad:1"/>
  <Ending text="s" classes="N_papel:6 N_lunes:4 N_guardaespaldas:1 N_crisis:1 A_hablador:1 N_profesor:1"/>
  <Ending text="as" classes="N_crisis:17 N_lunes:17 N_guardaespaldas:11"/>
  <Ending text="das" classes="N_crisis:5 N_lunes:5"/>
  <Ending text="las" classes="N_crisis:7 N_lunes:2 N_guardaespaldas:2"/>
  <Ending text="tas" classes="N_lunes:9 N_guardaespaldas:6 N_crisis:2"/>
  <Ending text="es" classes="N_lunes:19 N_crisis:13 N_guardaespaldas:2 N_papel:2"/>
  <Ending text="les" classes="N_lunes:7 N_guardaespaldas:3"/>
  <Ending text="is" classes="N_lunes:12 N_crisis:7 N_papel:1"/>
  <Ending text="sis" classes="N_crisis:18 N_lunes:3 N_guardaespaldas:1"/>
  <Ending text="esis" classes="N_crisis:18"/>
  <Ending text="osis" classes="N_crisis:31"/>
  <Ending text="itis" classes="N_crisis:20"/>
  <Ending text="os" classes="N_lunes:32"/>
  <Ending text="tos" classes="N_lunes:9 N_guardaespaldas:2 N_crisis:1"/>
  <Ending text="us" classes="N_lunes:8 N_papel:3"/>
  <Ending text="és" classes="N_papel:9 A_hablador:6 N_profesor:6"/>
  <Ending text="dés" classes="A_hablador:7 N_profesor:7"/>
  <Ending text="nés" classes="A_hablador:10 N_profesor:7 N_papel:1"/>
  <Ending text="ués" classes="N_profesor:8 A_hablador:7"/>
  <Ending text="ús" classes="N_papel:6"/>
  <Ending text="t" classes="N_robot:9"/>
  <Ending text="et" classes="N_robot:5"/>
  <Ending text="it" classes="N_robot:5"/>
  <Ending text="u" classes="N_libro:6"/>
  <Ending text="x" classes="N_lunes:8"/>
  <Ending text="ax" classes="N_lunes:6"/>
  <Ending text="y" classes="N_robot:5 N_papel:2"/>
  <Ending text="z" classes="N_ciudad:1 N_papel:1 A_azul:1"/>
  <Ending text="az" classes="A_azul:17 N_papel:3"/>
  <Ending text="ez" classes="N_ciudad:23 N_papel:2"/>
  <Ending text="dez" classes="N_ciudad:11"/>
  <Ending text="idez" classes="N_ciudad:16"/>
  <Ending text="iz" classes="N_ciudad:6 N_papel:6 A_azul:1"/>
  <Ending text="oz" classes="N_papel:4 A_azul:4 N_ciudad:1"/>
  <Ending text="uz" classes="N_papel:4 N_ciudad:3 A_hablador:1"/>
  <Ending text="á" classes="N_libro:8 N_casa:3"/>
  <Ending text="é" classes="N_libro:15"/>
  <Ending text="ié" classes="N_libro:5"/>
  <Ending text="né" classes="N_libro:5"/>
  <Ending text="ué" classes="N_libro:5"/>
  <Ending text="í" classes="N_rubi:10 A_hindu:3 N_hindu:3"/>
  <Ending text="lí" classes="N_rubi:5 A_hindu:1 N_hindu:1"/>
  <Ending text="ní" classes="A_hindu:4 N_hindu:4"/>
  <Ending text="rí" classes="N_rubi:4 A_hindu:2 N_hindu:2"/>
  <Ending text="uí" classes="N_rubi:4 A_hindu:2 N_hindu:2"/>
  <Ending text="ó" classes="N_libro:7"/>
  <Ending text="ú" classes="N_rubi:10 A_hindu:3 N_hindu:3"/>
</Endings>
