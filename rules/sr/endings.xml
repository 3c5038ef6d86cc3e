<?xml version="1.0" encoding="UTF-8"?>
<!--
  Written by scripts/count_endings.py. The counts are over this pack's own words, and over four fifths of
  two dictionaries, each lemma put in its nearest class: the common nouns and adjectives of Apertium's
  apertium-hbs, and, counted three times, the words that inflect in the Serbian DELACF by Cvetana Krstev
  and Duško Vitas (University of Belgrade).
-->
<Endings version="1">
  <Ending text="a" classes="N600:4 N601:1 N603:1 N_devojka:1 N_supruga:1 N651:1 N_banka:1 N_zemlja:1 N_zbirka:1 N660:1 N612:1 N650:1 N_tacka:1 N_sekretarka:1 N679:1 N741:1"/>
  <Ending text="ba" classes="N660:17 N600:10 N601:4"/>
  <Ending text="aba" classes="N600:8 N601:3 N679:3"/>
  <Ending text="dba" classes="N660:11 N_zemlja:10"/>
  <Ending text="idba" classes="N_zemlja:16 N660:6"/>
  <Ending text="mba" classes="N660:11 N_sekretarka:1"/>
  <Ending text="oba" classes="N600:31"/>
  <Ending text="rba" classes="N660:16 N600:2 N_zemlja:1"/>
  <Ending text="uba" classes="N600:11 N601:1"/>
  <Ending text="žba" classes="N660:22 N_zemlja:4"/>
  <Ending text="ca" classes="N660:12 N600:9 N603:1"/>
  <Ending text="aca" classes="N600:38"/>
  <Ending text="zaca" classes="N600:18"/>
  <Ending text="ica" classes="N650:57 N600:11 N651:4"/>
  <Ending text="bica" classes="N650:19 N651:7 N741:2"/>
  <Ending text="dica" classes="N650:33 N651:3 N600:3"/>
  <Ending text="jica" classes="N650:16 N600:7 N741:1"/>
  <Ending text="ljica" classes="N650:86 N651:5"/>
  <Ending text="njica" classes="N650:34 N600:8"/>
  <Ending text="kica" classes="N650:25 N600:2"/>
  <Ending text="lica" classes="N650:83 N600:11"/>
  <Ending text="alica" classes="N650:72 N600:5"/>
  <Ending text="ilica" classes="N650:34 N600:3"/>
  <Ending text="mica" classes="N650:30 N600:2"/>
  <Ending text="nica" classes="N650:46 N600:6"/>
  <Ending text="anica" classes="N650:64 N600:6"/>
  <Ending text="dnica" classes="N650:54 N600:6 N651:4"/>
  <Ending text="enica" classes="N650:117"/>
  <Ending text="inica" classes="N650:17 N600:6 N651:1"/>
  <Ending text="jnica" classes="N650:25 N600:2"/>
  <Ending text="lnica" classes="N650:24 N600:3"/>
  <Ending text="onica" classes="N650:71 N600:6"/>
  <Ending text="rnica" classes="N650:83 N600:5"/>
  <Ending text="snica" classes="N650:36 N600:5"/>
  <Ending text="tnica" classes="N650:71 N600:6"/>
  <Ending text="vnica" classes="N650:44 N600:7"/>
  <Ending text="znica" classes="N650:30 N600:3"/>
  <Ending text="čnica" classes="N650:25 N600:7"/>
  <Ending text="šnica" classes="N650:18 N600:6"/>
  <Ending text="žnica" classes="N650:31 N600:2"/>
  <Ending text="pica" classes="N650:26"/>
  <Ending text="rica" classes="N650:39"/>
  <Ending text="arica" classes="N650:79 N651:4"/>
  <Ending text="erica" classes="N650:48"/>
  <Ending text="orica" classes="N650:60 N600:9"/>
  <Ending text="tica" classes="N650:59 N651:3 N600:3"/>
  <Ending text="ntica" classes="N650:30"/>
  <Ending text="stica" classes="N650:66"/>
  <Ending text="vica" classes="N650:66 N600:5"/>
  <Ending text="avica" classes="N650:72 N651:5"/>
  <Ending text="ćica" classes="N650:14 N600:4 N651:1"/>
  <Ending text="čica" classes="N650:41 N600:13 N651:6"/>
  <Ending text="ačica" classes="N650:85 N651:5"/>
  <Ending text="ašica" classes="N650:42"/>
  <Ending text="žica" classes="N650:18 N600:2"/>
  <Ending text="nca" classes="N660:15"/>
  <Ending text="anca" classes="N660:19"/>
  <Ending text="da" classes="N660:9 N600:5"/>
  <Ending text="ada" classes="N600:61"/>
  <Ending text="jada" classes="N600:24"/>
  <Ending text="rada" classes="N600:33"/>
  <Ending text="eda" classes="N600:23 N679:2"/>
  <Ending text="ida" classes="N600:15 N601:3"/>
  <Ending text="nda" classes="N660:29"/>
  <Ending text="oda" classes="N600:44 N679:3"/>
  <Ending text="rda" classes="N660:8 N600:6"/>
  <Ending text="uda" classes="N600:37"/>
  <Ending text="zda" classes="N600:11 N660:2 N679:1"/>
  <Ending text="fa" classes="N600:13 N660:9 N601:1 N_sekretarka:1 N679:1"/>
  <Ending text="ga" classes="N660:12 N600:12"/>
  <Ending text="aga" classes="N612:18 N600:8"/>
  <Ending text="ega" classes="N612:9 N600:7 N679:1"/>
  <Ending text="iga" classes="N600:9 N612:5 N601:3"/>
  <Ending text="nga" classes="N660:11 N_sekretarka:1"/>
  <Ending text="loga" classes="N600:12 N612:6"/>
  <Ending text="uga" classes="N612:22 N600:8 N601:5"/>
  <Ending text="ha" classes="N600:14 N601:4 N612:2"/>
  <Ending text="ja" classes="N600:23 N601:1 N660:1"/>
  <Ending text="aja" classes="N600:27 N601:2"/>
  <Ending text="eja" classes="N600:23 N601:1"/>
  <Ending text="ija" classes="N600:62 N679:3"/>
  <Ending text="bija" classes="N600:23"/>
  <Ending text="cija" classes="N600:45"/>
  <Ending text="acija" classes="N600:779"/>
  <Ending text="icija" classes="N600:52"/>
  <Ending text="kcija" classes="N600:95"/>
  <Ending text="ncija" classes="N600:109"/>
  <Ending text="dija" classes="N600:35 N679:3"/>
  <Ending text="afija" classes="N600:75"/>
  <Ending text="gija" classes="N600:50"/>
  <Ending text="ogija" classes="N600:154"/>
  <Ending text="lija" classes="N600:60 N679:4"/>
  <Ending text="mija" classes="N600:27"/>
  <Ending text="emija" classes="N600:30"/>
  <Ending text="omija" classes="N600:31"/>
  <Ending text="nija" classes="N600:26"/>
  <Ending text="anija" classes="N600:33"/>
  <Ending text="onija" classes="N600:35"/>
  <Ending text="pija" classes="N600:31"/>
  <Ending text="opija" classes="N600:28"/>
  <Ending text="rija" classes="N600:20 N679:1"/>
  <Ending text="arija" classes="N600:55"/>
  <Ending text="erija" classes="N600:57"/>
  <Ending text="orija" classes="N600:42"/>
  <Ending text="trija" classes="N600:38"/>
  <Ending text="sija" classes="N600:42"/>
  <Ending text="esija" classes="N600:26"/>
  <Ending text="tija" classes="N600:48"/>
  <Ending text="zija" classes="N600:104"/>
  <Ending text="žija" classes="N679:20 N600:3"/>
  <Ending text="lja" classes="N600:16 N660:12 N_zemlja:8 N601:4"/>
  <Ending text="ilja" classes="N600:20 N601:5"/>
  <Ending text="olja" classes="N600:21 N601:1"/>
  <Ending text="ulja" classes="N600:29"/>
  <Ending text="nja" classes="N660:39 N600:12"/>
  <Ending text="adnja" classes="N660:31"/>
  <Ending text="inja" classes="N600:18 N601:6"/>
  <Ending text="ginja" classes="N600:30 N601:2"/>
  <Ending text="kinja" classes="N600:134"/>
  <Ending text="tnja" classes="N660:18"/>
  <Ending text="ka" classes="N660:12 N_zemlja:7 N612:6 N600:4 N_zbirka:3"/>
  <Ending text="aka" classes="N612:27 N600:13 N601:3"/>
  <Ending text="eka" classes="N612:16 N600:6"/>
  <Ending text="teka" classes="N612:18"/>
  <Ending text="ika" classes="N612:67 N600:7"/>
  <Ending text="lika" classes="N612:29 N600:2"/>
  <Ending text="nika" classes="N612:34"/>
  <Ending text="rika" classes="N612:20 N601:1"/>
  <Ending text="tika" classes="N612:77"/>
  <Ending text="stika" classes="N612:58"/>
  <Ending text="jka" classes="N660:9 N_zbirka:2 N_majka:1 N679:1 N_zemlja:1 N_banka:1"/>
  <Ending text="ljka" classes="N660:10 N_zemlja:6 N_zbirka:4 N_sekretarka:1"/>
  <Ending text="aljka" classes="N_zbirka:18 N660:5 N_banka:1 N_zemlja:1"/>
  <Ending text="ojka" classes="N_zbirka:12 N660:5 N_devojka:2 N_zemlja:1"/>
  <Ending text="alka" classes="N660:16 N_zemlja:4 N_zbirka:1"/>
  <Ending text="nka" classes="N660:13 N_zbirka:11 N_zemlja:10"/>
  <Ending text="anka" classes="N660:21 N_zbirka:14 N_zemlja:9 N_banka:3"/>
  <Ending text="inka" classes="N660:20 N_zbirka:4 N_zemlja:2"/>
  <Ending text="pka" classes="N660:6 N_zemlja:5 N_zbirka:3 N_sekretarka:1 N_banka:1"/>
  <Ending text="rka" classes="N_zbirka:17 N660:7 N_zemlja:4"/>
  <Ending text="arka" classes="N660:37 N_zbirka:10 N_zemlja:5"/>
  <Ending text="čarka" classes="N660:35 N_zemlja:5"/>
  <Ending text="erka" classes="N660:26 N_zemlja:17 N_zbirka:3"/>
  <Ending text="orka" classes="N660:22 N_zbirka:4 N_zemlja:2"/>
  <Ending text="ska" classes="N660:17 N_zbirka:8 N_zemlja:5 N_banka:2"/>
  <Ending text="tka" classes="N660:22 N_zemlja:5"/>
  <Ending text="etka" classes="N660:13 N_zemlja:5 N_zbirka:2"/>
  <Ending text="uka" classes="N612:22 N600:6 N601:2"/>
  <Ending text="vka" classes="N660:10 N_zbirka:3 N_zemlja:2"/>
  <Ending text="avka" classes="N_zbirka:9 N660:6 N_zemlja:3 N_sekretarka:1 N_banka:1"/>
  <Ending text="ovka" classes="N660:12 N_zbirka:3 N_sekretarka:1 N_zemlja:1 N_banka:1"/>
  <Ending text="čka" classes="N_tacka:6 N_zemlja:5 N660:5 N_macka:1 N_sekretarka:1"/>
  <Ending text="ška" classes="N_zemlja:16 N_zbirka:9 N660:5 N_sekretarka:3"/>
  <Ending text="la" classes="N660:34 N_zemlja:2"/>
  <Ending text="ala" classes="N600:64"/>
  <Ending text="ela" classes="N600:40 N601:3"/>
  <Ending text="gla" classes="N660:9 N_zemlja:4"/>
  <Ending text="ila" classes="N600:34 N601:5"/>
  <Ending text="ola" classes="N600:54"/>
  <Ending text="ula" classes="N600:49"/>
  <Ending text="kula" classes="N600:17 N601:1"/>
  <Ending text="ma" classes="N660:18 N_zemlja:4"/>
  <Ending text="ama" classes="N600:35 N601:4"/>
  <Ending text="ema" classes="N600:11 N679:1"/>
  <Ending text="rema" classes="N600:19"/>
  <Ending text="ima" classes="N600:12"/>
  <Ending text="oma" classes="N600:13"/>
  <Ending text="rma" classes="N660:22 N_zemlja:1 N600:1"/>
  <Ending text="uma" classes="N600:10 N601:2"/>
  <Ending text="zma" classes="N660:12 N_zemlja:4"/>
  <Ending text="na" classes="N660:35 N_zemlja:2"/>
  <Ending text="ana" classes="N600:50"/>
  <Ending text="rana" classes="N600:31 N601:2"/>
  <Ending text="ena" classes="N600:33 N601:3"/>
  <Ending text="mena" classes="N600:18"/>
  <Ending text="ina" classes="N600:118"/>
  <Ending text="bina" classes="N600:27"/>
  <Ending text="jina" classes="N600:22 N601:1"/>
  <Ending text="lina" classes="N600:55"/>
  <Ending text="nina" classes="N600:42"/>
  <Ending text="rina" classes="N600:43 N601:3"/>
  <Ending text="arina" classes="N600:29"/>
  <Ending text="tina" classes="N600:60"/>
  <Ending text="etina" classes="N600:48"/>
  <Ending text="ština" classes="N600:42"/>
  <Ending text="vina" classes="N600:21"/>
  <Ending text="evina" classes="N600:28"/>
  <Ending text="ovina" classes="N600:87"/>
  <Ending text="čina" classes="N600:56"/>
  <Ending text="ona" classes="N600:49"/>
  <Ending text="rna" classes="N660:22 N601:1 N600:1"/>
  <Ending text="una" classes="N600:29 N601:4"/>
  <Ending text="oa" classes="N600:8 N601:1"/>
  <Ending text="pa" classes="N600:33 N660:23 N601:3"/>
  <Ending text="upa" classes="N600:18"/>
  <Ending text="ra" classes="N_zemlja:17 N600:13 N660:12 N601:2 N_sekretarka:2"/>
  <Ending text="ara" classes="N600:90"/>
  <Ending text="jara" classes="N600:18"/>
  <Ending text="dra" classes="N660:9 N_zemlja:2 N_sekretarka:1"/>
  <Ending text="era" classes="N600:46 N601:2"/>
  <Ending text="fera" classes="N600:22"/>
  <Ending text="ora" classes="N600:34"/>
  <Ending text="tra" classes="N660:16 N_zemlja:6 N603:1 N_sekretarka:1"/>
  <Ending text="ura" classes="N600:48"/>
  <Ending text="tura" classes="N600:33"/>
  <Ending text="atura" classes="N600:29"/>
  <Ending text="ktura" classes="N600:24"/>
  <Ending text="sa" classes="N660:26 N600:12"/>
  <Ending text="asa" classes="N600:14"/>
  <Ending text="esa" classes="N600:20 N601:1"/>
  <Ending text="ta" classes="N660:26 N600:4"/>
  <Ending text="ata" classes="N600:43 N679:13"/>
  <Ending text="eta" classes="N600:102"/>
  <Ending text="ita" classes="N600:19"/>
  <Ending text="nta" classes="N660:33"/>
  <Ending text="anta" classes="N660:21"/>
  <Ending text="ota" classes="N600:37 N679:2"/>
  <Ending text="rta" classes="N660:13 N600:1"/>
  <Ending text="sta" classes="N600:7 N660:6 N601:1 N_sekretarka:1"/>
  <Ending text="ista" classes="N679:90 N600:7"/>
  <Ending text="uta" classes="N600:18 N601:1"/>
  <Ending text="va" classes="N660:15 N600:8 N601:7 N_zemlja:4"/>
  <Ending text="ava" classes="N600:45"/>
  <Ending text="java" classes="N600:23"/>
  <Ending text="rava" classes="N600:25"/>
  <Ending text="iva" classes="N600:13 N601:1"/>
  <Ending text="tiva" classes="N600:22"/>
  <Ending text="kva" classes="N_tacka:6 N_zemlja:4 N660:3"/>
  <Ending text="ova" classes="N600:15 N601:3"/>
  <Ending text="tva" classes="N660:15 N_zemlja:5"/>
  <Ending text="za" classes="N660:14"/>
  <Ending text="aza" classes="N600:48"/>
  <Ending text="eza" classes="N600:72"/>
  <Ending text="iza" classes="N600:32"/>
  <Ending text="oza" classes="N600:88"/>
  <Ending text="roza" classes="N600:23"/>
  <Ending text="uza" classes="N600:13 N601:2"/>
  <Ending text="ća" classes="N600:22"/>
  <Ending text="oća" classes="N600:24"/>
  <Ending text="noća" classes="N600:26"/>
  <Ending text="ča" classes="N600:18 N660:6 N679:3 N_zemlja:3"/>
  <Ending text="ača" classes="N600:44 N601:2"/>
  <Ending text="njača" classes="N600:37"/>
  <Ending text="vača" classes="N600:19"/>
  <Ending text="đa" classes="N600:16 N660:3"/>
  <Ending text="ođa" classes="N679:15 N601:1 N600:1"/>
  <Ending text="ša" classes="N600:15 N679:6 N660:3"/>
  <Ending text="uša" classes="N600:35 N601:2"/>
  <Ending text="ža" classes="N600:24 N660:8"/>
  <Ending text="aža" classes="N600:60"/>
  <Ending text="b" classes="N81:2 A17:1 N_cev:1 N2:1 N82:1 N1:1"/>
  <Ending text="ab" classes="N81:5 N1:3 A17:2 N82:1 N2:1"/>
  <Ending text="eb" classes="N81:6 N1:5 N2:3"/>
  <Ending text="ib" classes="N81:5 N1:3 N2:1"/>
  <Ending text="ob" classes="N81:7 N2:4 N82:3 N_cev:2 N1:1"/>
  <Ending text="rb" classes="A17:4 N_cev:1 N1:1 N81:1"/>
  <Ending text="ub" classes="N81:6 N1:6 A17:3 N2:1"/>
  <Ending text="c" classes="N2:2 N1:2 N4:1 N50:1 N_cinilac:1 N82:1 N81:1 N3:1"/>
  <Ending text="ac" classes="N4:30 N3:15 N1:3"/>
  <Ending text="bac" classes="N3:12 N4:5 N2:1"/>
  <Ending text="jac" classes="N4:36 N3:14"/>
  <Ending text="lac" classes="N4:18 N1:4 N3:3 N50:2"/>
  <Ending text="alac" classes="N4:42 N50:26 N3:6"/>
  <Ending text="ilac" classes="N50:47 N4:13 N_cinilac:5 N3:4"/>
  <Ending text="mac" classes="N4:27 N3:5"/>
  <Ending text="anac" classes="N4:62 N3:19"/>
  <Ending text="enac" classes="N3:17 N4:13"/>
  <Ending text="inac" classes="N4:31 N3:8"/>
  <Ending text="onac" classes="N4:13 N3:6"/>
  <Ending text="pac" classes="N4:12 N3:9"/>
  <Ending text="arac" classes="N4:25 N3:6"/>
  <Ending text="erac" classes="N4:14 N3:12"/>
  <Ending text="orac" classes="N4:26 N3:5"/>
  <Ending text="sac" classes="N4:24 N3:2"/>
  <Ending text="tac" classes="N4:7 N3:5 N1:1"/>
  <Ending text="avac" classes="N4:76 N3:11"/>
  <Ending text="evac" classes="N4:14 N3:5"/>
  <Ending text="ivac" classes="N4:28 N3:2"/>
  <Ending text="jivac" classes="N4:31"/>
  <Ending text="ovac" classes="N4:60 N3:23"/>
  <Ending text="žac" classes="N4:18 N3:2"/>
  <Ending text="ec" classes="N2:5 N1:3 N82:2"/>
  <Ending text="ic" classes="N81:6 N1:3 N2:2 N82:2"/>
  <Ending text="rc" classes="N1:4 N81:2"/>
  <Ending text="d" classes="N81:6 N1:5 N82:2 A17:1 N_cev:1 N2:1"/>
  <Ending text="ad" classes="N_cev:16 N81:10 N1:7 N2:5 A17:3"/>
  <Ending text="pad" classes="N1:14 N_cev:1"/>
  <Ending text="ed" classes="N1:15 N2:5 N_cev:4 N81:3 A17:2"/>
  <Ending text="jed" classes="N2:11 N81:4 N1:2 N_cev:2 A17:1"/>
  <Ending text="led" classes="N1:14 A17:1 N81:1"/>
  <Ending text="red" classes="N1:17"/>
  <Ending text="id" classes="N1:52 N81:4 A17:3"/>
  <Ending text="oid" classes="N1:33 N2:6"/>
  <Ending text="rid" classes="N1:19 N81:2 N2:2 N_cev:1"/>
  <Ending text="sid" classes="N1:13"/>
  <Ending text="nd" classes="N1:12 N81:10 N2:5"/>
  <Ending text="od" classes="N1:22 N81:10 N2:9"/>
  <Ending text="vod" classes="N1:17 N81:1"/>
  <Ending text="ovod" classes="N1:18"/>
  <Ending text="rd" classes="A17:6 N1:4"/>
  <Ending text="ard" classes="N2:5 N1:5 N81:2 N82:1"/>
  <Ending text="ord" classes="N1:6 N81:4 N2:2 A17:1 N82:1"/>
  <Ending text="ud" classes="N81:5 A17:2 N_cev:2 N1:2"/>
  <Ending text="e" classes="N_bife:13 N624:9 N_dugme:3 N300:1 N330:1 N_ime:1"/>
  <Ending text="be" classes="N624:3 N_dugme:2 N_bife:1"/>
  <Ending text="ce" classes="N330:30 N300:8"/>
  <Ending text="ice" classes="N624:21 N300:1"/>
  <Ending text="nce" classes="N330:14 N300:3 N_dugme:3 N_bife:2"/>
  <Ending text="ge" classes="N_bife:6 N624:2"/>
  <Ending text="je" classes="N300:11 N_bife:1"/>
  <Ending text="ije" classes="N624:28 N300:4"/>
  <Ending text="lje" classes="N300:31 N624:5"/>
  <Ending text="blje" classes="N300:31"/>
  <Ending text="ilje" classes="N300:17 N_bife:1"/>
  <Ending text="vlje" classes="N300:27"/>
  <Ending text="nje" classes="N300:14 N624:5"/>
  <Ending text="anje" classes="N300:87"/>
  <Ending text="canje" classes="N300:75"/>
  <Ending text="danje" classes="N300:90"/>
  <Ending text="ganje" classes="N300:44"/>
  <Ending text="janje" classes="N300:267"/>
  <Ending text="kanje" classes="N300:123"/>
  <Ending text="lanje" classes="N300:30"/>
  <Ending text="manje" classes="N300:42"/>
  <Ending text="panje" classes="N300:55"/>
  <Ending text="ranje" classes="N300:822"/>
  <Ending text="sanje" classes="N300:87"/>
  <Ending text="tanje" classes="N300:188"/>
  <Ending text="vanje" classes="N300:1376"/>
  <Ending text="zanje" classes="N300:52"/>
  <Ending text="ćanje" classes="N300:29"/>
  <Ending text="čanje" classes="N300:32"/>
  <Ending text="šanje" classes="N300:36"/>
  <Ending text="enje" classes="N300:38"/>
  <Ending text="jenje" classes="N300:268"/>
  <Ending text="lenje" classes="N300:28"/>
  <Ending text="renje" classes="N300:151"/>
  <Ending text="tenje" classes="N300:50"/>
  <Ending text="ćenje" classes="N300:77"/>
  <Ending text="čenje" classes="N300:134"/>
  <Ending text="đenje" classes="N300:78"/>
  <Ending text="šenje" classes="N300:74"/>
  <Ending text="ženje" classes="N300:94"/>
  <Ending text="rje" classes="N300:28"/>
  <Ending text="sje" classes="N300:12"/>
  <Ending text="čje" classes="N300:30"/>
  <Ending text="žje" classes="N300:12"/>
  <Ending text="ke" classes="N624:12 N_bife:2"/>
  <Ending text="le" classes="N624:14 N_bife:6 N300:3 N_dugme:1"/>
  <Ending text="me" classes="N_ime:5 N_bife:3 N_dugme:1 N624:1"/>
  <Ending text="eme" classes="N_ime:13 N624:1"/>
  <Ending text="ne" classes="N_bife:8 N624:6 N_dugme:1"/>
  <Ending text="re" classes="N_bife:15 N624:4 N_dugme:2 N300:1"/>
  <Ending text="te" classes="N_bife:7 N624:2"/>
  <Ending text="ište" classes="N300:91"/>
  <Ending text="lište" classes="N300:78"/>
  <Ending text="rište" classes="N300:24"/>
  <Ending text="će" classes="N300:13 N624:1 N_lice:1 N_dugme:1"/>
  <Ending text="eće" classes="N300:22"/>
  <Ending text="nuće" classes="N300:41"/>
  <Ending text="šće" classes="N300:17"/>
  <Ending text="če" classes="N_dugme:25 N624:2"/>
  <Ending text="đe" classes="N300:32"/>
  <Ending text="f" classes="N81:10 N1:3 N2:1 N82:1"/>
  <Ending text="af" classes="N1:8 N81:3"/>
  <Ending text="ograf" classes="N2:26 N1:26"/>
  <Ending text="ef" classes="N81:5 N1:3 N82:1 N2:1"/>
  <Ending text="if" classes="N1:6 N81:4 N2:2"/>
  <Ending text="of" classes="N2:2 N82:2 N1:2 N81:1"/>
  <Ending text="g" classes="N1:4 N_rok:2 A17:1 N2:1 N82:1 N81:1"/>
  <Ending text="ag" classes="A17:10 N1:5 N_rok:4 N81:3 N82:1 N2:1"/>
  <Ending text="eg" classes="N1:14 N2:4 N_rok:3 N81:2"/>
  <Ending text="ng" classes="N1:11 N81:5 N_rok:1 N2:1"/>
  <Ending text="ing" classes="N1:81 N2:5"/>
  <Ending text="ting" classes="N1:18"/>
  <Ending text="og" classes="A17:7 N2:7 N_rok:7 N82:1"/>
  <Ending text="log" classes="N1:15 N_rok:2"/>
  <Ending text="olog" classes="N2:101"/>
  <Ending text="nog" classes="A17:14 N2:1 N1:1"/>
  <Ending text="rg" classes="N2:8 N_rok:1"/>
  <Ending text="ug" classes="N_rok:8 N1:4 N2:3 N81:3 A17:1 N82:1"/>
  <Ending text="h" classes="A17:1 N2:1 N82:1 N81:1 N1:1 N_rok:1"/>
  <Ending text="ah" classes="N1:11 N_rok:6 N2:4 N81:2 A17:1"/>
  <Ending text="eh" classes="N_rok:6 N1:3 N81:1 N2:1"/>
  <Ending text="ih" classes="N1:5 A17:2 N_rok:1"/>
  <Ending text="oh" classes="N2:4 N_rok:3"/>
  <Ending text="rh" classes="N2:5 N1:1"/>
  <Ending text="uh" classes="N1:10 A17:9 N2:6 N_rok:4 N82:2"/>
  <Ending text="i" classes="N_viski:13 A_glavni:9 A3:7 N_poni:2 A2:1 N_engleski:1"/>
  <Ending text="bi" classes="N_viski:10 N_poni:2"/>
  <Ending text="di" classes="N_viski:8 N_poni:2 A_glavni:1"/>
  <Ending text="ji" classes="A3:28"/>
  <Ending text="iji" classes="A3:18"/>
  <Ending text="nji" classes="A3:26"/>
  <Ending text="ki" classes="A_glavni:12 N_viski:7 N_poni:3 A2:1"/>
  <Ending text="ski" classes="A2:91"/>
  <Ending text="aski" classes="A2:18 N_poni:1"/>
  <Ending text="dski" classes="A2:76"/>
  <Ending text="adski" classes="A2:46"/>
  <Ending text="ndski" classes="A2:39"/>
  <Ending text="udski" classes="A2:25"/>
  <Ending text="eski" classes="A2:37 N_engleski:2"/>
  <Ending text="afski" classes="A2:75"/>
  <Ending text="ajski" classes="A2:37"/>
  <Ending text="ejski" classes="A2:82"/>
  <Ending text="ijski" classes="A2:867"/>
  <Ending text="ljski" classes="A2:115"/>
  <Ending text="njski" classes="A2:104"/>
  <Ending text="ojski" classes="A2:27"/>
  <Ending text="alski" classes="A2:50"/>
  <Ending text="elski" classes="A2:35"/>
  <Ending text="ilski" classes="A2:43"/>
  <Ending text="olski" classes="A2:60"/>
  <Ending text="mski" classes="A2:41"/>
  <Ending text="amski" classes="A2:51"/>
  <Ending text="emski" classes="A2:26"/>
  <Ending text="imski" classes="A2:32"/>
  <Ending text="omski" classes="A2:49"/>
  <Ending text="anski" classes="A2:562"/>
  <Ending text="enski" classes="A2:168"/>
  <Ending text="inski" classes="A2:361"/>
  <Ending text="onski" classes="A2:249"/>
  <Ending text="unski" classes="A2:50"/>
  <Ending text="pski" classes="A2:70"/>
  <Ending text="opski" classes="A2:75"/>
  <Ending text="arski" classes="A2:493"/>
  <Ending text="erski" classes="A2:218"/>
  <Ending text="irski" classes="A2:53"/>
  <Ending text="orski" classes="A2:219"/>
  <Ending text="urski" classes="A2:43"/>
  <Ending text="tski" classes="A2:24"/>
  <Ending text="atski" classes="A2:147"/>
  <Ending text="etski" classes="A2:106"/>
  <Ending text="itski" classes="A2:62"/>
  <Ending text="ntski" classes="A2:75"/>
  <Ending text="otski" classes="A2:37"/>
  <Ending text="rtski" classes="A2:25"/>
  <Ending text="uski" classes="A2:27 N_engleski:2"/>
  <Ending text="avski" classes="A2:54"/>
  <Ending text="evski" classes="A2:38"/>
  <Ending text="ovski" classes="A2:139"/>
  <Ending text="ćki" classes="A2:15"/>
  <Ending text="čki" classes="A2:20 N_engleski:1"/>
  <Ending text="ački" classes="A2:117"/>
  <Ending text="jački" classes="A2:76"/>
  <Ending text="lački" classes="A2:73"/>
  <Ending text="mački" classes="A2:25"/>
  <Ending text="nački" classes="A2:40"/>
  <Ending text="rački" classes="A2:37"/>
  <Ending text="vački" classes="A2:156"/>
  <Ending text="ečki" classes="A2:28"/>
  <Ending text="ički" classes="A2:102"/>
  <Ending text="lički" classes="A2:33"/>
  <Ending text="mički" classes="A2:33"/>
  <Ending text="nički" classes="A2:396"/>
  <Ending text="rički" classes="A2:91"/>
  <Ending text="tički" classes="A2:529"/>
  <Ending text="učki" classes="A2:18"/>
  <Ending text="ški" classes="A2:18"/>
  <Ending text="aški" classes="A2:111"/>
  <Ending text="taški" classes="A2:25"/>
  <Ending text="eški" classes="A2:37 N_engleski:2"/>
  <Ending text="iški" classes="A2:29"/>
  <Ending text="oški" classes="A2:18"/>
  <Ending text="loški" classes="A2:168"/>
  <Ending text="rški" classes="A2:29"/>
  <Ending text="uški" classes="A2:18"/>
  <Ending text="li" classes="A_glavni:29 N_viski:8"/>
  <Ending text="ali" classes="A_glavni:11 N_viski:1"/>
  <Ending text="ni" classes="A_glavni:45"/>
  <Ending text="ani" classes="A_glavni:48 N_viski:7"/>
  <Ending text="bni" classes="A_glavni:34"/>
  <Ending text="obni" classes="A_glavni:33"/>
  <Ending text="robni" classes="A_glavni:26"/>
  <Ending text="adni" classes="A_glavni:91"/>
  <Ending text="edni" classes="A_glavni:69"/>
  <Ending text="redni" classes="A_glavni:46"/>
  <Ending text="idni" classes="A_glavni:50"/>
  <Ending text="oidni" classes="A_glavni:35"/>
  <Ending text="odni" classes="A_glavni:57"/>
  <Ending text="rodni" classes="A_glavni:31"/>
  <Ending text="vodni" classes="A_glavni:33"/>
  <Ending text="rdni" classes="A_glavni:19"/>
  <Ending text="udni" classes="A_glavni:31"/>
  <Ending text="eni" classes="A_glavni:77 N_viski:5"/>
  <Ending text="beni" classes="A_glavni:27"/>
  <Ending text="fni" classes="A_glavni:13"/>
  <Ending text="ini" classes="N_viski:7 A_glavni:5"/>
  <Ending text="jni" classes="A_glavni:20"/>
  <Ending text="ajni" classes="A_glavni:93"/>
  <Ending text="ljni" classes="A_glavni:38"/>
  <Ending text="oljni" classes="A_glavni:27"/>
  <Ending text="ojni" classes="A_glavni:68"/>
  <Ending text="kni" classes="A_glavni:12"/>
  <Ending text="alni" classes="A_glavni:100"/>
  <Ending text="jalni" classes="A_glavni:94"/>
  <Ending text="kalni" classes="A_glavni:38"/>
  <Ending text="malni" classes="A_glavni:33"/>
  <Ending text="nalni" classes="A_glavni:131"/>
  <Ending text="ralni" classes="A_glavni:110"/>
  <Ending text="talni" classes="A_glavni:100"/>
  <Ending text="ualni" classes="A_glavni:46"/>
  <Ending text="elni" classes="A_glavni:31"/>
  <Ending text="ilni" classes="A_glavni:78"/>
  <Ending text="bilni" classes="A_glavni:39"/>
  <Ending text="olni" classes="A2:28 A_glavni:12"/>
  <Ending text="mni" classes="A_glavni:50"/>
  <Ending text="amni" classes="A_glavni:22"/>
  <Ending text="emni" classes="A_glavni:22"/>
  <Ending text="omni" classes="A_glavni:27"/>
  <Ending text="oni" classes="A2:26 N_viski:3"/>
  <Ending text="cioni" classes="A2:121"/>
  <Ending text="pni" classes="A_glavni:43"/>
  <Ending text="upni" classes="A_glavni:23"/>
  <Ending text="rni" classes="A_glavni:15"/>
  <Ending text="arni" classes="A_glavni:86 A2:26"/>
  <Ending text="larni" classes="A_glavni:72 A2:22"/>
  <Ending text="narni" classes="A_glavni:22 A2:4"/>
  <Ending text="tarni" classes="A_glavni:51 A2:9"/>
  <Ending text="erni" classes="A_glavni:40"/>
  <Ending text="merni" classes="A_glavni:25"/>
  <Ending text="irni" classes="A_glavni:38"/>
  <Ending text="orni" classes="A_glavni:42 A2:18"/>
  <Ending text="torni" classes="A_glavni:29 A2:12"/>
  <Ending text="vorni" classes="A_glavni:39 A2:7"/>
  <Ending text="turni" classes="A_glavni:25"/>
  <Ending text="sni" classes="A_glavni:38"/>
  <Ending text="asni" classes="A_glavni:27"/>
  <Ending text="lasni" classes="A_glavni:35"/>
  <Ending text="esni" classes="A_glavni:51"/>
  <Ending text="isni" classes="A_glavni:52"/>
  <Ending text="osni" classes="A_glavni:24"/>
  <Ending text="nosni" classes="A_glavni:34"/>
  <Ending text="usni" classes="A_glavni:44"/>
  <Ending text="tni" classes="A_glavni:24"/>
  <Ending text="atni" classes="A_glavni:103"/>
  <Ending text="ratni" classes="A_glavni:37"/>
  <Ending text="etni" classes="A_glavni:95"/>
  <Ending text="letni" classes="A_glavni:28"/>
  <Ending text="metni" classes="A_glavni:32"/>
  <Ending text="retni" classes="A_glavni:25"/>
  <Ending text="itni" classes="A_glavni:69"/>
  <Ending text="ktni" classes="A_glavni:32"/>
  <Ending text="antni" classes="A_glavni:71"/>
  <Ending text="entni" classes="A_glavni:110"/>
  <Ending text="otni" classes="A_glavni:43"/>
  <Ending text="rtni" classes="A_glavni:36"/>
  <Ending text="stni" classes="A_glavni:49"/>
  <Ending text="estni" classes="A_glavni:26"/>
  <Ending text="utni" classes="A_glavni:68"/>
  <Ending text="vni" classes="A_glavni:19"/>
  <Ending text="avni" classes="A_glavni:73"/>
  <Ending text="ravni" classes="A_glavni:43"/>
  <Ending text="evni" classes="A_glavni:55"/>
  <Ending text="ivni" classes="A_glavni:32"/>
  <Ending text="tivni" classes="A_glavni:255"/>
  <Ending text="zivni" classes="A_glavni:43"/>
  <Ending text="ovni" classes="A_glavni:73"/>
  <Ending text="kovni" classes="A_glavni:31"/>
  <Ending text="lovni" classes="A_glavni:44"/>
  <Ending text="azni" classes="A_glavni:28 A2:15"/>
  <Ending text="lazni" classes="A_glavni:26 A2:9"/>
  <Ending text="ezni" classes="A_glavni:27"/>
  <Ending text="izni" classes="A_glavni:22"/>
  <Ending text="ozni" classes="A_glavni:83"/>
  <Ending text="uzni" classes="A_glavni:18"/>
  <Ending text="ćni" classes="A_glavni:24"/>
  <Ending text="oćni" classes="A_glavni:18"/>
  <Ending text="ačni" classes="A_glavni:42"/>
  <Ending text="račni" classes="A_glavni:25"/>
  <Ending text="ečni" classes="A_glavni:45"/>
  <Ending text="ični" classes="A_glavni:113"/>
  <Ending text="lični" classes="A_glavni:36"/>
  <Ending text="mični" classes="A_glavni:24"/>
  <Ending text="nični" classes="A_glavni:71"/>
  <Ending text="rični" classes="A_glavni:62"/>
  <Ending text="tični" classes="A_glavni:153"/>
  <Ending text="očni" classes="A_glavni:37"/>
  <Ending text="učni" classes="A_glavni:60"/>
  <Ending text="šni" classes="A_glavni:42"/>
  <Ending text="išni" classes="A_glavni:55"/>
  <Ending text="ušni" classes="A_glavni:28 A2:13"/>
  <Ending text="žni" classes="A_glavni:16"/>
  <Ending text="ažni" classes="A_glavni:55"/>
  <Ending text="ežni" classes="A_glavni:19 A2:6"/>
  <Ending text="ožni" classes="A_glavni:18 A2:8"/>
  <Ending text="užni" classes="A_glavni:39"/>
  <Ending text="ri" classes="N_viski:14 N_poni:5 A_glavni:1"/>
  <Ending text="si" classes="N_viski:6"/>
  <Ending text="ti" classes="A_glavni:19 N_viski:8 N_poni:2"/>
  <Ending text="ći" classes="A3:14"/>
  <Ending text="eći" classes="A3:20"/>
  <Ending text="ži" classes="A3:6"/>
  <Ending text="j" classes="A17:6 N2:2 N_cev:1 N82:1 N81:1 N1:1 N3:1 N115:1"/>
  <Ending text="aj" classes="N1:60 N81:9 N2:3"/>
  <Ending text="caj" classes="N1:15"/>
  <Ending text="raj" classes="N1:16 N81:1 N2:1"/>
  <Ending text="štaj" classes="N1:18"/>
  <Ending text="čaj" classes="N1:13"/>
  <Ending text="ej" classes="N1:24 N2:9 N81:2"/>
  <Ending text="ij" classes="N1:25 N2:3 A17:2"/>
  <Ending text="cij" classes="N1:10 N2:2"/>
  <Ending text="dij" classes="N1:22"/>
  <Ending text="nij" classes="N1:22 A17:1"/>
  <Ending text="rij" classes="N1:33"/>
  <Ending text="orij" classes="N1:26"/>
  <Ending text="lj" classes="N1:16 A17:15 N2:9 N81:7 N_cev:2"/>
  <Ending text="alj" classes="N81:5 N2:3 N3:3 A17:3 N82:1 N1:1"/>
  <Ending text="atelj" classes="N2:74"/>
  <Ending text="itelj" classes="N2:119 N1:5"/>
  <Ending text="nj" classes="A17:48"/>
  <Ending text="anj" classes="N115:17 N3:15 N1:4 A17:4"/>
  <Ending text="ašnj" classes="A17:27"/>
  <Ending text="dišnj" classes="A17:58"/>
  <Ending text="oj" classes="N1:25 N81:11"/>
  <Ending text="boj" classes="N1:19 N2:2"/>
  <Ending text="roj" classes="N1:6 N81:4 N2:2"/>
  <Ending text="čj" classes="A17:15"/>
  <Ending text="k" classes="N_rok:6 N1:5 A17:1 A18:1 N2:1 N4:1 N82:1 N81:1 N3:1"/>
  <Ending text="ak" classes="N1:7 N2:6 N3:5 A18:4 N_rok:4 A17:2 N4:2"/>
  <Ending text="dak" classes="N3:12 N4:10 A18:7 N2:3 N1:2"/>
  <Ending text="jak" classes="N2:12 N3:10 N1:6 A17:2"/>
  <Ending text="ljak" classes="N3:26 N4:12 N2:5 N1:4"/>
  <Ending text="njak" classes="N1:75 N2:34"/>
  <Ending text="enjak" classes="N2:25 N1:9"/>
  <Ending text="čnjak" classes="N1:16 N2:9"/>
  <Ending text="šnjak" classes="N2:25 N1:7"/>
  <Ending text="lak" classes="A17:7 N_rok:4 N3:3 N2:2 N4:2 N1:1"/>
  <Ending text="mak" classes="N1:11 N3:7 N4:3 N81:1"/>
  <Ending text="nak" classes="N3:11 A17:3 N2:3 N4:3 N1:2 A18:1"/>
  <Ending text="anak" classes="N3:29 N4:3"/>
  <Ending text="pak" classes="N3:14 A18:4 A17:2 N2:1 N1:1"/>
  <Ending text="rak" classes="N3:26 A17:9 N1:8 A18:6 N_rok:6 N4:3"/>
  <Ending text="sak" classes="N3:25"/>
  <Ending text="tak" classes="N3:20 N2:3 N4:1"/>
  <Ending text="atak" classes="N3:14 A18:5 N2:4 N4:1"/>
  <Ending text="etak" classes="N3:22"/>
  <Ending text="itak" classes="N3:17 A18:7"/>
  <Ending text="vak" classes="N3:29 N2:2"/>
  <Ending text="zak" classes="A18:8 N3:8 N2:1"/>
  <Ending text="azak" classes="N3:19"/>
  <Ending text="čak" classes="N3:25 N2:3 N4:3 A18:3"/>
  <Ending text="šak" classes="N3:11 N2:1 N4:1"/>
  <Ending text="žak" classes="N3:8 A18:3 N4:3 N_rok:1 N2:1"/>
  <Ending text="ck" classes="N_rok:4 N81:2 N1:1 N2:1"/>
  <Ending text="ek" classes="N1:32 A17:8 N_rok:8 N81:3"/>
  <Ending text="ik" classes="N1:35 N2:10 N_rok:3"/>
  <Ending text="lik" classes="N1:14 A17:3 N2:3 N_rok:2"/>
  <Ending text="olik" classes="A17:20 N2:6"/>
  <Ending text="nik" classes="N2:44 N1:16"/>
  <Ending text="anik" classes="N2:20 N1:8"/>
  <Ending text="dnik" classes="N2:26 N1:14"/>
  <Ending text="ednik" classes="N2:44 N1:6"/>
  <Ending text="enik" classes="N2:74 N1:17"/>
  <Ending text="jenik" classes="N2:27 N1:4"/>
  <Ending text="jnik" classes="N2:17 N1:12"/>
  <Ending text="lnik" classes="N2:13 N1:5"/>
  <Ending text="onik" classes="N1:19 N2:5"/>
  <Ending text="rnik" classes="N2:31 N1:15"/>
  <Ending text="snik" classes="N2:34 N1:13"/>
  <Ending text="tnik" classes="N2:32 N1:9"/>
  <Ending text="etnik" classes="N2:24 N1:1"/>
  <Ending text="vnik" classes="N2:15 N1:8"/>
  <Ending text="ovnik" classes="N2:15 N1:12"/>
  <Ending text="znik" classes="N2:14 N1:4"/>
  <Ending text="čnik" classes="N1:17 N2:10"/>
  <Ending text="žnik" classes="N2:14 N1:5"/>
  <Ending text="rik" classes="N2:10 N1:6 N_rok:1"/>
  <Ending text="tik" classes="N1:31 N2:21"/>
  <Ending text="nk" classes="N_rok:9 N81:1 N1:1"/>
  <Ending text="ok" classes="A17:17 N1:13 N_rok:10 N2:7"/>
  <Ending text="rok" classes="N1:8 A17:4 N2:1 N_rok:1"/>
  <Ending text="tok" classes="N1:15 N_rok:2 A17:1"/>
  <Ending text="rk" classes="N81:4 N_rok:2 N1:2 A17:1 N82:1"/>
  <Ending text="uk" classes="N1:20 N_rok:8 A17:6 N2:4 N82:3"/>
  <Ending text="luk" classes="N1:12"/>
  <Ending text="ruk" classes="A17:19 N_rok:1"/>
  <Ending text="l" classes="N81:5 N1:4 A17:3 N2:1 N82:1 N_cev:1"/>
  <Ending text="al" classes="N1:33 N2:7 N81:6"/>
  <Ending text="ijal" classes="N1:17 N2:1"/>
  <Ending text="kal" classes="N1:10 N2:3 N3:1"/>
  <Ending text="nal" classes="N1:17 N2:1"/>
  <Ending text="ral" classes="N1:15 N2:8 N82:1 N81:1"/>
  <Ending text="tal" classes="N1:19"/>
  <Ending text="el" classes="N1:44 N2:3"/>
  <Ending text="tel" classes="N1:18"/>
  <Ending text="gl" classes="N81:5 N1:1"/>
  <Ending text="il" classes="N1:28 N2:3 N81:3"/>
  <Ending text="fil" classes="N1:10 N2:5"/>
  <Ending text="ril" classes="N1:6 A17:4 N81:2 N2:1"/>
  <Ending text="til" classes="N1:14 N81:1 N2:1"/>
  <Ending text="kl" classes="N1:6 N81:3"/>
  <Ending text="ll" classes="N1:4 N81:3 N2:1"/>
  <Ending text="ol" classes="N1:39 N81:12 N2:8 A17:3"/>
  <Ending text="bol" classes="N1:12"/>
  <Ending text="nol" classes="N1:13"/>
  <Ending text="ul" classes="N1:14 N2:9 N82:1"/>
  <Ending text="m" classes="N81:3 A17:1 N2:1 N82:1 N1:1 N3:1"/>
  <Ending text="am" classes="N1:8 N81:7 N3:6 A17:1 N2:1"/>
  <Ending text="ram" classes="N1:11 N81:2"/>
  <Ending text="ogram" classes="N1:25"/>
  <Ending text="zam" classes="N3:15 N1:2"/>
  <Ending text="izam" classes="N3:134"/>
  <Ending text="lizam" classes="N3:96"/>
  <Ending text="nizam" classes="N3:82"/>
  <Ending text="rizam" classes="N3:46"/>
  <Ending text="tizam" classes="N3:55"/>
  <Ending text="em" classes="N1:34 N81:6 A17:3"/>
  <Ending text="im" classes="N1:13 N81:9 N2:4"/>
  <Ending text="om" classes="N1:31 N2:5 N81:4 N82:2"/>
  <Ending text="rom" classes="N1:17 N81:4 A17:2"/>
  <Ending text="tom" classes="N1:9 N2:3 A17:1"/>
  <Ending text="rm" classes="N1:6 N81:2 A17:1 N2:1"/>
  <Ending text="um" classes="N1:52 N81:5"/>
  <Ending text="ijum" classes="N1:35"/>
  <Ending text="rum" classes="N1:11 N81:1 N2:1"/>
  <Ending text="n" classes="N1:3 A17:1 A18:1 N_cev:1 N2:1 N82:1 N_gradjanin:1 N81:1 N3:1 A1:1"/>
  <Ending text="an" classes="A17:20 N1:7 A18:7 N82:3 N2:3"/>
  <Ending text="ban" classes="A18:13 A17:7 N2:4 N1:3"/>
  <Ending text="oban" classes="A18:31 A17:2"/>
  <Ending text="dan" classes="A18:13 A17:13 N1:12"/>
  <Ending text="adan" classes="A18:32 A17:2"/>
  <Ending text="edan" classes="A18:27 N1:2"/>
  <Ending text="redan" classes="A18:28"/>
  <Ending text="idan" classes="A18:39 A17:3"/>
  <Ending text="odan" classes="A18:51 A17:3"/>
  <Ending text="udan" classes="A18:21 A17:1"/>
  <Ending text="gan" classes="N1:15 A17:6 N2:5 A18:4"/>
  <Ending text="jan" classes="A17:6 A18:5 N1:4 N2:1 N3:1"/>
  <Ending text="ajan" classes="A18:32 A17:3"/>
  <Ending text="ijan" classes="A17:7 N1:7 N2:4"/>
  <Ending text="ljan" classes="A18:29 A17:8 N2:5"/>
  <Ending text="ojan" classes="A18:36 A17:5"/>
  <Ending text="kan" classes="A17:16 N2:7 N1:5"/>
  <Ending text="lan" classes="A18:27 A17:14 N1:7 N81:3"/>
  <Ending text="alan" classes="A18:81"/>
  <Ending text="jalan" classes="A18:64"/>
  <Ending text="nalan" classes="A18:78"/>
  <Ending text="ralan" classes="A18:53"/>
  <Ending text="talan" classes="A18:45"/>
  <Ending text="ualan" classes="A18:30"/>
  <Ending text="ilan" classes="A18:38"/>
  <Ending text="bilan" classes="A18:33"/>
  <Ending text="man" classes="A18:48 N1:19 N2:15"/>
  <Ending text="oman" classes="A18:13 N2:8 N1:1"/>
  <Ending text="pan" classes="A18:20 N2:6 N1:6 A17:4"/>
  <Ending text="ran" classes="A17:9 N1:6 N2:2 N82:1 N81:1"/>
  <Ending text="aran" classes="A18:57 A17:8"/>
  <Ending text="laran" classes="A18:48"/>
  <Ending text="taran" classes="A18:27"/>
  <Ending text="bran" classes="A17:15 N1:11"/>
  <Ending text="eran" classes="A18:60 A17:6"/>
  <Ending text="iran" classes="A17:132 A18:6"/>
  <Ending text="ciran" classes="A17:27"/>
  <Ending text="niran" classes="A17:30"/>
  <Ending text="tiran" classes="A17:30"/>
  <Ending text="ziran" classes="A17:62 A18:6"/>
  <Ending text="oran" classes="A18:98"/>
  <Ending text="tran" classes="A17:16 N1:1 A18:1"/>
  <Ending text="uran" classes="A18:21 N2:2 A17:2"/>
  <Ending text="san" classes="A18:32 N1:2 A17:2"/>
  <Ending text="asan" classes="A18:47"/>
  <Ending text="esan" classes="A18:19 A17:5"/>
  <Ending text="isan" classes="A17:52 A18:14"/>
  <Ending text="tan" classes="A17:11 A18:10 N1:6 N2:2"/>
  <Ending text="atan" classes="A18:57"/>
  <Ending text="etan" classes="A18:61 N2:3"/>
  <Ending text="itan" classes="A18:21 A17:4"/>
  <Ending text="ktan" classes="A18:17 N1:1"/>
  <Ending text="antan" classes="A18:55"/>
  <Ending text="entan" classes="A18:82"/>
  <Ending text="otan" classes="A18:22 N2:1 A17:1"/>
  <Ending text="stan" classes="A18:63 N1:6 A17:6"/>
  <Ending text="utan" classes="A18:31 N2:2 A17:2"/>
  <Ending text="van" classes="A17:16 A18:9 N2:2 N1:2"/>
  <Ending text="avan" classes="A18:24 A17:7"/>
  <Ending text="ravan" classes="A18:23 N1:2"/>
  <Ending text="evan" classes="A18:20 A17:1"/>
  <Ending text="ivan" classes="A18:21 A17:4"/>
  <Ending text="tivan" classes="A18:174"/>
  <Ending text="zivan" classes="A18:29"/>
  <Ending text="ovan" classes="A17:48 A18:21"/>
  <Ending text="lovan" classes="A18:18 A17:7"/>
  <Ending text="zovan" classes="A17:28 A18:2"/>
  <Ending text="zan" classes="A18:13 A17:10 N2:1"/>
  <Ending text="azan" classes="A18:30 A17:5 N1:2"/>
  <Ending text="ezan" classes="A17:11 A18:8 N1:1"/>
  <Ending text="ozan" classes="A18:55"/>
  <Ending text="ćan" classes="A18:15 A17:2 N1:1"/>
  <Ending text="čan" classes="A17:32 A18:2"/>
  <Ending text="ačan" classes="A18:30"/>
  <Ending text="ečan" classes="A18:21 A17:4"/>
  <Ending text="ičan" classes="A18:60"/>
  <Ending text="ličan" classes="A18:29"/>
  <Ending text="mičan" classes="A18:24"/>
  <Ending text="ničan" classes="A18:26"/>
  <Ending text="ričan" classes="A18:33"/>
  <Ending text="tičan" classes="A18:117"/>
  <Ending text="očan" classes="A18:19 N2:3"/>
  <Ending text="učan" classes="A18:24 A17:6"/>
  <Ending text="šan" classes="A18:50 A17:7"/>
  <Ending text="ešan" classes="A18:18 A17:1"/>
  <Ending text="žan" classes="A18:43 A17:5 N1:2"/>
  <Ending text="ežan" classes="A18:31"/>
  <Ending text="ožan" classes="A18:30"/>
  <Ending text="en" classes="N1:28 A17:24 N81:5 N2:3"/>
  <Ending text="ben" classes="A17:56"/>
  <Ending text="den" classes="A17:22 N1:4"/>
  <Ending text="ogen" classes="A17:17 N1:5"/>
  <Ending text="jen" classes="A17:16 N2:1"/>
  <Ending text="ljen" classes="A17:109"/>
  <Ending text="pljen" classes="A17:25"/>
  <Ending text="vljen" classes="A17:57"/>
  <Ending text="njen" classes="A17:56"/>
  <Ending text="ojen" classes="A17:25"/>
  <Ending text="len" classes="A17:38 N1:14 N2:3"/>
  <Ending text="men" classes="A17:27 N1:21 N2:7"/>
  <Ending text="emen" classes="A17:18 N1:3"/>
  <Ending text="ren" classes="A17:76 N1:7"/>
  <Ending text="aren" classes="A17:20"/>
  <Ending text="ten" classes="A17:17 N1:6 N2:1"/>
  <Ending text="šten" classes="A17:33"/>
  <Ending text="ven" classes="A17:53"/>
  <Ending text="stven" classes="A17:24"/>
  <Ending text="ćen" classes="A17:42"/>
  <Ending text="šćen" classes="A17:22"/>
  <Ending text="čen" classes="A17:61"/>
  <Ending text="đen" classes="A17:32"/>
  <Ending text="ađen" classes="A17:26"/>
  <Ending text="eđen" classes="A17:24"/>
  <Ending text="šen" classes="A17:49"/>
  <Ending text="žen" classes="A17:40"/>
  <Ending text="ažen" classes="A17:18"/>
  <Ending text="in" classes="N1:52 A1:21 N2:17 N81:5"/>
  <Ending text="cin" classes="N1:11 N2:3 A1:3"/>
  <Ending text="din" classes="A1:9 N1:7 A17:3"/>
  <Ending text="lin" classes="N1:25 N2:6 N81:3"/>
  <Ending text="amin" classes="N1:17 A1:3 N2:1"/>
  <Ending text="anin" classes="N_gradjanin:38 N1:9"/>
  <Ending text="pin" classes="N1:8 A1:3 N2:2 N81:1"/>
  <Ending text="rin" classes="N1:16 A1:9"/>
  <Ending text="sin" classes="N1:11 A1:3"/>
  <Ending text="tin" classes="N1:33 A1:12"/>
  <Ending text="zin" classes="N1:13 A1:3 N2:1"/>
  <Ending text="čin" classes="A1:6 N1:5 A17:2"/>
  <Ending text="on" classes="N1:52 N2:9 N81:5"/>
  <Ending text="fon" classes="N1:26 A17:2"/>
  <Ending text="gon" classes="N1:16 N2:2"/>
  <Ending text="ion" classes="N1:37 A17:13 N2:6"/>
  <Ending text="jon" classes="N1:14 N2:1"/>
  <Ending text="kon" classes="N1:7 N2:5 A17:1"/>
  <Ending text="lon" classes="N1:33 A17:3"/>
  <Ending text="ron" classes="N1:34 N2:3 A17:2"/>
  <Ending text="ton" classes="N1:34 A17:7"/>
  <Ending text="rn" classes="N1:5 A17:4 N81:1"/>
  <Ending text="un" classes="N1:24 N2:15 A17:14 N81:5"/>
  <Ending text="jun" classes="N2:8 N1:7 A17:7 N81:1"/>
  <Ending text="o" classes="N_auto:5 N_maestro:2 N_bife:2 A18:1 A38:1 N_misao:1 N300:1 N330:1 N_orao:1 N_andjeo:1 N_deo:1 N_predeo:1 N_ugao:1"/>
  <Ending text="ao" classes="A18:16 A38:13 N_misao:4 N_ugao:4"/>
  <Ending text="gao" classes="A18:10 N_ugao:8"/>
  <Ending text="kao" classes="A18:14 N_ugao:1"/>
  <Ending text="tao" classes="A38:15 A18:1 N_orao:1 N_ugao:1 N115:1"/>
  <Ending text="bo" classes="N_auto:4 N_bife:2"/>
  <Ending text="do" classes="N_auto:16 N300:11 N_bife:3"/>
  <Ending text="eo" classes="A38:36 N_predeo:4 N_andjeo:2 N_deo:2"/>
  <Ending text="go" classes="N_auto:10 N300:2 N_maestro:1"/>
  <Ending text="io" classes="N_auto:11 A38:4 N_maestro:1"/>
  <Ending text="ko" classes="N_auto:8 N_maestro:5 N300:4 N_bife:3"/>
  <Ending text="lo" classes="N300:13 N330:13 N_auto:2"/>
  <Ending text="alo" classes="N300:78"/>
  <Ending text="elo" classes="N300:28"/>
  <Ending text="ilo" classes="N300:65"/>
  <Ending text="mo" classes="N330:3 N_bife:2 N_auto:1"/>
  <Ending text="no" classes="N300:19 N_auto:15 N330:9"/>
  <Ending text="ro" classes="N330:8 N_auto:6 N300:5 N_bife:5 N_maestro:2"/>
  <Ending text="so" classes="N_auto:7 N300:1"/>
  <Ending text="to" classes="N300:19 N_auto:17 N_bife:2"/>
  <Ending text="uo" classes="A38:11"/>
  <Ending text="vo" classes="N300:7 N_auto:2"/>
  <Ending text="ivo" classes="N300:27"/>
  <Ending text="tvo" classes="N330:15 N300:1"/>
  <Ending text="stvo" classes="N330:105"/>
  <Ending text="jstvo" classes="N330:64"/>
  <Ending text="nstvo" classes="N330:93"/>
  <Ending text="rstvo" classes="N330:207"/>
  <Ending text="aštvo" classes="N330:53"/>
  <Ending text="ištvo" classes="N330:102"/>
  <Ending text="zo" classes="N_auto:3 N300:2 N_maestro:1"/>
  <Ending text="p" classes="N81:8 N82:2 A17:1 N2:1 N1:1"/>
  <Ending text="ap" classes="N1:7 N81:6 N82:1"/>
  <Ending text="ep" classes="N81:7 A17:6 N1:6"/>
  <Ending text="rep" classes="A17:10 N2:1 N81:1"/>
  <Ending text="ip" classes="N81:12 N1:7 N2:1"/>
  <Ending text="op" classes="N1:22 N81:15"/>
  <Ending text="skop" classes="N1:22 N2:2"/>
  <Ending text="up" classes="N1:10 N81:5 A17:3 N2:1 N82:1"/>
  <Ending text="kup" classes="N1:8 A17:2 N2:2 N81:1"/>
  <Ending text="r" classes="A17:1 A18:1 N_cev:1 N2:1 N4:1 N82:1 N81:1 N1:1 N3:1"/>
  <Ending text="ar" classes="N2:34 N1:19 N81:7"/>
  <Ending text="bar" classes="N2:15 N1:5 N3:4 A18:2"/>
  <Ending text="dar" classes="N2:28 N3:11 A18:8 N1:8"/>
  <Ending text="gar" classes="N2:12 N1:2"/>
  <Ending text="jar" classes="N2:20 N1:7"/>
  <Ending text="kar" classes="N2:35 N1:5"/>
  <Ending text="lar" classes="N2:23 N1:17"/>
  <Ending text="mar" classes="N2:11 N1:5"/>
  <Ending text="nar" classes="N2:13 N1:4"/>
  <Ending text="inar" classes="N2:20 N1:4"/>
  <Ending text="onar" classes="N2:16 N1:4"/>
  <Ending text="par" classes="N2:12 N3:2 N1:1"/>
  <Ending text="sar" classes="N2:16 N1:5"/>
  <Ending text="tar" classes="N2:29 N3:15 N1:11"/>
  <Ending text="atar" classes="N2:7 N4:6 N3:3 N1:2"/>
  <Ending text="metar" classes="N3:51"/>
  <Ending text="star" classes="N3:10 N4:4 N1:4 A18:2 N2:2 A17:2"/>
  <Ending text="var" classes="N2:20 N1:11 N_cev:2"/>
  <Ending text="čar" classes="N2:19 N1:3"/>
  <Ending text="ičar" classes="N2:81"/>
  <Ending text="ničar" classes="N2:65"/>
  <Ending text="tičar" classes="N2:77"/>
  <Ending text="žar" classes="N2:9 N1:4"/>
  <Ending text="er" classes="N1:25 N2:22"/>
  <Ending text="cer" classes="N1:8 N2:5"/>
  <Ending text="der" classes="N1:32 N2:27"/>
  <Ending text="ger" classes="N1:16 N2:7"/>
  <Ending text="jer" classes="N1:17 N2:8"/>
  <Ending text="ijer" classes="N2:11 N1:7"/>
  <Ending text="ker" classes="N2:24 N1:24"/>
  <Ending text="ler" classes="N1:26 N2:13"/>
  <Ending text="mer" classes="N1:30 N2:7"/>
  <Ending text="ner" classes="N2:22 N1:15"/>
  <Ending text="per" classes="N1:22 N2:11"/>
  <Ending text="ser" classes="N1:14 N2:10"/>
  <Ending text="ter" classes="N2:49 N1:46"/>
  <Ending text="ster" classes="N1:23 N2:4"/>
  <Ending text="ver" classes="N1:19 N2:5"/>
  <Ending text="zer" classes="N1:14 N2:13"/>
  <Ending text="žer" classes="N2:9 N1:8"/>
  <Ending text="ir" classes="N1:49 N2:21 N81:8"/>
  <Ending text="or" classes="N1:30 N2:14 N81:7 A17:5"/>
  <Ending text="bor" classes="N1:14 N81:1"/>
  <Ending text="dor" classes="N2:7 N1:5"/>
  <Ending text="for" classes="N1:9 N2:3"/>
  <Ending text="mor" classes="N1:12"/>
  <Ending text="sor" classes="N1:12 N2:3"/>
  <Ending text="tor" classes="N1:40 N2:33"/>
  <Ending text="ator" classes="N1:80 N2:55"/>
  <Ending text="rator" classes="N1:23 N2:15"/>
  <Ending text="zator" classes="N1:17 N2:11"/>
  <Ending text="ektor" classes="N1:15 N2:10"/>
  <Ending text="vor" classes="N1:33 N2:4 N82:2 N81:2"/>
  <Ending text="zor" classes="N1:18 N2:5"/>
  <Ending text="ur" classes="N1:21 N2:19 A17:2 N81:2"/>
  <Ending text="s" classes="N81:5 N1:3 A17:1 N_cev:1 N2:1 N82:1"/>
  <Ending text="as" classes="N1:18 N81:8 N2:5"/>
  <Ending text="las" classes="N1:13 N81:2 N_cev:1"/>
  <Ending text="es" classes="N1:28 N81:6"/>
  <Ending text="res" classes="N1:12 N81:4 N_cev:1"/>
  <Ending text="is" classes="N1:36 N81:5 N2:2"/>
  <Ending text="pis" classes="N1:17 N81:1"/>
  <Ending text="opis" classes="N1:22"/>
  <Ending text="itis" classes="N1:40"/>
  <Ending text="ks" classes="N1:12 N81:3 N82:1"/>
  <Ending text="eks" classes="N1:18"/>
  <Ending text="iks" classes="N1:9 N2:2 N81:2"/>
  <Ending text="ns" classes="N1:10 N81:2"/>
  <Ending text="ans" classes="N1:21 N81:1"/>
  <Ending text="os" classes="N1:23 N2:9 N81:4 N82:3 A17:2"/>
  <Ending text="kos" classes="A17:9 N1:3 N2:2"/>
  <Ending text="nos" classes="N1:14 A17:2"/>
  <Ending text="ps" classes="N1:5 N81:3 N82:1"/>
  <Ending text="rs" classes="N1:7 N81:3"/>
  <Ending text="ss" classes="N1:5 N81:2 N82:1"/>
  <Ending text="us" classes="N1:43 N2:8 N81:3"/>
  <Ending text="bus" classes="N1:14"/>
  <Ending text="kus" classes="N1:17"/>
  <Ending text="nus" classes="N1:11 N2:1"/>
  <Ending text="rus" classes="N1:14 N2:2 N81:1"/>
  <Ending text="tus" classes="N1:11 N2:4"/>
  <Ending text="t" classes="N_projekt:8 N1:3 N81:2 A17:1 N704:1 N_cev:1 N2:1 N22:1 N82:1 N3:1"/>
  <Ending text="at" classes="N1:34 A17:27 N2:16 N81:8"/>
  <Ending text="jat" classes="N1:14 A17:5 N2:1"/>
  <Ending text="kat" classes="N1:22 N3:8 A17:4"/>
  <Ending text="lat" classes="N1:16 A17:6 N2:3"/>
  <Ending text="mat" classes="N1:12 N2:3 N3:1"/>
  <Ending text="nat" classes="A17:27 N1:24 N3:14"/>
  <Ending text="rat" classes="N1:42 N2:10"/>
  <Ending text="tat" classes="N1:20 N2:2"/>
  <Ending text="vat" classes="N1:15 A17:1 N82:1 N81:1 N2:1"/>
  <Ending text="et" classes="N1:42 A17:6 N2:4 N81:4"/>
  <Ending text="ket" classes="N1:17 N2:1"/>
  <Ending text="let" classes="N1:32 A17:4 N81:2"/>
  <Ending text="met" classes="N1:18 N82:1"/>
  <Ending text="net" classes="N1:18 N2:1"/>
  <Ending text="ret" classes="N1:19 N_cev:1 N81:1"/>
  <Ending text="itet" classes="N1:92"/>
  <Ending text="vet" classes="N1:5 N_cev:3 N81:2 A17:1 N2:1"/>
  <Ending text="ft" classes="N81:6"/>
  <Ending text="it" classes="N1:42 A17:18 N2:15"/>
  <Ending text="bit" classes="N2:4 N1:4 N_cev:3 A17:3"/>
  <Ending text="lit" classes="N1:13 N2:5"/>
  <Ending text="nit" classes="A17:16 N1:8 N2:2"/>
  <Ending text="rit" classes="N1:18 N2:3 A17:2"/>
  <Ending text="sit" classes="A17:10 N2:1 N1:1"/>
  <Ending text="tit" classes="N1:11 A17:3 N2:2 N81:1"/>
  <Ending text="vit" classes="A17:8 N1:2 N2:1 N81:1"/>
  <Ending text="ovit" classes="A17:69"/>
  <Ending text="jt" classes="N81:5 N1:4"/>
  <Ending text="kt" classes="N_projekt:16 N1:3"/>
  <Ending text="akt" classes="N_projekt:6 N81:3 N1:2 N22:1"/>
  <Ending text="ekt" classes="N_projekt:18 N22:2 N1:2"/>
  <Ending text="lt" classes="N1:13 N81:4 N82:1 N_projekt:1 N22:1"/>
  <Ending text="nt" classes="N1:5 N81:4 N_projekt:3"/>
  <Ending text="ant" classes="N22:33 N_projekt:13 N1:3"/>
  <Ending text="rant" classes="N22:17 N_projekt:4"/>
  <Ending text="tant" classes="N22:17 N_projekt:4"/>
  <Ending text="ent" classes="N_projekt:37 N22:36"/>
  <Ending text="ment" classes="N_projekt:41 N1:3 N22:2"/>
  <Ending text="ont" classes="N1:4 N81:3 N22:2 N_projekt:2 N2:1"/>
  <Ending text="ot" classes="N1:36 N2:9 N81:5"/>
  <Ending text="lot" classes="N2:8 N1:3 N81:1"/>
  <Ending text="rt" classes="N_projekt:10 A17:5 N81:4 N_cev:2 N22:2 N82:2 N1:2"/>
  <Ending text="ort" classes="N1:9 N_projekt:4 N81:3"/>
  <Ending text="st" classes="N1:3 N81:2 A17:1 N_projekt:1 N704:1"/>
  <Ending text="ast" classes="A17:109 N704:9"/>
  <Ending text="ljast" classes="A17:24"/>
  <Ending text="kast" classes="A17:54"/>
  <Ending text="last" classes="A17:15 N704:9 N1:3"/>
  <Ending text="nast" classes="A17:52"/>
  <Ending text="rast" classes="A17:21 N1:6"/>
  <Ending text="ičast" classes="A17:26"/>
  <Ending text="est" classes="N704:30 N1:11 N81:4 A17:2"/>
  <Ending text="ist" classes="N2:100"/>
  <Ending text="list" classes="N2:23 N1:6 A17:6"/>
  <Ending text="alist" classes="N2:51"/>
  <Ending text="nist" classes="N2:28"/>
  <Ending text="onist" classes="N2:28"/>
  <Ending text="rist" classes="N2:41"/>
  <Ending text="tist" classes="N2:22 N1:3"/>
  <Ending text="ost" classes="N704:51 N81:3 N1:3"/>
  <Ending text="kost" classes="N704:43"/>
  <Ending text="lost" classes="N704:67"/>
  <Ending text="nost" classes="N704:85"/>
  <Ending text="anost" classes="N704:221"/>
  <Ending text="dnost" classes="N704:96"/>
  <Ending text="enost" classes="N704:431"/>
  <Ending text="jnost" classes="N704:66"/>
  <Ending text="lnost" classes="N704:149"/>
  <Ending text="rnost" classes="N704:113"/>
  <Ending text="snost" classes="N704:58"/>
  <Ending text="tnost" classes="N704:145"/>
  <Ending text="vnost" classes="N704:138"/>
  <Ending text="znost" classes="N704:45"/>
  <Ending text="čnost" classes="N704:176"/>
  <Ending text="šnost" classes="N704:34"/>
  <Ending text="žnost" classes="N704:29"/>
  <Ending text="tost" classes="N704:36"/>
  <Ending text="itost" classes="N704:57"/>
  <Ending text="utost" classes="N704:26"/>
  <Ending text="avost" classes="N704:84"/>
  <Ending text="ivost" classes="N704:286"/>
  <Ending text="ust" classes="N1:10 A17:4 N704:2 N81:2"/>
  <Ending text="ut" classes="N1:21 N2:15 A17:13 N81:3 N_cev:3"/>
  <Ending text="kut" classes="N1:18 N81:1 N2:1"/>
  <Ending text="nut" classes="A17:44"/>
  <Ending text="št" classes="A17:5 N_cev:2 N81:2 N82:1 N2:1 N1:1"/>
  <Ending text="u" classes="N_bife:9 N_atase:6"/>
  <Ending text="v" classes="A17:3 N81:3 A1:1 N_cev:1 N2:1 N82:1 N1:1"/>
  <Ending text="av" classes="A17:43 N2:2"/>
  <Ending text="gav" classes="A17:12"/>
  <Ending text="jav" classes="A17:12 N1:1"/>
  <Ending text="ljav" classes="A17:18"/>
  <Ending text="kav" classes="A17:21 N1:1"/>
  <Ending text="lav" classes="A17:31 N1:3"/>
  <Ending text="pav" classes="A17:13"/>
  <Ending text="rav" classes="A17:17 N1:5 N82:1"/>
  <Ending text="tav" classes="A17:29 N1:13"/>
  <Ending text="ičav" classes="A17:26"/>
  <Ending text="ev" classes="N1:16 A1:9 N81:7 A17:3 N_cev:2"/>
  <Ending text="jev" classes="A1:12 A17:5 N1:1"/>
  <Ending text="ijev" classes="A1:12 A17:4 N_cev:2 N1:1"/>
  <Ending text="čev" classes="A17:10 A1:6"/>
  <Ending text="iv" classes="A17:25 N1:7 N81:2"/>
  <Ending text="biv" classes="A17:20"/>
  <Ending text="div" classes="A17:38"/>
  <Ending text="jiv" classes="A17:13"/>
  <Ending text="ljiv" classes="A17:129"/>
  <Ending text="dljiv" classes="A17:37"/>
  <Ending text="mljiv" classes="A17:26"/>
  <Ending text="rljiv" classes="A17:34"/>
  <Ending text="tljiv" classes="A17:48"/>
  <Ending text="vljiv" classes="A17:25"/>
  <Ending text="njiv" classes="A17:42"/>
  <Ending text="riv" classes="A17:37"/>
  <Ending text="siv" classes="A17:22 N1:4"/>
  <Ending text="tiv" classes="N1:22 A17:6"/>
  <Ending text="ativ" classes="N1:24 A17:5"/>
  <Ending text="stiv" classes="A17:22"/>
  <Ending text="ziv" classes="A17:12 N1:11"/>
  <Ending text="čiv" classes="A17:21"/>
  <Ending text="šiv" classes="A17:13"/>
  <Ending text="živ" classes="A17:31"/>
  <Ending text="ov" classes="A1:11 N2:5 N81:5 N1:2 A17:1"/>
  <Ending text="dov" classes="A1:12 N2:1"/>
  <Ending text="kov" classes="A1:30 N2:2 A17:2"/>
  <Ending text="lov" classes="N1:20 A1:18 N2:2"/>
  <Ending text="nov" classes="A1:24 A17:2"/>
  <Ending text="rov" classes="A1:9 N1:6 A17:4 N81:1"/>
  <Ending text="sov" classes="A1:18"/>
  <Ending text="tov" classes="A1:15 A17:2"/>
  <Ending text="w" classes="N1:2"/>
  <Ending text="x" classes="N1:8"/>
  <Ending text="y" classes="N2:2"/>
  <Ending text="z" classes="N1:6 A17:3 N2:1 N81:1"/>
  <Ending text="az" classes="N1:23 N81:7 N2:2"/>
  <Ending text="kaz" classes="N1:14"/>
  <Ending text="ez" classes="N1:17 N81:5 N2:4"/>
  <Ending text="rez" classes="N1:16 N81:1"/>
  <Ending text="iz" classes="N81:6 N1:4 N2:1"/>
  <Ending text="oz" classes="N1:12 N81:2 N2:1"/>
  <Ending text="uz" classes="N1:5 N81:2 N2:2 N_cev:1 A17:1"/>
  <Ending text="ć" classes="A17:2 N_cev:2 N2:1 N1:1"/>
  <Ending text="ać" classes="A17:37 N2:3 N1:2"/>
  <Ending text="eć" classes="A17:39"/>
  <Ending text="leć" classes="A17:12"/>
  <Ending text="ić" classes="N1:52 N2:36"/>
  <Ending text="lić" classes="N2:13 N1:8"/>
  <Ending text="rić" classes="N1:18 N2:7"/>
  <Ending text="tić" classes="N1:24 N2:5"/>
  <Ending text="vić" classes="N2:9 N1:4"/>
  <Ending text="čić" classes="N1:36 N2:28"/>
  <Ending text="nčić" classes="N1:23 N2:7"/>
  <Ending text="moć" classes="N_cev:12"/>
  <Ending text="uć" classes="A17:18"/>
  <Ending text="ajuć" classes="A17:36"/>
  <Ending text="rajuć" classes="A17:50"/>
  <Ending text="vajuć" classes="A17:24"/>
  <Ending text="ujuć" classes="A17:45"/>
  <Ending text="č" classes="N81:9 N2:2 N_cev:1 N82:1 N1:1"/>
  <Ending text="ač" classes="N2:52 N1:21 N81:6"/>
  <Ending text="gač" classes="N2:14 N1:5"/>
  <Ending text="jač" classes="N1:15 N2:5"/>
  <Ending text="ijač" classes="N1:14 N2:4"/>
  <Ending text="ljač" classes="N2:15 N1:11"/>
  <Ending text="kač" classes="N2:9 N1:8"/>
  <Ending text="rač" classes="N2:23 N1:20 N81:3"/>
  <Ending text="sač" classes="N2:9 N1:3"/>
  <Ending text="tač" classes="N2:18 N1:17"/>
  <Ending text="avač" classes="N2:11 N1:11"/>
  <Ending text="ivač" classes="N1:49 N2:38"/>
  <Ending text="jivač" classes="N2:21 N1:7"/>
  <Ending text="zač" classes="N1:7 N2:5"/>
  <Ending text="eč" classes="N81:3 N1:2 A17:1"/>
  <Ending text="ič" classes="N1:7 N2:5 N81:2"/>
  <Ending text="uč" classes="N81:3 N1:2 N_cev:1"/>
  <Ending text="đ" classes="N_cev:2 A17:1 N82:1"/>
  <Ending text="eđ" classes="A17:4 N_cev:2 N82:1"/>
  <Ending text="uđ" classes="A17:6 N_cev:1 N82:1"/>
  <Ending text="š" classes="N81:7 A17:3 N_cev:1 N2:1 N82:1 N1:1"/>
  <Ending text="aš" classes="N2:26 N1:4"/>
  <Ending text="gaš" classes="N2:14"/>
  <Ending text="jaš" classes="N2:28"/>
  <Ending text="kaš" classes="N2:23 N1:8"/>
  <Ending text="naš" classes="N2:13"/>
  <Ending text="raš" classes="N2:21"/>
  <Ending text="taš" classes="N2:20 N1:1"/>
  <Ending text="iš" classes="N1:16 N81:4 N2:3 N82:1"/>
  <Ending text="oš" classes="N2:6 N_cev:3 N81:3 N1:3 A17:1"/>
  <Ending text="uš" classes="N1:3 N2:2 N81:1"/>
  <Ending text="ž" classes="A17:4 N81:4 N82:3 N_cev:1 N1:1"/>
  <Ending text="až" classes="N1:10 N_cev:2 N82:1 N81:1"/>
  <Ending text="dž" classes="N81:3 N1:3 N82:1"/>
  <Ending text="ež" classes="N1:16 N_cev:6 A17:1 N82:1"/>
</Endings>
