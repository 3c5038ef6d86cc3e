<?xml version="1.0" encoding="UTF-8"?>
<!-- Masculine nouns whose class or animacy an ending does not tell. The lists are model-labelled. -->
<Words version="1">
  <Group class="N2" markers="Hum">
    adept admiral advokat akademik akcionar akrobat akter aktivist akušer alkoholičar alpinist amater
    ambasador analitičar anarhist animator antikvar apostol apotekar aranžer arheolog arhiđakon arhiepiskop
    arhijerej arhimandrit arhivar asket astrolog astronaut astronom atentator auditor automehaničar autor
    avanturist avijatičar bačvar bandit bankar barjaktar barmen baron baštinik baštovan bednik beležnik berber
    besednik beskućnik bezbožnik bibliotekar biciklist bilježnik biograf biohemičar biolog birač biskup
    biznismen bloger bodibilder boem bogataš bogoslov bojovnik bokser bolesnik boljševik bolničar botaničar
    branitelj bratić bravar brigadir brodar broker brucoš buntovnik carinik cenzor ciglar cinik cinkaroš
    crkvenjak crtač cvećar čarobnjak časnik čelnik četnik činovnik čipkar čistač čitatelj čoban čudak čudotvor
    davljenik dečak dekan dekorater delatnik delegat demagog demokrat demon deoničar derviš desetar desničar
    despot detektiv dever dezerter dijabetičar dijagnostičar diktator diler dimničar dispečer dizajner dječak
    djelatnik dobitnik dobrotvor doktor doktorand domaćin domar donator dopisnik doseljenik dostavljač doušnik
    dramatičar dramaturg drugar dubler duhovnik dužnik dvojnik dželat džentlmen džeparoš džokej džudist đak
    đakon đavolčić đubretar ekolog ekonom ekonomist električar elektroničar emir episkop esejist estetičar
    evnuh fakir falsifikator fanatik faraon farbar farmaceut farmer feldmaršal feudalist filantrop filatelist
    filozof finalist finansijer fizičar fizioterapeut fotograf frajer frizer fudbaler funkcioner gajdaš
    gangster gastarbajter general geodet geograf geolog gimnastičar ginekolog gitarist glasač glasnik
    glasnogovornik gledatelj gnjavator golman gonič gospodar gostioničar govedar govornik gradonačelnik
    građevinar grafičar graničar graver grešnik grnčar grobar gubitnik gurman gusar guslar guverner hajduk
    haker harmonikaš hazarder hemičar heroj hirurg hodočasnik hokejaš hotelijer hroničar huligan ideolog idiot
    igrač iguman ilustrator imam imenjak imperator informatičar inovator inspektor instalater instruktor
    invalid investitor inženjer iseljenik iskušenik islednik ispitanik ispitivač ispovednik istomišljenik
    istoričar istraživač izaslanik izbornik izdajnik izdavač izgnanik izlagač iznajmljivač izumitelj izveštač
    izviđač izvođač izvoznik izvršitelj jadnik jahač jatak jedriličar jeretik jevanđelist junak junior juvelir
    kadet kajakaš kaluđer kamenar kamerman kancelar kandidat kanonik kapelan kapetan kapitalist kaplar
    kardinal kardiolog kartograf kasapin kasir kaskader katolik kauboj kelner kibicer kladioničar klasik
    klavirist klerik klesar klinčić klošar knjižar književnik knjižničar kockar kočijaš kolekcionar kolporter
    komandir komandos komentator komesar komičar kompozitor komunist kondukter konjanik konjušar konobar
    konstruktor konzervator konzul koordinator kopač kopilot korektor koreograf korzar kosač kostimograf
    košarkaš kovač kovinar kozar kozmetičar kožar krčmar krijumčar kritičar krmar krojač krotitelj krstaš
    krvnik kuhar kulak kupač kurator kurir kustos kuvar lakej lakirer lakrdijaš laureat lažov lečnik legionar
    lekar leksikograf lektor letač levičar licemer lider liječnik likvidator limar liričar liturg ljekar
    ljubavnik logičar logoped logoraš lončar lopov ludak lugar lutkar mađioničar magacioner major majstor
    mališan maneken mangup manijak marketar maršal maser mason mašinist matematičar matičar medicinar
    medijator mehaničar mentor mesar metalurg meteorolog metodičar milicioner milioner miljenik misionar
    mistik mitropolit mladić mlekar mlinar modelar moderator moler momčić monah monarh monter mornar mrtvac
    mučenik mudrac musliman muškarčić muzičar muzikolog nadzornik najamnik namernik namesnik nameštenik
    napadač narednik narkoman naručitelj naseljenik nasilnik naslednik nasljednik nastavnik natporučnik
    naučnik nautičar navijač nećak neimar neprijatelj neurolog nevernik nevoljnik nitkov nomad notar novinar
    obućar obveznik očuh odbojkaš odbornik odlikaš odvjetnik oficir oftalmolog oklopnik okrivljenik okupator
    ombudsman operater optičar optuženik optužitelj orguljaš ortoped osiguranik osloboditelj osnivač osuđenik
    osumnjičenik osvajač osvetnik otmičar otpravnik ovčar pacifist parničar paroh partizan partner pastir
    pastor pašenog patolog patrijarh pčelar pedagog pekar penzioner perač pesnik pešak pevač pijanist pilot
    pionir pirat pisar pjesnik pjevač plaćenik planinar plemić plesač plivač pljačkaš pobednik pobornik
    pobunjenik podanik podnarednik podoficir podstanar podvodač poglavar pokojnik pokrovitelj polaznik
    političar poljoprivrednik pomagač pomoćnik ponuđač poreznik porotnik portir portparol poručnik posednik
    poslanik poslastičar posmatrač posrednik posvojenik poštar potpisnik potporučnik potpredsednik potpukovnik
    potrošač poverenik povjerenik povratnik poznanik praktičar praunuk pravednik pravnik predavač predsjednik
    preduzetnik pregovarač premijer preprodavač prestolonaslednik prestupnik pretplatnik prevoznik prezviter
    prijatelj pripadnik pripovedač pripravnik pritvorenik privatnik privrednik prodavač prodekan profesor
    prognanik programer prokurator prolaznik promoter pronalazač propovednik prorektor prorok prosjak
    prosvetitelj protektor protivnik protojerej provajder provalnik provokator prvak psihoanalitičar psiholog
    psihoterapeut pukovnik punomoćnik pustinjak putnik rabin računopolagač radioamater radnik ranjenik ratar
    ratnik ravnatelj razbojnik razvodnik recepcioner recitator redaktor redar reditelj redov reformator regrut
    rektor rendžer reper reporter restaurator revizor revolucionar režiser ribar rival robijaš roditelj rođak
    roker rudar rukometaš rušitelj rvač sagovornik saigrač saputnik sarač saradnik satiričar saučesnik
    savetnik saveznik savjetnik scenograf sedlar sekač sekretar selektor seljak senator senior serdar serviser
    sestrić siromah skakač skaut skeptik skijaš skitač skulptor sledbenik slikar slušatelj službenik smrtnik
    snimatelj sobar sociolog sokolar spasitelj specijalist spiker sponzor sportaš sprinter srećnik srodnik
    stanar stanovnik staratelj statist statističar stažer stenograf stipendist stočar stolar stomatolog stoper
    stradalnik strateg stražar stručnjak strugar sugovornik suigrač sultan sunarodnik suparnik supervizor
    suprug supružnik sused susjed suvlasnik suvozač svećenik svedok sveštenik svetitelj svinjar svirač svjedok
    šahist šampion šanker šaptač šegrt šerif šminker šofer špediter špijun štampar štićenik štrajkač šumar
    šurak švercer tajnik takmičar tamburaš tapetar tehničar tehnolog telegrafist telohranitelj teniser tenor
    teoretičar terapeut terorist tesar tinejdžer tipograf tiranin tkač tokar travar trener trgovčić tribun
    trkač trubač trubadur tumač turist tutor tužitelj učenik učesnik učitelj ugostitelj ugovarač ujak uljez
    umetnik umirovljenik umjetnik unuk upravitelj urar urotnik ustanik utemeljivač utopljenik uvoznik
    uzgajivač vajar vampir vaspitač vaterpolist većnik velemajstor veleposednik veleposlanik velikan
    velikodostojnik velikomučenik verenik vernik veroučitelj veslač vesnik veštak veteran veterinar vezir
    vidar vikar vikendaš vinar vinogradar violinist virtuoz vjernik vladar voćar vodeničar vodič voditelj
    vodnik vodoinstalater vojnik volonter vozač vračar vratar vršnjak vrtlar zagovornik zakupnik zamenik
    zamjenik zanesenjak zapovednik zarobljenik zastavnik zastupnik zatvorenik zavarivač zaverenik zavodnik
    zelenaš zemljak zemljoposednik zemljoradnik zidar zlatar zlostavljač znanstvenik zoolog zubar zvaničnik
    zvonar žandarm železničar ženik ženskaroš žongler
  </Group>
  <Group class="N2" markers="Zool">
    albatros aligator amur arbun arhar babun bacil bakalar balegar batokljun belorepan beskičmenjak biljojed
    biljožder bivol bizam bizon bodljikaš bolen brancin brgljez brzorep bubojed bucov buldog bumbar carić
    crvendać crvić cvrčić češljugar ćuran dabrić dalmatiner daždevnjak delfin detlić dikobraz dinosaur
    dinosaurus doberman dromedar drozdić dugoprstić dupin dvopapkar fazan galebić gaur gavran gavun gekon
    gepard gibon glavoč glodar golubić govnovalj grgeč gubar gundelj gusan gušter hermelin ibis inćun irvas
    jaguar jastog jastrebić jazavčar jazavičar jednorog jelen jelenčić kaiman kajman kalamar kameleon kapucin
    karas karaš kašalot kengur kentaur kičmenjak kljunar kljunaš kojot koker kokot komarčić kondor konj konjic
    konjić kopitar koral kormoran kornjaš kozorog kragulj kraljić krokodil krpelj krstokljun kuguar kukcojed
    kulik kunić kurjak labrador lavić legvan leming lemur leopard leptir leptirić lešinar linjak lipan
    lipicaner lipljen ljuskar lopatar losos lubin mačić mačor majmun makak maltezer mamut mandril mastif
    mastodont medved medvedić medvjed mesojed mesožder mikrob mišar mrav mravojed mrmot muflon mungos mužjak
    narval nerast nesit nosorog obad ocelot okun oposum orangutan orlić osičar oslić ovnić pacov pagar palčić
    papagaj papkar parazit pasić pastuv pauk pavijan pekinezer pelikan petlić pingvin piton pointer polip
    popić poskok potkornjak prepeličar preživar psić ptičar ptić pulin puran pužić račić rakun retriver
    rotvajler samur seter sisar skarabej slavuj slepić sokolić sprudnik srndać strnad stršen stršljen strvinar
    surlaš svaštojed šakal šaran škamp škorpion šnaucer španijel špar štakor štiglić tapir terijer termit
    tetreb tetrijeb tobolčar tolstolobik torbar trstenjak tukan tuljan udav ugor varan vodenkos vodomar vombat
    vrapčić vučjak vukodlak zečić zelembać zerdav zglavkar zmijar žapčić žohar
  </Group>
  <Group class="N2" markers="Hum p2">
    administrator čuvar direktor distributer dobavljač kontrolor korisnik menadžer načelnik organizator
    predsednik predstavnik proizvođač sakupljač upravnik urednik vlasnik zaštitnik
  </Group>
  <Group class="N22" markers="Hum">
    ađutant agent apsolvent apstinent arhitekt asistent aspirant debitant delinkvent demonstrant deponent
    diletant diplomant dirigent disident diverzant docent ekspert emigrant emitent fabrikant garant gigant
    imigrant informant inspicijent intendant intrigant klijent komandant konkurent konsultant korespondent
    kursant laborant lajtnant maturant migrant mutant muzikant okupant oponent pacijent pedant praktikant
    pretendent prevarant producent projektant protestant recenzent referent regent reprezentant respondent
    rezident sekundant simulant student superintendent špekulant trafikant
  </Group>
  <Group class="N22" markers="Zool">insekt</Group>
  <Group class="N4" markers="Hum">
    arbitar artiljerac basnopisac begunac belac blizanac bogomoljac borac bratanac brodolomac crnac crnogorac
    čudotvorac darodavac diplomac dobrovoljac domobranac domorodac drvorezac evropejac feudalac fratar
    gardijac gimnazijalac glumac građevinac hvalisavac ikonopisac indijanac individualac industrijalac
    inostranac intelektualac jedinac kamenorezac klinac konzervativac kosac kradljivac kriminalac krivac kupac
    lažljivac letopisac liberalac livac ljubimac lovac magistar maratonac marinac metalac mezimac ministar
    mirotvorac mitraljezac mladenac momak moreplovac muškarac najmodavac najmoprimac nakupac nalogodavac
    novorođenac obaveštajac očevidac omladinac osnovac padobranac patuljak pedijatar pijanac pisac pitomac
    pojac policajac pomorac poslodavac posloprimac potomak pravoslavac predak predškolac preprodavac primorac
    prodavac profesionalac provincijalac prvenac psihijatar pustolovac putopisac republikanac ribolovac
    rodoljubac romanopisac saborac samac samodržac sinovac sladokusac slepac specijalac srednjoškolac
    stanodavac starac stranac strašljivac strelac strijelac suborac sudac svetac svetogorac šaljivac školarac
    škrtac takmac tenkovac trećepozivac trgovac tvorac udovac vatrogasac vazduhoplovac veletrgovac vlastodržac
    zajmodavac zajmoprimac zakonodavac zakupac zakupodavac zlikovac zločinac znalac životopisac
  </Group>
  <Group class="N4" markers="Zool">
    bernardinac biljožderac bodljokožac cipal crvenrepac cvrčak četvoronožac čvorak dugonožac dvokrilac gačak
    glavonožac glodavac gmizavac gnjurac grabljivac gusak hrčak jaganjac jazavac jelenak junac kanarinac
    kljunorožac kobac komarac kukac lenjivac lipicanac lisac ljuskavac mačak magarac mekušac mesožderac
    mešanac mišolovac mladunac moljac mravožderac mrmoljak nosorožac opnokrilac pas pasanac patak pevac
    pijevac plamenac prasac prelac punoglavac pupavac ravnokrilac rovac sisavac skakavac smrdljivac svitac
    svizac svračak šarplaninac škanjac šturak tvrdokrilac vivak vodozemac vrabac vranac zrikavac zubatac
    zviždak žabac žderavac ždrebac žižak
  </Group>
  <Group class="N50" markers="Hum">
    branilac čitalac davalac donosilac držalac gledalac gonilac isporučilac iznosilac izumilac izvestilac
    izvršilac mislilac molilac nalazilac naručilac nosilac obožavalac ostavilac platilac počinilac podnosilac
    poručilac posetilac pošiljalac poštovalac poverilac poznavalac pratilac pravobranilac pregalac prenosilac
    prevodilac prijavilac primalac prosilac pružalac ronilac rukovalac rukovodilac rušilac slušalac spasilac
    staralac starosedelac stvaralac talac tražilac tužilac učinilac uživalac vladalac vršilac zaveštalac
    žalilac žetelac
  </Group>
  <Group class="N_cinilac">brojilac činilac delilac imenilac množilac</Group>
  <Group class="N82" markers="Hum">
    ban bard bek bog bos član div drug duh džin fan gnom grof kan klovn kmet kralj kum lord mag muž paž pop
    princ rab rob sin skot stric svat šef šeik tast tat vođ vrač zet žrec
  </Group>
  <Group class="N82" markers="Zool">
    at bik brav ćuk drozd gmaz hrt hrušt jež ker kit klen kos lav los miš mops morž mul noj pudl puh puž rak
    ris sleđ slon smuđ smuk sob sokol som sup štur trut tunj tvor vran vuk zec zmaj ždral
  </Group>
  <Group class="N_golub" markers="Zool">galeb golub jastreb labud paun</Group>
  <Group class="N_golub" markers="Hum">vitez</Group>
  <Group class="N_orao" markers="Zool">dabar jarac orao ovan petao tigar vepar</Group>
  <Group class="N_orao" markers="Hum">otac svekar</Group>
  <Group class="N_soko" markers="Zool">soko vo</Group>
  <Group class="N_andjeo">anđeo arhanđeo đavo</Group>
  <Group class="N_andjeo" markers="Zool">bivo</Group>
  <Group class="N_crv" markers="Zool">crv</Group>
  <Group class="N_gost" markers="Hum">gost</Group>
  <Group class="N_car" markers="Hum">car</Group>
  <Group class="N_knez" markers="Hum">knez</Group>
  <Group class="N_covek" markers="Hum">čovek</Group>
  <Group class="N_brat" markers="Hum">brat gospodin polubrat</Group>
  <Group class="N_gradjanin" markers="Hum">
    Arapin Beograđanin Bugarin čobanin državljanin građanin hrišćanin meštanin ostrvljanin Rimljanin seljanin
    Srbin sugrađanin ukućanin varošanin
  </Group>
  <Group class="N_maestro" markers="Hum">impresario maestro</Group>
  <Group class="N_maestro" markers="Zool">flamingo</Group>
  <Group class="N_atase" markers="Hum">ataše guru</Group>
  <Group class="N_atase" markers="Zool">emu gnu kakadu</Group>
  <Group class="N_poni" markers="Zool">grizli haski kolibri poni</Group>
  <Group class="N_poni" markers="Hum">dendi hipi</Group>
  <Group class="N679" markers="Hum">
    abadžija aga akrobata aktivista alpinista analista anarhista arhitekta aristokrata artista asketa atleta
    autokrata avanturista barista basista bekrija biciklista birokrata bojadžija buregdžija cionista čelista
    četovođa čiča ćevabdžija dahija deda delija delovođa demokrata diplomata drvodelja drvoseča dućandžija
    džudista efendija egoista ekonomista ekstremista esejista evanđelista fašista filatelista finalista
    flautista folklorista futurista gardista gazda germanista gitarista hadžija harambaša harfista hodža
    homeopata horovođa humanista idealista impresionista internista jevanđelista kadija kafedžija kalajdžija
    kalfa kamiondžija kapitalista karatista karikaturista kazandžija kirajdžija kiridžija klarinetista
    klavirista knjigovođa kolega kolovođa kolumnista komšija komunista kujundžija lingvista lobista lučonoša
    marksista mašinista mašinovođa materijalista mecena mehandžija meraklija mladoženja modernista monarhista
    motociklista muftija mušterija nacionalista nacista nadvojvoda novajlija nudista nutricionista okulista
    optimista osteopata pacifista papa paša patriota perfekcionista perovođa pesimista pijanista pismonoša
    plutokrata poeta portretista poslovođa pradeda prota psihopata publicista računovođa rasista realista
    recepcionista rezervista sajdžija saksofonista scenarista separatista siledžija simidžija skelovođa
    slavista sluga socijalista sociopata solista spahija specijalista sportista starešina statista stažista
    stilista stipendista sudija šahista šaljivdžija šeširdžija šovinista taksista tata teča tehnokrata
    telefonista telegrafista tenkista terorista tobdžija traktorista trombonista turista uhoda ujka ulema
    vaterpolista vezista violinista violončelista vizažista vladika vodonoša vodovođa vođa vojskovođa vojvoda
    vozovođa zanatlija zastavonoša zborovođa
  </Group>
  <Group class="N741" markers="Hum">
    izbeglica izdajica izjelica pijanica poglavica pristalica propalica samoubica skitnica ubica varalica
  </Group>
  <Group class="N81">
    as bajt bal bar bas bat bend bes bič blef blic bluz bod boj boks bol bord brend brid brif brod brom brus
    but cep cilj cink crep cvet cvijet čas čep čin čip čir čun čvor ćef ćup dar dim dlan dom drajv dres dril
    dub dur dvor džep džet džez džip džus đir đon fajl fen filc film fjord fleš flop fond font friz front gag
    gaj gard gas gel gips glas gnev gnoj gol golf grad grah grč gril grip grm grob grom grozd grund hip hit
    hlad hljeb hlor hod hol hor hram jad jar jaz jod kal kamp kej keš kič kim kip klan klas klin klip ključ
    kljun klub kod kolt koš kov kran kreč kroj kros krov krst krš kult kup kvar kvarc kvart kviz led les leš
    let lift lijes lim loj lom lot lov mač maj marš mart meč med mejl mir mit mlat mlaz mlin mol most mošt
    mraz mulj nerv nož pakt panj par ping pir plač plam plast plašt plej plen ples plin plod plot pod poj pol
    pont post print prut puls pult rad raj ram rang rat rep rez rif rit rod roj rol rov rub rum ruž saft sajt
    sef sejf set sjaj skeč sklad sklop slajd slap sled slet sliv sljed slom smer smjer smrad snop soj spam
    spin spis splav splet spor sport spot sprat sprint sprud sram srez srp stan start stav staž step stid stol
    stres strip stroj strop stub stup sud svet svijet svod svrab šah šal šav šeh šip škver šlem šlep šlic šnir
    špic špil špric šraf šrot štab štand štap štep štift štim štit štof šum šund šut taft tajm takt tap tas
    tekst ten test tim ton top tor trač trak trakt trans trap trem trend trn tron trud trup trust tuč tuš tvid
    um val var vez vic vid vir vod vonj voz vrat vrt zbor zglob zid znoj zov zum zvek žal žanr žar žbun žleb
    žlijeb žulj
  </Group>
  <Group class="N81" markers="p2">broj kraj list niz pad plan rast red skup sloj spoj stil tip zbir</Group>
  <Group class="N81" markers="Food">čaj čips džem fil griz hleb krem kruh punč senf sos stek tost</Group>
  <Group class="N81" markers="Bot">
    bob bor brest cer dren dud grab hmelj hrast hren kelj klek lan ren slez sljez vres žir
  </Group>
  <Group class="N1">
    abakus adapter aditiv aerodrom aerosol afiks agregat akcelerator akceptor akord akronim aksiom aktivator
    aktuator akumulator akvarel akvarijum alarm alat album alfabet alkaloid alkohol almanah alternator
    aluminijum amandman ambar amblem amonijak amonijum amortizer amper analgetik anestetik angažman antibiotik
    antigen antikvarijat antiseptik antivirus aparat apartman aperitiv apostrof aranžman arhipelag arsenal
    aršin asembler asfalt aspirator aspirin atenuator atlas atom atomizer atribut auspuh autobus autoklav
    automat automobil avion azbest azot bacač bager bajonet balans balast balet balkon balon balzam baner
    bankomat barel barut bazar bazen bedem bel beleg bemol benzin bestseler beton bilans bilijar bilten
    bioreaktor bioskop biskvit bit blanket blatobran blender blokator bluzon bojkot bojler bokal bokobran
    bolivar bombarder bonton bonus borer branik brauzer brevijar brifing brijač brisač brlog brodić brojač
    brojnik brokat brzinomer bubnjić bubreg budilnik budžet buket bukvar buldožer bulevar bumerang bunar
    buster bušač butan cenovnik certifikat ciklon ciklus cirkular cirkus citat cjenik cvetnjak čajnik čamčić
    čarter časovnik čekić čelik četinar četvorougaonik čipset čitač čoper čopor ćilim ćumur dajdžest dalekozor
    damper dan dativ datum debager decibel defibrilator deficit defroster dekanter dekoder dekompresor dekret
    delikt deljenik delovodnik demodulator denar denominator depozit derivat desant deskriptor desktop
    destilator detektor determinator detonator dezodorans diferencijator difuzor digitron dijagram dijalog
    dijapazon diktafon diktat dimer dimnjak dinamit dinar dirham diskriminator dispenzer displej dizajn dizel
    dnevnik dodir događaj dogovor dokaz dolar domen domet dong dopis doprinos doseg dovod dozator doživljaj
    dragulj drajver dresing držač dućan duel duet dukat durbin dušek dušnik dvoboj dvoglasnik dvogled džamper
    džemper džojstik džoker džul editor efektor egzoster ekran ekser ekskavator ekspander eksploziv eksponat
    eksterijer ekstraktor ekstruder ekvator elaborat elevator eliksir emajl embrion emiter emulator emulgator
    enkoder enterijer enzim epitel epitet erg eskalator etalon etanol evaporator fajront faksimil faktor
    fakultet farad fašir fenjer festival fider fijaker fiksator filter finiš fiskus fišek fitilj fitnes
    flaster flomaster florin fluid fokus folder fonem forint format formular forum fosfor fosil fotoaparat
    frižider furnir gabarit galon gasifikator gaus gejzir gen genitiv gerund gigabajt glagol glečer globus
    glosar goblen godišnjak golubarnik govor grafikon grafit gram gramofon granit grebač greben grejač grejder
    gromobran grudnjak gulden hangar hardver hektar helikopter hemoglobin herbar herbicid herc hidrat hladnjak
    hlorid hodnik holder horizont hormon horoskop hotel humor humus hvatač ideal identifikator identitet idiom
    imobilajzer imperativ impuls imunitet inč indikator induktor infarkt infinitiv informator inhalator
    inhibitor injektor inkubator insekticid institut insulin integral integrator interfejs interkuler internat
    internet interpreter interval inventar inverter invertor irigator ishod iskaz isparivač ispirač ispravljač
    ispust istiskivač izazov izbacivač izbeljivač izgled izgovor izlaz izlog iznos izolator izotop izraz izum
    izveštaj izvijač izvještaj izvod jajnik jajovod jard jastuk jatagan jednjak jelek jelovnik jen jezik jon
    jonizator juan kabinet kabriolet kajak kalander kalcijum kalem kalendar kalibrator kalijum kalkulator
    kalorifer kalup kamen kamenjar kamin kamion kanal kanap kanister kanjon kanon kanton kapilar kapital kaput
    karakter karat karavan karbid karbonat karburator karcinom karmin karneval karter karton kašmir
    katalizator katamaran katar kateter katran kavez kazan kažiprst kefir kelvin kerozin kilobajt kilogram
    kilovat kiosk kiseljak kiseonik kišobran klasifikator klaster klavir kliker kliper klistir klizač klozet
    kodeks koder kofer kolegijum kolektor količnik kolodvor kolon kolor kolosek kolut kolutić komad kombajn
    kombinat kombinezon komentar komoditet kompajler komparator kompas kompenzator kompilator kompjuter
    kompleks komplet kompozit kompresor komunikator komutator koncentrat kondenzator kondicioner konektor
    kongres konjak konkurs kontejner kontrabas kontroler konvejer konvektor konverter konvertor konvoj
    konzulat kopir koprocesor korak kordon korektiv koridor korov korpus kosmos kostim kotač kotlić kovčeg
    kozmodrom krater krečnjak kredit kremen krevet kristal kriterijum kuglager kuler kulon kultivator kupon
    kursor kutnjak kvadrat kvant kvantifikator kvantor kvartar kvazar kvecal lager lajner laminator lampion
    lanser laptop laser lavirint lavor lej lekcionar leksikon lev ležaj lidar limfocit limit limiter linker
    listić lišćar litas loder lokal lokalitet lokot lokum lukobran luks lumen luster magacin magnet magnetofon
    magnezijum maksimum manastir manat mandat manifest manipulator manir mantil maraton marker marketing masiv
    maslac maslinjak master materijal matriks medij medijum megabajt megafon megavat mehur mehurić memorandum
    menadžment menjač merač meridijan mermer mesečnik mešač metal metan meteor metod mikrofon mikrokontroler
    mikroprocesor mikroskop mikrotalas mikser miligram milimikron mineral minimum minut miris mišić mitraljez
    mjenjač mjerač mobilijar modem modifikator modul modulator mokraćovod molekul molitvenik monitor monolit
    monolog monopol moral motel motiv motor mozaik mravinjak multiplekser multiplikator multivibrator naboj
    nabor nacrt način nagib nagon nakit nalaz nalog nameštaj namještaj nanos napad napev napon napor naraštaj
    narod nasip naslonjač naslov nastup natpis natrijum navodnik naziv nazivnik nedeljnik nektar neuron nišan
    nitrat njutn nokaut nominativ normativ notes novčanik novčić nukleus numerator obarač obeleživač obelisk
    običaj objektiv oblak obod obrok obrt obruč očnjak odašiljač odbojnik odbor odgovor odmor odstranjivač
    odvajač odvijač odvodnik ograničavač ogrtač okean okidač oklop okret okretač okrug oksid oktan okular
    oltar om omekšivač omot omotač operator opseg optimum orden organ organajzer orman ormar ormarić ornat
    oscilator osciloskop osećaj osigurač osjećaj osmeh osmijeh osveživač otok otpad otpirač otpor otpornik
    otrov otvarač otvor ovlaživač označivač padež padobran paket pancir panel pantograf papir papirus paragraf
    parfem parket parking parobrod parsek parser paskal pasoš pasus pašnjak patron pčelinjak pečat pehar
    pejdžer pejsmejker pejzaž penal penez penicilin perforator period periskop peron pesticid peškir petrolej
    pezos pfening pijedestal pijuk piknik pirsing pištolj plafon plagijat plakar plakat planetarijum plasman
    plastenik plejer plićak pločnik ploter plural pluton podijum podizač podmetač podrum podsetnik podsticaj
    podupirač podvig pogled pogon pohod pojačavač pojačivač pojmovnik pokazivač poker poklon pokolj pokret
    pokretač pokrivač pokus pokušaj polarizator poligon polimer polinom položaj polumer poluprečnik
    poluprovodnik pomak ponor ponton popust poraz porcelan poremećaj porez porok portal portret poslovnik
    poslužavnik poster postulat potencijal potez potiskivač potok potpis potres povez povezivač povod povraćaj
    povrtnjak poziv požar pravilnik pravougaonik praznik prebacivač prečišćivač prečnik predajnik predikat
    prediktor predlog predmet prefiks prekid prekidač preklopnik prekrivač prekršaj prelaz prelom premaz
    premošćivač premotavač prenosnik preparat prepis preprocesor prerez presek presretač prestiž pretvarač
    preusmerivač prevod prevrat prezervativ pribor pridev prigovor prigušivač prijemnik prilaz prilog primer
    primjer princip prinos printer priraštaj priručnik pristup pritiskivač privez prizor problem procesor
    profil profit proglas progon program proizvod projektil projektor prolaz promašaj promer propeler propis
    propust proračun prorez prosek prostor protein protest protokol proton prototip provod provodnik prozor
    prsluk prsten prstenjak prtljag prtljažnik pulover pulsar punjač puter putokaz račun računar radar radijan
    radijator radijus rand rasadnik rashlađivač raskid raskorak raspad raspon rasprskivač raspršivač rastvarač
    rastvor razdelnik razdvajač razgovor razlog razmak razred razređivač razum razvijač reaktor real receptor
    referat referendum refleks reflektor refren regal region registrator regulator rekord rekorder rekuperator
    relej reljef remen remont rendgen repertoar repetitor resiver resor respirator restoran resurs retarder
    rever revir revolver rezač rezervoar rezonator rezultat rial ribnjak rijal ringit ritual rizik rječnik
    rođendan rokovnik roler roman rotor rover rudnik rukav rukomet rukopis ruter sabijač sabirač sabor safir
    salaš salon samoglasnik samovar sandučić sanduk saobraćaj sapun sarkofag satelit savet sedativ sekator
    sektor sekutić sekvencer semafor seminar sempler senat senzor separator sertifikat serum server servis
    sifon signal silos simbol simens simpozijum simptom simulator sindikat sindrom sinonim sintisajzer sinus
    skafander skalpel skelet skener skidač skreper skuter slalom slatkiš slivnik slogan smeštaj softver sokak
    soliter somon sonar sonet spajač spoiler spojler spojnik spomenar spomenik sprej spremnik sprinkler
    stabilizator stadijum stadion staklenik standard starter stator status statut stepen stepenik sterilizator
    stezač stiker stimulans stimulator stišavač stomak stožar stožer stubić sudar sudoper sufiks suglasnik
    sukob sulfat sulfid sumator sumpor suncobran supermarket supresor sušač suvenir suverenitet svećnjak
    svemir svetionik sviter šablon šalter šamar šamot šampionat šampon šaraf šaržer šator šećer šejker šekel
    šestar šestougaonik šešir šiber šiling šiljač šinjel šlafrok šleper šljivik šporet šrafciger štampač
    štapić štednjak štitnik tablet tabor tabulator tajfun tajmer talar talas talir talog talon tamjan tampon
    tanjir tanjirić tanker tapet taster tavan teflon tegljač telefon telegraf telegram teleprinter teleskop
    televizor tender tenis tepih tercijar teren teret termin terminal termos termostat tester tifus tiganj
    tiraž tjednik tjuner toalet tobogan toksin tolar tonalitet toner tonik toster totem trajekt traktat
    traktor tramvaj transfer transformator translator transponder transporter tranzistor trapez travnjak trbuh
    trejler tretman trezor tribunal triger trijumf triler trimer trolejbus trombon troškovnik trotoar
    trougaonik tugrik tumor tunel turnir tviter ublaživač ubod ubrizgavač ubrus ubrzivač učvršćivač udar udes
    udžbenik ugljenik ugljovodonik ugođaj ugovor ukaz uklanjač ukras ukus ulaz ulog ultrazvuk umanjenik umnjak
    umnožavač univerzitet upaljač upijač upisnik upit upitnik upravljač uput uragan uran uređaj urin usev
    usisavač usisivač uslov usmerivač uspeh uspon usporivač ustav uticaj utikač utjecaj utovarivač uveličavač
    uvod uzdah uzgoj uzor uzrok užas vagon vakuum valcer validator vat vatromet vazduh veber vektor velnes
    velodrom ventil ventilator vermut vetrobran veznik vibrator vidik vikend vinograd virus višeugaonik
    vitamin vitraž vizir voćnjak vodonik vodopad vodostaj vodovod vokal volan volt volumen vrtić vrtlog vulkan
    zabat zaborav zadah zagrejač zagrevač zagrljaj zahtev zahvat zaklon zakon zakonik zakup zaliv zalog
    zalogaj zamah zamrzivač zanat zapisnik zaplet zapon zaptivač zarez zarezač zaslađivač zaslon zastoj zastor
    zasun zatezač zatvarač zatvor zaustavljač zavet zavičaj zavod zavoj zavrtač zemljotres zenit zgušnjivač
    zločin značaj znak zračnik zrak zub zumer zupčanik zvučnik žamor žeton život žurnal
  </Group>
  <Group class="N1" markers="p2">
    analizator arhiv generator imenik indeks ispis ispit izbor izvor izvoz kapacitet katalog kvalitet model
    muzej nadzor nosač oblik obračun odnos okvir opis otkup popis porast pregled prenos pretraživač prevoz
    prihod prijem prikaz proces promet protok rashod raspored razvoj rečnik režim sadržaj sastav savez sistem
    transport unos uvoz zapis zbornik
  </Group>
  <Group class="N1" markers="Food">
    ajvar biftek burek ćevap ćevapčić đuveč gulaš hamburger jogurt kačamak kačkavalj kajmak karamel kebab
    kečap keks koktel kolač kompot kroasan kulen liker majonez marcipan margarin nadev namaz omlet paprikaš
    pekmez perkelt pilav potaž preliv pršut puding ramstek rolat sendvič sirup sladoled šerbet
  </Group>
  <Group class="N1" markers="Bot">
    ananas anis ariš asparagus badem bagrem bambus baobab biber borić božur bršljan celer ciklamen cimet
    čempres čokot čubar dragoljub duvan đumbir estragon eukaliptus fikus gavez gorocvet grabić grejpfrut
    hibiskus hrastić jablan jaglac jasmin jorgovan kaktus kantarion karanfil karanfilić kardamom karfiol
    kesten kokos komorač koprivić korijander krompir kukolj kukurek kukuruz kupus ladolež lešnik limun ljiljan
    ljutić lokvanj lopuh lotos lovor mahagonij majoran matičnjak mažuran morač muškat narcis neven odoljen
    oleander oman orah pamuk paradajz pasulj paškanat patlidžan pelin peršun pistać platan plućnjak podbel
    praziluk radič rastavić rogač ruzmarin spanać srčanik suncokret sunovrat susam šafran šampinjon šimšir
    tartuf timijan troskot tulipan vratič vrganj zimzelen zumbul žabljak
  </Group>
  <Group class="N_projekt">
    akcent akt akvadukt ansambl apsorbent argument artefakt aspekt bicikl cement cent defekt desert deterdžent
    dijalekt dijamant dokument efekt eksperiment eksponent ekstrakt ekvivalent element ferment fragment
    fundament gradijent hidrant implant incident instinkt instrument koeficijent komplement kompliment koncept
    koncert konflikt konsonant kontakt kontinent kontingent kvadrant kvocijent manuskript medikament moment
    monument motocikl objekt ornament parlament patent perfekt pigment postament prezent procent produkt
    projekt prospekt punkt reagens recept rudiment sakrament sediment segment sekstant subjekt suplement
    talent temperament testament transkript transparent tricikl vijadukt
  </Group>
  <Group class="N3">
    aforizam akcenat algoritam amfiteatar ampermetar artikal badrljak barometar batak belanac boljitak boravak
    brežuljak centimetar cilindar cvetak cvijetak čamac četvrtak članak čuperak čvarak decilitar decimetar
    desetak dijalekat dijametar dobitak dodatak dohodak dokumenat dolazak doručak dovratak dovršetak dronjak
    dualizam dvorac efekat elemenat filtar hektolitar imetak instrumenat iscedak isečak isječak ispadak
    ispljuvak ispravak istupak iverak izbojak izdanak izdatak izdisak izlazak izlivak izostanak izrastak
    izuzetak izvadak izvarak jezičak kadar kalibar kamičak kapak kapitalizam katanac katastar kilometar klanac
    kokošinjac kolutak konac koncerat konopac kožuljak krajičak kvasac lakat letak listak litar logaritam
    lonac manevar manometar mehanizam metabolizam metak metar mililitar milimetar momenat nadimak naglasak
    nakovanj nalazak napitak napredak naprstak naramak nastanak nastavak nestanak novac objekat oblačak
    oblutak obojak obrazac obronak odbitak odbljesak odeljak odjeljak odlazak odlivak odlomak odmerak odrezak
    odsečak odušak odvojak ogranak okrajak omotak opadak opanak opiljak oporavak opstanak opušak organizam
    orkestar oslonac ostanak ostatak ostružak otisak otkovak otpadak ovitak ožiljak papak parametar pedalj
    perimetar petak plamičak plovak počinak podatak podbradak podmladak podnesak pogodak poklopac poliedar
    poljubac ponedeljak ponedjeljak popravak poredak postanak postupak potiljak potisak povratak prašak pravac
    predložak prelazak preostatak prestanak pretinac priključak prilazak primerak primitak primjerak prirastak
    pristanak pritisak privezak procenat projekat prolazak pronalazak proplanak pupoljak puteljak rastanak
    razdeljak razlomak realizam reumatizam rezanac rukavac sastanak sastavak sastojak sažetak semestar silazak
    smotuljak snimak socijalizam spektar stalak stisak stručak studenac stupanj subjekat svežanj svinjac
    svitak svršetak šampanjac šiljak šljunak taksimetar teatar termometar tetraedar tobolac trenutak trimestar
    tronožac turizam učinak udarac ugarak ulazak ulomak uložak umetak upljuvak uradak uranak urezak ustanak
    uštipak utisak utorak užitak valjak venac vidikovac vijak vijenac voltmetar vosak zadatak zaglavak
    zaključak zalazak zalistak zametak zamotuljak zaostatak zapećak zaselak zatiljak zavijutak zavrtanj zdenac
    zglavak zgoditak zubac želudac žganac žumanac
  </Group>
  <Group class="N3" markers="p2">centar gubitak lanac nedostatak početak registar uzorak završetak</Group>
  <Group class="N3" markers="Bot">
    bosiljak čistac dubačac đurđevak grašak jasenak ječam kaćunak kokotac kopar kozalac krastavac krasuljak
    maslačak mrazovac ovas petoprstac pirinač različak sirak slanutak šipak trputac veprinac virak vlašac
    zvončac
  </Group>
  <Group class="N115">
    badanj blesak bljesak bubanj čanak češalj čičak čunak ćošak hrbat jarak jaram kabal kašalj kedar levak
    manjak mozak najam oganj palac pesak pisak pljusak pucanj pupak ražanj režanj ritam ručak san točak toranj
    tresak trošak ugalj vetar višak vjetar vrisak zajam zamak žrvanj
  </Group>
  <Group class="N115" markers="p2">pojam sajam spisak</Group>
  <Group class="N_slucaj">
    grumen kabl kaiš koren korijen lišaj plamen pramen pršljen sat slučaj tečaj vihor
  </Group>
  <Group class="N_slucaj" markers="Bot">jasen javor</Group>
  <Group class="N_sir">kurs nos pojas sir</Group>
  <Group class="N_put">autoput put</Group>
  <Group class="N_deo">deo sto veo</Group>
  <Group class="N_predeo">pepeo predeo razdeo udeo</Group>
  <Group class="N_dio">dio udio</Group>
  <Group class="N_mesec">hvat mesec mjesec</Group>
  <Group class="N_mesec" weight="0.3">sat</Group>
  <Group class="N_prst">prst</Group>
  <Group class="N_nokat">nokat</Group>
  <Group class="N_auto">
    auto avokado bendžo bolero dinamo džudo embargo eskudo espreso evro fijasko geto indigo kakao kapućino
    kargo kazino kimono konto korzo kredo laso libreto logo loto makijato mango origano peso pesto piano
    pijano pončo portfolio radio rizoto saldo salto scenario sombrero studio tango tempo tornado torpedo torzo
    trio veto
  </Group>
  <Group class="N_bife">
    atelje bife biro bistro defile dekolte depo dosije draže ekspoze file foaje intervju kabare kanabe kanu
    kliše kombine komite komunike konzome kupe lavabo metro negliže nivo pano pire plato portmone ragu rezime
    rokoko rolo sako sote sufle šato tabu tiramisu varijete video žabo žele
  </Group>
  <Group class="N_viski">
    alibi bikini brendi brokoli cunami čili derbi džersi hobi kari kikiriki kivi kombi konfeti lari lobi
    martini meni musli origami peni ragbi rali reli safari sari suši šeri taksi tatami vasabi viski žiri
  </Group>
  <Group class="N_rok">
    beg blok bok breg brijeg brk buk cug ček dah dek disk dug džak fah frak greh grijeh hak jek jug klik krah
    krak lajk lak lek lijek lik link log lug mah meh mig mrak muk njuh park peh pik pleh plik plug prag prah
    puk ring rog rok sag skok sleng slog sluh smeh smog sneg snijeg stih stog stok strah struk šank šlag šok
    štok štrajk švenk tenk tlak trag trg trik vek vijek vlak zvuk žig
  </Group>
  <Group class="N_rok" markers="Bot">glog luk mak</Group>
  <Group class="N_rok" markers="p2">krug tok vrh</Group>
  <Group class="N_rok" markers="Food">sok</Group>
  <Group class="N_ugao">
    četvorougao kabao kotao mnogougao osmougao pakao petougao posao pravougao smisao šestougao trougao ugao
    uzao
  </Group>
  <Group class="N_engleski" weight="0.2">
    albanski arapski bugarski češki danski engleski finski francuski grčki hebrejski holandski hrvatski
    italijanski japanski kineski latinski mađarski makedonski nemački norveški persijski poljski portugalski
    rumunski ruski slovački slovenački srpski staroslovenski španski švedski turski ukrajinski
  </Group>
</Words>
