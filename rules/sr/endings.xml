<?xml version="1.0" encoding="UTF-8"?>
<!--
  Written by scripts/count_endings.py. The counts are over this pack's own words and four fifths of the
  common nouns and adjectives of Apertium's apertium-hbs, each put in its nearest class.
-->
<Endings version="1">
  <Ending text="a" classes="N600:4 N_ime:1"/>
  <Ending text="ba" classes="N660:7 N600:5 N601:4"/>
  <Ending text="aba" classes="N600:5 N660:4 N601:2"/>
  <Ending text="dba" classes="N_zemlja:4 N660:3 N600:1"/>
  <Ending text="edba" classes="N660:7 N_zemlja:6"/>
  <Ending text="idba" classes="N_zemlja:13 N660:6"/>
  <Ending text="mba" classes="N660:9 N600:2"/>
  <Ending text="oba" classes="N600:20 N660:3 N601:1 N_doba:1"/>
  <Ending text="rba" classes="N660:13 N600:2 N_zemlja:1"/>
  <Ending text="uba" classes="N600:9 N601:1 N660:1"/>
  <Ending text="zba" classes="N660:8"/>
  <Ending text="žba" classes="N660:18 N_zemlja:4 N600:1"/>
  <Ending text="ca" classes="N600:11 N660:4 N_deca:2 N650:2 N603:1 N_vrata:1"/>
  <Ending text="aca" classes="N600:37"/>
  <Ending text="izaca" classes="N600:18"/>
  <Ending text="ica" classes="N650:26 N600:6"/>
  <Ending text="bica" classes="N650:22 N651:3 N741:2"/>
  <Ending text="dica" classes="N650:32 N600:3"/>
  <Ending text="jica" classes="N650:10 N600:4 N741:1"/>
  <Ending text="ljica" classes="N650:74 N651:5"/>
  <Ending text="njica" classes="N650:31 N600:8"/>
  <Ending text="kica" classes="N650:24 N600:3"/>
  <Ending text="lica" classes="N650:40 N600:3"/>
  <Ending text="alica" classes="N650:54 N600:5 N741:3"/>
  <Ending text="elica" classes="N650:16 N651:1 N741:1 N600:1"/>
  <Ending text="ilica" classes="N650:31 N600:3"/>
  <Ending text="olica" classes="N650:16 N_vrata:1 N600:1"/>
  <Ending text="mica" classes="N650:18 N600:2 N651:1"/>
  <Ending text="nica" classes="N650:41 N600:6"/>
  <Ending text="anica" classes="N650:52 N600:6"/>
  <Ending text="dnica" classes="N650:54 N651:4 N600:3"/>
  <Ending text="enica" classes="N650:91 N600:5 N651:4"/>
  <Ending text="inica" classes="N650:14 N600:6"/>
  <Ending text="jnica" classes="N650:22 N600:2"/>
  <Ending text="lnica" classes="N650:18 N600:3"/>
  <Ending text="onica" classes="N650:57 N600:3"/>
  <Ending text="rnica" classes="N650:71 N600:5"/>
  <Ending text="snica" classes="N650:36 N600:5"/>
  <Ending text="tnica" classes="N650:68 N600:6"/>
  <Ending text="vnica" classes="N650:41 N600:4"/>
  <Ending text="znica" classes="N650:24 N600:3"/>
  <Ending text="čnica" classes="N650:25 N600:7"/>
  <Ending text="šnica" classes="N650:18 N600:6"/>
  <Ending text="žnica" classes="N650:25 N600:2"/>
  <Ending text="pica" classes="N650:21 N600:1"/>
  <Ending text="rica" classes="N650:31"/>
  <Ending text="arica" classes="N650:65"/>
  <Ending text="erica" classes="N650:46"/>
  <Ending text="orica" classes="N650:60 N600:9"/>
  <Ending text="sica" classes="N650:12 N651:2 N600:2"/>
  <Ending text="tica" classes="N650:48 N600:3"/>
  <Ending text="ntica" classes="N650:30"/>
  <Ending text="stica" classes="N650:66"/>
  <Ending text="vica" classes="N650:34 N600:5"/>
  <Ending text="avica" classes="N650:57 N651:4"/>
  <Ending text="ovica" classes="N650:18 N651:1"/>
  <Ending text="ćica" classes="N650:8 N600:4 N651:1"/>
  <Ending text="čica" classes="N650:35 N600:14"/>
  <Ending text="ačica" classes="N650:79 N651:5"/>
  <Ending text="šica" classes="N650:8 N600:3 N651:1"/>
  <Ending text="ašica" classes="N650:42"/>
  <Ending text="žica" classes="N650:12 N600:2"/>
  <Ending text="nca" classes="N660:8 N600:4"/>
  <Ending text="anca" classes="N660:12 N600:7 N_vrata:1"/>
  <Ending text="da" classes="N660:8 N600:3"/>
  <Ending text="ada" classes="N600:42 N660:4"/>
  <Ending text="ijada" classes="N600:16 N660:3"/>
  <Ending text="lada" classes="N600:11 N660:1"/>
  <Ending text="rada" classes="N600:21"/>
  <Ending text="eda" classes="N600:16 N679:1"/>
  <Ending text="ida" classes="N600:17"/>
  <Ending text="nda" classes="N660:14 N600:2"/>
  <Ending text="anda" classes="N660:10 N601:1 N600:1"/>
  <Ending text="oda" classes="N600:25"/>
  <Ending text="goda" classes="N600:12"/>
  <Ending text="rda" classes="N660:6 N600:5"/>
  <Ending text="uda" classes="N600:19 N660:3"/>
  <Ending text="zda" classes="N600:11 N679:1"/>
  <Ending text="fa" classes="N600:8 N660:2 N601:1 N679:1"/>
  <Ending text="ga" classes="N600:8 N660:7 N601:1"/>
  <Ending text="aga" classes="N612:16 N600:5"/>
  <Ending text="ega" classes="N612:6 N600:4 N679:1"/>
  <Ending text="iga" classes="N600:11 N612:4 N601:1"/>
  <Ending text="nga" classes="N660:8 N600:3 N601:1"/>
  <Ending text="oga" classes="N600:6 N601:1 N_ruka:1"/>
  <Ending text="loga" classes="N600:12 N612:5"/>
  <Ending text="uga" classes="N612:21 N600:6"/>
  <Ending text="ha" classes="N600:14 N601:3 N612:2"/>
  <Ending text="ja" classes="N600:13 N601:1"/>
  <Ending text="aja" classes="N600:11 N601:1 N660:1"/>
  <Ending text="daja" classes="N600:14"/>
  <Ending text="eja" classes="N600:23"/>
  <Ending text="ija" classes="N600:47"/>
  <Ending text="bija" classes="N600:20"/>
  <Ending text="cija" classes="N600:23"/>
  <Ending text="acija" classes="N600:702"/>
  <Ending text="icija" classes="N600:43"/>
  <Ending text="kcija" classes="N600:83"/>
  <Ending text="ncija" classes="N600:97"/>
  <Ending text="ucija" classes="N600:16"/>
  <Ending text="dija" classes="N600:26 N679:3"/>
  <Ending text="afija" classes="N600:63"/>
  <Ending text="gija" classes="N600:19"/>
  <Ending text="ogija" classes="N600:129"/>
  <Ending text="rgija" classes="N600:16"/>
  <Ending text="hija" classes="N600:11 N679:1"/>
  <Ending text="lija" classes="N600:50"/>
  <Ending text="mija" classes="N600:26"/>
  <Ending text="emija" classes="N600:24"/>
  <Ending text="omija" classes="N600:28"/>
  <Ending text="nija" classes="N600:24"/>
  <Ending text="anija" classes="N600:27"/>
  <Ending text="onija" classes="N600:32"/>
  <Ending text="apija" classes="N600:16"/>
  <Ending text="opija" classes="N600:28"/>
  <Ending text="rija" classes="N600:17 N679:1"/>
  <Ending text="arija" classes="N600:49"/>
  <Ending text="erija" classes="N600:45"/>
  <Ending text="orija" classes="N600:29"/>
  <Ending text="trija" classes="N600:35"/>
  <Ending text="sija" classes="N600:14"/>
  <Ending text="esija" classes="N600:23"/>
  <Ending text="ksija" classes="N600:20"/>
  <Ending text="tija" classes="N600:16 N679:1"/>
  <Ending text="atija" classes="N600:23"/>
  <Ending text="zija" classes="N600:78"/>
  <Ending text="žija" classes="N679:11 N600:3"/>
  <Ending text="lja" classes="N600:14 N660:9 N_zemlja:7 N601:5"/>
  <Ending text="ilja" classes="N600:14 N601:1"/>
  <Ending text="olja" classes="N600:18"/>
  <Ending text="ulja" classes="N600:23 N601:1"/>
  <Ending text="nja" classes="N660:26 N600:15 N_zemlja:5"/>
  <Ending text="adnja" classes="N660:30"/>
  <Ending text="inja" classes="N600:18 N601:2"/>
  <Ending text="ginja" classes="N600:30"/>
  <Ending text="kinja" classes="N600:127"/>
  <Ending text="tnja" classes="N660:15"/>
  <Ending text="ka" classes="N_zemlja:5 N600:5 N660:5 N_zbirka:2"/>
  <Ending text="aka" classes="N612:19 N600:7"/>
  <Ending text="eka" classes="N612:14 N600:6"/>
  <Ending text="teka" classes="N612:15"/>
  <Ending text="ika" classes="N612:38 N600:6"/>
  <Ending text="lika" classes="N612:20 N600:2"/>
  <Ending text="mika" classes="N612:14 N600:1"/>
  <Ending text="nika" classes="N612:34"/>
  <Ending text="rika" classes="N612:20"/>
  <Ending text="tika" classes="N612:31"/>
  <Ending text="atika" classes="N612:19"/>
  <Ending text="etika" classes="N612:21"/>
  <Ending text="stika" classes="N612:48"/>
  <Ending text="jka" classes="N660:6 N600:3 N_zbirka:2 N_majka:1 N679:1 N_zemlja:1 N_banka:1"/>
  <Ending text="ljka" classes="N660:8 N_zemlja:6 N_zbirka:5 N600:2 N603:1"/>
  <Ending text="aljka" classes="N_zbirka:17 N660:3 N612:2 N600:2 N_zemlja:2"/>
  <Ending text="ojka" classes="N_zbirka:7 N660:3 N_devojka:2 N612:2 N600:2 N_zemlja:1"/>
  <Ending text="alka" classes="N600:9 N660:7 N_zemlja:4 N_zbirka:1"/>
  <Ending text="mka" classes="N600:3 N660:3 N_zbirka:2 N_zemlja:2 N603:1"/>
  <Ending text="nka" classes="N660:5 N_zemlja:4 N_zbirka:3"/>
  <Ending text="anka" classes="N660:16 N_zbirka:15 N_zemlja:9 N600:5 N_banka:2"/>
  <Ending text="enka" classes="N_zbirka:8 N_zemlja:6 N660:2"/>
  <Ending text="inka" classes="N660:17 N_zbirka:4 N_zemlja:2 N600:1"/>
  <Ending text="oka" classes="N612:4 N600:4 N601:1"/>
  <Ending text="pka" classes="N_zemlja:5 N_zbirka:3 N660:3 N_banka:1 N612:1"/>
  <Ending text="rka" classes="N_zbirka:8 N612:4 N660:4 N_zemlja:4 N600:3 N603:1"/>
  <Ending text="arka" classes="N660:16 N600:13 N_zbirka:10 N_zemlja:5"/>
  <Ending text="čarka" classes="N660:23 N600:6 N_zemlja:5"/>
  <Ending text="erka" classes="N660:18 N_zemlja:17 N_zbirka:3 N600:2"/>
  <Ending text="orka" classes="N660:16 N600:4 N_zbirka:4 N_zemlja:2"/>
  <Ending text="ska" classes="N600:12 N_zbirka:10 N660:5 N_zemlja:5"/>
  <Ending text="tka" classes="N660:10 N600:10 N_zemlja:4"/>
  <Ending text="etka" classes="N600:8 N_zemlja:6 N660:2 N603:1 N_zbirka:1"/>
  <Ending text="uka" classes="N612:19 N600:8 N_ruka:2"/>
  <Ending text="vka" classes="N660:7 N_zbirka:3 N600:3 N_zemlja:2"/>
  <Ending text="avka" classes="N_zbirka:9 N660:5 N_zemlja:4 N_banka:1 N600:1"/>
  <Ending text="ovka" classes="N660:5 N_zbirka:3 N600:3 N_banka:2"/>
  <Ending text="čka" classes="N600:7 N660:5 N_zemlja:4 N603:1"/>
  <Ending text="ška" classes="N_zemlja:9 N_zbirka:6 N660:3 N600:3 N603:1"/>
  <Ending text="uška" classes="N_zemlja:8 N_banka:2 N600:2"/>
  <Ending text="la" classes="N660:18 N600:5 N_zemlja:2"/>
  <Ending text="ala" classes="N600:45 N660:5"/>
  <Ending text="ela" classes="N600:30 N660:5 N601:3"/>
  <Ending text="gla" classes="N_zemlja:5 N660:4 N600:1"/>
  <Ending text="ila" classes="N600:25 N601:3"/>
  <Ending text="ola" classes="N600:38 N660:2"/>
  <Ending text="ula" classes="N600:36 N660:2"/>
  <Ending text="kula" classes="N600:13 N660:4 N601:1"/>
  <Ending text="ma" classes="N600:8 N660:6 N_zemlja:3"/>
  <Ending text="ama" classes="N600:20 N601:3 N660:2"/>
  <Ending text="ema" classes="N600:11 N679:1"/>
  <Ending text="rema" classes="N600:13"/>
  <Ending text="gma" classes="N660:8 N_zemlja:1"/>
  <Ending text="ima" classes="N600:9"/>
  <Ending text="rma" classes="N660:14 N600:3 N_zemlja:1"/>
  <Ending text="uma" classes="N600:10 N601:2"/>
  <Ending text="zma" classes="N660:11 N_zemlja:4 N600:1"/>
  <Ending text="na" classes="N660:21 N_zemlja:3 N600:3"/>
  <Ending text="ana" classes="N600:49"/>
  <Ending text="rana" classes="N600:22 N601:1"/>
  <Ending text="ena" classes="N600:30 N601:2"/>
  <Ending text="mena" classes="N600:15 N_vrata:1"/>
  <Ending text="ina" classes="N600:51"/>
  <Ending text="bina" classes="N600:23"/>
  <Ending text="dina" classes="N600:16 N601:1"/>
  <Ending text="jina" classes="N600:19"/>
  <Ending text="lina" classes="N600:48"/>
  <Ending text="mina" classes="N600:14"/>
  <Ending text="nina" classes="N600:41"/>
  <Ending text="pina" classes="N600:16"/>
  <Ending text="rina" classes="N600:38 N601:2"/>
  <Ending text="arina" classes="N600:25"/>
  <Ending text="tina" classes="N600:33 N660:2"/>
  <Ending text="etina" classes="N600:46"/>
  <Ending text="otina" classes="N600:20"/>
  <Ending text="ština" classes="N600:39"/>
  <Ending text="vina" classes="N600:15"/>
  <Ending text="evina" classes="N600:22"/>
  <Ending text="ovina" classes="N600:86"/>
  <Ending text="čina" classes="N600:31"/>
  <Ending text="ačina" classes="N600:17 N660:1"/>
  <Ending text="šina" classes="N600:12 N679:1"/>
  <Ending text="ona" classes="N600:41 N660:3"/>
  <Ending text="rna" classes="N660:14 N600:6 N601:1"/>
  <Ending text="una" classes="N600:23 N601:3"/>
  <Ending text="oa" classes="N600:3 N_vrata:1"/>
  <Ending text="pa" classes="N600:13 N660:10 N601:1 N81:1"/>
  <Ending text="apa" classes="N600:9 N679:1 N660:1"/>
  <Ending text="mpa" classes="N660:8"/>
  <Ending text="opa" classes="N600:8 N601:1"/>
  <Ending text="upa" classes="N600:14"/>
  <Ending text="ra" classes="N600:11 N660:6 N601:2 N_zemlja:2"/>
  <Ending text="ara" classes="N600:76"/>
  <Ending text="jara" classes="N600:12"/>
  <Ending text="dra" classes="N660:6 N600:3 N_zemlja:2 N601:1 N_vrata:1"/>
  <Ending text="era" classes="N600:40"/>
  <Ending text="sfera" classes="N600:17"/>
  <Ending text="gra" classes="N_zemlja:6 N660:3 N600:1"/>
  <Ending text="ora" classes="N600:28"/>
  <Ending text="tra" classes="N660:10 N_zemlja:6 N600:3 N601:1 N603:1"/>
  <Ending text="ura" classes="N600:35"/>
  <Ending text="tura" classes="N600:33"/>
  <Ending text="atura" classes="N600:27"/>
  <Ending text="ktura" classes="N600:17"/>
  <Ending text="sa" classes="N660:11 N600:8 N601:1 N_vrata:1"/>
  <Ending text="asa" classes="N600:11"/>
  <Ending text="esa" classes="N600:14 N_vrata:3 N601:1"/>
  <Ending text="isa" classes="N600:9"/>
  <Ending text="nsa" classes="N660:7 N600:4"/>
  <Ending text="ta" classes="N660:13 N600:6 N601:1 N_vrata:1 N679:1"/>
  <Ending text="ata" classes="N600:33 N679:7"/>
  <Ending text="eta" classes="N600:78 N660:9"/>
  <Ending text="ita" classes="N600:19"/>
  <Ending text="nta" classes="N660:20 N600:1"/>
  <Ending text="anta" classes="N660:15"/>
  <Ending text="ota" classes="N600:34"/>
  <Ending text="rta" classes="N660:9 N600:2"/>
  <Ending text="sta" classes="N600:8 N660:4 N601:2 N_vrata:2"/>
  <Ending text="ista" classes="N679:34 N600:8"/>
  <Ending text="uta" classes="N600:15 N660:1"/>
  <Ending text="va" classes="N600:8 N660:7 N_zemlja:4 N601:3"/>
  <Ending text="ava" classes="N600:42"/>
  <Ending text="java" classes="N600:17"/>
  <Ending text="iva" classes="N600:13"/>
  <Ending text="tiva" classes="N600:16"/>
  <Ending text="kva" classes="N_zemlja:10"/>
  <Ending text="ova" classes="N600:9 N601:2"/>
  <Ending text="rva" classes="N600:5 N660:4 N601:1 N_zemlja:1"/>
  <Ending text="tva" classes="N660:8 N_zemlja:5 N600:4"/>
  <Ending text="za" classes="N660:6 N600:5"/>
  <Ending text="aza" classes="N600:42"/>
  <Ending text="eza" classes="N600:40"/>
  <Ending text="neza" classes="N600:16"/>
  <Ending text="iza" classes="N600:12"/>
  <Ending text="liza" classes="N600:14"/>
  <Ending text="oza" classes="N600:41"/>
  <Ending text="loza" classes="N600:12"/>
  <Ending text="noza" classes="N600:14"/>
  <Ending text="roza" classes="N600:19 N660:1"/>
  <Ending text="toza" classes="N600:16"/>
  <Ending text="uza" classes="N600:13 N601:1"/>
  <Ending text="ća" classes="N600:19 N_deca:1 N_vrata:1"/>
  <Ending text="oća" classes="N600:24"/>
  <Ending text="noća" classes="N600:20"/>
  <Ending text="ča" classes="N600:13 N660:5 N679:3 N_zemlja:3"/>
  <Ending text="ača" classes="N600:36"/>
  <Ending text="njača" classes="N600:34"/>
  <Ending text="vača" classes="N600:16"/>
  <Ending text="đa" classes="N600:12 N_vrata:1 N660:1"/>
  <Ending text="ođa" classes="N679:12 N601:1 N600:1"/>
  <Ending text="ša" classes="N600:15 N679:6 N660:2"/>
  <Ending text="uša" classes="N600:26"/>
  <Ending text="ža" classes="N600:15 N660:4 N679:1 N_vrata:1"/>
  <Ending text="aža" classes="N600:38 N660:2"/>
  <Ending text="taža" classes="N600:13"/>
  <Ending text="eža" classes="N600:8"/>
  <Ending text="ab" classes="N81:5 N1:3 A17:2 N2:1 N_slucaj:1"/>
  <Ending text="eb" classes="N81:5 N1:5 N_golub:3 N2:2"/>
  <Ending text="ib" classes="N81:2 N1:2 N2:1"/>
  <Ending text="mb" classes="N1:1 N_andjeo:1 N_mesec:1 N81:1"/>
  <Ending text="ob" classes="N81:7 N2:4 N82:3 N704:2 N_cev:1 N1:1"/>
  <Ending text="rb" classes="N_cev:1 N1:1 A17:1 N81:1"/>
  <Ending text="ub" classes="N1:7 N81:6 N_slucaj:4 A17:3 N_golub:1 N2:1"/>
  <Ending text="c" classes="N_auto:2 N2:2 N82:1 N81:1 N_predeo:1"/>
  <Ending text="ac" classes="N4:15 N3:8 N_predeo:1 N1:1"/>
  <Ending text="bac" classes="N3:12 N4:4 N2:1"/>
  <Ending text="jac" classes="N4:32 N3:14"/>
  <Ending text="lac" classes="N4:14 N3:3 N1:3 N50:1 N_sir:1 N2:1"/>
  <Ending text="alac" classes="N4:40 N50:18 N3:5"/>
  <Ending text="ilac" classes="N50:33 N_cinilac:5 N4:4"/>
  <Ending text="rilac" classes="N4:8 N3:5 N50:3"/>
  <Ending text="mac" classes="N4:25 N3:6"/>
  <Ending text="nac" classes="N4:7 N3:2 N_auto:1"/>
  <Ending text="anac" classes="N4:41 N3:12"/>
  <Ending text="janac" classes="N4:17 N3:1"/>
  <Ending text="enac" classes="N3:14 N4:11"/>
  <Ending text="inac" classes="N4:24 N3:7"/>
  <Ending text="onac" classes="N4:10 N3:6"/>
  <Ending text="pac" classes="N3:9 N4:7"/>
  <Ending text="rac" classes="N4:8 N1:1"/>
  <Ending text="arac" classes="N4:22 N3:6"/>
  <Ending text="erac" classes="N3:12 N4:7 N1:1"/>
  <Ending text="orac" classes="N4:20 N3:5"/>
  <Ending text="sac" classes="N4:22 N3:2"/>
  <Ending text="tac" classes="N4:8 N1:2 N_orao:1 N3:1 N_predeo:1"/>
  <Ending text="avac" classes="N4:55 N3:9"/>
  <Ending text="kavac" classes="N4:16 N3:2"/>
  <Ending text="evac" classes="N4:13 N3:5"/>
  <Ending text="ivac" classes="N4:26 N3:2"/>
  <Ending text="jivac" classes="N4:27"/>
  <Ending text="ovac" classes="N4:50 N3:20"/>
  <Ending text="ožac" classes="N4:12 N3:1"/>
  <Ending text="ec" classes="N1:3 N_mesec:2 N2:2 N82:1"/>
  <Ending text="ic" classes="N81:3 N2:2 N_auto:2 N_sir:2 N82:1 N1:1 N_car:1"/>
  <Ending text="rc" classes="N_auto:4 N1:3 N_sir:2"/>
  <Ending text="d" classes="N81:4 N1:3 N82:2 N_car:1"/>
  <Ending text="ad" classes="N704:8 N2:5 N81:4 N1:4 A17:1 N82:1 N_mesec:1"/>
  <Ending text="pad" classes="N1:13 N_slucaj:2 N704:1"/>
  <Ending text="rad" classes="N704:2 N_slucaj:2 N1:2 A17:2 N_cev:1 N81:1"/>
  <Ending text="ed" classes="N1:7 N_cev:4 N2:4 N81:3 A17:1 N_golub:1"/>
  <Ending text="jed" classes="N2:9 N1:2 N704:2 A17:1"/>
  <Ending text="led" classes="N1:11 A17:1 N81:1"/>
  <Ending text="red" classes="N1:12 N_slucaj:1"/>
  <Ending text="sed" classes="N1:8 N2:1 A17:1"/>
  <Ending text="id" classes="N1:47 N81:4"/>
  <Ending text="cid" classes="N1:10"/>
  <Ending text="oid" classes="N1:23 N2:3"/>
  <Ending text="noid" classes="N1:9 N2:3"/>
  <Ending text="rid" classes="N1:19 N81:2 N2:2 N_cev:1"/>
  <Ending text="jd" classes="N1:2 N81:2"/>
  <Ending text="nd" classes="N1:4 N2:2 N81:1 A17:1 N_mesec:1"/>
  <Ending text="and" classes="N81:4 N1:3 N2:1"/>
  <Ending text="end" classes="N1:5 N81:3 N_slucaj:2 N2:1 N82:1"/>
  <Ending text="od" classes="N1:17 N81:9 N2:8 N_slucaj:2"/>
  <Ending text="rod" classes="N1:5 N_slucaj:2 N81:1 N2:1"/>
  <Ending text="vod" classes="N1:13 N81:1"/>
  <Ending text="ovod" classes="N1:18"/>
  <Ending text="rd" classes="A17:3 N1:1"/>
  <Ending text="ard" classes="N2:5 N1:5 N_predeo:2 N81:2 N82:1 N_slucaj:1"/>
  <Ending text="ord" classes="N1:6 N81:3 N82:2 N2:2 A17:1"/>
  <Ending text="ud" classes="N81:4 A17:2 N1:2 N704:1 N_cev:1 N_golub:1 N_mesec:1 N_slucaj:1"/>
  <Ending text="e" classes="N624:4 N_mesec:3 N_bife:2 N_predeo:2 N300:2 N_dugme:1 N_tele:1 N_atase:1 N81:1"/>
  <Ending text="be" classes="N624:3 N_dugme:2 N_tele:1 N_bife:1 N_poni:1"/>
  <Ending text="ce" classes="N330:15 N300:4 N_jaje:2"/>
  <Ending text="ice" classes="N624:20 N300:1"/>
  <Ending text="nce" classes="N330:13 N300:3 N_dugme:1 N_jaje:1 N_predeo:1 N_mesec:1"/>
  <Ending text="šce" classes="N330:9"/>
  <Ending text="de" classes="N624:3 N81:3 N300:1 N_predeo:1"/>
  <Ending text="ge" classes="N_predeo:2 N624:2 N_mesec:1 N81:1"/>
  <Ending text="ie" classes="N_viski:3 N_poni:1"/>
  <Ending text="je" classes="N300:14 N_jaje:1 N_bife:1"/>
  <Ending text="ije" classes="N624:16 N300:4 N_bife:1 N_auto:1"/>
  <Ending text="lije" classes="N624:12"/>
  <Ending text="lje" classes="N300:15 N624:5 N_lisce:1 N_bife:1"/>
  <Ending text="blje" classes="N300:22 N624:1"/>
  <Ending text="ilje" classes="N300:14 N_predeo:1"/>
  <Ending text="mlje" classes="N300:14"/>
  <Ending text="vlje" classes="N300:27"/>
  <Ending text="nje" classes="N300:14 N624:5 N_lisce:1 N_tele:1"/>
  <Ending text="anje" classes="N300:22 N_tele:1"/>
  <Ending text="banje" classes="N300:18"/>
  <Ending text="canje" classes="N300:75"/>
  <Ending text="danje" classes="N300:87"/>
  <Ending text="ganje" classes="N300:44"/>
  <Ending text="janje" classes="N300:255"/>
  <Ending text="kanje" classes="N300:123"/>
  <Ending text="lanje" classes="N300:27"/>
  <Ending text="manje" classes="N300:33"/>
  <Ending text="panje" classes="N300:55"/>
  <Ending text="ranje" classes="N300:804"/>
  <Ending text="sanje" classes="N300:81"/>
  <Ending text="tanje" classes="N300:185"/>
  <Ending text="vanje" classes="N300:1310"/>
  <Ending text="zanje" classes="N300:46"/>
  <Ending text="ćanje" classes="N300:26"/>
  <Ending text="čanje" classes="N300:32"/>
  <Ending text="đanje" classes="N300:23"/>
  <Ending text="šanje" classes="N300:33"/>
  <Ending text="žanje" classes="N300:18"/>
  <Ending text="enje" classes="N300:38"/>
  <Ending text="jenje" classes="N300:241"/>
  <Ending text="lenje" classes="N300:28"/>
  <Ending text="renje" classes="N300:142"/>
  <Ending text="tenje" classes="N300:41"/>
  <Ending text="ćenje" classes="N300:68"/>
  <Ending text="čenje" classes="N300:116"/>
  <Ending text="đenje" classes="N300:75"/>
  <Ending text="šenje" classes="N300:68"/>
  <Ending text="ženje" classes="N300:85"/>
  <Ending text="erje" classes="N300:12 N_lisce:1"/>
  <Ending text="orje" classes="N300:12"/>
  <Ending text="sje" classes="N300:12"/>
  <Ending text="čje" classes="N300:24"/>
  <Ending text="žje" classes="N300:12"/>
  <Ending text="ke" classes="N624:12 N_predeo:1 N81:1"/>
  <Ending text="le" classes="N624:11 N_bife:3 N_tele:2 N_predeo:2 N81:1"/>
  <Ending text="ale" classes="N_auto:3 N300:3 N624:2"/>
  <Ending text="me" classes="N_ime:5 N_dugme:1 N_bife:1 N_predeo:1 N624:1"/>
  <Ending text="eme" classes="N_ime:13"/>
  <Ending text="ne" classes="N624:6 N_predeo:4 N_tele:2 N_dugme:1 N_ime:1"/>
  <Ending text="pe" classes="N_predeo:2 N_bife:1 N_dugme:1 N624:1"/>
  <Ending text="re" classes="N_predeo:3 N_dugme:2 N300:1 N_bife:1 N624:1"/>
  <Ending text="are" classes="N_predeo:7 N624:2 N_tele:1 N_bife:1"/>
  <Ending text="te" classes="N_predeo:5 N_tele:2 N_bife:1 N624:1"/>
  <Ending text="ište" classes="N300:87"/>
  <Ending text="lište" classes="N300:78"/>
  <Ending text="rište" classes="N300:24"/>
  <Ending text="će" classes="N300:18 N624:1 N_lice:1 N_lisce:1 N_dugme:1"/>
  <Ending text="eće" classes="N300:19 N_lisce:4"/>
  <Ending text="nuće" classes="N300:38"/>
  <Ending text="ašće" classes="N300:12"/>
  <Ending text="če" classes="N_tele:12 N_dugme:2 N_vece:1 N624:1"/>
  <Ending text="đe" classes="N300:26"/>
  <Ending text="f" classes="N81:4 N1:2 N_predeo:1"/>
  <Ending text="raf" classes="N1:6 N81:2"/>
  <Ending text="ograf" classes="N1:26 N2:23"/>
  <Ending text="ef" classes="N81:3 N1:2 N82:1 N2:1"/>
  <Ending text="if" classes="N1:5 N81:3 N2:2 N_mesec:1"/>
  <Ending text="lf" classes="N2:1 N82:1 N_mesec:1 N_andjeo:1"/>
  <Ending text="of" classes="N2:2 N82:2 N1:2 N81:1"/>
  <Ending text="uf" classes="N1:2 N81:2 N_slucaj:1"/>
  <Ending text="g" classes="N1:2 N81:1"/>
  <Ending text="ag" classes="A17:4 N1:4 N81:3 N82:1 N2:1"/>
  <Ending text="rag" classes="A17:3 N81:3 N1:1 N_slucaj:1"/>
  <Ending text="eg" classes="N1:13 N81:7 N2:4 N_slucaj:1"/>
  <Ending text="ig" classes="N81:2 N1:2 N_slucaj:1"/>
  <Ending text="ng" classes="N1:4 N81:3 N_slucaj:2 N2:1"/>
  <Ending text="ing" classes="N1:55"/>
  <Ending text="king" classes="N1:11 N2:2"/>
  <Ending text="ling" classes="N1:10 N_predeo:1 N2:1"/>
  <Ending text="ting" classes="N1:14"/>
  <Ending text="og" classes="N2:4 N81:4 N82:1 N_golub:1 A17:1"/>
  <Ending text="log" classes="N1:16 N81:2 N_predeo:1"/>
  <Ending text="olog" classes="N2:76"/>
  <Ending text="tolog" classes="N2:18"/>
  <Ending text="nog" classes="A17:8 N2:1 N1:1"/>
  <Ending text="rog" classes="A17:6 N2:2"/>
  <Ending text="urg" classes="N2:7 N81:1"/>
  <Ending text="ug" classes="N81:7 A17:1 N1:1 N_slucaj:1"/>
  <Ending text="rug" classes="N2:3 N81:3 N1:3 N82:1 N_slucaj:1"/>
  <Ending text="ah" classes="N1:10 N81:8 N2:3 N_slucaj:2 A17:1"/>
  <Ending text="ch" classes="N_put:4"/>
  <Ending text="eh" classes="N81:6 N1:2 N_slucaj:1 N2:1 N_andjeo:1"/>
  <Ending text="ih" classes="N1:5 A17:2 N81:1 N_slucaj:1"/>
  <Ending text="rh" classes="N2:5 N81:1 N1:1"/>
  <Ending text="uh" classes="N1:9 A17:5 N2:5 N81:5 N82:2"/>
  <Ending text="i" classes="N_viski:7 A3:3 N_poni:2 A2:1 N_oci:1 A_glavni:1 N_Alpi:1 N_maestro:1"/>
  <Ending text="bi" classes="N_viski:9 N_poni:2"/>
  <Ending text="di" classes="N_poni:2 N_viski:2 N_grudi:1 A_glavni:1 N_Alpi:1"/>
  <Ending text="ii" classes="A2:3 N_Alpi:1"/>
  <Ending text="ji" classes="A3:13 N_Alpi:2 N_poni:1"/>
  <Ending text="nji" classes="A3:12"/>
  <Ending text="ki" classes="A_glavni:12 N_viski:7 A2:5 N_poni:3"/>
  <Ending text="ski" classes="A2:55"/>
  <Ending text="dski" classes="A2:29"/>
  <Ending text="adski" classes="A2:36"/>
  <Ending text="idski" classes="A2:20"/>
  <Ending text="ndski" classes="A2:18"/>
  <Ending text="odski" classes="A2:18"/>
  <Ending text="udski" classes="A2:16"/>
  <Ending text="eski" classes="A2:22"/>
  <Ending text="afski" classes="A2:51"/>
  <Ending text="ajski" classes="A2:19"/>
  <Ending text="ejski" classes="A2:52"/>
  <Ending text="ijski" classes="A2:687"/>
  <Ending text="ljski" classes="A2:97"/>
  <Ending text="njski" classes="A2:80"/>
  <Ending text="ojski" classes="A2:18"/>
  <Ending text="lski" classes="A2:15"/>
  <Ending text="alski" classes="A2:32"/>
  <Ending text="elski" classes="A2:29"/>
  <Ending text="ilski" classes="A2:25"/>
  <Ending text="olski" classes="A2:36"/>
  <Ending text="mski" classes="A2:12"/>
  <Ending text="amski" classes="A2:36"/>
  <Ending text="emski" classes="A2:20"/>
  <Ending text="imski" classes="A2:26"/>
  <Ending text="omski" classes="A2:25"/>
  <Ending text="umski" classes="A2:20"/>
  <Ending text="anski" classes="A2:409"/>
  <Ending text="enski" classes="A2:132"/>
  <Ending text="inski" classes="A2:265"/>
  <Ending text="onski" classes="A2:198"/>
  <Ending text="unski" classes="A2:38"/>
  <Ending text="pski" classes="A2:49"/>
  <Ending text="opski" classes="A2:54"/>
  <Ending text="arski" classes="A2:361"/>
  <Ending text="erski" classes="A2:161"/>
  <Ending text="irski" classes="A2:32"/>
  <Ending text="orski" classes="A2:165"/>
  <Ending text="urski" classes="A2:34"/>
  <Ending text="tski" classes="A2:18"/>
  <Ending text="atski" classes="A2:117"/>
  <Ending text="etski" classes="A2:85"/>
  <Ending text="itski" classes="A2:44"/>
  <Ending text="ntski" classes="A2:60"/>
  <Ending text="otski" classes="A2:31"/>
  <Ending text="utski" classes="A2:16"/>
  <Ending text="uski" classes="A2:12"/>
  <Ending text="avski" classes="A2:45"/>
  <Ending text="evski" classes="A2:26"/>
  <Ending text="ovski" classes="A2:118"/>
  <Ending text="ićki" classes="A2:13"/>
  <Ending text="čki" classes="A2:14"/>
  <Ending text="ački" classes="A2:87"/>
  <Ending text="jački" classes="A2:61"/>
  <Ending text="lački" classes="A2:46"/>
  <Ending text="mački" classes="A2:19"/>
  <Ending text="nački" classes="A2:34"/>
  <Ending text="rački" classes="A2:25"/>
  <Ending text="vački" classes="A2:126"/>
  <Ending text="ečki" classes="A2:25"/>
  <Ending text="ički" classes="A2:63"/>
  <Ending text="lički" classes="A2:27"/>
  <Ending text="mički" classes="A2:21"/>
  <Ending text="nički" classes="A2:318"/>
  <Ending text="rički" classes="A2:52"/>
  <Ending text="tički" classes="A2:427"/>
  <Ending text="učki" classes="A2:12"/>
  <Ending text="ški" classes="A2:10"/>
  <Ending text="aški" classes="A2:87"/>
  <Ending text="gaški" classes="A2:19"/>
  <Ending text="eški" classes="A2:25"/>
  <Ending text="iški" classes="A2:26"/>
  <Ending text="nški" classes="A2:14"/>
  <Ending text="oški" classes="A2:18"/>
  <Ending text="loški" classes="A2:126"/>
  <Ending text="urški" classes="A2:17"/>
  <Ending text="uški" classes="A2:15"/>
  <Ending text="li" classes="A_glavni:23 N_viski:8 N_Alpi:2"/>
  <Ending text="ali" classes="A_glavni:11 N_viski:1"/>
  <Ending text="mi" classes="A2:2 N_viski:2 A_glavni:1"/>
  <Ending text="ni" classes="A_glavni:32"/>
  <Ending text="ani" classes="A_glavni:35"/>
  <Ending text="bni" classes="A_glavni:22"/>
  <Ending text="dni" classes="A_glavni:12"/>
  <Ending text="adni" classes="A_glavni:29"/>
  <Ending text="edni" classes="A_glavni:32"/>
  <Ending text="idni" classes="A_glavni:17"/>
  <Ending text="oidni" classes="A_glavni:18"/>
  <Ending text="odni" classes="A_glavni:34"/>
  <Ending text="vodni" classes="A_glavni:20"/>
  <Ending text="eni" classes="A_glavni:41 N_viski:2"/>
  <Ending text="beni" classes="A_glavni:28"/>
  <Ending text="meni" classes="A_glavni:12"/>
  <Ending text="veni" classes="A_glavni:12"/>
  <Ending text="ini" classes="A_glavni:5 N_viski:4 N_Alpi:1 N_grudi:1"/>
  <Ending text="ajni" classes="A_glavni:42"/>
  <Ending text="ljni" classes="A_glavni:19"/>
  <Ending text="ojni" classes="A_glavni:21 A2:1"/>
  <Ending text="kni" classes="A_glavni:8"/>
  <Ending text="lni" classes="A_glavni:10"/>
  <Ending text="alni" classes="A_glavni:58"/>
  <Ending text="nalni" classes="A_glavni:23"/>
  <Ending text="ralni" classes="A_glavni:21"/>
  <Ending text="talni" classes="A_glavni:22"/>
  <Ending text="ilni" classes="A_glavni:26"/>
  <Ending text="olni" classes="A_glavni:16"/>
  <Ending text="mni" classes="A_glavni:30"/>
  <Ending text="oni" classes="A2:17 N_poni:1"/>
  <Ending text="cioni" classes="A2:55"/>
  <Ending text="pni" classes="A_glavni:19"/>
  <Ending text="upni" classes="A_glavni:12"/>
  <Ending text="arni" classes="A_glavni:39"/>
  <Ending text="larni" classes="A_glavni:22"/>
  <Ending text="erni" classes="A_glavni:21"/>
  <Ending text="irni" classes="A_glavni:14"/>
  <Ending text="orni" classes="A_glavni:37"/>
  <Ending text="turni" classes="A_glavni:17"/>
  <Ending text="sni" classes="A_glavni:14"/>
  <Ending text="asni" classes="A_glavni:16"/>
  <Ending text="esni" classes="A_glavni:24"/>
  <Ending text="isni" classes="A_glavni:20"/>
  <Ending text="osni" classes="A_glavni:21"/>
  <Ending text="usni" classes="A_glavni:26"/>
  <Ending text="tni" classes="A_glavni:46"/>
  <Ending text="atni" classes="A_glavni:55"/>
  <Ending text="ratni" classes="A_glavni:18"/>
  <Ending text="etni" classes="A_glavni:80"/>
  <Ending text="itni" classes="A_glavni:34"/>
  <Ending text="entni" classes="A_glavni:16"/>
  <Ending text="otni" classes="A_glavni:13"/>
  <Ending text="rtni" classes="A_glavni:13"/>
  <Ending text="nutni" classes="A_glavni:18"/>
  <Ending text="avni" classes="A_glavni:35"/>
  <Ending text="ravni" classes="A_glavni:15 A2:1"/>
  <Ending text="evni" classes="A2:15"/>
  <Ending text="nevni" classes="A2:18"/>
  <Ending text="ivni" classes="A_glavni:25"/>
  <Ending text="ovni" classes="A2:48"/>
  <Ending text="kovni" classes="A2:17"/>
  <Ending text="zni" classes="A_glavni:28"/>
  <Ending text="azni" classes="A_glavni:24"/>
  <Ending text="ozni" classes="A_glavni:14"/>
  <Ending text="ćni" classes="A_glavni:14 A2:2"/>
  <Ending text="čni" classes="A_glavni:9"/>
  <Ending text="ačni" classes="A_glavni:16"/>
  <Ending text="sečni" classes="A_glavni:17"/>
  <Ending text="ični" classes="A_glavni:62"/>
  <Ending text="nični" classes="A_glavni:30"/>
  <Ending text="očni" classes="A_glavni:12"/>
  <Ending text="učni" classes="A_glavni:12"/>
  <Ending text="išni" classes="A_glavni:22"/>
  <Ending text="lišni" classes="A_glavni:16"/>
  <Ending text="ušni" classes="A_glavni:12"/>
  <Ending text="žni" classes="A_glavni:24"/>
  <Ending text="ažni" classes="A_glavni:28"/>
  <Ending text="užni" classes="A_glavni:13"/>
  <Ending text="ri" classes="N_viski:9 N_poni:2 N_grudi:2 A_glavni:1 N_maestro:1"/>
  <Ending text="si" classes="N_viski:2 N_Alpi:2 N_maestro:1"/>
  <Ending text="ti" classes="A_glavni:8 N_viski:4 A2:2 A3:1 N_grudi:1 N_mati:1 N_poni:1"/>
  <Ending text="eti" classes="A2:4 A_glavni:2 N_viski:1 N_poni:1 N_Alpi:1"/>
  <Ending text="sti" classes="A_glavni:6 A2:4 N_grudi:1"/>
  <Ending text="vi" classes="A_glavni:4 N_Alpi:2 A2:1 N_viski:1"/>
  <Ending text="ći" classes="A3:9 N_kci:1 N_Alpi:1 N_grudi:1"/>
  <Ending text="ši" classes="A3:2 N_oci:1 N_viski:1"/>
  <Ending text="j" classes="A17:6 N2:2 N81:1"/>
  <Ending text="aj" classes="N1:22 N81:5 N2:3 N_predeo:2"/>
  <Ending text="caj" classes="N1:10 N_predeo:1"/>
  <Ending text="jaj" classes="N1:8 N81:1 N_auto:1"/>
  <Ending text="raj" classes="N1:10 N81:1 N2:1"/>
  <Ending text="taj" classes="N1:15 N_predeo:1"/>
  <Ending text="čaj" classes="N1:13 N_slucaj:3"/>
  <Ending text="đaj" classes="N1:9"/>
  <Ending text="žaj" classes="N1:8"/>
  <Ending text="ej" classes="N2:7 N_auto:7 N1:6 N81:1 N82:1 N_maestro:1"/>
  <Ending text="lej" classes="N1:8"/>
  <Ending text="ij" classes="N1:15 N2:3 A17:2 N_auto:1"/>
  <Ending text="cij" classes="N1:10 N2:2"/>
  <Ending text="dij" classes="N1:16 N_auto:2"/>
  <Ending text="lij" classes="N1:9"/>
  <Ending text="nij" classes="N1:21 A17:1"/>
  <Ending text="rij" classes="N1:12 N2:1 N_auto:1"/>
  <Ending text="arij" classes="N1:14"/>
  <Ending text="erij" classes="N1:12"/>
  <Ending text="torij" classes="N1:20"/>
  <Ending text="lj" classes="A17:11 N81:5 N1:4 N2:2 N_auto:1"/>
  <Ending text="alj" classes="N3:3 N115:3 N2:2 N81:2 N_predeo:2 A18:1 N82:1 N_golub:1"/>
  <Ending text="elj" classes="N1:4 N2:2 N81:2 N_auto:2 N_cev:1 N_maestro:1 N704:1"/>
  <Ending text="atelj" classes="N2:74"/>
  <Ending text="itelj" classes="N2:114 N1:5"/>
  <Ending text="olj" classes="N1:5 A17:1 N2:1 N_predeo:1"/>
  <Ending text="nj" classes="A17:29 N2:2"/>
  <Ending text="anj" classes="N3:13 N115:13 A17:4 N1:3"/>
  <Ending text="inj" classes="A17:8"/>
  <Ending text="rnj" classes="A17:8"/>
  <Ending text="ašnj" classes="A17:27"/>
  <Ending text="dišnj" classes="A17:52"/>
  <Ending text="oj" classes="N1:13 N81:9 N_slucaj:2"/>
  <Ending text="boj" classes="N1:13 N2:2"/>
  <Ending text="roj" classes="N1:6 N81:4 N_slucaj:3 N2:2"/>
  <Ending text="voj" classes="N1:9 A1:2"/>
  <Ending text="čj" classes="A17:12"/>
  <Ending text="k" classes="N81:4 N1:2 N_slucaj:1 N2:1"/>
  <Ending text="ak" classes="N81:3 N1:3 A17:2 N2:2 N_slucaj:2 A18:2 N82:1 N115:1 N4:1"/>
  <Ending text="dak" classes="A18:4 N4:4 N3:3 N2:2 N1:2"/>
  <Ending text="adak" classes="N4:9 A18:2 N3:2"/>
  <Ending text="jak" classes="N2:12 N3:7 N1:6 A17:2"/>
  <Ending text="ljak" classes="N3:15 N2:5 N4:5 N1:3"/>
  <Ending text="njak" classes="N1:55 N2:25 N3:4"/>
  <Ending text="dnjak" classes="N1:11 N2:8"/>
  <Ending text="enjak" classes="N2:23 N1:9"/>
  <Ending text="čnjak" classes="N1:12 N2:6"/>
  <Ending text="šnjak" classes="N2:25 N1:6"/>
  <Ending text="lak" classes="A17:7 N81:4 N_slucaj:3 N4:2 N3:2 N1:1 N2:1"/>
  <Ending text="mak" classes="N3:7 N1:5 N4:4 N_mesec:1"/>
  <Ending text="nak" classes="N3:7 A17:3 N2:3 N1:3 N4:3 N115:1 N_slucaj:1 A18:1"/>
  <Ending text="anak" classes="N3:22 A18:1"/>
  <Ending text="pak" classes="N3:10 A18:4 A17:2 N115:1 N2:1 N1:1"/>
  <Ending text="rak" classes="N3:19 N1:7 N81:4 A18:3 A17:3 N4:2"/>
  <Ending text="sak" classes="N3:10 N115:2 N4:1 N1:1"/>
  <Ending text="isak" classes="N3:11 N115:2"/>
  <Ending text="tak" classes="N3:14 N2:3 N4:1"/>
  <Ending text="atak" classes="N3:13 A18:2 N4:1 N1:1 N2:1"/>
  <Ending text="etak" classes="N3:20"/>
  <Ending text="itak" classes="N3:13 A18:6"/>
  <Ending text="vak" classes="N3:12 N2:2 N115:1 A18:1 N_andjeo:1 N4:1"/>
  <Ending text="avak" classes="N3:12"/>
  <Ending text="zak" classes="A18:8 N3:7 N115:1 N_predeo:1 N2:1"/>
  <Ending text="lazak" classes="N3:19"/>
  <Ending text="ćak" classes="N3:5 N1:3 N2:1 N4:1"/>
  <Ending text="čak" classes="N3:20 N4:4 N115:4 A18:3 N2:2"/>
  <Ending text="šak" classes="N3:11 N115:2 N2:1 N4:1"/>
  <Ending text="žak" classes="A18:3 N4:3 N3:3 N81:1 N_predeo:1 N2:1"/>
  <Ending text="ck" classes="N81:5 N_slucaj:4 N1:1 N_mesec:1 N2:1"/>
  <Ending text="ek" classes="N1:21 N81:9 A17:8 N_covek:3 N_slucaj:3 N2:2"/>
  <Ending text="ik" classes="N1:33 N2:9 N82:2 N81:2"/>
  <Ending text="lik" classes="N1:11 A17:3 N81:2 N2:2"/>
  <Ending text="olik" classes="A17:17 N2:6"/>
  <Ending text="nik" classes="N2:30 N1:10"/>
  <Ending text="anik" classes="N2:19 N1:6"/>
  <Ending text="dnik" classes="N2:13 N1:5"/>
  <Ending text="ednik" classes="N2:38 N1:5"/>
  <Ending text="odnik" classes="N1:9 N2:7"/>
  <Ending text="enik" classes="N2:63 N1:16"/>
  <Ending text="jenik" classes="N2:22 N1:2"/>
  <Ending text="jnik" classes="N2:14 N1:11"/>
  <Ending text="lnik" classes="N2:12 N1:4"/>
  <Ending text="onik" classes="N1:13 N2:6"/>
  <Ending text="rnik" classes="N2:12 N1:8"/>
  <Ending text="ornik" classes="N2:14 N1:6"/>
  <Ending text="snik" classes="N2:26 N1:12"/>
  <Ending text="tnik" classes="N2:27 N1:10"/>
  <Ending text="etnik" classes="N2:19 N1:1"/>
  <Ending text="vnik" classes="N2:12 N1:8 N_andjeo:1"/>
  <Ending text="ovnik" classes="N2:13 N1:10"/>
  <Ending text="znik" classes="N2:9 N1:4 N_andjeo:1"/>
  <Ending text="čnik" classes="N1:14 N2:7"/>
  <Ending text="šnik" classes="N2:8 N1:4"/>
  <Ending text="žnik" classes="N2:12 N1:5"/>
  <Ending text="rik" classes="N2:10 N1:5 N81:1"/>
  <Ending text="tik" classes="N1:30 N2:21"/>
  <Ending text="nk" classes="N81:6 N_mesec:3 N_slucaj:3 N1:1"/>
  <Ending text="ok" classes="N81:9 A17:6 N2:4 N1:2 N_slucaj:1"/>
  <Ending text="kok" classes="N1:8 N2:2 N81:1"/>
  <Ending text="ook" classes="A17:8 N_slucaj:2"/>
  <Ending text="rok" classes="N1:7 A17:4 N_slucaj:2 N2:1 N81:1"/>
  <Ending text="tok" classes="N1:15 A17:1"/>
  <Ending text="rk" classes="N81:4 A17:1 N82:1 N_slucaj:1 N_mesec:1"/>
  <Ending text="ark" classes="N_slucaj:9 N81:2 N1:2"/>
  <Ending text="sk" classes="N1:3 N81:1 N_slucaj:1"/>
  <Ending text="uk" classes="N1:15 A17:10 N81:8 N2:4 N82:3"/>
  <Ending text="luk" classes="N1:12"/>
  <Ending text="truk" classes="A17:12 N81:1"/>
  <Ending text="l" classes="N_predeo:2 N81:1 N1:1"/>
  <Ending text="al" classes="N1:21 N2:5 N81:3"/>
  <Ending text="ijal" classes="N1:16 N2:1"/>
  <Ending text="kal" classes="N1:6 N2:3 N3:1"/>
  <Ending text="nal" classes="N1:15 N2:1"/>
  <Ending text="ral" classes="N1:14 N2:7 N82:1 N81:1 N_slucaj:1"/>
  <Ending text="tal" classes="N1:14"/>
  <Ending text="val" classes="N1:9 N2:2 N_slucaj:1"/>
  <Ending text="bl" classes="N1:2 N_slucaj:1 N81:1"/>
  <Ending text="el" classes="N1:33 N2:3"/>
  <Ending text="del" classes="N1:8"/>
  <Ending text="tel" classes="N1:11"/>
  <Ending text="gl" classes="N81:2 N_predeo:2 N1:1"/>
  <Ending text="il" classes="N1:20 N_slucaj:4 N2:3 N81:3"/>
  <Ending text="bil" classes="N1:8"/>
  <Ending text="ofil" classes="N1:8 N2:5"/>
  <Ending text="ril" classes="N1:6 N81:2 N2:1 A17:1"/>
  <Ending text="til" classes="N1:12 N81:1 N2:1"/>
  <Ending text="jl" classes="N81:3 N_slucaj:1"/>
  <Ending text="kl" classes="N1:2 N81:2"/>
  <Ending text="ikl" classes="N1:5 N_projekt:2 N_mesec:1"/>
  <Ending text="ll" classes="N1:4 N81:3 N_slucaj:1 N2:1"/>
  <Ending text="ol" classes="N1:25 N81:6 N2:6 A17:3 N_slucaj:2"/>
  <Ending text="bol" classes="N1:9"/>
  <Ending text="nol" classes="N1:12"/>
  <Ending text="rol" classes="N1:7 N2:2 N81:1"/>
  <Ending text="tol" classes="N1:5 N2:1 N_slucaj:1 N81:1"/>
  <Ending text="ul" classes="N1:14 N2:9 N_predeo:1"/>
  <Ending text="m" classes="N81:1 N1:1 A17:1"/>
  <Ending text="am" classes="N1:6 N81:5 N3:5 N115:3 A17:1 N2:1 N_predeo:1 N_slucaj:1"/>
  <Ending text="jam" classes="N115:7 N1:1 N3:1 N81:1"/>
  <Ending text="ram" classes="N1:12 N81:2 N115:1"/>
  <Ending text="ogram" classes="N1:22"/>
  <Ending text="zam" classes="N3:12 N1:2"/>
  <Ending text="izam" classes="N3:77"/>
  <Ending text="cizam" classes="N3:21"/>
  <Ending text="lizam" classes="N3:96"/>
  <Ending text="mizam" classes="N3:16"/>
  <Ending text="nizam" classes="N3:80"/>
  <Ending text="rizam" classes="N3:46"/>
  <Ending text="tizam" classes="N3:55"/>
  <Ending text="vizam" classes="N3:20"/>
  <Ending text="em" classes="N1:30 N81:6 A17:2"/>
  <Ending text="im" classes="N81:5 N1:4 N2:4 N_slucaj:1"/>
  <Ending text="nim" classes="N1:8"/>
  <Ending text="lm" classes="N_slucaj:4 N81:1 N1:1"/>
  <Ending text="om" classes="N1:17 N81:3 N_slucaj:2 N82:1 A17:1 N2:1"/>
  <Ending text="lom" classes="N1:7 N81:1"/>
  <Ending text="nom" classes="N1:6 N2:4 N82:1"/>
  <Ending text="rom" classes="N1:12 N_mesec:3 A17:2 N81:1"/>
  <Ending text="tom" classes="N1:8 N2:3"/>
  <Ending text="rm" classes="N1:6 A17:1 N2:1 N81:1 N_mesec:1"/>
  <Ending text="um" classes="N1:34 N81:5"/>
  <Ending text="ijum" classes="N1:31"/>
  <Ending text="rum" classes="N1:8 N81:1 N2:1"/>
  <Ending text="tum" classes="N1:9"/>
  <Ending text="n" classes="N1:3 N82:1 N_predeo:1 N2:1 A17:1"/>
  <Ending text="an" classes="A17:8 N1:7 A18:4 N82:2 N2:2"/>
  <Ending text="ban" classes="A18:13 A17:7 N1:3 N_golub:1 N2:1"/>
  <Ending text="oban" classes="A18:30 A17:2"/>
  <Ending text="can" classes="A17:7 N2:1"/>
  <Ending text="dan" classes="A17:13 N1:7"/>
  <Ending text="adan" classes="A18:32 A17:2"/>
  <Ending text="edan" classes="A18:27 N1:2"/>
  <Ending text="redan" classes="A18:28"/>
  <Ending text="idan" classes="A18:38 A17:3"/>
  <Ending text="odan" classes="A18:50 A17:3"/>
  <Ending text="rdan" classes="A18:13 N1:2"/>
  <Ending text="udan" classes="A18:21 A17:1"/>
  <Ending text="gan" classes="N1:10 A17:6 N2:5 A18:4"/>
  <Ending text="han" classes="A17:5 A18:3 N1:1"/>
  <Ending text="jan" classes="A17:6 A18:5 N2:1 N3:1 N1:1"/>
  <Ending text="ajan" classes="A18:32 A17:3"/>
  <Ending text="ijan" classes="A17:7 N1:6 N2:4"/>
  <Ending text="ljan" classes="A18:13 N2:4 A17:4 N_predeo:2 N1:1"/>
  <Ending text="oljan" classes="A18:16 N2:1"/>
  <Ending text="ojan" classes="A18:36 A17:2"/>
  <Ending text="kan" classes="A17:12 N2:7 N1:5"/>
  <Ending text="lan" classes="A17:13 N1:5 N81:3 A18:2"/>
  <Ending text="alan" classes="A18:65"/>
  <Ending text="jalan" classes="A18:64"/>
  <Ending text="malan" classes="A18:16"/>
  <Ending text="nalan" classes="A18:78"/>
  <Ending text="ralan" classes="A18:53"/>
  <Ending text="talan" classes="A18:45"/>
  <Ending text="ualan" classes="A18:30"/>
  <Ending text="elan" classes="A18:13 A17:1 N2:1 N1:1"/>
  <Ending text="ilan" classes="A18:38"/>
  <Ending text="bilan" classes="A18:32"/>
  <Ending text="olan" classes="A18:12 N1:1 N2:1"/>
  <Ending text="man" classes="N1:14 A18:13 N2:11"/>
  <Ending text="aman" classes="A18:11 N2:1"/>
  <Ending text="iman" classes="A18:10 N2:1 N3:1"/>
  <Ending text="oman" classes="A18:13 N2:8 N1:1"/>
  <Ending text="uman" classes="A18:14 N2:1 A17:1"/>
  <Ending text="pan" classes="A18:12 N1:5 A17:3 N2:1"/>
  <Ending text="upan" classes="A18:8 N2:3 A17:1"/>
  <Ending text="ran" classes="N1:4 A17:3 N2:2 N81:1"/>
  <Ending text="aran" classes="A18:41 A17:5"/>
  <Ending text="laran" classes="A18:48"/>
  <Ending text="naran" classes="A18:16"/>
  <Ending text="taran" classes="A18:27"/>
  <Ending text="bran" classes="A17:9 N1:8"/>
  <Ending text="eran" classes="A18:19 A17:6 N2:2"/>
  <Ending text="meran" classes="A18:23"/>
  <Ending text="iran" classes="A17:91 A18:5"/>
  <Ending text="ciran" classes="A17:27"/>
  <Ending text="miran" classes="A17:17 A18:1"/>
  <Ending text="niran" classes="A17:27"/>
  <Ending text="tiran" classes="A17:30"/>
  <Ending text="ziran" classes="A17:59 A18:6"/>
  <Ending text="oran" classes="A18:42 N2:2 N1:2 A17:2"/>
  <Ending text="toran" classes="A18:20 N1:1"/>
  <Ending text="voran" classes="A18:21"/>
  <Ending text="tran" classes="A17:13 N1:1 A18:1"/>
  <Ending text="uran" classes="A18:20 N2:2 A17:2 N1:1"/>
  <Ending text="san" classes="A18:14 N1:2 A17:2 N2:1 N115:1"/>
  <Ending text="asan" classes="A18:18 N1:1 A17:1"/>
  <Ending text="lasan" classes="A18:20"/>
  <Ending text="esan" classes="A18:19 N_ravan:2 A17:2 N3:1 N2:1"/>
  <Ending text="isan" classes="A17:34 A18:14"/>
  <Ending text="osan" classes="A18:17"/>
  <Ending text="tan" classes="A18:10 N1:6 A17:5 N2:2 N81:1"/>
  <Ending text="atan" classes="A18:57"/>
  <Ending text="etan" classes="A18:60 N2:3"/>
  <Ending text="itan" classes="A18:21 A17:4"/>
  <Ending text="ktan" classes="A18:15 N1:1"/>
  <Ending text="antan" classes="A18:54"/>
  <Ending text="entan" classes="A18:82"/>
  <Ending text="otan" classes="A18:19 N2:1 A17:1"/>
  <Ending text="stan" classes="A18:43 N1:3 A17:2"/>
  <Ending text="estan" classes="A18:19 A17:1"/>
  <Ending text="utan" classes="A18:31 N2:2 A17:2"/>
  <Ending text="van" classes="A17:17 A18:12 N1:3 N2:2"/>
  <Ending text="avan" classes="A18:24 A17:4"/>
  <Ending text="ravan" classes="A18:23 N_ravan:2 N1:2"/>
  <Ending text="evan" classes="A18:20 A17:1"/>
  <Ending text="sivan" classes="A18:18"/>
  <Ending text="tivan" classes="A18:173"/>
  <Ending text="zivan" classes="A18:29"/>
  <Ending text="ovan" classes="A17:29 A18:18 N2:2"/>
  <Ending text="kovan" classes="A17:11 A18:5"/>
  <Ending text="lovan" classes="A18:15 A17:4"/>
  <Ending text="zan" classes="A18:13 A17:4 N2:1"/>
  <Ending text="azan" classes="A18:30 A17:5 N_ravan:2 N1:2"/>
  <Ending text="ezan" classes="A18:8 A17:8 N1:1"/>
  <Ending text="ozan" classes="A18:37"/>
  <Ending text="iozan" classes="A18:18"/>
  <Ending text="ćan" classes="A18:15 A17:2 N1:1"/>
  <Ending text="čan" classes="A17:20 A18:2"/>
  <Ending text="ačan" classes="A18:29"/>
  <Ending text="ečan" classes="A18:21 N2:1 A17:1"/>
  <Ending text="ičan" classes="A18:60"/>
  <Ending text="ličan" classes="A18:28"/>
  <Ending text="mičan" classes="A18:24"/>
  <Ending text="ničan" classes="A18:26"/>
  <Ending text="ričan" classes="A18:33"/>
  <Ending text="tičan" classes="A18:117"/>
  <Ending text="očan" classes="A18:18"/>
  <Ending text="učan" classes="A18:24"/>
  <Ending text="šan" classes="A18:9 A17:1"/>
  <Ending text="ašan" classes="A18:13"/>
  <Ending text="ešan" classes="A18:12 A17:1"/>
  <Ending text="išan" classes="A18:9 N2:1 N1:1 A17:1"/>
  <Ending text="ušan" classes="A18:13 A17:2"/>
  <Ending text="žan" classes="A18:6 A17:3 N1:2"/>
  <Ending text="ažan" classes="A18:12"/>
  <Ending text="ežan" classes="A18:19 A17:1"/>
  <Ending text="ožan" classes="A18:18"/>
  <Ending text="užan" classes="A18:16 A17:1"/>
  <Ending text="en" classes="N1:24 A17:8 N2:4 N81:4 N_slucaj:2"/>
  <Ending text="ben" classes="A17:24 N1:2"/>
  <Ending text="dben" classes="A17:14"/>
  <Ending text="den" classes="A17:7 N1:4 N_cev:1"/>
  <Ending text="eden" classes="A17:14"/>
  <Ending text="ogen" classes="A17:14 N1:5"/>
  <Ending text="ijen" classes="A17:13"/>
  <Ending text="ljen" classes="A17:70"/>
  <Ending text="eljen" classes="A17:18"/>
  <Ending text="pljen" classes="A17:19 N2:1"/>
  <Ending text="vljen" classes="A17:57"/>
  <Ending text="njen" classes="A17:51"/>
  <Ending text="ojen" classes="A17:19"/>
  <Ending text="len" classes="A17:15 N1:8"/>
  <Ending text="elen" classes="A17:8 N1:2 N_cev:1 N2:1"/>
  <Ending text="slen" classes="A17:15"/>
  <Ending text="men" classes="A17:18 N1:14 N2:8"/>
  <Ending text="emen" classes="A17:12 N1:3"/>
  <Ending text="nen" classes="A17:8"/>
  <Ending text="ren" classes="A17:38 N1:4 N_mesec:2"/>
  <Ending text="aren" classes="A17:17"/>
  <Ending text="eren" classes="A17:10 N1:2"/>
  <Ending text="oren" classes="A17:16 N1:2"/>
  <Ending text="sen" classes="A17:5 N1:4 N704:1"/>
  <Ending text="ten" classes="A17:11 N1:7 N2:1"/>
  <Ending text="šten" classes="A17:24"/>
  <Ending text="ven" classes="A17:38 N2:2"/>
  <Ending text="stven" classes="A17:21"/>
  <Ending text="zen" classes="A17:6 N1:2"/>
  <Ending text="ćen" classes="A17:23"/>
  <Ending text="aćen" classes="A17:13"/>
  <Ending text="šćen" classes="A17:19"/>
  <Ending text="čen" classes="A17:25"/>
  <Ending text="ečen" classes="A17:16"/>
  <Ending text="učen" classes="A17:14"/>
  <Ending text="đen" classes="A17:25"/>
  <Ending text="rađen" classes="A17:16"/>
  <Ending text="eđen" classes="A17:18"/>
  <Ending text="ođen" classes="A17:17"/>
  <Ending text="šen" classes="A17:36"/>
  <Ending text="ušen" classes="A17:13"/>
  <Ending text="žen" classes="A17:23"/>
  <Ending text="ažen" classes="A17:15"/>
  <Ending text="užen" classes="A17:14"/>
  <Ending text="in" classes="N1:18 N2:13 N81:3 A17:3 N82:2 N_mesec:2"/>
  <Ending text="bin" classes="N2:4 N1:4 N_gradjanin:1"/>
  <Ending text="cin" classes="N1:11 N2:3"/>
  <Ending text="din" classes="N1:7 A17:3 N_brat:1"/>
  <Ending text="ein" classes="N1:10"/>
  <Ending text="lin" classes="N1:24 N2:5 N81:3 N_slucaj:2"/>
  <Ending text="min" classes="N1:8"/>
  <Ending text="amin" classes="N1:17 N2:1"/>
  <Ending text="nin" classes="N1:8"/>
  <Ending text="anin" classes="N_gradjanin:38 N1:8"/>
  <Ending text="pin" classes="N1:9 N_gradjanin:1 N81:1"/>
  <Ending text="rin" classes="N1:14 N_gradjanin:3 N81:1"/>
  <Ending text="sin" classes="N1:10"/>
  <Ending text="tin" classes="N1:30"/>
  <Ending text="zin" classes="N1:10 N2:1"/>
  <Ending text="on" classes="N1:27 N2:7 N81:5 A17:2"/>
  <Ending text="bon" classes="N1:7 N2:1"/>
  <Ending text="fon" classes="N1:10 N_slucaj:1 N2:1 A17:1"/>
  <Ending text="ofon" classes="N1:11 A17:1"/>
  <Ending text="gon" classes="N1:14 N2:2"/>
  <Ending text="ion" classes="N1:31 N2:6 A17:4"/>
  <Ending text="jon" classes="N1:11 N2:1"/>
  <Ending text="kon" classes="N1:7 N2:4 A17:1"/>
  <Ending text="lon" classes="N1:30 A17:3"/>
  <Ending text="ron" classes="N1:26 N2:4 A17:2"/>
  <Ending text="ton" classes="N1:32 A17:4"/>
  <Ending text="zon" classes="N1:8 N2:1"/>
  <Ending text="rn" classes="N1:5 A17:3 N81:1"/>
  <Ending text="un" classes="N1:20 N2:12 A17:6 N81:5 N_predeo:2"/>
  <Ending text="jun" classes="N1:7 N2:4 A17:4 N81:1"/>
  <Ending text="pun" classes="A17:5 N1:2 N_andjeo:1"/>
  <Ending text="o" classes="N_auto:6 N_bife:2 N_maestro:2 A38:1 N_so:1 N_oko:1 N_soko:1 N_atase:1 N300:1"/>
  <Ending text="ao" classes="A38:13 A18:11 N115:2"/>
  <Ending text="gao" classes="A18:7 N115:4"/>
  <Ending text="kao" classes="A18:14 N115:1 N_bife:1"/>
  <Ending text="sao" classes="N_misao:4 A18:4 N115:2"/>
  <Ending text="tao" classes="A38:12 N115:2 A18:1 N_orao:1"/>
  <Ending text="bo" classes="N_auto:4 N_nebo:1 N_bife:1"/>
  <Ending text="do" classes="N_auto:13 N300:10 N_bife:3"/>
  <Ending text="eo" classes="A38:17 N_predeo:4 N_andjeo:2 N_deo:2"/>
  <Ending text="reo" classes="A38:10 N_auto:2"/>
  <Ending text="go" classes="N_auto:7 N300:3 N_maestro:1"/>
  <Ending text="io" classes="N_auto:10 A38:3 N_udio:2 N_maestro:1 N_dio:1"/>
  <Ending text="ko" classes="N_maestro:5 N_auto:5 N300:4 N_bife:2 N_oko:1 N_soko:1"/>
  <Ending text="lo" classes="N330:16 N300:9 N_auto:2"/>
  <Ending text="alo" classes="N300:69"/>
  <Ending text="elo" classes="N300:26"/>
  <Ending text="ilo" classes="N300:57"/>
  <Ending text="mo" classes="N330:1 N_auto:1 N_bife:1 N_mesec:1"/>
  <Ending text="no" classes="N300:12 N330:10 N_auto:5"/>
  <Ending text="ino" classes="N_auto:7 N300:3 N_maestro:1"/>
  <Ending text="ro" classes="N330:8 N300:6 N_bife:5 N_auto:4 N_maestro:2"/>
  <Ending text="so" classes="N_auto:6 N300:1"/>
  <Ending text="to" classes="N300:14 N_auto:12 N_bife:2"/>
  <Ending text="uo" classes="A38:8 N_maestro:1"/>
  <Ending text="vo" classes="N300:5 N_auto:2 N_oko:1 N_drvo:1 N_andjeo:1"/>
  <Ending text="ivo" classes="N300:23 N_andjeo:1 N_bife:1"/>
  <Ending text="stvo" classes="N330:79"/>
  <Ending text="jstvo" classes="N330:61"/>
  <Ending text="nstvo" classes="N330:87"/>
  <Ending text="rstvo" classes="N330:198"/>
  <Ending text="tstvo" classes="N330:17"/>
  <Ending text="štvo" classes="N330:15 N300:1"/>
  <Ending text="aštvo" classes="N330:50"/>
  <Ending text="ištvo" classes="N330:96"/>
  <Ending text="zo" classes="N_auto:3 N_maestro:1 N300:1"/>
  <Ending text="p" classes="N81:5 N82:1"/>
  <Ending text="ap" classes="N1:7 N81:5 N704:1 N82:1 N_slucaj:1"/>
  <Ending text="ep" classes="A17:10 N81:7 N1:6 N_slucaj:1"/>
  <Ending text="ip" classes="N81:11 N1:5 N_slucaj:3 N2:1"/>
  <Ending text="tip" classes="N_slucaj:8 N1:1"/>
  <Ending text="mp" classes="N81:3 N_slucaj:1 N1:1 N82:1 N_andjeo:1"/>
  <Ending text="op" classes="N1:15 N81:6 N_slucaj:4"/>
  <Ending text="skop" classes="N1:20 N2:2"/>
  <Ending text="lop" classes="N1:5 N81:2 N_slucaj:1"/>
  <Ending text="up" classes="N1:8 N81:5 A17:3 N82:1 N2:1"/>
  <Ending text="kup" classes="N1:8 N_slucaj:4 A17:2 N2:2 N81:1"/>
  <Ending text="r" classes="N_predeo:1 N1:1 N_slucaj:1 N82:1"/>
  <Ending text="ar" classes="N2:23 N1:14 N81:4"/>
  <Ending text="bar" classes="N2:14 N3:4 N1:3 A18:2 N_orao:1 N4:1"/>
  <Ending text="dar" classes="N2:24 N3:10 A18:8 N1:6"/>
  <Ending text="gar" classes="N2:9 N1:2 N_orao:1"/>
  <Ending text="jar" classes="N2:21 N1:6"/>
  <Ending text="kar" classes="N2:29 N1:4"/>
  <Ending text="lar" classes="N2:24 N1:15"/>
  <Ending text="mar" classes="N2:10 N1:4 N_andjeo:1 N_predeo:1"/>
  <Ending text="nar" classes="N2:13 N1:3 N_andjeo:1"/>
  <Ending text="inar" classes="N2:21 N1:3"/>
  <Ending text="ionar" classes="N2:15 N1:2"/>
  <Ending text="par" classes="N2:9 N3:2 N_andjeo:2 N_orao:1 N1:1"/>
  <Ending text="sar" classes="N2:16 N1:2"/>
  <Ending text="tar" classes="N2:10 N1:9 N3:8"/>
  <Ending text="atar" classes="N2:7 N4:6 N3:3 N1:2"/>
  <Ending text="etar" classes="N2:11 N3:1 N115:1 N4:1"/>
  <Ending text="metar" classes="N3:45"/>
  <Ending text="itar" classes="N2:7 N3:6 N4:1 A18:1"/>
  <Ending text="star" classes="N3:10 N4:4 N1:3 A18:2 N2:2 A17:2"/>
  <Ending text="var" classes="N2:19 N1:6 N704:2"/>
  <Ending text="ćar" classes="N2:10 N1:1"/>
  <Ending text="čar" classes="N2:18 N_andjeo:1"/>
  <Ending text="ičar" classes="N2:60"/>
  <Ending text="ličar" classes="N2:15 N1:2"/>
  <Ending text="ničar" classes="N2:61"/>
  <Ending text="tičar" classes="N2:76"/>
  <Ending text="žar" classes="N2:5 N1:3"/>
  <Ending text="er" classes="N2:14 N1:12 N82:2"/>
  <Ending text="ber" classes="N1:6 N2:3"/>
  <Ending text="cer" classes="N2:4 N1:4"/>
  <Ending text="der" classes="N2:24 N1:16"/>
  <Ending text="ger" classes="N1:8 N2:7"/>
  <Ending text="jer" classes="N1:14 N2:8 N81:1"/>
  <Ending text="ijer" classes="N2:11 N1:7"/>
  <Ending text="ker" classes="N2:24 N1:17"/>
  <Ending text="ler" classes="N2:16 N1:12"/>
  <Ending text="mer" classes="N1:23 N2:7"/>
  <Ending text="ner" classes="N2:22 N1:9"/>
  <Ending text="per" classes="N1:17 N2:10"/>
  <Ending text="ser" classes="N2:10 N1:10"/>
  <Ending text="ter" classes="N2:35 N1:34"/>
  <Ending text="ater" classes="N2:11 N704:1 N1:1"/>
  <Ending text="ster" classes="N1:19 N2:4"/>
  <Ending text="ver" classes="N1:12 N2:5 N_zver:1 N81:1"/>
  <Ending text="zer" classes="N2:13 N1:6"/>
  <Ending text="čer" classes="N2:5 N1:2 N704:1"/>
  <Ending text="žer" classes="N2:8 N1:5"/>
  <Ending text="ir" classes="N1:35 N2:17 N81:6"/>
  <Ending text="tir" classes="N1:5 N2:3"/>
  <Ending text="or" classes="N1:20 N2:13 N81:4 N_mesec:2"/>
  <Ending text="bor" classes="N1:12 N81:1"/>
  <Ending text="dor" classes="N2:7 N1:5"/>
  <Ending text="for" classes="N1:9 N2:3"/>
  <Ending text="mor" classes="N1:11 N_predeo:1"/>
  <Ending text="por" classes="N1:6 A17:2 N81:1"/>
  <Ending text="sor" classes="N1:6 N2:3"/>
  <Ending text="tor" classes="N2:12 N1:11"/>
  <Ending text="ator" classes="N2:41 N1:24"/>
  <Ending text="lator" classes="N1:15 N2:2"/>
  <Ending text="rator" classes="N2:15 N1:15"/>
  <Ending text="tator" classes="N2:16 N1:7"/>
  <Ending text="zator" classes="N2:12 N1:12"/>
  <Ending text="itor" classes="N2:8 N1:4"/>
  <Ending text="ktor" classes="N1:9 N2:6"/>
  <Ending text="ektor" classes="N1:12 N2:10"/>
  <Ending text="stor" classes="N1:9 N2:8"/>
  <Ending text="vor" classes="N1:10 N2:3 N82:2 N81:2"/>
  <Ending text="ovor" classes="N1:14"/>
  <Ending text="zor" classes="N1:16 N2:5"/>
  <Ending text="ur" classes="N1:18 N2:17 N81:2"/>
  <Ending text="s" classes="N81:2 N1:2 N_cev:1 N_andjeo:1"/>
  <Ending text="as" classes="N1:16 N81:7 N2:4"/>
  <Ending text="las" classes="N1:8 N81:2 N704:1"/>
  <Ending text="es" classes="N1:20 N81:6"/>
  <Ending text="res" classes="N1:7 N81:3 N704:1"/>
  <Ending text="is" classes="N1:23 N81:5"/>
  <Ending text="lis" classes="N1:7 N2:1"/>
  <Ending text="pis" classes="N1:13 N81:1"/>
  <Ending text="opis" classes="N1:16"/>
  <Ending text="itis" classes="N1:40"/>
  <Ending text="js" classes="N_mesec:1 N_andjeo:1 N1:1 N81:1"/>
  <Ending text="ks" classes="N1:12 N81:2 N_predeo:2 N_mesec:2 N82:1"/>
  <Ending text="eks" classes="N1:15"/>
  <Ending text="iks" classes="N1:8 N2:2 N81:2 N_put:1"/>
  <Ending text="ns" classes="N1:7 N_mesec:1 N81:1 N_predeo:1"/>
  <Ending text="ans" classes="N1:17 N81:1"/>
  <Ending text="os" classes="N1:22 N2:9 N82:3 N81:3 A17:2"/>
  <Ending text="okos" classes="A17:9 N1:2 N2:1"/>
  <Ending text="nos" classes="N1:13 A17:2"/>
  <Ending text="ps" classes="N1:5 N81:2 N82:1"/>
  <Ending text="rs" classes="N1:5 N81:3 N_sir:1 N_predeo:1"/>
  <Ending text="ss" classes="N1:5 N82:1 N_predeo:1 N_golub:1 N81:1 N_mesec:1 N_slucaj:1"/>
  <Ending text="us" classes="N1:12 N2:4 N82:1 N81:1"/>
  <Ending text="bus" classes="N1:12 N_slucaj:2 N_put:1"/>
  <Ending text="kus" classes="N1:13"/>
  <Ending text="lus" classes="N1:9 N81:1"/>
  <Ending text="mus" classes="N1:7 N2:3"/>
  <Ending text="nus" classes="N1:10 N2:1"/>
  <Ending text="pus" classes="N1:7 N2:1"/>
  <Ending text="rus" classes="N1:14 N2:2 N81:1"/>
  <Ending text="tus" classes="N1:11 N2:1"/>
  <Ending text="t" classes="N1:3 N81:2 N_mesec:1"/>
  <Ending text="at" classes="N1:15 A17:14 N2:9 N81:5 N_mesec:3 N_predeo:2"/>
  <Ending text="cat" classes="A17:8 N115:1"/>
  <Ending text="dat" classes="N1:4 N2:3 A17:1"/>
  <Ending text="fat" classes="N1:8"/>
  <Ending text="gat" classes="A17:4 N2:3 N1:2"/>
  <Ending text="ijat" classes="N1:13 N2:1"/>
  <Ending text="kat" classes="N3:8 N1:6 A17:4 N2:1 N_nokat:1 N_slucaj:1 N_mesec:1"/>
  <Ending text="ikat" classes="N1:11 N_mesec:2"/>
  <Ending text="lat" classes="N1:13 N2:3 A17:3 N81:1 N_predeo:1 N82:1 N704:1"/>
  <Ending text="mat" classes="N1:12 N2:3 N3:1"/>
  <Ending text="nat" classes="A17:21 N1:21 N3:11"/>
  <Ending text="rat" classes="N1:40 N2:7"/>
  <Ending text="tat" classes="N1:16 N2:2"/>
  <Ending text="vat" classes="N1:13 N82:1 N_mesec:1 N81:1 A17:1 N2:1"/>
  <Ending text="et" classes="N1:24 A17:6 N81:5 N2:2"/>
  <Ending text="ket" classes="N1:13 N2:1"/>
  <Ending text="let" classes="N1:31 A17:4 N81:2"/>
  <Ending text="met" classes="N1:17 N704:1 N82:1"/>
  <Ending text="net" classes="N1:16 N2:1"/>
  <Ending text="ret" classes="N1:17 N81:1 N704:1"/>
  <Ending text="set" classes="N1:7 N704:1"/>
  <Ending text="tet" classes="N1:7 N2:2"/>
  <Ending text="itet" classes="N1:64"/>
  <Ending text="litet" classes="N1:21"/>
  <Ending text="vet" classes="N1:4 N81:2 N704:2 A17:1 N_cev:1 N_slucaj:1 N2:1"/>
  <Ending text="ft" classes="N81:5"/>
  <Ending text="it" classes="A17:13 N1:10 N2:8 N81:3"/>
  <Ending text="bit" classes="N2:4 N1:4 N704:3 A17:3 N_slucaj:2"/>
  <Ending text="cit" classes="N1:7 N2:2"/>
  <Ending text="fit" classes="N1:10"/>
  <Ending text="lit" classes="N1:12 N2:5"/>
  <Ending text="mit" classes="N1:6 N2:3 A17:1"/>
  <Ending text="nit" classes="A17:15 N1:8 N2:2"/>
  <Ending text="pit" classes="N1:5 A17:3"/>
  <Ending text="rit" classes="N1:15 N2:3 A17:2"/>
  <Ending text="sit" classes="A17:7 N1:1 N2:1"/>
  <Ending text="tit" classes="N1:8 A17:3 N2:2 N81:1"/>
  <Ending text="vit" classes="A17:8 N2:1 N1:1 N81:1"/>
  <Ending text="ovit" classes="A17:60"/>
  <Ending text="jt" classes="N81:5 N1:3 N_slucaj:1"/>
  <Ending text="kt" classes="N_projekt:15 N1:2"/>
  <Ending text="akt" classes="N_projekt:6 N81:3 N1:2 N22:1"/>
  <Ending text="ekt" classes="N_projekt:18 N22:2 N1:1"/>
  <Ending text="lt" classes="N1:13 N81:2 N82:1 N_projekt:1 N_slucaj:1 N_andjeo:1"/>
  <Ending text="nt" classes="N1:3 N_projekt:3 N81:2"/>
  <Ending text="ant" classes="N22:28 N_projekt:11 N1:3"/>
  <Ending text="rant" classes="N22:15 N_projekt:3"/>
  <Ending text="tant" classes="N22:15 N_projekt:4"/>
  <Ending text="ent" classes="N22:32 N_projekt:30"/>
  <Ending text="ment" classes="N_projekt:36 N22:3 N1:2"/>
  <Ending text="ont" classes="N_projekt:4 N22:3 N81:2 N1:1"/>
  <Ending text="ot" classes="N1:23 N2:7 N81:3 N_slucaj:3"/>
  <Ending text="kot" classes="N1:6 N2:1 N82:1"/>
  <Ending text="lot" classes="N2:7 N1:3 N81:1 N_predeo:1"/>
  <Ending text="pot" classes="N1:5 N2:1 N81:1 N_slucaj:1"/>
  <Ending text="pt" classes="N_projekt:3 N1:1"/>
  <Ending text="rt" classes="N81:5 N_projekt:5 N1:5 A17:5 N_predeo:4 N704:3 N22:2 N82:2"/>
  <Ending text="port" classes="N1:6 N_projekt:3 N81:2 N_slucaj:2"/>
  <Ending text="st" classes="N81:2 N1:2 A17:1 N_prst:1 N_predeo:1 N_slucaj:1 N704:1"/>
  <Ending text="ast" classes="A17:59 N704:7"/>
  <Ending text="jast" classes="A17:27"/>
  <Ending text="kast" classes="A17:44"/>
  <Ending text="last" classes="A17:15 N704:9 N1:2"/>
  <Ending text="nast" classes="A17:31"/>
  <Ending text="rast" classes="A17:15 N1:2 N704:1 N81:1"/>
  <Ending text="čast" classes="A17:14 N704:1"/>
  <Ending text="ičast" classes="A17:23"/>
  <Ending text="est" classes="N704:11 N1:10 N81:4 A17:2"/>
  <Ending text="vest" classes="N704:14"/>
  <Ending text="ist" classes="N2:56 N81:3"/>
  <Ending text="dist" classes="N2:14"/>
  <Ending text="list" classes="N2:21 N1:3"/>
  <Ending text="alist" classes="N2:47"/>
  <Ending text="mist" classes="N2:14"/>
  <Ending text="nist" classes="N2:27"/>
  <Ending text="onist" classes="N2:28"/>
  <Ending text="rist" classes="N2:40"/>
  <Ending text="tist" classes="N2:19 N1:3"/>
  <Ending text="vist" classes="N2:12 N704:1 N_mesec:1"/>
  <Ending text="ost" classes="N704:52 N81:3 N1:3"/>
  <Ending text="kost" classes="N704:43"/>
  <Ending text="lost" classes="N704:33"/>
  <Ending text="alost" classes="N704:16"/>
  <Ending text="elost" classes="N704:17"/>
  <Ending text="nost" classes="N704:37"/>
  <Ending text="anost" classes="N704:221"/>
  <Ending text="bnost" classes="N704:23"/>
  <Ending text="dnost" classes="N704:95"/>
  <Ending text="enost" classes="N704:422"/>
  <Ending text="jnost" classes="N704:66"/>
  <Ending text="lnost" classes="N704:137"/>
  <Ending text="mnost" classes="N704:22"/>
  <Ending text="rnost" classes="N704:113"/>
  <Ending text="snost" classes="N704:56"/>
  <Ending text="tnost" classes="N704:145"/>
  <Ending text="vnost" classes="N704:132"/>
  <Ending text="znost" classes="N704:45"/>
  <Ending text="čnost" classes="N704:176"/>
  <Ending text="šnost" classes="N704:34"/>
  <Ending text="žnost" classes="N704:29"/>
  <Ending text="tost" classes="N704:16"/>
  <Ending text="atost" classes="N704:20"/>
  <Ending text="itost" classes="N704:57"/>
  <Ending text="utost" classes="N704:26"/>
  <Ending text="avost" classes="N704:84"/>
  <Ending text="ivost" classes="N704:286"/>
  <Ending text="ust" classes="N1:6 A17:4 N704:2 N81:2"/>
  <Ending text="ut" classes="N1:14 A17:10 N2:6 N81:3 N_put:3 N704:3 N_slucaj:2 N_predeo:2"/>
  <Ending text="eut" classes="N2:8 N1:1"/>
  <Ending text="kut" classes="N1:9 N_predeo:1 N81:1 N2:1"/>
  <Ending text="nut" classes="A17:38"/>
  <Ending text="št" classes="A17:5 N81:2 N_put:2 N82:1 N2:1 N704:1 N_predeo:1 N1:1"/>
  <Ending text="u" classes="N_predeo:6 N_atase:4 N_bife:3 N_andjeo:2"/>
  <Ending text="av" classes="A17:38 N2:2"/>
  <Ending text="gav" classes="A17:8"/>
  <Ending text="jav" classes="A17:12 N1:1"/>
  <Ending text="ljav" classes="A17:14"/>
  <Ending text="kav" classes="A17:21 A18:5"/>
  <Ending text="lav" classes="A17:15 N81:1"/>
  <Ending text="glav" classes="A17:16 N1:1"/>
  <Ending text="pav" classes="A17:9"/>
  <Ending text="rav" classes="A17:12 N1:5 N704:1 N2:1 N82:1"/>
  <Ending text="tav" classes="A17:24 A18:3"/>
  <Ending text="stav" classes="N1:12 A17:1 N2:1"/>
  <Ending text="ičav" classes="A17:23"/>
  <Ending text="ev" classes="N1:16 A17:3 N81:3 N_cev:1 N704:1"/>
  <Ending text="jev" classes="A17:9 N1:2 N_cev:1 N704:1"/>
  <Ending text="čev" classes="A17:10"/>
  <Ending text="iv" classes="A17:20 N1:5"/>
  <Ending text="ubiv" classes="A17:15"/>
  <Ending text="div" classes="A17:12 N1:1"/>
  <Ending text="adiv" classes="A17:13"/>
  <Ending text="ediv" classes="A17:13"/>
  <Ending text="ljiv" classes="A17:84"/>
  <Ending text="dljiv" classes="A17:37"/>
  <Ending text="mljiv" classes="A17:25"/>
  <Ending text="pljiv" classes="A17:18"/>
  <Ending text="rljiv" classes="A17:33"/>
  <Ending text="tljiv" classes="A17:47"/>
  <Ending text="vljiv" classes="A17:22"/>
  <Ending text="žljiv" classes="A17:18"/>
  <Ending text="njiv" classes="A17:42"/>
  <Ending text="ojiv" classes="A17:12"/>
  <Ending text="piv" classes="A17:8"/>
  <Ending text="riv" classes="A17:25"/>
  <Ending text="oriv" classes="A17:12 N1:1"/>
  <Ending text="siv" classes="A17:19 N1:4"/>
  <Ending text="tiv" classes="N1:17 A17:6 N2:1"/>
  <Ending text="ativ" classes="N1:18 A17:5"/>
  <Ending text="stiv" classes="A17:22"/>
  <Ending text="ziv" classes="A17:12 N1:11"/>
  <Ending text="čiv" classes="A17:21"/>
  <Ending text="šiv" classes="A17:13"/>
  <Ending text="živ" classes="A17:31"/>
  <Ending text="ov" classes="N2:8 A17:7 N81:5 N1:4 A1:2"/>
  <Ending text="lov" classes="N1:20 N2:2 A17:1"/>
  <Ending text="rov" classes="N1:6 A17:3 N81:1"/>
  <Ending text="rv" classes="N704:2 N_crv:1 N_predeo:1"/>
  <Ending text="uv" classes="A17:3 N2:1 N81:1"/>
  <Ending text="w" classes="N1:2 N_slucaj:1 N81:1"/>
  <Ending text="x" classes="N1:3 N_put:2 N_auto:1"/>
  <Ending text="ox" classes="N1:3 N81:1 N_auto:1"/>
  <Ending text="y" classes="N_viski:7 N1:1 N2:1 N_put:1"/>
  <Ending text="by" classes="N_viski:3 N_predeo:1"/>
  <Ending text="ty" classes="N_viski:4 N2:1"/>
  <Ending text="z" classes="N1:2 N81:1"/>
  <Ending text="az" classes="N1:7 N81:3 N82:1"/>
  <Ending text="kaz" classes="N1:14"/>
  <Ending text="laz" classes="N1:7 N81:2"/>
  <Ending text="raz" classes="N1:6 N2:2 N81:2"/>
  <Ending text="ez" classes="N1:13 N81:4 N2:4 N_golub:1 N_knez:1 N_andjeo:1"/>
  <Ending text="rez" classes="N1:15 N81:1"/>
  <Ending text="iz" classes="N81:5 N1:4 N_slucaj:2 N2:1"/>
  <Ending text="oz" classes="N81:2 N1:2 N2:1"/>
  <Ending text="voz" classes="N1:8"/>
  <Ending text="rz" classes="A17:3 N1:1"/>
  <Ending text="uz" classes="N1:4 N81:2 N2:2 N_cev:1 A17:1"/>
  <Ending text="ć" classes="N704:3 A17:2"/>
  <Ending text="ać" classes="A17:22 N2:3"/>
  <Ending text="eć" classes="A17:42"/>
  <Ending text="ić" classes="N1:29 N2:21"/>
  <Ending text="kić" classes="N1:7 N2:2 N_auto:1"/>
  <Ending text="lić" classes="N2:12 N1:8"/>
  <Ending text="pić" classes="N1:8 N2:2"/>
  <Ending text="rić" classes="N1:13 N2:5 N_auto:1"/>
  <Ending text="tić" classes="N1:21 N2:6 N_predeo:3"/>
  <Ending text="vić" classes="N2:8 N1:2 N_andjeo:1"/>
  <Ending text="čić" classes="N1:31 N2:24"/>
  <Ending text="nčić" classes="N1:23 N2:5"/>
  <Ending text="moć" classes="N704:11"/>
  <Ending text="uć" classes="A17:18"/>
  <Ending text="ajuć" classes="A17:30"/>
  <Ending text="rajuć" classes="A17:50"/>
  <Ending text="vajuć" classes="A17:24"/>
  <Ending text="ujuć" classes="A17:45"/>
  <Ending text="č" classes="N81:3 N2:2"/>
  <Ending text="ač" classes="N2:32 N1:12 N81:3"/>
  <Ending text="dač" classes="N2:7 N1:3"/>
  <Ending text="gač" classes="N2:10 N1:4 N_auto:1"/>
  <Ending text="jač" classes="N1:12 N2:7"/>
  <Ending text="ijač" classes="N1:10 N2:5"/>
  <Ending text="vljač" classes="N2:11 N1:4 N_cev:1"/>
  <Ending text="kač" classes="N2:9 N1:5 N_andjeo:1 N_auto:1"/>
  <Ending text="rač" classes="N2:21 N1:12 N81:2"/>
  <Ending text="sač" classes="N2:9 N1:3"/>
  <Ending text="tač" classes="N2:16 N1:12"/>
  <Ending text="vač" classes="N2:8 N_andjeo:1 N1:1"/>
  <Ending text="avač" classes="N2:11 N1:4"/>
  <Ending text="ivač" classes="N2:41 N1:30"/>
  <Ending text="jivač" classes="N2:21 N1:6"/>
  <Ending text="đač" classes="N2:8"/>
  <Ending text="eč" classes="N81:3 N704:2 N2:1 N1:1 A17:1"/>
  <Ending text="ič" classes="N2:5 N1:4 N81:2"/>
  <Ending text="nč" classes="N81:3 N1:1 N82:1"/>
  <Ending text="uč" classes="N704:2 N81:2 N1:1"/>
  <Ending text="đ" classes="N704:2 A17:1"/>
  <Ending text="eđ" classes="A17:4 N704:2"/>
  <Ending text="uđ" classes="A17:3 N_cev:1 N82:1"/>
  <Ending text="š" classes="A17:3 N_kokos:1 N81:1 N_slucaj:1 N2:1 N_mesec:1 N1:1"/>
  <Ending text="aš" classes="N2:14 N_andjeo:3 A1:2 N1:2 N_kokos:1 N82:1"/>
  <Ending text="daš" classes="N2:8 N1:1"/>
  <Ending text="gaš" classes="N2:14 N_andjeo:1"/>
  <Ending text="jaš" classes="N2:12"/>
  <Ending text="ijaš" classes="N2:13"/>
  <Ending text="kaš" classes="N2:21 N1:2"/>
  <Ending text="naš" classes="N2:12 N_andjeo:1"/>
  <Ending text="raš" classes="N2:21"/>
  <Ending text="taš" classes="N2:20 N_predeo:1 N1:1"/>
  <Ending text="eš" classes="N_put:4 N81:1"/>
  <Ending text="iš" classes="N1:15 N2:3 N82:1 N_slucaj:1 N81:1 N_predeo:1"/>
  <Ending text="oš" classes="N2:4 N81:3 N1:3 N_cev:2 A17:1 N_kokos:1 N704:1 N_predeo:1"/>
  <Ending text="uš" classes="N_auto:2 N81:1 N2:1 N_maestro:1 N1:1"/>
  <Ending text="ž" classes="N81:2 N704:1 N82:1"/>
  <Ending text="až" classes="N1:9 N704:3 N82:1 N_golub:1 N_auto:1"/>
  <Ending text="dž" classes="N81:2 N_auto:2 N_mesec:1 N1:1 N82:1"/>
  <Ending text="ež" classes="N1:15 N_predeo:4 A17:1 N82:1 N704:1"/>
  <Ending text="iž" classes="A17:3 N81:1 N1:1"/>
  <Ending text="už" classes="N82:2 A17:1 N81:1"/>
</Endings>
