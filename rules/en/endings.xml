<?xml version="1.0" encoding="UTF-8"?>
<!--
  Written by scripts/count_word_endings.py. The counts are over four fifths of this language's DELAF in
  unitex-lingua, each lemma put in its nearest class.
-->
<Endings version="1">
  <Ending text="a" classes="N_cat:45 ADV:3 A_useful:2 V_walk:1"/>
  <Ending text="ba" classes="N_cat:49"/>
  <Ending text="ca" classes="N_cat:52"/>
  <Ending text="da" classes="N_cat:57"/>
  <Ending text="ea" classes="N_cat:101"/>
  <Ending text="ga" classes="N_cat:48 A_useful:3"/>
  <Ending text="ha" classes="N_cat:52"/>
  <Ending text="ia" classes="N_cat:132"/>
  <Ending text="obia" classes="N_cat:43"/>
  <Ending text="gia" classes="N_cat:78"/>
  <Ending text="lia" classes="N_cat:73"/>
  <Ending text="mia" classes="N_cat:45"/>
  <Ending text="emia" classes="N_cat:78"/>
  <Ending text="nia" classes="N_cat:97"/>
  <Ending text="onia" classes="N_cat:43"/>
  <Ending text="pia" classes="N_cat:30"/>
  <Ending text="ria" classes="N_cat:130"/>
  <Ending text="sia" classes="N_cat:82"/>
  <Ending text="esia" classes="N_cat:61"/>
  <Ending text="tia" classes="N_cat:43"/>
  <Ending text="ka" classes="N_cat:44 A_useful:4"/>
  <Ending text="la" classes="N_cat:43"/>
  <Ending text="lla" classes="N_cat:39"/>
  <Ending text="ella" classes="N_cat:43"/>
  <Ending text="ola" classes="N_cat:27"/>
  <Ending text="ula" classes="N_cat:46"/>
  <Ending text="ma" classes="N_cat:123"/>
  <Ending text="oma" classes="N_cat:100"/>
  <Ending text="na" classes="N_cat:56"/>
  <Ending text="ana" classes="N_cat:36"/>
  <Ending text="ina" classes="N_cat:55"/>
  <Ending text="oa" classes="N_cat:14 V_walk:2"/>
  <Ending text="pa" classes="N_cat:29"/>
  <Ending text="ra" classes="N_cat:117 A_useful:6"/>
  <Ending text="era" classes="N_cat:44"/>
  <Ending text="ora" classes="N_cat:30"/>
  <Ending text="sa" classes="N_cat:35 A_useful:2"/>
  <Ending text="ta" classes="N_cat:122"/>
  <Ending text="va" classes="N_cat:27 A_useful:2"/>
  <Ending text="ya" classes="N_cat:19"/>
  <Ending text="za" classes="N_cat:32"/>
  <Ending text="b" classes="N_cat:17 V_walk:1 A_tall:1 V_stop:1 A_useful:1"/>
  <Ending text="ab" classes="N_cat:31 V_stop:13 A_useful:2"/>
  <Ending text="ib" classes="N_cat:13 V_stop:7 A_useful:2 A_big:1"/>
  <Ending text="mb" classes="N_cat:30 V_walk:21"/>
  <Ending text="ob" classes="N_cat:28 V_stop:14"/>
  <Ending text="rb" classes="N_cat:20 V_walk:16"/>
  <Ending text="ub" classes="N_cat:31 V_stop:14 A_useful:3"/>
  <Ending text="c" classes="N_cat:29 V_walk:4 A_useful:3 ADV:1 V_panic:1"/>
  <Ending text="ac" classes="N_cat:32"/>
  <Ending text="iac" classes="A_useful:46 N_cat:40"/>
  <Ending text="ec" classes="N_cat:18"/>
  <Ending text="ic" classes="A_useful:39 N_cat:5 V_panic:2"/>
  <Ending text="aic" classes="A_useful:27 N_cat:8"/>
  <Ending text="bic" classes="A_useful:78 N_cat:5"/>
  <Ending text="cic" classes="A_useful:31"/>
  <Ending text="dic" classes="A_useful:116 N_cat:7"/>
  <Ending text="eic" classes="A_useful:30"/>
  <Ending text="ific" classes="A_useful:50 N_cat:6"/>
  <Ending text="gic" classes="A_useful:76 N_cat:5"/>
  <Ending text="logic" classes="A_useful:116"/>
  <Ending text="hic" classes="A_useful:32 N_cat:3"/>
  <Ending text="phic" classes="A_useful:101"/>
  <Ending text="aphic" classes="A_useful:151"/>
  <Ending text="thic" classes="A_useful:75 N_cat:5"/>
  <Ending text="lic" classes="A_useful:152 N_cat:9"/>
  <Ending text="alic" classes="A_useful:58 N_cat:8"/>
  <Ending text="olic" classes="A_useful:59 N_cat:4"/>
  <Ending text="mic" classes="A_useful:50 N_cat:3"/>
  <Ending text="amic" classes="A_useful:50"/>
  <Ending text="emic" classes="A_useful:75 N_cat:8"/>
  <Ending text="omic" classes="A_useful:83"/>
  <Ending text="rmic" classes="A_useful:50"/>
  <Ending text="smic" classes="A_useful:46"/>
  <Ending text="nic" classes="A_useful:34 N_cat:7"/>
  <Ending text="anic" classes="A_useful:54 N_cat:7"/>
  <Ending text="enic" classes="A_useful:56 N_cat:5"/>
  <Ending text="genic" classes="A_useful:120"/>
  <Ending text="inic" classes="A_useful:56 N_cat:5"/>
  <Ending text="onic" classes="A_useful:226 N_cat:15"/>
  <Ending text="oic" classes="A_useful:71 N_cat:6"/>
  <Ending text="pic" classes="A_useful:39 N_cat:4"/>
  <Ending text="opic" classes="A_useful:78"/>
  <Ending text="ropic" classes="A_useful:65"/>
  <Ending text="ric" classes="A_useful:109 N_cat:11"/>
  <Ending text="eric" classes="A_useful:103 N_cat:9"/>
  <Ending text="oric" classes="A_useful:77"/>
  <Ending text="tric" classes="A_useful:69 N_cat:8"/>
  <Ending text="etric" classes="A_useful:139"/>
  <Ending text="sic" classes="A_useful:54 N_cat:17"/>
  <Ending text="tic" classes="A_useful:55 N_cat:5"/>
  <Ending text="atic" classes="A_useful:142 N_cat:19"/>
  <Ending text="matic" classes="A_useful:188 N_cat:17"/>
  <Ending text="ctic" classes="A_useful:82 N_cat:15"/>
  <Ending text="etic" classes="A_useful:140 N_cat:22"/>
  <Ending text="hetic" classes="A_useful:60 N_cat:5"/>
  <Ending text="netic" classes="A_useful:102"/>
  <Ending text="itic" classes="A_useful:167 N_cat:11"/>
  <Ending text="ntic" classes="A_useful:53 N_cat:6"/>
  <Ending text="otic" classes="A_useful:172 N_cat:21"/>
  <Ending text="ptic" classes="A_useful:57 N_cat:19"/>
  <Ending text="stic" classes="A_useful:55 N_cat:16"/>
  <Ending text="astic" classes="A_useful:134 N_cat:14"/>
  <Ending text="istic" classes="A_useful:418"/>
  <Ending text="ytic" classes="A_useful:94 N_cat:5"/>
  <Ending text="d" classes="N_cat:19 V_walk:8 A_useful:4 A_tall:2 ADV:1 A_big:1 V_stop:1 N_child:1"/>
  <Ending text="ad" classes="N_cat:74 A_useful:19 ADV:12 V_stop:7 A_big:5"/>
  <Ending text="ead" classes="N_cat:34 V_walk:30 A_useful:6"/>
  <Ending text="head" classes="N_cat:117"/>
  <Ending text="oad" classes="N_cat:25 V_walk:9 A_useful:2"/>
  <Ending text="ed" classes="A_useful:47 N_cat:7"/>
  <Ending text="bed" classes="A_useful:68 N_cat:12 V_stop:5"/>
  <Ending text="ced" classes="A_useful:134"/>
  <Ending text="ded" classes="A_useful:131"/>
  <Ending text="aded" classes="A_useful:69"/>
  <Ending text="nded" classes="A_useful:103"/>
  <Ending text="eed" classes="N_cat:48 V_walk:31 A_useful:13"/>
  <Ending text="weed" classes="N_cat:71"/>
  <Ending text="fed" classes="A_useful:31"/>
  <Ending text="ged" classes="A_useful:130"/>
  <Ending text="nged" classes="A_useful:42"/>
  <Ending text="hed" classes="A_useful:40 N_cat:3"/>
  <Ending text="ched" classes="A_useful:90"/>
  <Ending text="shed" classes="A_useful:82 N_cat:5"/>
  <Ending text="ied" classes="A_useful:88"/>
  <Ending text="ified" classes="A_useful:83"/>
  <Ending text="ried" classes="A_useful:43"/>
  <Ending text="ked" classes="A_useful:95"/>
  <Ending text="cked" classes="A_useful:79"/>
  <Ending text="led" classes="A_useful:289"/>
  <Ending text="iled" classes="A_useful:55"/>
  <Ending text="lled" classes="A_useful:115"/>
  <Ending text="med" classes="A_useful:130"/>
  <Ending text="ned" classes="A_useful:109"/>
  <Ending text="ened" classes="A_useful:59"/>
  <Ending text="ined" classes="A_useful:102"/>
  <Ending text="oned" classes="A_useful:100"/>
  <Ending text="ped" classes="A_useful:78 N_cat:9"/>
  <Ending text="pped" classes="A_useful:45"/>
  <Ending text="red" classes="A_useful:139 N_cat:10"/>
  <Ending text="ered" classes="A_useful:149"/>
  <Ending text="tered" classes="A_useful:61"/>
  <Ending text="ored" classes="A_useful:55"/>
  <Ending text="ured" classes="A_useful:98"/>
  <Ending text="sed" classes="A_useful:137"/>
  <Ending text="ised" classes="A_useful:97"/>
  <Ending text="ssed" classes="A_useful:81"/>
  <Ending text="ted" classes="A_useful:148"/>
  <Ending text="ated" classes="A_useful:208"/>
  <Ending text="cated" classes="A_useful:70"/>
  <Ending text="iated" classes="A_useful:64"/>
  <Ending text="lated" classes="A_useful:141"/>
  <Ending text="nated" classes="A_useful:80"/>
  <Ending text="rated" classes="A_useful:130"/>
  <Ending text="cted" classes="A_useful:103"/>
  <Ending text="eted" classes="A_useful:53"/>
  <Ending text="ited" classes="A_useful:59"/>
  <Ending text="nted" classes="A_useful:117"/>
  <Ending text="rted" classes="A_useful:80"/>
  <Ending text="sted" classes="A_useful:83"/>
  <Ending text="tted" classes="A_useful:66"/>
  <Ending text="ued" classes="A_useful:34"/>
  <Ending text="ved" classes="A_useful:102"/>
  <Ending text="wed" classes="A_useful:60"/>
  <Ending text="xed" classes="A_useful:35"/>
  <Ending text="yed" classes="A_useful:47"/>
  <Ending text="ized" classes="A_useful:136"/>
  <Ending text="lized" classes="A_useful:81"/>
  <Ending text="id" classes="N_cat:108 A_useful:80"/>
  <Ending text="aid" classes="N_cat:19 A_useful:16 V_walk:4"/>
  <Ending text="cid" classes="A_useful:28 N_cat:25"/>
  <Ending text="lid" classes="N_cat:36 A_useful:19"/>
  <Ending text="nid" classes="N_cat:31 A_useful:7"/>
  <Ending text="oid" classes="A_useful:112 N_cat:68"/>
  <Ending text="loid" classes="A_useful:49 N_cat:36"/>
  <Ending text="noid" classes="A_useful:55 N_cat:36"/>
  <Ending text="roid" classes="A_useful:47 N_cat:40"/>
  <Ending text="toid" classes="A_useful:38 N_cat:15"/>
  <Ending text="pid" classes="N_cat:15 A_useful:13 A_tall:2"/>
  <Ending text="rid" classes="N_cat:36 A_useful:29"/>
  <Ending text="tid" classes="N_cat:22 A_useful:10"/>
  <Ending text="ld" classes="N_cat:26 A_useful:9 V_walk:8 A_tall:2"/>
  <Ending text="ield" classes="N_cat:31 V_walk:5 A_useful:4 ADV:3"/>
  <Ending text="ild" classes="V_walk:11 N_child:8 N_cat:6 A_useful:5"/>
  <Ending text="old" classes="N_cat:23 A_useful:13 V_walk:7 A_tall:2"/>
  <Ending text="fold" classes="A_useful:13 ADV:13 N_cat:9 V_walk:8"/>
  <Ending text="and" classes="N_cat:102 V_walk:26 A_useful:15 ADV:7"/>
  <Ending text="land" classes="N_cat:70 A_useful:7 V_walk:5"/>
  <Ending text="end" classes="V_walk:81 N_cat:33"/>
  <Ending text="ind" classes="N_cat:27 V_walk:25 A_useful:11 ADV:4 A_tall:3"/>
  <Ending text="ond" classes="N_cat:22 V_walk:7 A_useful:4 ADV:2 A_tall:2"/>
  <Ending text="und" classes="A_useful:13 N_cat:12 V_walk:3"/>
  <Ending text="ound" classes="N_cat:59 A_useful:38 V_walk:35"/>
  <Ending text="od" classes="N_cat:30 A_useful:9 V_stop:7 ADV:2"/>
  <Ending text="ood" classes="N_cat:24 V_walk:9 A_useful:8"/>
  <Ending text="hood" classes="N_cat:65"/>
  <Ending text="wood" classes="N_cat:103"/>
  <Ending text="pod" classes="N_cat:41 A_useful:16"/>
  <Ending text="rd" classes="N_cat:26 V_walk:10 A_tall:2"/>
  <Ending text="ard" classes="N_cat:145 V_walk:23 A_useful:12"/>
  <Ending text="board" classes="N_cat:92 V_walk:6"/>
  <Ending text="ward" classes="ADV:46 A_useful:37 N_cat:26 V_walk:10"/>
  <Ending text="bird" classes="N_cat:51"/>
  <Ending text="ord" classes="N_cat:57 V_walk:13 A_useful:3"/>
  <Ending text="ud" classes="N_cat:36 V_walk:13 V_stop:9 A_useful:6"/>
  <Ending text="e" classes="N_cat:37 V_love:7 A_useful:5 A_large:1 ADV:1 V_agree:1 N_knife:1 V_tie:1 N_mouse:1 N_sheep:1"/>
  <Ending text="be" classes="N_cat:30 V_love:3"/>
  <Ending text="ibe" classes="V_love:26 N_cat:11"/>
  <Ending text="obe" classes="N_cat:30 V_love:6 A_useful:2"/>
  <Ending text="ce" classes="V_love:17 N_cat:4 A_useful:2 ADV:1"/>
  <Ending text="ace" classes="N_cat:93 V_love:47 A_useful:7"/>
  <Ending text="ece" classes="N_cat:39 V_love:2"/>
  <Ending text="ice" classes="N_cat:85 V_love:49 A_useful:6"/>
  <Ending text="nce" classes="N_cat:19 V_love:19"/>
  <Ending text="ance" classes="N_cat:234 V_love:29"/>
  <Ending text="rance" classes="N_cat:66 V_love:4"/>
  <Ending text="tance" classes="N_cat:55 V_love:4"/>
  <Ending text="ence" classes="N_cat:296 V_love:21"/>
  <Ending text="cence" classes="N_cat:101"/>
  <Ending text="dence" classes="N_cat:58"/>
  <Ending text="rce" classes="N_cat:14 V_love:13 A_useful:2"/>
  <Ending text="uce" classes="V_love:28 N_cat:12"/>
  <Ending text="de" classes="N_cat:62 V_love:17"/>
  <Ending text="ade" classes="N_cat:96 V_love:40 A_useful:8"/>
  <Ending text="rade" classes="N_cat:20 V_love:19 A_useful:15"/>
  <Ending text="ide" classes="N_cat:172 V_love:25 A_useful:19"/>
  <Ending text="cide" classes="N_cat:53 A_useful:5 V_love:3"/>
  <Ending text="ride" classes="N_cat:46 V_love:8"/>
  <Ending text="side" classes="N_cat:51 ADV:8 A_useful:6 V_love:3"/>
  <Ending text="ode" classes="N_cat:53 V_love:14 A_useful:5"/>
  <Ending text="ude" classes="V_love:23 N_cat:9 A_useful:4 A_large:2"/>
  <Ending text="tude" classes="N_cat:57"/>
  <Ending text="ee" classes="N_cat:171 V_agree:24"/>
  <Ending text="ree" classes="N_cat:61 V_agree:13 A_useful:4"/>
  <Ending text="tee" classes="N_cat:50 V_agree:5"/>
  <Ending text="fe" classes="N_cat:12 A_useful:2 V_love:2 A_large:1 ADV:1"/>
  <Ending text="ife" classes="N_knife:20 N_cat:4 A_useful:4 V_love:3"/>
  <Ending text="ge" classes="N_cat:45 V_love:26 A_useful:6"/>
  <Ending text="age" classes="N_cat:169 V_love:44"/>
  <Ending text="lage" classes="N_cat:53 V_love:6"/>
  <Ending text="nage" classes="N_cat:56 V_love:5"/>
  <Ending text="rage" classes="N_cat:62 V_love:14 A_useful:4"/>
  <Ending text="tage" classes="N_cat:79 A_useful:8 V_love:7 ADV:5"/>
  <Ending text="dge" classes="N_cat:50 V_love:49"/>
  <Ending text="nge" classes="N_cat:41 V_love:41 A_useful:4"/>
  <Ending text="rge" classes="V_love:40 N_cat:30"/>
  <Ending text="he" classes="N_cat:14 A_useful:1"/>
  <Ending text="che" classes="N_cat:63 V_love:7 A_useful:5"/>
  <Ending text="the" classes="V_love:24 N_cat:13 A_useful:3"/>
  <Ending text="ie" classes="N_cat:142 A_useful:12"/>
  <Ending text="die" classes="N_cat:28 V_tie:2"/>
  <Ending text="kie" classes="N_cat:41 A_useful:3"/>
  <Ending text="lie" classes="N_cat:28 V_tie:3"/>
  <Ending text="rie" classes="N_cat:60 A_useful:4"/>
  <Ending text="tie" classes="N_cat:41 V_tie:4 A_useful:3"/>
  <Ending text="ke" classes="N_cat:29 V_love:8"/>
  <Ending text="ake" classes="N_cat:72 V_love:36"/>
  <Ending text="ike" classes="N_cat:32 V_love:8"/>
  <Ending text="like" classes="A_useful:276"/>
  <Ending text="elike" classes="A_useful:57"/>
  <Ending text="oke" classes="N_cat:34 V_love:22"/>
  <Ending text="le" classes="N_cat:45 V_love:15"/>
  <Ending text="ale" classes="N_cat:70 V_love:16 A_useful:9"/>
  <Ending text="ble" classes="A_useful:18 N_cat:16 V_love:13 A_large:3"/>
  <Ending text="able" classes="A_useful:194 N_cat:9"/>
  <Ending text="cable" classes="A_useful:54 N_cat:3"/>
  <Ending text="dable" classes="A_useful:133"/>
  <Ending text="eable" classes="A_useful:179"/>
  <Ending text="hable" classes="A_useful:87"/>
  <Ending text="iable" classes="A_useful:137"/>
  <Ending text="kable" classes="A_useful:54"/>
  <Ending text="lable" classes="A_useful:108 N_cat:18"/>
  <Ending text="mable" classes="A_useful:66"/>
  <Ending text="nable" classes="A_useful:177"/>
  <Ending text="rable" classes="A_useful:237 N_cat:13"/>
  <Ending text="sable" classes="A_useful:189"/>
  <Ending text="table" classes="A_useful:405 N_cat:19"/>
  <Ending text="vable" classes="A_useful:78"/>
  <Ending text="zable" classes="A_useful:89"/>
  <Ending text="bble" classes="V_love:27 N_cat:25"/>
  <Ending text="ible" classes="A_useful:118 N_cat:14"/>
  <Ending text="sible" classes="A_useful:135 N_cat:6"/>
  <Ending text="tible" classes="A_useful:102 N_cat:5"/>
  <Ending text="mble" classes="V_love:26 N_cat:18 A_useful:2"/>
  <Ending text="cle" classes="N_cat:97 V_love:13"/>
  <Ending text="dle" classes="V_love:34 N_cat:31 A_useful:6"/>
  <Ending text="ddle" classes="V_love:35 N_cat:29 A_useful:3"/>
  <Ending text="ele" classes="N_cat:50"/>
  <Ending text="fle" classes="N_cat:23 V_love:15"/>
  <Ending text="ggle" classes="V_love:28 N_cat:25"/>
  <Ending text="ngle" classes="N_cat:30 V_love:25"/>
  <Ending text="ile" classes="A_useful:76 N_cat:65 V_love:25"/>
  <Ending text="hile" classes="N_cat:40 A_useful:14 ADV:6"/>
  <Ending text="tile" classes="A_useful:57 N_cat:14"/>
  <Ending text="kle" classes="V_love:17 N_cat:15"/>
  <Ending text="ckle" classes="N_cat:23 V_love:20 A_useful:6"/>
  <Ending text="lle" classes="N_cat:79"/>
  <Ending text="ole" classes="N_cat:135 V_love:14 A_useful:7"/>
  <Ending text="hole" classes="N_cat:45 V_love:4 A_useful:3"/>
  <Ending text="ple" classes="N_cat:51 V_love:38 A_useful:23"/>
  <Ending text="tle" classes="N_cat:38 V_love:32 A_useful:10"/>
  <Ending text="ttle" classes="N_cat:29 V_love:26 A_large:4"/>
  <Ending text="ule" classes="N_cat:98 V_love:9"/>
  <Ending text="tyle" classes="N_cat:30 A_useful:14 V_love:3"/>
  <Ending text="zle" classes="V_love:19 N_cat:15"/>
  <Ending text="me" classes="N_cat:54 V_love:3"/>
  <Ending text="ame" classes="N_cat:38 V_love:18 A_useful:7"/>
  <Ending text="eme" classes="N_cat:32 A_useful:4"/>
  <Ending text="ime" classes="N_cat:23 V_love:13 A_useful:2"/>
  <Ending text="time" classes="N_cat:36 A_useful:8 ADV:6 V_love:3"/>
  <Ending text="ome" classes="N_cat:67 V_love:10 A_useful:8"/>
  <Ending text="some" classes="A_useful:59 N_cat:40"/>
  <Ending text="tome" classes="N_cat:41"/>
  <Ending text="ume" classes="V_love:24 N_cat:19 A_useful:3"/>
  <Ending text="ne" classes="N_cat:48 A_useful:11"/>
  <Ending text="ane" classes="N_cat:82 A_useful:37 V_love:8"/>
  <Ending text="hane" classes="N_cat:49"/>
  <Ending text="lane" classes="N_cat:39 V_love:7 A_useful:3"/>
  <Ending text="ene" classes="N_cat:157 A_useful:14 V_love:8"/>
  <Ending text="lene" classes="N_cat:49"/>
  <Ending text="ine" classes="N_cat:229 V_love:51 A_useful:42"/>
  <Ending text="dine" classes="N_cat:64 A_useful:3"/>
  <Ending text="hine" classes="N_cat:29 A_useful:13 V_love:8"/>
  <Ending text="line" classes="N_cat:172 A_useful:63 V_love:24"/>
  <Ending text="amine" classes="N_cat:67 V_love:3"/>
  <Ending text="nine" classes="N_cat:33 A_useful:14"/>
  <Ending text="rine" classes="N_cat:78 A_useful:65"/>
  <Ending text="tine" classes="N_cat:57 A_useful:25 V_love:6"/>
  <Ending text="one" classes="N_cat:168 A_useful:20 V_love:18"/>
  <Ending text="hone" classes="N_cat:49 V_love:5"/>
  <Ending text="tone" classes="N_cat:39 A_useful:11 V_love:3"/>
  <Ending text="stone" classes="N_cat:90"/>
  <Ending text="une" classes="N_cat:18 V_love:14 A_useful:10"/>
  <Ending text="yne" classes="N_cat:22 V_love:3 ADV:3"/>
  <Ending text="oe" classes="N_cat:41 V_agree:8"/>
  <Ending text="pe" classes="N_cat:27 V_love:5"/>
  <Ending text="ape" classes="N_cat:35 V_love:17 A_useful:3"/>
  <Ending text="ipe" classes="N_cat:36 V_love:8 A_useful:2"/>
  <Ending text="ope" classes="N_cat:62 V_love:13"/>
  <Ending text="scope" classes="N_cat:109"/>
  <Ending text="type" classes="N_cat:49 V_love:11"/>
  <Ending text="re" classes="N_cat:72 A_useful:9 V_love:9"/>
  <Ending text="are" classes="N_cat:86 V_love:27 A_useful:7"/>
  <Ending text="ere" classes="N_cat:65 A_useful:12 V_love:4"/>
  <Ending text="here" classes="N_cat:45 V_love:8 ADV:7"/>
  <Ending text="ire" classes="N_cat:94 V_love:47 A_useful:11"/>
  <Ending text="ore" classes="N_cat:59 V_love:24 ADV:14 A_useful:8"/>
  <Ending text="hore" classes="N_cat:47 A_useful:6 ADV:4 V_love:3"/>
  <Ending text="pore" classes="N_cat:48"/>
  <Ending text="tre" classes="N_cat:46 V_love:9"/>
  <Ending text="ure" classes="N_cat:55 V_love:30 A_useful:13"/>
  <Ending text="sure" classes="N_cat:55 V_love:22"/>
  <Ending text="ture" classes="N_cat:131 V_love:35"/>
  <Ending text="ature" classes="N_cat:45 A_useful:9"/>
  <Ending text="se" classes="N_cat:50 V_love:36 A_useful:7 N_sheep:4"/>
  <Ending text="ase" classes="N_cat:135 V_love:33 A_useful:8"/>
  <Ending text="ease" classes="N_cat:29 V_love:21"/>
  <Ending text="ise" classes="V_love:179 N_cat:42"/>
  <Ending text="icise" classes="V_love:64"/>
  <Ending text="dise" classes="V_love:52 N_cat:5"/>
  <Ending text="lise" classes="V_love:107"/>
  <Ending text="alise" classes="V_love:224"/>
  <Ending text="mise" classes="V_love:63 N_cat:12"/>
  <Ending text="nise" classes="V_love:41"/>
  <Ending text="anise" classes="V_love:62"/>
  <Ending text="inise" classes="V_love:69"/>
  <Ending text="onise" classes="V_love:68"/>
  <Ending text="rise" classes="V_love:183 N_cat:14"/>
  <Ending text="tise" classes="V_love:171 N_cat:8"/>
  <Ending text="wise" classes="ADV:31 A_useful:20"/>
  <Ending text="ense" classes="N_cat:20 V_love:16 A_useful:11 A_large:2"/>
  <Ending text="ose" classes="N_cat:87 A_useful:85 V_love:25"/>
  <Ending text="lose" classes="A_useful:32 N_cat:24 V_love:13"/>
  <Ending text="pose" classes="V_love:35 N_cat:5 A_useful:4"/>
  <Ending text="rse" classes="N_cat:59 V_love:32 A_useful:24"/>
  <Ending text="sse" classes="N_cat:32 V_love:2 A_useful:2"/>
  <Ending text="use" classes="N_cat:67 V_love:50 A_useful:14 N_mouse:7"/>
  <Ending text="house" classes="N_cat:82 V_love:4"/>
  <Ending text="te" classes="N_cat:56 V_love:4 A_useful:4"/>
  <Ending text="ate" classes="N_cat:87 V_love:48 A_useful:25"/>
  <Ending text="cate" classes="V_love:40 A_useful:18 N_cat:5"/>
  <Ending text="icate" classes="V_love:59 A_useful:36 N_cat:34"/>
  <Ending text="date" classes="V_love:31 A_useful:22 N_cat:16"/>
  <Ending text="eate" classes="A_useful:25 V_love:14 N_cat:10"/>
  <Ending text="gate" classes="V_love:61 N_cat:29 A_useful:16"/>
  <Ending text="iate" classes="A_useful:87 V_love:81 N_cat:45"/>
  <Ending text="late" classes="V_love:73 N_cat:68 A_useful:43"/>
  <Ending text="llate" classes="A_useful:41 V_love:13 N_cat:8"/>
  <Ending text="ulate" classes="V_love:105 A_useful:104 N_cat:9"/>
  <Ending text="mate" classes="N_cat:68 V_love:29 A_useful:29"/>
  <Ending text="nate" classes="A_useful:45 V_love:29 N_cat:29"/>
  <Ending text="inate" classes="V_love:74 A_useful:58 N_cat:27"/>
  <Ending text="onate" classes="N_cat:25 A_useful:21 V_love:13"/>
  <Ending text="rate" classes="V_love:99 N_cat:56 A_useful:51"/>
  <Ending text="erate" classes="V_love:64 A_useful:45 N_cat:20"/>
  <Ending text="orate" classes="N_cat:29 V_love:23 A_useful:13"/>
  <Ending text="tate" classes="V_love:66 A_useful:47 N_cat:25"/>
  <Ending text="uate" classes="V_love:29 A_useful:17 N_cat:7"/>
  <Ending text="vate" classes="V_love:34 A_useful:17 N_cat:11"/>
  <Ending text="ete" classes="N_cat:63 A_useful:17 V_love:13"/>
  <Ending text="ite" classes="N_cat:181 V_love:21"/>
  <Ending text="dite" classes="N_cat:40 A_useful:6 V_love:4"/>
  <Ending text="hite" classes="N_cat:44 A_useful:3"/>
  <Ending text="lite" classes="N_cat:99"/>
  <Ending text="olite" classes="N_cat:76 A_useful:4"/>
  <Ending text="mite" classes="N_cat:54"/>
  <Ending text="nite" classes="N_cat:209 A_useful:11"/>
  <Ending text="rite" classes="N_cat:92 A_useful:9 V_love:7"/>
  <Ending text="erite" classes="N_cat:73"/>
  <Ending text="site" classes="N_cat:88 A_useful:14"/>
  <Ending text="tite" classes="N_cat:59 A_useful:12"/>
  <Ending text="nte" classes="N_cat:33 A_useful:9 ADV:2"/>
  <Ending text="ote" classes="N_cat:52 V_love:21 A_useful:4"/>
  <Ending text="ste" classes="N_cat:30 V_love:12 A_useful:5"/>
  <Ending text="ette" classes="N_cat:147 V_love:7"/>
  <Ending text="ute" classes="V_love:50 N_cat:39 A_useful:34"/>
  <Ending text="cyte" classes="N_cat:52"/>
  <Ending text="hyte" classes="N_cat:48"/>
  <Ending text="ue" classes="V_love:44 N_cat:43 A_useful:6"/>
  <Ending text="gue" classes="N_cat:26 V_love:13 A_useful:3"/>
  <Ending text="ogue" classes="N_cat:37 V_love:8 A_useful:4"/>
  <Ending text="que" classes="N_cat:67 A_useful:32 V_love:9"/>
  <Ending text="ave" classes="N_cat:47 V_love:46 A_useful:7"/>
  <Ending text="eve" classes="V_love:16 N_cat:11"/>
  <Ending text="ive" classes="V_love:44 N_cat:22 A_useful:19"/>
  <Ending text="sive" classes="A_useful:145 N_cat:15"/>
  <Ending text="ssive" classes="A_useful:85 N_cat:14"/>
  <Ending text="usive" classes="A_useful:58"/>
  <Ending text="tive" classes="A_useful:127 N_cat:15"/>
  <Ending text="ative" classes="A_useful:672 N_cat:81"/>
  <Ending text="ctive" classes="A_useful:208 N_cat:28"/>
  <Ending text="itive" classes="A_useful:90 N_cat:14"/>
  <Ending text="ptive" classes="A_useful:79 N_cat:4"/>
  <Ending text="lve" classes="V_love:17 N_cat:9 A_useful:7"/>
  <Ending text="ove" classes="V_love:25 N_cat:24 A_useful:4"/>
  <Ending text="rve" classes="V_love:18 N_cat:12"/>
  <Ending text="ye" classes="N_cat:37 V_agree:6 ADV:3 A_useful:2"/>
  <Ending text="ze" classes="V_love:34 N_cat:25"/>
  <Ending text="aze" classes="V_love:18 N_cat:14"/>
  <Ending text="ize" classes="V_love:149 N_cat:8"/>
  <Ending text="icize" classes="V_love:69"/>
  <Ending text="dize" classes="V_love:54"/>
  <Ending text="lize" classes="V_love:96"/>
  <Ending text="alize" classes="V_love:247"/>
  <Ending text="mize" classes="V_love:48"/>
  <Ending text="nize" classes="V_love:42"/>
  <Ending text="anize" classes="V_love:70"/>
  <Ending text="inize" classes="V_love:66"/>
  <Ending text="onize" classes="V_love:72"/>
  <Ending text="rize" classes="V_love:199"/>
  <Ending text="tize" classes="V_love:155"/>
  <Ending text="ée" classes="N_cat:17 A_useful:11"/>
  <Ending text="f" classes="N_cat:9 A_useful:2 V_walk:2 N_leaf:1 ADV:1 A_tall:1"/>
  <Ending text="af" classes="N_leaf:12 N_cat:9 A_useful:4 V_walk:3"/>
  <Ending text="ef" classes="N_cat:22 V_walk:4 A_useful:3 ADV:2 N_leaf:2"/>
  <Ending text="aff" classes="N_cat:18 V_walk:11"/>
  <Ending text="iff" classes="N_cat:24 V_walk:8 A_useful:3"/>
  <Ending text="off" classes="N_cat:32 V_walk:5 A_useful:3"/>
  <Ending text="uff" classes="N_cat:24 V_walk:20 A_useful:4"/>
  <Ending text="if" classes="N_cat:17 A_useful:1"/>
  <Ending text="lf" classes="N_leaf:11 V_walk:3 N_cat:2 A_useful:1 ADV:1"/>
  <Ending text="of" classes="N_cat:12 V_walk:5 ADV:4 A_useful:1"/>
  <Ending text="roof" classes="A_useful:38 V_walk:9 N_cat:5"/>
  <Ending text="rf" classes="N_cat:8 V_walk:6 N_leaf:1"/>
  <Ending text="g" classes="N_cat:16 A_useful:1 ADV:1 V_stop:1 V_walk:1 A_big:1 A_tall:1"/>
  <Ending text="ag" classes="N_cat:61 V_stop:34 A_useful:6"/>
  <Ending text="eg" classes="N_cat:23 V_stop:8 A_useful:2"/>
  <Ending text="ig" classes="N_cat:29 V_stop:22 A_useful:4"/>
  <Ending text="ng" classes="N_cat:14 A_useful:12"/>
  <Ending text="ang" classes="N_cat:38 V_walk:14 A_useful:3 ADV:3"/>
  <Ending text="ing" classes="N_cat:130 A_useful:67"/>
  <Ending text="bing" classes="N_cat:48 A_useful:28"/>
  <Ending text="cing" classes="N_cat:64 A_useful:38"/>
  <Ending text="ding" classes="N_cat:142 A_useful:98"/>
  <Ending text="ading" classes="N_cat:43 A_useful:22"/>
  <Ending text="nding" classes="A_useful:62 N_cat:56"/>
  <Ending text="ging" classes="N_cat:44 A_useful:44"/>
  <Ending text="gging" classes="N_cat:47 A_useful:15"/>
  <Ending text="nging" classes="A_useful:31 N_cat:29"/>
  <Ending text="hing" classes="N_cat:40 A_useful:20"/>
  <Ending text="ching" classes="N_cat:61 A_useful:49"/>
  <Ending text="shing" classes="N_cat:63 A_useful:57"/>
  <Ending text="king" classes="N_cat:101 A_useful:57"/>
  <Ending text="aking" classes="N_cat:73 A_useful:41"/>
  <Ending text="cking" classes="N_cat:73 A_useful:27"/>
  <Ending text="ling" classes="N_cat:252 A_useful:122"/>
  <Ending text="bling" classes="N_cat:39 A_useful:35"/>
  <Ending text="dling" classes="N_cat:33 A_useful:22"/>
  <Ending text="iling" classes="N_cat:38 A_useful:28"/>
  <Ending text="lling" classes="N_cat:109 A_useful:57"/>
  <Ending text="ming" classes="N_cat:88 A_useful:79"/>
  <Ending text="ning" classes="N_cat:94 A_useful:52"/>
  <Ending text="ening" classes="N_cat:53 A_useful:37"/>
  <Ending text="ining" classes="N_cat:43 A_useful:43"/>
  <Ending text="oning" classes="N_cat:49 A_useful:13"/>
  <Ending text="ping" classes="N_cat:90 A_useful:53"/>
  <Ending text="pping" classes="N_cat:55 A_useful:29"/>
  <Ending text="ring" classes="N_cat:116 A_useful:72 V_walk:14"/>
  <Ending text="aring" classes="A_useful:32 N_cat:26"/>
  <Ending text="ering" classes="N_cat:180 A_useful:144"/>
  <Ending text="sing" classes="A_useful:68 N_cat:56"/>
  <Ending text="ising" classes="A_useful:49 N_cat:45"/>
  <Ending text="ssing" classes="N_cat:47 A_useful:23"/>
  <Ending text="ting" classes="N_cat:152 A_useful:98"/>
  <Ending text="ating" classes="A_useful:280 N_cat:92"/>
  <Ending text="cting" classes="A_useful:53 N_cat:20"/>
  <Ending text="iting" classes="N_cat:41 A_useful:31"/>
  <Ending text="nting" classes="N_cat:55 A_useful:48"/>
  <Ending text="sting" classes="N_cat:60 A_useful:56"/>
  <Ending text="tting" classes="N_cat:87 A_useful:41"/>
  <Ending text="ving" classes="A_useful:78 N_cat:64"/>
  <Ending text="wing" classes="N_cat:41 A_useful:9 V_walk:4"/>
  <Ending text="owing" classes="N_cat:31 A_useful:26"/>
  <Ending text="ying" classes="A_useful:80 N_cat:76"/>
  <Ending text="fying" classes="A_useful:48 N_cat:21"/>
  <Ending text="izing" classes="A_useful:58 N_cat:55"/>
  <Ending text="ong" classes="N_cat:47 A_useful:24 ADV:11 V_walk:10"/>
  <Ending text="og" classes="N_cat:46 V_stop:20"/>
  <Ending text="log" classes="N_cat:18 V_stop:8 V_walk:3 A_useful:3"/>
  <Ending text="ug" classes="N_cat:36 V_stop:21 A_useful:4"/>
  <Ending text="h" classes="N_cat:21 A_useful:2 V_walk:1 V_pass:1 ADV:1 N_box:1 N_tooth:1 A_tall:1 N_sheep:1"/>
  <Ending text="ah" classes="N_cat:76"/>
  <Ending text="ch" classes="N_box:58 V_pass:21 A_useful:7"/>
  <Ending text="ach" classes="N_box:44 V_pass:30"/>
  <Ending text="ich" classes="N_box:20 A_useful:5 V_pass:3"/>
  <Ending text="nch" classes="N_box:67 V_pass:49 A_useful:15"/>
  <Ending text="arch" classes="N_box:37 V_pass:15 A_useful:5"/>
  <Ending text="tch" classes="N_box:32 V_pass:26 A_useful:3"/>
  <Ending text="atch" classes="N_box:34 V_pass:31"/>
  <Ending text="itch" classes="N_box:26 V_pass:19 A_useful:2"/>
  <Ending text="uch" classes="N_box:19 V_pass:9 ADV:4 A_useful:2"/>
  <Ending text="igh" classes="V_walk:12 A_useful:7 N_cat:7 ADV:3"/>
  <Ending text="ugh" classes="N_cat:27 A_useful:8 V_walk:8 ADV:3"/>
  <Ending text="ph" classes="N_cat:57 V_walk:4"/>
  <Ending text="graph" classes="N_cat:164 V_walk:21"/>
  <Ending text="sh" classes="N_box:29 V_pass:19 A_useful:5"/>
  <Ending text="ash" classes="N_box:55 V_pass:39 A_useful:9"/>
  <Ending text="ish" classes="A_useful:207 V_pass:26 N_box:20"/>
  <Ending text="fish" classes="N_box:152 A_useful:14 N_sheep:8"/>
  <Ending text="lish" classes="A_useful:31 V_pass:15 N_box:4"/>
  <Ending text="nish" classes="A_useful:36 V_pass:33 N_box:9"/>
  <Ending text="rish" classes="A_useful:41 V_pass:9 N_box:3"/>
  <Ending text="ush" classes="N_box:42 V_pass:15 A_useful:5"/>
  <Ending text="th" classes="N_cat:37 A_useful:12"/>
  <Ending text="ath" classes="N_cat:39 A_useful:7 V_walk:6"/>
  <Ending text="ith" classes="N_cat:53 ADV:4"/>
  <Ending text="nth" classes="A_useful:23 N_cat:22"/>
  <Ending text="oth" classes="N_cat:24 A_useful:8 V_walk:6 N_tooth:5 ADV:2"/>
  <Ending text="rth" classes="N_cat:20 V_walk:6 ADV:6 A_useful:4"/>
  <Ending text="uth" classes="N_cat:25 V_walk:4 A_useful:3"/>
  <Ending text="i" classes="N_cat:77 A_useful:6 V_walk:5 ADV:3"/>
  <Ending text="ai" classes="N_cat:23 V_walk:2"/>
  <Ending text="di" classes="N_cat:17 A_useful:1 ADV:1"/>
  <Ending text="hi" classes="N_cat:20 A_useful:3"/>
  <Ending text="ki" classes="N_cat:19 V_walk:1"/>
  <Ending text="li" classes="N_cat:34 A_useful:2"/>
  <Ending text="mi" classes="N_cat:14 A_useful:1 ADV:1"/>
  <Ending text="ni" classes="N_cat:26 A_useful:2"/>
  <Ending text="ri" classes="N_cat:33"/>
  <Ending text="ti" classes="N_cat:28 A_useful:3"/>
  <Ending text="j" classes="N_cat:3"/>
  <Ending text="k" classes="N_cat:4 ADV:1 A_useful:1 V_walk:1 A_tall:1 V_stop:1"/>
  <Ending text="ak" classes="N_cat:32 V_walk:7"/>
  <Ending text="eak" classes="N_cat:29 V_walk:17 A_useful:5 A_tall:3"/>
  <Ending text="ack" classes="N_cat:104 V_walk:41 A_useful:11"/>
  <Ending text="back" classes="N_cat:87 A_useful:8 ADV:5"/>
  <Ending text="eck" classes="N_cat:50 V_walk:24 A_useful:4"/>
  <Ending text="ick" classes="N_cat:82 V_walk:30 A_useful:14"/>
  <Ending text="ock" classes="N_cat:98 V_walk:29 A_useful:6"/>
  <Ending text="lock" classes="N_cat:45 V_walk:11 A_useful:4"/>
  <Ending text="uck" classes="N_cat:39 V_walk:17 A_useful:14"/>
  <Ending text="ek" classes="N_cat:31 V_walk:9"/>
  <Ending text="ik" classes="N_cat:32 V_walk:3 A_useful:2"/>
  <Ending text="lk" classes="N_cat:22 V_walk:9"/>
  <Ending text="alk" classes="N_cat:30 V_walk:12"/>
  <Ending text="nk" classes="N_cat:8 V_walk:7 A_useful:1"/>
  <Ending text="ank" classes="N_cat:35 V_walk:22 A_useful:5 A_tall:4"/>
  <Ending text="ink" classes="N_cat:38 V_walk:32 A_useful:3"/>
  <Ending text="unk" classes="N_cat:20 V_walk:8 A_useful:6 ADV:2"/>
  <Ending text="ok" classes="N_cat:21 V_stop:1"/>
  <Ending text="ook" classes="N_cat:67 V_walk:17"/>
  <Ending text="rk" classes="N_cat:28 V_walk:15 A_useful:3"/>
  <Ending text="ark" classes="N_cat:34 V_walk:20"/>
  <Ending text="mark" classes="N_cat:31 V_walk:12"/>
  <Ending text="work" classes="N_cat:114 V_walk:5"/>
  <Ending text="sk" classes="N_cat:33 V_walk:15 A_useful:3"/>
  <Ending text="uk" classes="N_cat:23 V_walk:5"/>
  <Ending text="wk" classes="N_cat:15 V_walk:7"/>
  <Ending text="l" classes="N_cat:7 A_useful:1 ADV:1 V_walk:1 V_stop:1 V_travel:1 A_tall:1"/>
  <Ending text="al" classes="N_cat:58 A_useful:31"/>
  <Ending text="bal" classes="A_useful:17 N_cat:14"/>
  <Ending text="cal" classes="A_useful:85 N_cat:18"/>
  <Ending text="ical" classes="A_useful:197 N_cat:14"/>
  <Ending text="gical" classes="A_useful:291"/>
  <Ending text="hical" classes="A_useful:122"/>
  <Ending text="mical" classes="A_useful:75 N_cat:9"/>
  <Ending text="nical" classes="A_useful:79 N_cat:4"/>
  <Ending text="rical" classes="A_useful:146"/>
  <Ending text="tical" classes="A_useful:329"/>
  <Ending text="dal" classes="A_useful:52 N_cat:10 V_walk:3"/>
  <Ending text="idal" classes="A_useful:61"/>
  <Ending text="oidal" classes="A_useful:78"/>
  <Ending text="eal" classes="A_useful:136 N_cat:44 V_walk:28"/>
  <Ending text="gal" classes="A_useful:45 N_cat:19"/>
  <Ending text="hal" classes="A_useful:46 N_cat:13"/>
  <Ending text="ial" classes="A_useful:159 N_cat:24"/>
  <Ending text="cial" classes="A_useful:85 N_cat:10"/>
  <Ending text="dial" classes="A_useful:65 N_cat:8"/>
  <Ending text="nial" classes="A_useful:75 N_cat:25"/>
  <Ending text="rial" classes="A_useful:96 N_cat:26"/>
  <Ending text="orial" classes="A_useful:135 N_cat:7"/>
  <Ending text="tial" classes="A_useful:45 N_cat:7"/>
  <Ending text="ntial" classes="A_useful:87 N_cat:11"/>
  <Ending text="mal" classes="A_useful:79 N_cat:20"/>
  <Ending text="rmal" classes="A_useful:54 N_cat:8"/>
  <Ending text="nal" classes="A_useful:56 N_cat:11"/>
  <Ending text="inal" classes="A_useful:146 N_cat:25"/>
  <Ending text="onal" classes="A_useful:73 N_cat:7"/>
  <Ending text="ional" classes="A_useful:446 N_cat:24"/>
  <Ending text="rnal" classes="A_useful:41 N_cat:4"/>
  <Ending text="pal" classes="A_useful:24 N_cat:9"/>
  <Ending text="ral" classes="A_useful:76 N_cat:20"/>
  <Ending text="eral" classes="A_useful:82 N_cat:23"/>
  <Ending text="oral" classes="A_useful:63 N_cat:14"/>
  <Ending text="tral" classes="A_useful:71 N_cat:7"/>
  <Ending text="ural" classes="A_useful:43 N_cat:5"/>
  <Ending text="tural" classes="A_useful:71 N_cat:5"/>
  <Ending text="sal" classes="A_useful:70 N_cat:68"/>
  <Ending text="tal" classes="A_useful:138 N_cat:51"/>
  <Ending text="ital" classes="A_useful:51 N_cat:15"/>
  <Ending text="ental" classes="A_useful:133 N_cat:16"/>
  <Ending text="ual" classes="A_useful:73 N_cat:23"/>
  <Ending text="tual" classes="A_useful:46 N_cat:11"/>
  <Ending text="val" classes="A_useful:22 N_cat:15"/>
  <Ending text="ival" classes="A_useful:27 N_cat:14 V_walk:3"/>
  <Ending text="el" classes="N_cat:176 V_travel:22 A_useful:11 V_stop:11"/>
  <Ending text="eel" classes="N_cat:32 V_walk:20 A_useful:4"/>
  <Ending text="mel" classes="N_cat:22 V_travel:3 A_useful:3"/>
  <Ending text="nel" classes="N_cat:29 V_travel:10 A_useful:4"/>
  <Ending text="rel" classes="N_cat:34 V_travel:6"/>
  <Ending text="sel" classes="N_cat:31 V_travel:11 A_useful:3"/>
  <Ending text="vel" classes="N_cat:25 V_travel:15 A_useful:7"/>
  <Ending text="il" classes="N_cat:103 A_useful:20 V_walk:11"/>
  <Ending text="ail" classes="N_cat:65 V_walk:33"/>
  <Ending text="tail" classes="N_cat:54 V_walk:7"/>
  <Ending text="oil" classes="N_cat:28 V_walk:25"/>
  <Ending text="ll" classes="N_cat:17 ADV:2"/>
  <Ending text="all" classes="N_cat:69 V_walk:23"/>
  <Ending text="ball" classes="N_cat:45 V_walk:4"/>
  <Ending text="ell" classes="N_cat:48 V_walk:34 A_useful:6"/>
  <Ending text="ill" classes="N_cat:83 V_walk:43 A_useful:7"/>
  <Ending text="oll" classes="N_cat:24 V_walk:21"/>
  <Ending text="ull" classes="N_cat:17 V_walk:11 A_useful:8 ADV:2 A_tall:2"/>
  <Ending text="ol" classes="N_cat:100 V_walk:5"/>
  <Ending text="nol" classes="N_cat:48"/>
  <Ending text="ool" classes="N_cat:27 V_walk:20 A_useful:7"/>
  <Ending text="rol" classes="N_cat:36 V_stop:5 A_useful:2 V_walk:2"/>
  <Ending text="tol" classes="N_cat:27"/>
  <Ending text="rl" classes="N_cat:20 V_walk:16"/>
  <Ending text="irl" classes="N_cat:21 V_walk:8"/>
  <Ending text="ul" classes="N_cat:31 V_walk:12 A_useful:3"/>
  <Ending text="ful" classes="A_useful:133 N_cat:52"/>
  <Ending text="eful" classes="A_useful:63 N_cat:14"/>
  <Ending text="tful" classes="A_useful:58 N_cat:7"/>
  <Ending text="wl" classes="N_cat:27 V_walk:22"/>
  <Ending text="yl" classes="N_cat:76"/>
  <Ending text="tyl" classes="N_cat:30 A_useful:10"/>
  <Ending text="m" classes="N_cat:15 ADV:2 A_useful:1 V_walk:1 V_stop:1 A_tall:1 A_big:1"/>
  <Ending text="am" classes="N_cat:63 V_stop:9 A_useful:6"/>
  <Ending text="eam" classes="N_cat:25 V_walk:16 A_useful:5"/>
  <Ending text="ram" classes="N_cat:35 V_stop:3 V_walk:2"/>
  <Ending text="ogram" classes="N_cat:81"/>
  <Ending text="em" classes="N_cat:56 V_walk:15 V_stop:4"/>
  <Ending text="hm" classes="N_cat:21"/>
  <Ending text="im" classes="N_cat:40 V_walk:15 V_stop:11 A_useful:7 A_big:6"/>
  <Ending text="lm" classes="N_cat:20 V_walk:13"/>
  <Ending text="om" classes="N_cat:47 V_walk:20 A_useful:4 ADV:4"/>
  <Ending text="dom" classes="N_cat:73"/>
  <Ending text="oom" classes="N_cat:15 V_walk:13 A_useful:3"/>
  <Ending text="room" classes="N_cat:51 V_walk:3"/>
  <Ending text="rm" classes="N_cat:20 V_walk:15 A_useful:3"/>
  <Ending text="arm" classes="V_walk:17 N_cat:14 A_useful:4"/>
  <Ending text="erm" classes="N_cat:50 V_walk:5 A_useful:3"/>
  <Ending text="form" classes="N_cat:22 V_walk:16 A_useful:7"/>
  <Ending text="iform" classes="A_useful:168"/>
  <Ending text="worm" classes="N_cat:53"/>
  <Ending text="asm" classes="N_cat:48"/>
  <Ending text="ism" classes="N_cat:276"/>
  <Ending text="icism" classes="N_cat:81"/>
  <Ending text="hism" classes="N_cat:77"/>
  <Ending text="lism" classes="N_cat:74"/>
  <Ending text="alism" classes="N_cat:241"/>
  <Ending text="nism" classes="N_cat:65"/>
  <Ending text="anism" classes="N_cat:78"/>
  <Ending text="onism" classes="N_cat:94"/>
  <Ending text="pism" classes="N_cat:52"/>
  <Ending text="rism" classes="N_cat:135"/>
  <Ending text="tism" classes="N_cat:168"/>
  <Ending text="um" classes="N_cat:89 V_stop:9 A_useful:7"/>
  <Ending text="ium" classes="N_cat:133"/>
  <Ending text="nium" classes="N_cat:64"/>
  <Ending text="rium" classes="N_cat:58"/>
  <Ending text="lum" classes="N_cat:48 A_useful:4"/>
  <Ending text="num" classes="N_cat:29"/>
  <Ending text="rum" classes="N_cat:43 V_stop:3 A_useful:3"/>
  <Ending text="tum" classes="N_cat:31 A_useful:3"/>
  <Ending text="ym" classes="N_cat:18 A_useful:1"/>
  <Ending text="n" classes="N_cat:22 V_walk:6 A_useful:2 ADV:1 N_man:1 V_stop:1 A_tall:1 A_big:1"/>
  <Ending text="an" classes="N_cat:96 A_useful:26 V_stop:9"/>
  <Ending text="can" classes="N_cat:23 A_useful:15"/>
  <Ending text="dan" classes="N_cat:27 A_useful:15"/>
  <Ending text="ean" classes="A_useful:66 N_cat:41 V_walk:11"/>
  <Ending text="gan" classes="N_cat:29 A_useful:5"/>
  <Ending text="ian" classes="A_useful:125 N_cat:85"/>
  <Ending text="ician" classes="N_cat:57"/>
  <Ending text="lian" classes="A_useful:30 N_cat:20"/>
  <Ending text="rian" classes="N_cat:29 A_useful:27"/>
  <Ending text="arian" classes="A_useful:72 N_cat:72"/>
  <Ending text="lan" classes="N_cat:34 A_useful:7 V_stop:5"/>
  <Ending text="man" classes="N_man:201 N_cat:15 A_useful:10"/>
  <Ending text="eman" classes="N_man:59"/>
  <Ending text="woman" classes="N_man:67"/>
  <Ending text="rman" classes="N_man:41 N_cat:3 V_stop:2"/>
  <Ending text="sman" classes="N_man:92"/>
  <Ending text="oan" classes="N_cat:21 A_useful:17 V_walk:7"/>
  <Ending text="pan" classes="N_cat:27 V_stop:6"/>
  <Ending text="ran" classes="N_cat:32 A_useful:11"/>
  <Ending text="eran" classes="N_cat:31 A_useful:21"/>
  <Ending text="tan" classes="N_cat:31 A_useful:18"/>
  <Ending text="en" classes="N_cat:71 A_useful:32 V_walk:15"/>
  <Ending text="den" classes="V_walk:26 A_useful:24 N_cat:18"/>
  <Ending text="een" classes="N_cat:61 A_useful:14 V_walk:12"/>
  <Ending text="ogen" classes="N_cat:54"/>
  <Ending text="hen" classes="N_cat:19 V_walk:12 A_useful:7 ADV:2"/>
  <Ending text="ken" classes="A_useful:32 V_walk:21 N_cat:11"/>
  <Ending text="men" classes="N_cat:27"/>
  <Ending text="pen" classes="V_walk:11 N_cat:8 A_useful:7 ADV:2 V_stop:2"/>
  <Ending text="ten" classes="V_walk:50 A_useful:26 N_cat:11"/>
  <Ending text="ven" classes="A_useful:24 N_cat:14 V_walk:6 ADV:2"/>
  <Ending text="ign" classes="V_walk:31 A_useful:14 N_cat:14"/>
  <Ending text="in" classes="N_cat:147 V_stop:7"/>
  <Ending text="ain" classes="N_cat:61 V_walk:41 A_useful:7"/>
  <Ending text="rain" classes="N_cat:38 V_walk:21"/>
  <Ending text="bin" classes="N_cat:34 V_walk:2"/>
  <Ending text="cin" classes="N_cat:33"/>
  <Ending text="ein" classes="N_cat:59 ADV:3 V_walk:3"/>
  <Ending text="hin" classes="N_cat:31 V_stop:3"/>
  <Ending text="kin" classes="N_cat:72"/>
  <Ending text="lin" classes="N_cat:98"/>
  <Ending text="min" classes="N_cat:36"/>
  <Ending text="nin" classes="N_cat:40"/>
  <Ending text="oin" classes="N_cat:19 V_walk:15"/>
  <Ending text="pin" classes="N_cat:35 V_stop:3 A_useful:2"/>
  <Ending text="rin" classes="N_cat:91"/>
  <Ending text="sin" classes="N_cat:57"/>
  <Ending text="tin" classes="N_cat:75 A_useful:5"/>
  <Ending text="mn" classes="V_walk:7 A_useful:4 N_cat:3 A_tall:1"/>
  <Ending text="on" classes="N_cat:114 V_walk:16"/>
  <Ending text="don" classes="N_cat:40 V_walk:4"/>
  <Ending text="eon" classes="N_cat:29 V_walk:4 ADV:3"/>
  <Ending text="gon" classes="N_cat:36 V_walk:3"/>
  <Ending text="ion" classes="N_cat:117 V_walk:8"/>
  <Ending text="lion" classes="N_cat:46 V_walk:4 A_useful:4"/>
  <Ending text="sion" classes="N_cat:166"/>
  <Ending text="ssion" classes="N_cat:110 V_walk:7"/>
  <Ending text="usion" classes="N_cat:60"/>
  <Ending text="tion" classes="N_cat:133 V_walk:13"/>
  <Ending text="ation" classes="N_cat:3305"/>
  <Ending text="ction" classes="N_cat:312"/>
  <Ending text="ition" classes="N_cat:144 V_walk:17"/>
  <Ending text="ption" classes="N_cat:113"/>
  <Ending text="ution" classes="N_cat:72"/>
  <Ending text="lon" classes="N_cat:55"/>
  <Ending text="mon" classes="N_cat:23 V_walk:3 A_useful:3"/>
  <Ending text="non" classes="N_cat:27 V_walk:2"/>
  <Ending text="oon" classes="N_cat:69 V_walk:13"/>
  <Ending text="ron" classes="N_cat:88"/>
  <Ending text="tron" classes="N_cat:43"/>
  <Ending text="son" classes="N_cat:70 V_walk:20 A_useful:4"/>
  <Ending text="ton" classes="N_cat:89 V_walk:6 A_useful:4"/>
  <Ending text="rn" classes="V_walk:17 N_cat:9"/>
  <Ending text="ern" classes="N_cat:39 A_useful:23 V_walk:15"/>
  <Ending text="orn" classes="N_cat:47 A_useful:46 V_walk:11"/>
  <Ending text="urn" classes="N_cat:22 V_walk:19 A_useful:2"/>
  <Ending text="un" classes="N_cat:34 V_stop:14 A_useful:11"/>
  <Ending text="wn" classes="A_useful:12 N_cat:9 V_walk:8"/>
  <Ending text="own" classes="N_cat:51 A_useful:33 V_walk:12 ADV:5"/>
  <Ending text="o" classes="N_cat:51 A_useful:5 ADV:3 V_walk:3 N_hero:2 V_pass:1"/>
  <Ending text="bo" classes="N_cat:25 N_hero:2"/>
  <Ending text="co" classes="N_cat:52 A_useful:5 ADV:4 N_hero:3"/>
  <Ending text="do" classes="N_cat:23 V_pass:7 N_hero:3 ADV:2"/>
  <Ending text="ado" classes="N_cat:28 N_hero:4"/>
  <Ending text="ndo" classes="N_cat:16 ADV:11 A_useful:10"/>
  <Ending text="go" classes="N_cat:57 N_hero:7 V_pass:6 ADV:4"/>
  <Ending text="ho" classes="N_cat:26 V_pass:3 N_hero:2"/>
  <Ending text="io" classes="N_cat:48 A_useful:4 V_walk:3"/>
  <Ending text="ko" classes="N_cat:19 N_hero:2 V_walk:1 A_useful:1"/>
  <Ending text="lo" classes="N_cat:26"/>
  <Ending text="llo" classes="N_cat:30"/>
  <Ending text="mo" classes="N_cat:29 ADV:8 A_useful:3"/>
  <Ending text="no" classes="N_cat:26 A_useful:3 ADV:2"/>
  <Ending text="ino" classes="N_cat:31 A_useful:4"/>
  <Ending text="oo" classes="N_cat:51 V_walk:18"/>
  <Ending text="po" classes="N_cat:13 V_walk:1"/>
  <Ending text="ro" classes="N_cat:39 A_useful:10 ADV:4"/>
  <Ending text="ero" classes="N_cat:23 N_hero:4 A_useful:3"/>
  <Ending text="so" classes="N_cat:30 ADV:7 A_useful:3"/>
  <Ending text="to" classes="N_cat:54 ADV:15 A_useful:5 N_hero:4"/>
  <Ending text="ato" classes="N_cat:17 A_useful:12 ADV:12 N_hero:2"/>
  <Ending text="tto" classes="N_cat:27 A_useful:5 ADV:4 V_pass:2"/>
  <Ending text="zo" classes="N_cat:19 A_useful:3 N_hero:1 ADV:1"/>
  <Ending text="p" classes="N_cat:9 V_walk:2 V_stop:1 A_useful:1 ADV:1 A_tall:1 A_big:1"/>
  <Ending text="ap" classes="N_cat:55 V_stop:24 V_walk:11"/>
  <Ending text="cap" classes="N_cat:22 V_stop:5"/>
  <Ending text="rap" classes="N_cat:22 V_stop:19"/>
  <Ending text="ep" classes="N_cat:24 V_stop:11 A_useful:2"/>
  <Ending text="eep" classes="V_walk:21 N_cat:16 A_useful:4 ADV:2 A_tall:2"/>
  <Ending text="ip" classes="N_cat:46 V_stop:37 A_useful:4"/>
  <Ending text="ship" classes="N_cat:112"/>
  <Ending text="nship" classes="N_cat:88"/>
  <Ending text="rship" classes="N_cat:150"/>
  <Ending text="lp" classes="N_cat:12 V_walk:7"/>
  <Ending text="mp" classes="N_cat:22 V_walk:13 A_useful:3"/>
  <Ending text="amp" classes="N_cat:37 V_walk:21"/>
  <Ending text="ump" classes="N_cat:22 V_walk:21"/>
  <Ending text="op" classes="N_cat:39 V_stop:12 A_useful:6 ADV:3"/>
  <Ending text="hop" classes="N_cat:31 V_stop:4"/>
  <Ending text="lop" classes="N_cat:19 V_walk:15 V_stop:5"/>
  <Ending text="oop" classes="V_walk:14 N_cat:14"/>
  <Ending text="rop" classes="N_cat:18 V_stop:8"/>
  <Ending text="rp" classes="N_cat:10 V_walk:4"/>
  <Ending text="arp" classes="N_cat:37 V_walk:6 A_useful:2"/>
  <Ending text="sp" classes="N_cat:12 V_walk:11 A_useful:1 ADV:1"/>
  <Ending text="up" classes="N_cat:81 V_walk:11 V_stop:5"/>
  <Ending text="q" classes="N_cat:2"/>
  <Ending text="r" classes="N_cat:9 A_useful:1 V_stop:1 V_walk:1 ADV:1 A_tall:1"/>
  <Ending text="ar" classes="N_cat:140 A_useful:27 V_stop:9 V_walk:9"/>
  <Ending text="bar" classes="N_cat:20 A_useful:11 V_stop:3"/>
  <Ending text="car" classes="N_cat:27"/>
  <Ending text="ear" classes="N_cat:38 A_useful:36 V_walk:26"/>
  <Ending text="lar" classes="A_useful:39 N_cat:13"/>
  <Ending text="llar" classes="A_useful:30 N_cat:10 V_walk:3"/>
  <Ending text="olar" classes="A_useful:42 N_cat:7"/>
  <Ending text="ular" classes="A_useful:157 N_cat:12"/>
  <Ending text="cular" classes="A_useful:171 N_cat:12"/>
  <Ending text="nar" classes="A_useful:28 N_cat:10"/>
  <Ending text="tar" classes="N_cat:26 V_stop:2"/>
  <Ending text="er" classes="N_cat:41 V_walk:5"/>
  <Ending text="ber" classes="N_cat:32 A_useful:5 V_walk:3"/>
  <Ending text="bber" classes="N_cat:45 V_walk:9"/>
  <Ending text="mber" classes="N_cat:32 V_walk:21 A_useful:3"/>
  <Ending text="cer" classes="N_cat:65"/>
  <Ending text="ncer" classes="N_cat:46"/>
  <Ending text="der" classes="N_cat:81 V_walk:6"/>
  <Ending text="ader" classes="N_cat:60"/>
  <Ending text="ider" classes="N_cat:38 V_walk:7"/>
  <Ending text="lder" classes="N_cat:74 V_walk:11"/>
  <Ending text="nder" classes="N_cat:153 V_walk:33 A_useful:8"/>
  <Ending text="rder" classes="N_cat:36 V_walk:5"/>
  <Ending text="eer" classes="N_cat:67 V_walk:27"/>
  <Ending text="fer" classes="N_cat:63 V_stop:13 V_walk:10"/>
  <Ending text="ger" classes="N_cat:73"/>
  <Ending text="ager" classes="N_cat:50 A_useful:6 V_walk:3"/>
  <Ending text="gger" classes="N_cat:61 V_walk:9"/>
  <Ending text="nger" classes="N_cat:100 V_walk:9"/>
  <Ending text="cher" classes="N_cat:117"/>
  <Ending text="apher" classes="N_cat:89"/>
  <Ending text="sher" classes="N_cat:80 A_useful:4"/>
  <Ending text="ther" classes="N_cat:54 V_walk:24 ADV:13"/>
  <Ending text="ier" classes="N_cat:164"/>
  <Ending text="ifier" classes="N_cat:64"/>
  <Ending text="ker" classes="N_cat:79"/>
  <Ending text="aker" classes="N_cat:45"/>
  <Ending text="maker" classes="N_cat:73"/>
  <Ending text="cker" classes="N_cat:120 V_walk:11"/>
  <Ending text="nker" classes="N_cat:49 V_walk:7"/>
  <Ending text="rker" classes="N_cat:50"/>
  <Ending text="ler" classes="N_cat:253"/>
  <Ending text="bler" classes="N_cat:48"/>
  <Ending text="dler" classes="N_cat:46"/>
  <Ending text="iler" classes="N_cat:50"/>
  <Ending text="ller" classes="N_cat:141"/>
  <Ending text="mer" classes="N_cat:139"/>
  <Ending text="mmer" classes="N_cat:51 V_walk:10"/>
  <Ending text="ner" classes="N_cat:96"/>
  <Ending text="ener" classes="N_cat:60"/>
  <Ending text="iner" classes="N_cat:78"/>
  <Ending text="nner" classes="N_cat:41 A_useful:2"/>
  <Ending text="oner" classes="N_cat:81"/>
  <Ending text="oer" classes="N_cat:42"/>
  <Ending text="per" classes="N_cat:166 V_walk:24"/>
  <Ending text="pper" classes="N_cat:89 V_walk:10"/>
  <Ending text="rer" classes="N_cat:53"/>
  <Ending text="arer" classes="N_cat:47"/>
  <Ending text="erer" classes="N_cat:154"/>
  <Ending text="urer" classes="N_cat:54"/>
  <Ending text="ser" classes="N_cat:115"/>
  <Ending text="iser" classes="N_cat:220"/>
  <Ending text="sser" classes="N_cat:43"/>
  <Ending text="ter" classes="N_cat:250 V_walk:20"/>
  <Ending text="ater" classes="N_cat:119 A_useful:6 V_walk:6"/>
  <Ending text="meter" classes="N_cat:307"/>
  <Ending text="iter" classes="N_cat:75"/>
  <Ending text="nter" classes="N_cat:115 V_walk:18"/>
  <Ending text="rter" classes="N_cat:59 V_walk:9"/>
  <Ending text="ster" classes="N_cat:126 V_walk:20"/>
  <Ending text="aster" classes="N_cat:95 V_walk:6"/>
  <Ending text="ister" classes="N_cat:51 V_walk:11"/>
  <Ending text="tter" classes="N_cat:144 V_walk:45"/>
  <Ending text="uer" classes="N_cat:27 V_walk:7"/>
  <Ending text="ver" classes="N_cat:45 ADV:11 V_walk:10 A_useful:5"/>
  <Ending text="aver" classes="N_cat:34 V_walk:7"/>
  <Ending text="iver" classes="N_cat:47 V_walk:6"/>
  <Ending text="over" classes="N_cat:52 A_useful:8 V_walk:7"/>
  <Ending text="wer" classes="N_cat:30 V_walk:2"/>
  <Ending text="ower" classes="N_cat:86 V_walk:19"/>
  <Ending text="yer" classes="N_cat:67"/>
  <Ending text="zer" classes="N_cat:39"/>
  <Ending text="izer" classes="N_cat:172"/>
  <Ending text="lizer" classes="N_cat:56"/>
  <Ending text="ir" classes="N_cat:55 V_stop:6 A_useful:4 V_walk:3"/>
  <Ending text="air" classes="N_cat:32 V_walk:11 A_useful:4 ADV:2"/>
  <Ending text="or" classes="N_cat:134 V_walk:36 A_useful:16"/>
  <Ending text="dor" classes="N_cat:29"/>
  <Ending text="lor" classes="N_cat:32 V_walk:7 A_useful:6"/>
  <Ending text="nor" classes="N_cat:31 V_walk:4"/>
  <Ending text="sor" classes="N_cat:31 V_walk:7"/>
  <Ending text="ssor" classes="N_cat:39 A_useful:3"/>
  <Ending text="tor" classes="N_cat:182 A_useful:12"/>
  <Ending text="ator" classes="N_cat:228"/>
  <Ending text="lator" classes="N_cat:76"/>
  <Ending text="nator" classes="N_cat:58"/>
  <Ending text="rator" classes="N_cat:99"/>
  <Ending text="ctor" classes="N_cat:112"/>
  <Ending text="rr" classes="N_cat:10 V_walk:10 ADV:1"/>
  <Ending text="ur" classes="N_cat:53 V_stop:10 V_walk:3"/>
  <Ending text="eur" classes="N_cat:46"/>
  <Ending text="our" classes="N_cat:57 V_walk:38 A_useful:12"/>
  <Ending text="s" classes="ADV:24 A_useful:13 N_box:1 N_crisis:1 V_pass:1 N_sheep:1 N_stimulus:1 A_tall:1 V_stop:1"/>
  <Ending text="as" classes="N_box:38 ADV:3 A_useful:2"/>
  <Ending text="ics" classes="N_sheep:62"/>
  <Ending text="mics" classes="N_sheep:45"/>
  <Ending text="nics" classes="N_sheep:52"/>
  <Ending text="tics" classes="N_sheep:132"/>
  <Ending text="rds" classes="ADV:30"/>
  <Ending text="es" classes="ADV:13 N_box:10 A_useful:3"/>
  <Ending text="is" classes="N_box:79 A_useful:7 ADV:6 N_sheep:5"/>
  <Ending text="sis" classes="N_crisis:70 N_box:4"/>
  <Ending text="asis" classes="N_crisis:72 N_box:4"/>
  <Ending text="esis" classes="N_crisis:97"/>
  <Ending text="nesis" classes="N_crisis:105"/>
  <Ending text="osis" classes="N_crisis:204"/>
  <Ending text="rosis" classes="N_crisis:66"/>
  <Ending text="tosis" classes="N_crisis:66"/>
  <Ending text="lysis" classes="N_crisis:71"/>
  <Ending text="itis" classes="N_box:54"/>
  <Ending text="xis" classes="N_crisis:31 N_box:18"/>
  <Ending text="ns" classes="ADV:10 A_useful:3 V_pass:2"/>
  <Ending text="os" classes="N_box:24 A_useful:3 ADV:2"/>
  <Ending text="ss" classes="V_pass:25 N_box:24"/>
  <Ending text="ass" classes="N_box:67 V_pass:26"/>
  <Ending text="ess" classes="N_box:34 V_pass:19"/>
  <Ending text="less" classes="A_useful:228"/>
  <Ending text="eless" classes="A_useful:146"/>
  <Ending text="nless" classes="A_useful:57"/>
  <Ending text="rless" classes="A_useful:87"/>
  <Ending text="tless" classes="A_useful:83"/>
  <Ending text="ness" classes="N_box:142"/>
  <Ending text="dness" classes="N_box:508"/>
  <Ending text="eness" classes="N_box:1459"/>
  <Ending text="gness" classes="N_box:167"/>
  <Ending text="hness" classes="N_box:167"/>
  <Ending text="iness" classes="N_box:719"/>
  <Ending text="lness" classes="N_box:458"/>
  <Ending text="nness" classes="N_box:66"/>
  <Ending text="rness" classes="N_box:55 V_pass:3"/>
  <Ending text="sness" classes="N_box:947"/>
  <Ending text="tness" classes="N_box:236"/>
  <Ending text="ress" classes="N_box:68 V_pass:40"/>
  <Ending text="tress" classes="N_box:57 V_pass:9"/>
  <Ending text="oss" classes="N_box:24 V_pass:17 A_useful:6"/>
  <Ending text="us" classes="N_box:137"/>
  <Ending text="cus" classes="N_box:24 N_stimulus:9 V_pass:3"/>
  <Ending text="lus" classes="N_box:29 N_stimulus:5 A_useful:3 V_pass:2"/>
  <Ending text="nus" classes="N_box:29"/>
  <Ending text="ous" classes="A_useful:126"/>
  <Ending text="eous" classes="A_useful:120"/>
  <Ending text="ceous" classes="A_useful:171"/>
  <Ending text="gous" classes="A_useful:60"/>
  <Ending text="hous" classes="A_useful:68"/>
  <Ending text="ious" classes="A_useful:151"/>
  <Ending text="cious" classes="A_useful:107"/>
  <Ending text="rious" classes="A_useful:82"/>
  <Ending text="tious" classes="A_useful:86"/>
  <Ending text="lous" classes="A_useful:124"/>
  <Ending text="alous" classes="A_useful:65"/>
  <Ending text="ulous" classes="A_useful:75"/>
  <Ending text="mous" classes="A_useful:118"/>
  <Ending text="nous" classes="A_useful:94"/>
  <Ending text="enous" classes="A_useful:71"/>
  <Ending text="inous" classes="A_useful:122"/>
  <Ending text="rous" classes="A_useful:144"/>
  <Ending text="erous" classes="A_useful:254"/>
  <Ending text="orous" classes="A_useful:115"/>
  <Ending text="tous" classes="A_useful:76"/>
  <Ending text="atous" classes="A_useful:61"/>
  <Ending text="uous" classes="A_useful:86"/>
  <Ending text="rus" classes="N_box:48 A_useful:2"/>
  <Ending text="tus" classes="N_box:38"/>
  <Ending text="ys" classes="ADV:25 A_useful:3"/>
  <Ending text="t" classes="N_cat:23 A_useful:10 V_walk:5 ADV:1 V_stop:1 A_tall:1 N_sheep:1 N_foot:1 A_big:1"/>
  <Ending text="at" classes="N_cat:94 V_stop:24 A_useful:8"/>
  <Ending text="eat" classes="N_cat:50 V_walk:27 A_useful:5"/>
  <Ending text="oat" classes="N_cat:76 V_walk:15"/>
  <Ending text="rat" classes="N_cat:34 V_stop:2"/>
  <Ending text="tat" classes="N_cat:34 V_walk:2"/>
  <Ending text="ct" classes="A_useful:13 N_cat:11 V_walk:3 A_tall:2"/>
  <Ending text="act" classes="V_walk:34 N_cat:26 A_useful:8"/>
  <Ending text="ect" classes="V_walk:88 N_cat:35 A_useful:30"/>
  <Ending text="ict" classes="V_walk:22 N_cat:14 A_useful:6"/>
  <Ending text="uct" classes="V_walk:25 N_cat:17"/>
  <Ending text="et" classes="N_cat:155 V_walk:24 V_stop:18 A_useful:12"/>
  <Ending text="eet" classes="N_cat:28 V_walk:7 A_useful:6"/>
  <Ending text="ket" classes="N_cat:26 V_walk:5 A_useful:2"/>
  <Ending text="cket" classes="N_cat:30 V_walk:12"/>
  <Ending text="let" classes="N_cat:168 V_walk:9"/>
  <Ending text="net" classes="N_cat:65 V_walk:4 A_useful:3"/>
  <Ending text="ret" classes="N_cat:46 V_walk:11"/>
  <Ending text="set" classes="N_cat:32 V_stop:10 A_useful:8 V_walk:6"/>
  <Ending text="ft" classes="N_cat:29 A_useful:10 V_walk:8 ADV:5"/>
  <Ending text="raft" classes="N_cat:40 V_walk:11"/>
  <Ending text="ift" classes="N_cat:28 V_walk:12"/>
  <Ending text="ht" classes="N_cat:11 V_walk:3 A_useful:2 ADV:1"/>
  <Ending text="ight" classes="N_cat:72 A_useful:27 V_walk:14 ADV:10"/>
  <Ending text="light" classes="N_cat:52 V_walk:14 A_useful:9"/>
  <Ending text="ught" classes="N_cat:19 A_useful:19 ADV:3 V_walk:3"/>
  <Ending text="it" classes="N_cat:123 V_walk:53 A_useful:32 V_stop:20"/>
  <Ending text="bit" classes="N_cat:25 V_walk:16"/>
  <Ending text="fit" classes="N_cat:12 V_stop:9 A_useful:4 V_walk:3"/>
  <Ending text="mit" classes="V_stop:20 N_cat:7 V_walk:4"/>
  <Ending text="uit" classes="N_cat:35 V_walk:9 V_stop:2"/>
  <Ending text="lt" classes="N_cat:18 V_walk:8 A_useful:2"/>
  <Ending text="elt" classes="N_cat:20 V_walk:7 A_useful:2"/>
  <Ending text="ilt" classes="N_cat:14 V_walk:13 A_useful:8"/>
  <Ending text="olt" classes="N_cat:26 V_walk:6"/>
  <Ending text="ult" classes="N_cat:24 V_walk:18 A_useful:11"/>
  <Ending text="ant" classes="N_cat:76 A_useful:70 V_walk:11"/>
  <Ending text="cant" classes="A_useful:23 N_cat:22 V_walk:5"/>
  <Ending text="dant" classes="A_useful:34 N_cat:19"/>
  <Ending text="iant" classes="A_useful:40 N_cat:19"/>
  <Ending text="lant" classes="N_cat:52 A_useful:45 V_walk:8"/>
  <Ending text="nant" classes="A_useful:52 N_cat:39"/>
  <Ending text="rant" classes="A_useful:68 N_cat:68"/>
  <Ending text="sant" classes="N_cat:22 A_useful:22"/>
  <Ending text="tant" classes="A_useful:69 N_cat:68"/>
  <Ending text="ent" classes="A_useful:63 N_cat:43 V_walk:25"/>
  <Ending text="cent" classes="A_useful:33 N_cat:8 V_walk:3"/>
  <Ending text="scent" classes="A_useful:103 N_cat:10"/>
  <Ending text="dent" classes="A_useful:69 N_cat:32"/>
  <Ending text="gent" classes="A_useful:61 N_cat:15"/>
  <Ending text="ient" classes="A_useful:89 N_cat:39"/>
  <Ending text="lent" classes="A_useful:88 N_cat:22"/>
  <Ending text="ment" classes="N_cat:212 V_walk:22"/>
  <Ending text="ement" classes="N_cat:326"/>
  <Ending text="hment" classes="N_cat:73"/>
  <Ending text="lment" classes="N_cat:56"/>
  <Ending text="nment" classes="N_cat:80"/>
  <Ending text="tment" classes="N_cat:85"/>
  <Ending text="rent" classes="A_useful:51 N_cat:27"/>
  <Ending text="tent" classes="A_useful:53 N_cat:18"/>
  <Ending text="uent" classes="A_useful:42 N_cat:17"/>
  <Ending text="int" classes="N_cat:66 V_walk:33"/>
  <Ending text="oint" classes="N_cat:26 V_walk:11 A_useful:5"/>
  <Ending text="ont" classes="N_cat:41 A_useful:8 V_walk:6"/>
  <Ending text="dont" classes="N_cat:30 A_useful:17"/>
  <Ending text="unt" classes="N_cat:40 V_walk:32 A_useful:4"/>
  <Ending text="ot" classes="N_cat:94 V_stop:21 V_walk:10"/>
  <Ending text="hot" classes="N_cat:22 A_useful:7"/>
  <Ending text="lot" classes="N_cat:35 V_stop:12 A_useful:6 V_walk:3"/>
  <Ending text="oot" classes="N_cat:65 V_walk:21 A_useful:5"/>
  <Ending text="pot" classes="N_cat:39 V_stop:4"/>
  <Ending text="pt" classes="V_walk:41 A_useful:32 N_cat:31"/>
  <Ending text="rt" classes="N_cat:32 V_walk:12 A_useful:4"/>
  <Ending text="art" classes="N_cat:50 V_walk:20 A_useful:10"/>
  <Ending text="ert" classes="V_walk:36 N_cat:35 A_useful:17"/>
  <Ending text="ort" classes="N_cat:23 V_walk:17 A_useful:4"/>
  <Ending text="port" classes="N_cat:38 V_walk:21"/>
  <Ending text="wort" classes="N_cat:65"/>
  <Ending text="st" classes="N_cat:17 ADV:7 A_useful:3"/>
  <Ending text="ast" classes="N_cat:62 V_walk:25 A_useful:19 ADV:5"/>
  <Ending text="cast" classes="N_cat:23 V_walk:15 A_useful:9"/>
  <Ending text="last" classes="N_cat:70 V_walk:7"/>
  <Ending text="est" classes="N_cat:83 V_walk:58 A_useful:23 ADV:9"/>
  <Ending text="ist" classes="N_cat:157 A_useful:27 V_walk:23"/>
  <Ending text="cist" classes="N_cat:65 A_useful:11"/>
  <Ending text="dist" classes="N_cat:37 A_useful:5"/>
  <Ending text="ogist" classes="N_cat:255"/>
  <Ending text="hist" classes="N_cat:61 A_useful:6"/>
  <Ending text="list" classes="N_cat:70 A_useful:8 V_walk:6"/>
  <Ending text="alist" classes="N_cat:190 A_useful:56"/>
  <Ending text="mist" classes="N_cat:78 A_useful:6"/>
  <Ending text="nist" classes="N_cat:80 A_useful:18"/>
  <Ending text="onist" classes="N_cat:181 A_useful:45"/>
  <Ending text="pist" classes="N_cat:53"/>
  <Ending text="rist" classes="N_cat:139 A_useful:19"/>
  <Ending text="tist" classes="N_cat:109 A_useful:13"/>
  <Ending text="ost" classes="A_useful:35 N_cat:34 V_walk:14 ADV:7"/>
  <Ending text="ust" classes="N_cat:31 V_walk:30 A_useful:7"/>
  <Ending text="yst" classes="N_cat:27"/>
  <Ending text="tt" classes="N_cat:32 V_walk:8 A_useful:2"/>
  <Ending text="ut" classes="N_cat:84 V_stop:23 A_useful:13"/>
  <Ending text="out" classes="N_cat:86 A_useful:11 V_walk:10 ADV:7"/>
  <Ending text="u" classes="N_cat:91 A_useful:5 V_walk:2"/>
  <Ending text="au" classes="N_cat:27"/>
  <Ending text="ou" classes="N_cat:19 A_useful:1 V_walk:1"/>
  <Ending text="v" classes="N_cat:11"/>
  <Ending text="w" classes="V_walk:1 N_cat:1 A_useful:1 ADV:1 A_tall:1"/>
  <Ending text="aw" classes="N_cat:75 V_walk:36"/>
  <Ending text="ew" classes="N_cat:49 V_walk:39"/>
  <Ending text="ow" classes="N_cat:57 V_walk:40 ADV:9"/>
  <Ending text="low" classes="N_cat:28 V_walk:16 A_useful:5 ADV:3"/>
  <Ending text="llow" classes="N_cat:21 V_walk:19 A_useful:6 A_tall:3"/>
  <Ending text="row" classes="N_cat:33 V_walk:21 A_useful:5"/>
  <Ending text="x" classes="N_box:19 V_pass:2 A_useful:1 A_tall:1"/>
  <Ending text="ax" classes="N_box:45 V_pass:16"/>
  <Ending text="ex" classes="N_box:23 V_pass:9 A_useful:4"/>
  <Ending text="lex" classes="A_useful:13 N_box:11 V_pass:5"/>
  <Ending text="ix" classes="N_box:27 V_pass:20 A_useful:4"/>
  <Ending text="ox" classes="N_box:14 A_useful:9 V_pass:5"/>
  <Ending text="box" classes="N_box:47 V_pass:4"/>
  <Ending text="ux" classes="N_box:11 V_pass:3"/>
  <Ending text="y" classes="ADV:3 N_city:3 A_happy:3 N_cat:1 A_useful:1 V_try:1 V_walk:1"/>
  <Ending text="ay" classes="N_cat:39 V_walk:21 ADV:4"/>
  <Ending text="day" classes="N_cat:19 A_useful:7 ADV:3"/>
  <Ending text="lay" classes="N_cat:34 V_walk:20"/>
  <Ending text="ray" classes="N_cat:24 V_walk:20 A_useful:2"/>
  <Ending text="way" classes="N_cat:105 A_useful:14 ADV:7"/>
  <Ending text="by" classes="N_city:23 A_useful:3 ADV:3 A_happy:2"/>
  <Ending text="bby" classes="A_happy:21 N_city:10 A_useful:6 V_try:2"/>
  <Ending text="cy" classes="N_city:38 A_happy:10 A_useful:6"/>
  <Ending text="acy" classes="N_city:52"/>
  <Ending text="racy" classes="N_city:60"/>
  <Ending text="ancy" classes="N_city:139"/>
  <Ending text="ency" classes="N_city:221"/>
  <Ending text="dy" classes="N_city:20 A_happy:20 A_useful:17 V_try:5"/>
  <Ending text="ady" classes="N_city:9 A_happy:8 A_useful:7 V_try:4 ADV:2"/>
  <Ending text="ddy" classes="N_city:25 A_happy:7 V_try:4 A_useful:3"/>
  <Ending text="idy" classes="N_city:23 A_useful:2 A_happy:2 V_try:2"/>
  <Ending text="ndy" classes="N_city:14 A_happy:7 A_useful:4 V_try:4"/>
  <Ending text="ody" classes="N_city:32 V_try:7 A_happy:5 A_useful:3"/>
  <Ending text="ey" classes="N_cat:67 A_useful:24 V_walk:13"/>
  <Ending text="key" classes="N_cat:26 V_walk:5 A_useful:4"/>
  <Ending text="ley" classes="N_cat:31 A_useful:5 V_walk:2"/>
  <Ending text="ney" classes="N_cat:24 A_useful:12 V_walk:7"/>
  <Ending text="fy" classes="V_try:16 A_happy:16 A_useful:7 N_city:5"/>
  <Ending text="ify" classes="V_try:164"/>
  <Ending text="gy" classes="N_city:74 A_happy:35 A_useful:7"/>
  <Ending text="ggy" classes="A_happy:26 N_city:12 A_useful:10"/>
  <Ending text="ology" classes="N_city:364"/>
  <Ending text="chy" classes="N_city:49 A_happy:35 A_useful:16"/>
  <Ending text="phy" classes="N_city:43 V_try:2"/>
  <Ending text="raphy" classes="N_city:214"/>
  <Ending text="shy" classes="A_happy:19 A_useful:8 N_city:3"/>
  <Ending text="thy" classes="A_happy:21 A_useful:13 N_city:11"/>
  <Ending text="athy" classes="N_city:42 A_happy:3"/>
  <Ending text="ky" classes="A_happy:50 N_city:34 A_useful:22"/>
  <Ending text="cky" classes="A_happy:27 A_useful:15 N_city:8"/>
  <Ending text="nky" classes="A_happy:17 N_city:10 A_useful:3"/>
  <Ending text="ly" classes="ADV:85 N_city:35 A_useful:15 A_happy:10"/>
  <Ending text="aly" classes="N_city:32 A_happy:4 A_useful:3"/>
  <Ending text="bly" classes="ADV:26 A_happy:7 N_city:6 A_useful:6"/>
  <Ending text="ably" classes="ADV:340"/>
  <Ending text="nably" classes="ADV:60"/>
  <Ending text="rably" classes="ADV:97"/>
  <Ending text="tably" classes="ADV:124"/>
  <Ending text="ibly" classes="ADV:84"/>
  <Ending text="sibly" classes="ADV:61"/>
  <Ending text="dly" classes="ADV:55 A_happy:11 A_useful:8"/>
  <Ending text="edly" classes="ADV:220"/>
  <Ending text="dedly" classes="ADV:68"/>
  <Ending text="tedly" classes="ADV:185"/>
  <Ending text="idly" classes="ADV:85"/>
  <Ending text="rdly" classes="ADV:32 A_useful:8 A_happy:4"/>
  <Ending text="ely" classes="ADV:107 A_useful:8 A_happy:7"/>
  <Ending text="mely" classes="ADV:41 A_happy:5 N_city:2"/>
  <Ending text="nely" classes="ADV:57"/>
  <Ending text="rely" classes="ADV:46 A_useful:4"/>
  <Ending text="sely" classes="ADV:79"/>
  <Ending text="tely" classes="ADV:65 N_city:6"/>
  <Ending text="ately" classes="ADV:202"/>
  <Ending text="ively" classes="ADV:759"/>
  <Ending text="fly" classes="N_city:27 ADV:13"/>
  <Ending text="gly" classes="ADV:14 A_happy:11 A_useful:8"/>
  <Ending text="ingly" classes="ADV:1080"/>
  <Ending text="hly" classes="ADV:47 A_useful:7 A_happy:3"/>
  <Ending text="ishly" classes="ADV:152"/>
  <Ending text="ily" classes="ADV:234 A_useful:12"/>
  <Ending text="dily" classes="ADV:41"/>
  <Ending text="hily" classes="ADV:43 N_city:12"/>
  <Ending text="kily" classes="ADV:44"/>
  <Ending text="arily" classes="ADV:69"/>
  <Ending text="orily" classes="ADV:60"/>
  <Ending text="tily" classes="ADV:76"/>
  <Ending text="kly" classes="ADV:31 A_happy:10 A_useful:5 N_city:4"/>
  <Ending text="lly" classes="N_city:48 ADV:26 A_useful:17 A_happy:14 V_try:11"/>
  <Ending text="ally" classes="ADV:189"/>
  <Ending text="cally" classes="ADV:1813"/>
  <Ending text="ially" classes="ADV:302"/>
  <Ending text="nally" classes="ADV:286"/>
  <Ending text="rally" classes="ADV:138"/>
  <Ending text="tally" classes="ADV:143"/>
  <Ending text="ually" classes="ADV:87"/>
  <Ending text="fully" classes="ADV:236"/>
  <Ending text="nly" classes="ADV:71 A_useful:7 A_happy:6"/>
  <Ending text="anly" classes="ADV:27 A_useful:12 A_happy:3"/>
  <Ending text="ply" classes="ADV:23 V_try:15 N_city:7 A_happy:3"/>
  <Ending text="rly" classes="ADV:42 A_happy:16 A_useful:11 N_city:3"/>
  <Ending text="larly" classes="ADV:82 A_useful:4"/>
  <Ending text="erly" classes="ADV:64 A_useful:35 N_city:9 A_happy:7"/>
  <Ending text="essly" classes="ADV:156"/>
  <Ending text="ously" classes="ADV:964"/>
  <Ending text="tly" classes="ADV:160 A_useful:8"/>
  <Ending text="antly" classes="ADV:188"/>
  <Ending text="ently" classes="ADV:370"/>
  <Ending text="stly" classes="ADV:30 A_happy:7 A_useful:7"/>
  <Ending text="my" classes="N_city:35 A_happy:16 A_useful:5"/>
  <Ending text="amy" classes="N_city:33 A_happy:9 A_useful:2"/>
  <Ending text="mmy" classes="N_city:21 A_happy:8 V_try:5 A_useful:3"/>
  <Ending text="omy" classes="N_city:68 A_happy:3 A_useful:3"/>
  <Ending text="ctomy" classes="N_city:83"/>
  <Ending text="otomy" classes="N_city:89"/>
  <Ending text="ny" classes="N_city:36 A_happy:14 A_useful:6"/>
  <Ending text="eny" classes="N_city:37 A_happy:4"/>
  <Ending text="iny" classes="N_city:19 A_happy:10 A_useful:6"/>
  <Ending text="nny" classes="N_city:40 A_useful:18 A_happy:11 V_try:3"/>
  <Ending text="ony" classes="N_city:83 A_useful:14 A_happy:7"/>
  <Ending text="oy" classes="N_cat:27 V_walk:19"/>
  <Ending text="boy" classes="N_cat:39"/>
  <Ending text="py" classes="A_happy:27 N_city:25 A_useful:12 V_try:7"/>
  <Ending text="apy" classes="N_city:37 A_happy:2"/>
  <Ending text="opy" classes="N_city:29 A_happy:5 V_try:3 A_useful:2"/>
  <Ending text="scopy" classes="N_city:72"/>
  <Ending text="ppy" classes="A_happy:23 N_city:12 A_useful:8"/>
  <Ending text="ry" classes="N_city:62 A_happy:11 V_try:10 A_useful:8"/>
  <Ending text="ary" classes="N_city:71 A_useful:61 A_happy:8"/>
  <Ending text="iary" classes="A_useful:31 N_city:30"/>
  <Ending text="lary" classes="A_useful:57 N_city:20"/>
  <Ending text="nary" classes="A_useful:51 N_city:36"/>
  <Ending text="onary" classes="A_useful:115 N_city:31"/>
  <Ending text="tary" classes="A_useful:47 N_city:29"/>
  <Ending text="ntary" classes="A_useful:55 N_city:9"/>
  <Ending text="dry" classes="N_city:21 A_useful:5 V_try:4"/>
  <Ending text="ery" classes="N_city:202 A_useful:52"/>
  <Ending text="gery" classes="N_city:41 A_useful:3"/>
  <Ending text="tery" classes="N_city:41 A_useful:12"/>
  <Ending text="ory" classes="N_city:27 A_useful:5 V_try:2 A_happy:2"/>
  <Ending text="sory" classes="A_useful:39 N_city:5"/>
  <Ending text="tory" classes="A_useful:82 N_city:45"/>
  <Ending text="atory" classes="A_useful:309 N_city:34"/>
  <Ending text="rry" classes="N_city:29 V_try:19 A_happy:9 A_useful:4"/>
  <Ending text="berry" classes="N_city:65"/>
  <Ending text="try" classes="N_city:78 A_useful:7"/>
  <Ending text="metry" classes="N_city:145"/>
  <Ending text="stry" classes="N_city:42"/>
  <Ending text="ury" classes="N_city:22 A_useful:9 V_try:2"/>
  <Ending text="sy" classes="N_city:63 A_happy:36 A_useful:21 V_try:7"/>
  <Ending text="ssy" classes="A_happy:15 A_useful:11 N_city:8"/>
  <Ending text="ty" classes="A_happy:34 N_city:24 A_useful:19"/>
  <Ending text="ety" classes="N_city:45 A_useful:13 A_happy:3"/>
  <Ending text="ity" classes="N_city:196"/>
  <Ending text="city" classes="N_city:46"/>
  <Ending text="icity" classes="N_city:140"/>
  <Ending text="idity" classes="N_city:71"/>
  <Ending text="ality" classes="N_city:336"/>
  <Ending text="ility" classes="N_city:873"/>
  <Ending text="nity" classes="N_city:95"/>
  <Ending text="rity" classes="N_city:55"/>
  <Ending text="arity" classes="N_city:88"/>
  <Ending text="osity" classes="N_city:108"/>
  <Ending text="ivity" classes="N_city:102"/>
  <Ending text="lty" classes="N_city:31 A_happy:8 A_useful:6"/>
  <Ending text="nty" classes="N_city:24 A_useful:12 A_happy:7 V_try:3 ADV:2"/>
  <Ending text="rty" classes="N_city:18 A_useful:11 A_happy:7 V_try:2"/>
  <Ending text="sty" classes="A_happy:12 N_city:11 A_useful:6 V_try:2"/>
  <Ending text="asty" classes="N_city:40 A_happy:6 A_useful:3"/>
  <Ending text="tty" classes="A_happy:25 N_city:19 A_useful:9"/>
  <Ending text="uy" classes="N_cat:7 V_walk:5 N_city:5 A_happy:1 ADV:1"/>
  <Ending text="vy" classes="N_city:25 V_try:11 A_useful:5 A_happy:4"/>
  <Ending text="wy" classes="A_happy:14 A_useful:10 N_city:1"/>
  <Ending text="xy" classes="N_city:41 A_useful:9 A_happy:4"/>
  <Ending text="zy" classes="A_happy:25 N_city:7 A_useful:5 V_try:4"/>
  <Ending text="z" classes="N_box:10 N_quiz:2 A_useful:1 ADV:1 V_pass:1"/>
  <Ending text="tz" classes="N_box:9 V_pass:4 A_useful:1"/>
  <Ending text="zz" classes="N_box:15 V_pass:7 A_useful:2 ADV:1"/>
  <Ending text="é" classes="N_cat:48 A_useful:36"/>
  <Ending text="sé" classes="A_useful:8 N_cat:7"/>
  <Ending text="té" classes="N_cat:12 A_useful:2"/>
</Endings>
