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
    avet buđ cev cijev čađ čeljad četvrt ćud divljač dobit gamad gnjilež golet hrid ispomoć ispoved jagnjad
    kob kostret kupelj mladež moć momčad nemoć nit os paprat peć perad pomoć ponoć prasad pripomoć pripoved
    propoved punomoć pustoš raskoš raž samopomoć siročad skrb sluz srž stud svemoć telad tvar unučad varoš
    velemoć zapoved zob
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
    ajkula alpaka ameba anakonda antilopa ara bakterija barakuda beluga boa buba bubamara bubašvaba buha buva
    čaplja činčila čiopa dagnja deva deverika divokoza filoksera foka gambuzija gazela glista gnjida gorila
    grinja hijena iguana jegulja kamila kečiga koala kobila kornjača košuta koza krava kreja krmača kuja kuna
    lama ljama manta mazga meduza moruna mrena muha mula muva orada orka osa ostriga palamida panda pantera
    pantljičara papiga pčela pirana pirga ptica puma raža riba roda sardela sardina sipa skuša sova srna
    stonoga surikata svinja svraka ševa škorpija šljuka štuka tarantula tuna ukljeva vodomara vrana zeba zmija
    žaba žirafa životinja žuna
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
    golubica grlica gusenica hobotnica jarebica krtica kukavica lasica lastavica lavica lisica mušica pijavica
    prepelica senica veverica vučica
  </Group>
  <Group class="N_deca" markers="Hum">braća deca djeca gospoda vlastela</Group>
  <Group class="N_ruka">noga ruka</Group>
  <Group class="N_banka">banka daska marka puška stranka trska</Group>
  <Group class="N_zemlja">crkva česma igla igra iskra metla pesma pjesma tačka točka zemlja</Group>
  <Group class="N_zbirka">
    bitka brojka freska jedinka opravka ostavka podrška popravka postavka pošiljka prepiska pretpostavka
    spletka stavka svetiljka vojska zbirka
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
    akcija anoda armija arterija boja brana brava brzina celina cesta crta čaša ćelija daljina dioda
    disciplina doktrina dolina domovina droga država dubina dužina ekipa energija faza figura glava godina
    gora građevina grana guma hrana ideja ikona imovina istina izjava jama joga kabina kamata kapa katoda
    kiselina kiša klima kolona komisija komora kora kosa koža kruna kuća kuhinja kula kultura kutija lepota
    liga linija lira masa masnoća mašina medicina mena mera mešavina metoda nada nagrada naknada namena
    nedelja novina obala obuća odeća omega oprema opština osnova padina para pena peta pijaca pila planina
    plata ploča pobeda pojava pokrajina pošta površina prašina priroda rana rasa ravnina rupa rutina sala
    scena sila sirena sirovina skala skupština slanina smena smesa soba sredina stena strana strela struja
    sveća šema širina škola šuma tajga taksa tema težina tkanina toga toplota turbina ustanova vakcina
    veličina vena vera veština veza visina vlada voda vrlina zarada zastava zgrada zima zona zvezda zvijezda
    žica žila žlezda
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
    analitika istraga luka muzika nauka obuka odluka podloga poruka potraga prilika pruga razlika reka slika
    snaga svrha tehnika traka trka uloga usluga vaga zadruga
  </Group>
  <Group class="N612" markers="p2">
    biblioteka datoteka dinamika fabrika isporuka kartoteka knjiga logika oznaka politika pretraga statistika
  </Group>
  <Group class="N612" markers="Bot">jabuka paprika</Group>
  <Group class="N300">
    bilo blago blato bojilo bojište brašno brdo crevo crijevo čelo čudo delo djelo dleto dno đubrivo glasilo
    gnezdo gnijezdo gorivo gradivo grlo grotlo gvožđe igralište jato jelo jezero koleno kolo kopito korito
    kormilo krdo krilo krzno kupatilo leglo lepilo leto lice ložište ludilo maslo mastilo mazivo merilo meso
    mesto mjesto mleko mlijeko more načelo naselje nepce odelo ogledalo ognjište olovo oružje osećanje ostrvo
    otkriće pecivo peraje pero piće pitanje pivo pleće pletivo pojilo polje poreklo povrće pozorište pravilo
    pravo predivo preduzeće proleće rešeto ruho sazvežđe sečivo sedište selo seno sito slovo sočivo srce
    srebro središte stado stanje stopalo sunce svetlo šilo štivo telo testo tijelo tkivo tlo tržište učešće
    ulje ušće veće vezivo vino voće vozilo vrelo vreteno zdravlje zemljište zlato znanje zrno zvono ždrelo
    železo željezo žito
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
    bokalče bure burence čanče čunče ćebe ćevapče ćilimče ćoše dugme dugmence đubre đule jastuče kazanče
    klupče kube lonče parče parčence prozorče sanduče sirće sokače šoljče tane tanjirče uže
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
    beleška bilješka greška kriška liska ljuska maska olovka pripovetka pritka rešetka sisaljka slamka šipka
    štipaljka zagonetka
  </Group>
  <Group class="N_kost">kost</Group>
  <Group class="N_macka" markers="Zool">ćurka guska kokoška mačka patka školjka</Group>
  <Group class="N_macka" markers="Hum">ćerka tetka</Group>
  <Group class="N_sekretarka" markers="Zool">
    haringa jesetra kobra larva lasta nimfa pastrmka pudla vidra zebra
  </Group>
  <Group class="N_slatko" weight="0.2">slatko</Group>
</Words>
