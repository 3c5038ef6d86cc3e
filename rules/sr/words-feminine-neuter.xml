<?xml version="1.0" encoding="UTF-8"?>
<!-- Feminine and neuter nouns whose class or animacy an ending does not tell. The lists are model-labelled. -->
<Words version="1">
  <Group class="N704">
    aktivnost bolest čađ čast čeljust četvrt ćud delatnost dob dobit dužnost glad ispovest javnost jednakost
    jesen kap kob korist kost krv laž ličnost ljubav mast milost mladost moć mogućnost narav nečist nemoć nit
    noć obavest obitelj oblast odgovornost opasnost pamet peć pomoć ponoć povest pripovest propast radost raž
    reč riječ sablast savest slast smrt sposobnost srž starost strast stvar svest umetnost vest vijest vlast
    vrednost zapovest zavist žuč
  </Group>
  <Group class="N_cev">
    avet buđ cev cijev divljač golet hrid ispoved kupelj os paprat perad pripoved propoved pustoš skrb sluz
    stud tvar varoš zapoved zob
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
    bermude boginje diple dvojnice farmerke finansije gaće grablje gusle helanke jasle lestve makaze mekinje
    merdevine naočare novine orgulje ospice pantalone poklade pomije sanke saonice terazije toplice zadušnice
    zauške
  </Group>
  <Group class="N601" markers="Hum">
    baba balerina beba dadilja dama gospođa junakinja kuma maćeha mama nevesta osoba pralja prelja princeza
    snaja stjuardesa strina svekrva švalja tašta tkalja udova ujna žena
  </Group>
  <Group class="N601" markers="Zool">
    ajkula ameba antilopa bakterija buba bubamara buha buva čaplja dagnja foka gazela glista gorila haringa
    hijena jegulja jesetra kamila kobila kobra kornjača koza krava kuja kuna lama lasta mazga meduza muha muva
    osa ostriga panda pantera pčela ptica puma riba roda sardela sardina sipa skuša sova srna stonoga svinja
    svraka ševa štuka tuna vidra vrana zeba zebra zmija žaba žirafa životinja žuna
  </Group>
  <Group class="N603" markers="Hum">ćerka sestra tetka</Group>
  <Group class="N603" markers="Zool">ćurka guska kokoška mačka ovca pastrmka patka školjka</Group>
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
  <Group class="N_banka">banka daska kruška marka maska olovka puška</Group>
  <Group class="N_zemlja">
    bačva basna breskva bukva crkva česma igra igračka iskra kocka lokva metla pesma pjesma rotkva sablja
    smokva tačka tikva trešnja višnja voćka zemlja
  </Group>
  <Group class="N_zbirka">
    beleška biljka bitka brojka freska greška jedinka maska nabavka opravka ostavka podrška popravka postavka
    pošiljka prepiska pretpostavka slamka spletka stavka stranka svetiljka trka vojska zbirka
  </Group>
  <Group class="N660">
    banda berba berza bomba borba čorba farma firma forma funta gradnja izložba karta kazna komanda komponenta
    konstanta konzerva krpa lampa legenda lopta milijarda molba molitva naredba nijansa norma odredba optužba
    palma platforma potražnja potrošnja praksa pretnja primedba proizvodnja pumpa radnja reforma renta rezerva
    runda sekunda služba sonda sumnja svadba šansa šerpa šetnja šifra šunka tajna taksa torba torta tužba
    uniforma uredba varijanta vežba vožnja žalba žetva žrtva
  </Group>
  <!-- Nouns that end like adjectives, and the commonest others. -->
  <Group class="N600">
    akcija analiza armija arterija banana baza boja brana brava breza brzina celina cena cesta čaša ćelija
    daljina dinja disciplina doktrina dolina domovina država dubina dužina ekipa energija faza figura funkcija
    glava godina gora građevina grana grupa guma hrana imovina industrija istina izjava jagoda jama jela
    kabina kafa kamata kapa kaša kiselina kiša klasa klima količina kolona komisija komora kora kosa koža
    kruna kuća kuhinja kula kultura kupina kutija lepota liga linija lipa lira lista malina mapa masa masnoća
    mašina medicina mena mera mešavina metoda mreža nada nagrada naknada namena nedelja novina obala obrada
    obuća ocena odbrana odeća oprema opština organizacija osnova padina para pena peta pita planina plata
    ploča pobeda pojava pokrajina ponuda površina prašina priprema priroda prodaja promena provera rana rasa
    ravnina repa rupa rutina ruža salata scena sila sirena sirovina skupština slanina sloboda smena smesa soba
    sredina stena stopa strana struja struktura supa sveća šema širina škola šljiva šuma tabela tema teorija
    težina tkanina toplota topola trava trgovina turbina uprava ustanova vakcina veličina vena vera veština
    veza visina vlada voda vrlina vrsta zabrana zamena zarada zastava zaštita zgrada zima zona zvezda žica
    žlezda
  </Group>
  <Group class="N612">
    biblioteka fabrika istraga jabuka knjiga luka muzika nauka obuka odluka oznaka paprika podloga politika
    poruka potraga prilika pruga razlika reka slika snaga svrha tehnika traka uloga usluga vaga zadruga
  </Group>
  <Group class="N300">
    blago blato bojilo brašno brdo čelo čudo delo djelo glasilo gnezdo gorivo gradivo grlo gvožđe igralište
    jato jelo jezero koleno kolo korito krilo krzno kupatilo lepilo leto ložište ludilo maslo mastilo mazivo
    merilo meso mesto mjesto mleko mlijeko more načelo odelo ogledalo oružje osećanje ostrvo otkriće pecivo
    pero piće pitanje pivo polje poreklo povrće pozorište pravilo pravo predivo preduzeće proleće sazvežđe
    sedište selo seno sito slovo sočivo srce srebro središte stado stanje stopalo sunce svetlo štivo telo
    testo tijelo tkivo tržište učešće ulje ušće veće vino voće vozilo zdravlje zemljište zlato znanje zrno
    zvono žito
  </Group>
  <Group class="N300">lice</Group>
  <Group class="N_lice">biće</Group>
  <Group class="N330">
    bedro deblo dejstvo dobro društvo iskustvo jedro jezgro jutro ministarstvo okno pismo platno rebro sedlo
    sredstvo stablo staklo svojstvo uputstvo veslo vlakno zrnce
  </Group>
  <Group class="N_lisce">cveće cvijeće drveće granje kamenje lišće perje smeće snoplje trnje</Group>
  <Group class="N_oko">oko uho uvo</Group>
  <Group class="N_nebo">nebo</Group>
  <Group class="N_doba">doba</Group>
  <Group class="N_vece">veče</Group>
  <Group class="N_vrata">klešta kola leđa nedra nosila pluća prsa usta vrata</Group>
  <Group class="N_ime">breme ime nevreme pleme poluvreme prezime rame seme teme vime vreme</Group>
  <Group class="N_dugme">bure burence ćebe dugme đubre kube lonče parče sirće tane uže</Group>
  <Group class="N_tele" markers="Zool">
    goveče jagnje janje jare kuče lane mače mladunče pače pile prase štene tele ždrebe živinče
  </Group>
  <Group class="N_tele" markers="Hum">dete devojče dijete momče novorođenče odojče siroče unuče</Group>
  <Group class="N_jaje">jaje</Group>
  <Group class="N_drvo">drvo</Group>
</Words>
