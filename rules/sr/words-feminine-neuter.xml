<?xml version="1.0" encoding="UTF-8"?>
<!-- Feminine and neuter nouns whose class or animacy an ending does not tell. The lists are model-labelled. -->
<Words version="1">
  <Group class="N704">
    aktivnost bjelokost blagovest budućnost čast čeljust delatnost dob dužnost glad ispovest javnost jednakost
    jesen kap korist krv laž ličnost ljubav masnost mast milost mladost mogućnost mudrost napast narav nečist
    nesvest noć obavest obavijest obest obitelj oblast odgovornost opasnost ovlast pakost pamet počast
    podsvest pošast povest povijest prednost pripadnost pripovest propast prošlost radost reč riječ sablast
    savest savjest slast smrt sposobnost starost strast stvar stvarnost svest svetlost svijest svjetlost
    tečnost učestalost umetnost vest vijest vlast zapovest zavisnost zavist žalost žuč
  </Group>
  <Group class="N704" markers="p2">bolest vrednost</Group>
  <Group class="N_cev">
    avet buđ cev cijev čađ čeljad četvrt ćud divljač dobit draž gamad gnjilež golet hrid ispomoć ispoved
    jagnjad kob kostret kupelj mladež moć momčad nemoć nit os paprat peć perad pomoć ponoć prasad pregršt
    pripomoć pripoved propoved punomoć pustoš raskoš raž samopomoć siročad skrb sluz srž stud svemoć telad
    tvar unučad varoš velemoć zapoved zob
  </Group>
  <Group class="N_cev" weight="0.2">bit rumen studen zelen</Group>
  <Group class="N_zver" markers="Zool">zver</Group>
  <Group class="N_kokos" markers="Zool">kokoš uš vaš</Group>
  <Group class="N_misao">misao pomisao zamisao</Group>
  <Group class="N_so">so</Group>
  <Group class="N_ravan">plesan ravan visoravan</Group>
  <Group class="N_grudi">grudi mošti</Group>
  <Group class="N_oci">oči uši</Group>
  <Group class="N_kci" markers="Hum">kći</Group>
  <Group class="N_mati" markers="Hum">mati</Group>
  <Group class="N624">
    bermude boginje čakšire dimije diple dvojnice farmerke finansije gaće grablje gusle helanke hlače jasle
    lazanje lestve ljestve makaze mekinje mengele merdevine naočale naočare novine orgulje ospice pantalone
    poklade pomije ralje sanke saonice škare špagete tantijeme terazije toplice trice vratnice zadušnice
    zauške
  </Group>
  <Group class="N601" markers="Hum">
    baba baka balerina beba boginja dadilja dama diva dojilja gospođa heroina jetrva junakinja kneginja kuma
    maćeha mama monahinja muza nevesta osoba pletilja porodilja pralja prelja primadona princeza robinja
    sluškinja snaha snaja stjuardesa strina svekrva švalja tašta tkalja udova ujna vezilja vila zaova žena
  </Group>
  <Group class="N601" markers="Zool">
    ajkula ala alpaka ameba anakonda antilopa ara aspida aždaja bakterija barakuda beluga boa buba bubamara
    bubašvaba buha buljina buva čaplja činčila čiopa dagnja deva deverika divokoza filoksera foka gambuzija
    gazela gira glista gnjida gorila grinja grmuša hijena iguana jegulja kamila kanja kečiga kirnja koala
    kobila kornjača košuta koza krastača krava kreja krmača kuja kuna lama lija ljama lunja manta mazga meduza
    moruna mrena muha mula murina muva orada orka osa ostriga palamida panda pantera pantljičara papiga pčela
    pirana pirga ptica puma raža riba roda sardela sardina sipa skuša sova srna stonoga surikata svinja svraka
    ševa škarpina škorpija šljuka štuka tabinja tarantula tuna uholaža ukljeva ušata vodomara vrana vuga zeba
    zmija zolja žaba žirafa životinja žuna
  </Group>
  <Group class="N603" markers="Hum">sestra</Group>
  <Group class="N603" markers="Zool">ovca</Group>
  <Group class="N_devojka" markers="Hum">devojka djevojka</Group>
  <Group class="N_majka" markers="Hum">majka</Group>
  <Group class="N_supruga" markers="Hum">supruga unuka</Group>
  <Group class="N651" markers="Hum">
    babica bolesnica carica čistačica devojčica domaćica drugarica glumica igračica kraljica nastavnica
    pevačica predsednica prijateljica prodavačica profesorica radnica saradnica službenica spisateljica
    trudnica učenica učiteljica udovica umetnica vaspitačica veštica voditeljica
  </Group>
  <Group class="N651" markers="Zool">
    bubica golubica grabljivica grlica gusenica gušterica hobotnica jarebica junica kozica krtica kukavica
    lasica lastavica lavica lisica medvedica mladica muharica mušica ovčica pčelica pijavica prepelica ptičica
    ribica rovčica sardinica senica sipica slonica stenica strnadica tekunica tigrica trakavica veverica
    voluharica vučica zečica zlatica žabica ždrebica
  </Group>
  <Group class="N_deca" markers="Hum">braća deca djeca gospoda vlastela</Group>
  <Group class="N_ruka">noga ruka</Group>
  <Group class="N_banka">banka daska marka puška stranka trska</Group>
  <Group class="N_zemlja">crkva česma igla igra iskra metla pesma pjesma tačka točka zemlja</Group>
  <Group class="N_zbirka">
    beleška bilješka bitka brojka freska jedinka opravka ostavka podrška popravka postavka pošiljka prepiska
    pretpostavka pripovetka spletka stavka svetiljka vojska zbirka
  </Group>
  <Group class="N_zbirka" markers="p2">nabavka</Group>
  <Group class="N660">
    alga aorta banda bašta berba berza bomba borba brazda cista farma firma forma funta garda gozba gradnja
    himna izložba jahta karma kasta kazna komanda komponenta konstanta konzerva kresta krpa lampa legenda
    lopta magma milijarda molba molitva naredba nijansa norma odredba oferta optužba palma platforma plazma
    porta potražnja potrošnja praksa pretnja primedba prizma proizvodnja pumpa radnja rampa reforma renta
    rezerva runda sekta sekunda sfinga služba sonda sorta sumnja svadba šansa šerpa šetnja štampa šunka tabla
    tajna torba tundra tužba uniforma uredba uzda varijanta veranda vežba vožnja vrpca žalba žetva žrtva
  </Group>
  <Group class="N660" markers="Food">čorba kifla krofna kugla pasta sarma šnicla štrudla torta</Group>
  <Group class="N660" markers="Bot">narandža pomorandža</Group>
  <Group class="N600">
    akcija anoda antena aparatura arena armatura armija arterija atmosfera bandera bluza boca boja brana brava
    brzina celina cesta cijena cipela crta čarapa čaša četina četvrtina činija ćelija daljina deoba dijagonala
    dijeta dioba dioda disciplina doktrina dolina domovina doza droga država dubina dužina džamija ekipa
    energija era faktura faza figura flaša flauta fraza frizura frula gama garnitura gitara glava glazura
    godina gora govedina građevina grana greda guma guščetina hala haljina higijena horizontala hrana ideja
    ikona imovina istina izjava jagnjetina jama joga junetina kabina kamata kamera kandidatura kapa kapela
    kapija katedrala katoda kesa kiselina kiša klima koliba kolona komisija komora kora kosa košulja kotlina
    koža kravata krivulja kruna kuća kuhinja kula kultura kupa kutija lavina lepota lešina liga limuzina
    linija lira literatura ljuštura lopata mana mandolina manjina manufaktura marama marina masa masnoća
    mašina medicina membrana mena mera mesečina mešavina metoda mina mjera nada nagrada naknada namena nedelja
    normala novina obala obuća odeća ograda omega opera oplata oprema opština osnova osobina osovina
    ostavština otadžbina ovčetina padina palata papuča para parabola pećina pelena pena peraja persona peta
    petina pijaca pila piletina piramida pjena planina plata ploča pobeda pojava pokrajina polovina pošta
    površina prašina priroda procedura pučina pukotina rana rasa ravnina ravnoteža rupa ruševina rutina sala
    scena sedmina sekira seoba sezona sfera sila sirena sirovina skala skupština slanina slavina slezina smena
    smesa smjena soba spirala sredina staja stena stepa stijena stotina strana strela struja sveća svetina
    svinjetina šansona šema širina škola šolja štala šubara šuma šupljina tajga taksa tekućina teletina tema
    temperatura tepsija testenina testera težina tišina tjestenina tkanina toga toplota trećina tribina truba
    turbina turpija tvrđava ustanova uzvišina vakcina većina veličina vena vera vertikala veština veza viola
    violina visina vitrina vjera vlada voda vrlina vrućina zadužbina zaostavština zapremina zarada zastava
    zgrada zidina zima zona zvezda zvijezda žica žila žlezda
  </Group>
  <Group class="N600" markers="p2">
    analiza arhitektura asocijacija baza cena distribucija dopuna dostava ekonomija eksplozija evidencija
    federacija funkcija grupa hijerarhija identifikacija industrija integracija isplata istorija izmena izrada
    kategorija klasa klasifikacija kolekcija količina kompresija kontrola konverzija lista mapa migracija
    mreža naplata obnova obrada ocena odbrana optimizacija organizacija podela pohrana ponuda povreda prerada
    primena priprema procena prodaja produkcija promena provera razmena redukcija registracija regulacija
    revizija selekcija serija sinteza sloboda stopa struktura tabela tehnologija teorija transformacija
    trgovina unija upala uplata upotreba uprava verifikacija vizuelizacija vrsta zabrana zamena zaštita
  </Group>
  <Group class="N600" markers="Food">
    baklava bombona čokolada kafa kaša kava limunada marmelada pašteta pita pogača proja rakija salama salata
    supa tava vegeta
  </Group>
  <Group class="N600" markers="Bot">
    aronija banana begonija boranija breza bundeva dalija detelina dinja dunja gljiva hrizantema iva jagoda
    jela jova kajsija kopriva kupina lala lipa loza magnolija mahovina malina mandarina maslina mimoza
    mirođija nana orhideja repa ruža soja šljiva tisa topola trava vanila vrba zova žalfija
  </Group>
  <Group class="N612">
    akustika analitika atletika azbuka botanika bruka buka dijagnostika dlaka ekonomika elektronika energetika
    estetika etika fizika fonetika genetika gimnastika grafika gramatika hronika informatika istraga kaciga
    karakteristika keramika klinika kozmetika kritika kuga kuka leksika lingvistika lirika luka matematika
    mehanika metodika motika muka muzika naslaga nauka nega nesloga njega obuka odlika odluka oporuka opruga
    optika plastika podloga poluga poruka potraga pouka preporuka prepreka prilika pritoka pruga publika
    razlika reka replika republika rijeka rubrika semantika simbolika sintetika slika sloga smreka snaga
    sprega stoka straga struka svrha šaka štaka taktika tehnika tematika traka trka tuga uloga usluga vaga
    vlaga zadruga zaloga zaprega zapreka zaseka zasluga
  </Group>
  <Group class="N612" markers="p2">
    biblioteka datoteka dinamika fabrika isporuka kartoteka knjiga logika oznaka politika pretraga statistika
  </Group>
  <Group class="N612" markers="Bot">jabuka paprika</Group>
  <Group class="N300">
    belilo besnilo bilo blago blato bledilo bojilo bojište brašno brdo brojilo cedilo crevo crijevo crnilo
    crvenilo čelo čudo delo dizalo djelo dleto dno đubrivo glasilo gnezdo gnijezdo gnojivo gorivo gradivo grlo
    grotlo gvožđe igralište jato jelo jezero kadilo kandilo koleno kolo kopito korito kormilo krdo krilo krzno
    kupatilo kvačilo leglo lepilo leto ležište lice ložište ludilo maslo mastilo mazivo merilo meso mesto
    mjesto mleko mlijeko more mrtvilo načelo naselje nepce odelo odijelo ogledalo ognjilo ognjište olovo opelo
    oružje osećanje ostrvo otkriće pecivo peraje pero piće pitanje pivo plavetnilo pleće pletivo počelo
    pojačalo pojilo polje pomagalo poreklo porijeklo povrće pozorište pravilo pravo predivo preduzeće proleće
    računalo raspelo rešeto ruho rumenilo sazvežđe sečivo sedište selo seno sito sivilo slepilo slovo sočivo
    srce srebro središte stado stanje stopalo strašilo sunce sušilo svetlo šetalište šilo štivo telo testo
    tijelo tkivo tlo tržište učešće učilo ulje ušće veće vezivo vino voće vozilo vratilo vrelo vreteno
    zdravlje zelenilo zemljište zlato znanje zrcalo zrno zvono ždrelo železo željezo žito
  </Group>
  <Group class="N_lice">biće</Group>
  <Group class="N330">
    bedro belance deblo dejstvo dobro društvo geslo gumno iskustvo jedro jezerce jezgro jutro koplje krilce
    ministarstvo ogledalce okno ostrvce pasmo pismo platno povesmo rebro sedlo srdašce sredstvo stablo
    stakalce staklo stegno sukno sunašce svojstvo svrdlo uputstvo vedro veslo vitlo vlakance vlakno zrnce
    zvonce žumance
  </Group>
  <Group class="N_lisce">cveće cvijeće drveće granje kamenje lišće perje smeće snoplje trnje</Group>
  <Group class="N_oko">oko uho uvo</Group>
  <Group class="N_nebo">nebo</Group>
  <Group class="N_doba">doba</Group>
  <Group class="N_vece">veče</Group>
  <Group class="N_vrata">klešta kliješta kola leđa nedra nosila pluća prsa usta vrata</Group>
  <Group class="N_ime">breme ime nevreme pleme poluvreme prezime rame seme teme vime vreme</Group>
  <Group class="N_dugme">
    bokalče bure burence čanče čokanjče čunče ćebe ćevapče ćilimče ćoše dugme dugmence đubre đule jastuče
    kazanče klupče koferče kube lonče ormanče parče parčence prozorče puce sanduče sirće sokače šoljče tane
    tanjirče uže zvonče
  </Group>
  <Group class="N_tele" markers="Zool">
    ćure goveče gušče jagnje jagnješce janje jare june kljuse kuče lane lisiče mače magare meče mladunče pače
    pile prase ptiče šilježe štene tele vuče ždrebe živinče
  </Group>
  <Group class="N_tele" markers="Hum">dete devojče dijete momče novorođenče odojče siroče unuče</Group>
  <Group class="N_jaje">jaje</Group>
  <Group class="N_drvo">drvo</Group>
  <Group class="N650" markers="Food">gibanica kobasica kockica štanglica</Group>
  <Group class="N_tacka" markers="Bot">breskva bukva rotkva smokva tikva trešnja višnja</Group>
  <Group class="N_tacka">
    alatka bačva basna čestitka četka igračka karta kocka kvačka lokva motka palačinka plećka ploška praćka
    prečka rublja ručka sablja šifra voćka značka
  </Group>
  <Group class="N_biljka" markers="Bot">biljka kruška</Group>
  <Group class="N_biljka">
    greška kriška liska ljuska maska olovka pritka rešetka sisaljka slamka šipka štipaljka zagonetka
  </Group>
  <Group class="N_kost">kost</Group>
  <Group class="N_macka" markers="Zool">ćurka guska kokoška mačka patka školjka</Group>
  <Group class="N_macka" markers="Hum">ćerka tetka</Group>
  <Group class="N_sekretarka" markers="Zool">
    babuška belouška bodorka bogomoljka crvenrepka čavka droplja gatalinka gugutka haringa jesetra kobra
    kvočka larva lasta lignja mamba nimfa pastrmka pliska pudla riđovka šarka vetruška vidra zebra zvečarka
  </Group>
  <Group class="N_slatko" weight="0.2">slatko</Group>
</Words>
