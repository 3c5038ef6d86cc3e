<?xml version="1.0" encoding="UTF-8"?>
<!-- Masculine nouns whose class or animacy an ending does not tell. The lists are model-labelled. -->
<Words version="1">
  <Group class="N2" markers="Hum">
    administrator admiral advokat akcionar akter akušer alkoholičar amater ambasador analitičar animator
    apostol apotekar aranžer arhiepiskop arhivar astronaut astronom autor bankar barmen baron baštovan berber
    bibliotekar biograf birač biskup biznismen boem bogataš bokser bolesnik bolničar botaničar bratić bravar
    brigadir brodar broker carinik cenzor cvećar čarobnjak činovnik čistač čoban čuvar dečak dekan dekorater
    delegat demagog demokrat demon deoničar derviš desetar despot detektiv dever diktator diler dimničar
    direktor dispečer distributer dizajner dobavljač dobrotvor doktor domar donator dostavljač dramaturg
    drugar dubler džentlmen džokej đak đakon đavolčić ekonom električar elektroničar emir episkop estetičar
    falsifikator faraon farmaceut farmer filozof finansijer fizičar fizioterapeut fotograf frizer fudbaler
    funkcioner gangster gastarbajter general geodet geograf gimnastičar glasač golman gospodar gostioničar
    građevinar grafičar graničar graver gusar guverner hajduk haker harmonikaš hemičar heroj hirurg hodočasnik
    hokejaš hotelijer hroničar huligan ideolog idiot igrač iguman ilustrator imam imperator informatičar
    inovator inspektor instalater instruktor invalid investitor inženjer istoričar istraživač izdavač izveštač
    izvođač jahač junak junior juvelir kadet kaluđer kamerman kancelar kandidat kapetan kaplar kardinal kasir
    kaskader kauboj kelner klesar klošar knjižar knjižničar kockar kočijaš kolekcionar komentator komesar
    komičar kompozitor kondukter konobar konstruktor kontrolor konzervator konzul koordinator korektor
    koreograf košarkaš kovač kozmetičar kritičar krojač kuhar kurir kustos kuvar lakej lakirer laureat lažov
    lekar leksikograf lektor lider limar ljekar logoped lopov lugar mađioničar major majstor mališan maneken
    manijak maršal maser matematičar matičar medicinar mehaničar menadžer mentor mesar metalurg milicioner
    milioner misionar mitropolit mladić mlekar mlinar modelar moderator moler momčić monah monarh monter
    mornar muškarčić muzičar nadzornik narednik narkoman naseljenik naslednik navijač nećak neimar neprijatelj
    nitkov nomad notar novinar obućar očuh odbojkaš oficir ombudsman operater optičar organizator ovčar
    partizan partner pastir pastor pašenog patrijarh pčelar pedagog pekar penzioner perač pešak pevač pilot
    pionir pirat pisar planinar plesač plivač podoficir poglavar političar pomagač portir portparol
    poslastičar poštar potpukovnik potrošač predavač premijer prijatelj pripravnik prodavač prodekan profesor
    programer proizvođač promoter prorektor prorok prosjak prosvetitelj protektor pukovnik rabin radnik ratar
    recepcioner redaktor redar reditelj redov reformator rektor reporter restaurator revizor revolucionar
    režiser ribar rival robijaš roditelj rođak rudar rukometaš rvač sekretar selektor seljak senator senior
    serviser sestrić skakač skaut skijaš slikar snimatelj spiker sponzor stanar staratelj statističar stažer
    stočar stolar strateg stražar stručnjak sultan supervizor suprug sused susjed svedok svetitelj svirač
    šampion šanker šaptač šegrt šerif šofer špediter špijun štampar šumar šurak švercer takmičar tamburaš
    tapetar tehničar telohranitelj teniser teoretičar terapeut tesar tinejdžer trener trkač trubač tumač tutor
    učitelj ugostitelj ujak unuk vajar vampir vaspitač vaterpolist veslač veteran veterinar vezir vikar vinar
    vinogradar virtuoz vladar voćar vodič voditelj vodoinstalater vojnik volonter vozač vratar vrtlar
    zarobljenik zavarivač zidar zlatar zubar zvonar žandarm železničar žongler
  </Group>
  <Group class="N2" markers="Zool">
    albatros aligator babun bacil bakalar biljojed biljožder bizon brancin bucov buldog bumbar carić crvendać
    ćuran daždevnjak delfin detlić dikobraz dinosaurus doberman fazan gavran gepard gibon glodar grgeč gundelj
    gusan gušter hermelin ibis irvas jaguar jastog jazavičar jelen karaš kengur kljunar kojot kokot kondor
    konj konjic kopitar kormoran kornjaš krokodil krpelj kunić labrador lemur leopard leptir lešinar linjak
    lipljen ljuskar losos mačor majmun mamut mandril medved medvjed mesojed mesožder mikrob mrav mravojed
    muflon mungos nosorog oposum orangutan oslić pacov papagaj papkar parazit pastuv pauk pavijan pekinezer
    pelikan petlić pingvin piton polip potkornjak prepeličar preživar ptičar rakun rotvajler seter sisar
    slavuj stršljen svaštojed šakal šaran škorpion španijel štakor tapir terijer tetreb torbar tukan tuljan
    udav zglavkar žohar
  </Group>
  <Group class="N22" markers="Hum">
    ađutant agent apsolvent arhitekt asistent debitant delinkvent demonstrant dirigent disident docent ekspert
    emigrant fabrikant garant imigrant intendant klijent komandant konkurent konsultant korespondent laborant
    maturant migrant muzikant okupant pacijent producent projektant protestant recenzent referent regent
    rezident student špekulant trafikant
  </Group>
  <Group class="N22" markers="Zool">insekt</Group>
  <Group class="N4" markers="Hum">
    arbitar begunac belac borac crnac dobrovoljac domorodac fratar glumac građevinac intelektualac kosac
    kriminalac krivac kupac liberalac livac ljubimac lovac magistar maratonac marinac metalac ministar momak
    mrtvac mudrac muškarac osnovac padobranac patuljak pedijatar pisac pitomac policajac pomorac poslodavac
    potomak predak prodavac profesionalac prvenac psihijatar ribolovac samac slepac specijalac srednjoškolac
    stanodavac starac stranac strelac sudac svetac škrtac trgovac tvorac udovac vatrogasac zajmodavac
    zakonodavac zakupac zakupodavac zločinac znalac
  </Group>
  <Group class="N4" markers="Zool">
    bodljokožac cvrčak čvorak gmizavac gnjurac gusak hrčak jazavac kanarinac kobac komarac lenjivac lisac
    mačak magarac mekušac moljac pas patak pevac skakavac svitac vodozemac vrabac vranac žabac ždrebac žižak
  </Group>
  <Group class="N50" markers="Hum">
    branilac čitalac davalac gledalac isporučilac izumilac izvršilac mislilac naručilac nosilac počinilac
    podnosilac posetilac pošiljalac poverilac pratilac prevodilac primalac ronilac rukovalac rukovodilac
    slušalac spasilac stvaralac talac tužilac učinilac vršilac žetelac
  </Group>
  <Group class="N_cinilac">brojilac činilac delilac imenilac množilac</Group>
  <Group class="N82" markers="Hum">
    bard bog član div drug duh džin fan gnom grof klovn kmet kralj kum lord mag muž paž pop princ rob sin
    stric svat šef šeik tast vrač zet
  </Group>
  <Group class="N82" markers="Zool">
    bik brav ćuk drozd gmaz hrt hrušt jež kit klen kos lav los miš mops morž noj puh puž rak ris slon smuđ
    smuk sob som sup tvor vuk zec zmaj ždral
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
  <Group class="N2" markers="Hum">domaćin dželat musliman tiranin</Group>
  <Group class="N_maestro" markers="Hum">impresario maestro</Group>
  <Group class="N_maestro" markers="Zool">flamingo</Group>
  <Group class="N_atase" markers="Hum">ataše guru</Group>
  <Group class="N_atase" markers="Zool">emu gnu kakadu</Group>
  <Group class="N_poni" markers="Zool">grizli haski kolibri poni</Group>
  <Group class="N_poni" markers="Hum">dendi hipi</Group>
  <Group class="N679" markers="Hum">
    abadžija aktivista analista arhitekta aristokrata artista atleta basista bekrija biciklista birokrata
    bojadžija buregdžija četovođa čiča ćevabdžija dahija deda delija delovođa demokrata diplomata drvodelja
    drvoseča efendija ekonomista fašista finalista gazda gitarista hadžija harambaša hodža horovođa humanista
    internista kadija kafedžija kalfa kamiondžija knjigovođa kolega kolovođa komšija komunista kujundžija
    lingvista lučonoša mašinista mašinovođa mecena mladoženja motociklista muftija mušterija nacionalista
    optimista papa paša patriota perovođa pijanista pismonoša poeta poslovođa psihopata publicista računovođa
    rezervista sajdžija scenarista siledžija sluga socijalista solista specijalista sportista starešina
    stilista sudija šahista šeširdžija taksista tata teča tehnokrata telefonista terorista traktorista turista
    ujka ulema vaterpolista violinista vladika vodonoša vođa vojskovođa vojvoda vozovođa zanatlija zastavonoša
  </Group>
  <Group class="N741" markers="Hum">
    izbeglica izdajica izjelica pijanica poglavica pristalica propalica samoubica skitnica ubica varalica
  </Group>
  <Group class="N81">
    bajt bal bar bas bat beg bend bes bič blic blok bluz bob bod boj bok bol bor breg brest brid brijeg brk
    brod broj brus but cep cilj crep cvet cvijet čaj ček čep čin čip čir čvor ćup dah dar dim disk dlan dom
    dren dres dub dud dug dur dvor džak džem džep džez džip đon fah fajl fen fil filc film fond font front gaj
    gas gel gips glas glog gol grab grad grah grč greh grip grm grob grom grozd hit hlad hleb hod hol hor hram
    hrast jad jaz jod jug kamp kej kelj kim kip klan klas klin klip ključ klub kod koš kov krah kraj krak kran
    krem kroj kros krov krst krug kruh kup kvar kvart kviz lak lan led lek let lift lijek lik lim link list
    lom lov lug luk mač mah maj mak marš mart meč med meh mig mir mit mlaz mlin mol most mrak mraz mulj niz
    njuh nož pad panj par park peh pir plan plašt pleh plen ples plik plin plod plot plug pod poj pol post
    prag prah prut puk puls pult punč rad raj ram rang rast rat red rep rez ring rit rod rog roj rok rov rub
    rum saft sajt sef set skeč skok skup slap sled sleng slog sloj slom sluh smeh smer smjer smog sneg snijeg
    snop soj sok sos spam spis splav spoj spor sport spot sprat sprud sram srez srp stan stav stid stih stil
    stog strah stres stroj struk stub stup sud svet svijet svod svrab šah šal šank šav šlag šlem šok špic špil
    šraf šrot štab štand štap štit štof štrajk šum šut taft tas tekst ten tenk test tim tip tok ton top tor
    trag trans trap trem trend trg trik trn tron trud trup trust tuš tvid um val vek vez vic vid vijek vir
    vlak vod voz vrat vrh vrt zbir zbor zglob zid znoj zov zum zvuk žar žbun žig žir žleb
  </Group>
  <!-- Short plurals of one syllable, and things that end like persons or adjectives. -->
  <Group class="N1">
    aerodrom alkohol amper ananas aparat autobus automat avion azot badem bagrem balon bazen benzin beton
    biber bilans bioskop bit brlog brodić brojač budžet cenovnik časovnik čempres čitač dan dijalog dimnjak
    dinar dnevnik dokaz dolar domen dućan džul enzim faktor fakultet gen generator gram grejač grumen gulaš
    herc hlorid hormon hotel imenik inč institut izlog izvor jablan jasen javor jelovnik jezik jon kabinet
    kaktus kamen kamion kanal kanton kapacitet karakter karbonat katalog keks kesten kiseonik koktel kolač
    kolodvor kompjuter konvertor koren kredit kremen kristal krompir kupus kvalitet kvant lešnik liker limun
    magacin materijal metal metod mineral model monitor monolog motor muzej nalog nitrat nosač oblak oblik
    obrok odbor ogrtač okrug oksid om omotač operator opseg orah organ otok papir paprikaš paradajz pasulj
    period peršun pištolj plafon plamen pojačavač pokazivač pokret porez potok pravilnik pravougaonik
    predajnik predlog prekidač prenos pretvarač prevoz pribor prihod prijemnik prilog princip priručnik
    problem proces procesor program proizvod promet prostor protein protokol provodnik prozor prsten punjač
    računar razlog razvoj reaktor rečnik registrator remen restoran revolver rezultat rudnik sabor salon
    sastav savet savez sektor senat signal sindikat sirup sistem sladoled spanać spomenik stadion standard
    status sulfat šećer štampač talog telefon televizor teren termin traktor tramvaj transport tunel udžbenik
    ugljenik ugovor ulog univerzitet upitnik upravljač uređaj usisivač uslov ustav vagon vat virus vitamin
    vodonik volt zakon zalog zapis zapisnik zavod zbornik znak zrak zub
  </Group>
  <Group class="N_projekt">
    akcent akt argument aspekt bicikl cement cent defekt desert dijalekt dijamant dokument efekt eksperiment
    ekstrakt element fragment instinkt instrument koeficijent koncept koncert konflikt konsonant kontakt
    kontinent moment objekt ornament parlament patent procent produkt projekt recept sakrament segment subjekt
    talent testament transkript
  </Group>
  <Group class="N3">
    akcenat artikal boravak centar centimetar cilindar čamac četvrtak članak dijalekat dobitak dodatak dohodak
    dokumenat doručak dvorac efekat elemenat filtar gubitak imetak instrumenat ispravak izlazak izrastak
    izuzetak izvadak kadar kalibar kilometar konac koncerat konopac krastavac kvasac lakat lanac litar lonac
    metak metar milimetar momenat napitak napredak nastavak nedostatak novac objekat obrazac odeljak odlazak
    odlomak odrezak odsečak ogranak opanak orkestar ostatak otisak otpadak parametar pedalj petak pirinač
    početak podatak poklopac ponedeljak poredak postupak povratak prašak pravac prelazak priključak pritisak
    procenat projekat pronalazak razlomak registar sastanak sastojak semestar snimak spektar stupanj subjekat
    svežanj teatar trenutak udarac ulazak uložak ustanak utisak utorak uzorak užitak venac vosak zadatak
    zaključak završetak zglavak zubac
  </Group>
  <Group class="N115">
    bubanj češalj četvorougao čičak čunak ćošak jarak jaram kabal kašalj kedar kotao levak mnogougao mozak
    najam oganj ovas pakao palac pesak pisak pljusak pojam posao pucanj pupak ražanj ritam ručak sajam san
    smisao spisak točak toranj trošak trougao ugalj ugao vetar zajam žrvanj
  </Group>
  <Group class="N_slucaj">kabl kaiš lišaj slučaj tečaj</Group>
  <Group class="N_sir">kurs nos pojas sir</Group>
  <Group class="N_put">autoput put</Group>
  <Group class="N_deo">deo sto veo</Group>
  <Group class="N_predeo">pepeo predeo razdeo udeo</Group>
  <Group class="N_dio">dio udio</Group>
  <Group class="N_mesec">hvat mesec mjesec sat</Group>
  <Group class="N_prst">prst</Group>
  <Group class="N_nokat">nokat</Group>
  <Group class="N_auto">
    auto avokado bendžo dinamo espreso evro kapućino kazino kimono konto logo mango pesto piano pijano
    portfolio radio rizoto saldo scenario studio tango tempo torzo
  </Group>
  <Group class="N_bife">
    atelje bife biro bistro depo dosije file foaje intervju kabare kakao kanabe kliše komite kupe metro nivo
    pire plato ragu rezime sako sufle šato tabu video žele
  </Group>
  <Group class="N_viski">
    alibi bikini brendi čili derbi hobi kari kivi kombi konfeti lobi martini meni ragbi rali reli safari suši
    šeri taksi viski žiri
  </Group>
  <!-- Things whose endings are common among persons. -->
  <Group class="N1">
    adapter ajvar akcelerator akumulator amortizer analizator antikvarijat bager bojler božur brisač bršljan
    bunar burek celer čajnik čamčić ćilim dalekozor detektor dodir dogovor dovod držač džemper ekran emiter
    faktor fenjer filter formular fosfor frižider generator grafikon hangar helikopter identifikator indikator
    inkubator inventar ispit izbor izlaz izolator izraz izvoz jogurt jorgovan kajmak kalendar kalkulator
    kanister kaput karburator katalizator katran kišobran klavir kofer komad komentar kompresor kondenzator
    konektor kontejner kontroler korijander kostim krater kukuruz kursor lanser laser ljiljan lovor luster
    mantil merač mikser modem monitor nadzor nalaz napad naslov nastup navodnik nektar novčanik objektiv
    obračun odgovor odmor odnos okvir oltar orman ormar osigurač otpor otpornik otvarač otvor parfem pašnjak
    pečat pehar peškir plejer pločnik podrum pogon poklon pokrivač ponor poster potez potpis povez poziv
    praznik pregled prekid prelaz presek prilaz pristup projektor prolaz propis prsluk prtljag prtljažnik
    puter radar radijator rasadnik raskid raspored rastvor razgovor razred reflektor regulator rezervoar roman
    ruter ruzmarin sabirač sapun sektor semafor senzor separator server skener slivnik soliter spomenar
    spomenik sprej stabilizator sumpor suncobran svećnjak šampon šator šestar šešir talas tamjan tanjir tepih
    toster transformator tranzistor travnjak trotoar tumor turnir udar ulaz upit uspeh utikač uvoz uzrok
    vektor ventil ventilator voćnjak vulkan zahtev zaklon zaliv zamah zanat zatvarač zatvor značaj zupčanik
  </Group>
  <Group class="N2" markers="Hum">
    akademik arheolog astrolog automehaničar besednik biolog branitelj dužnik geolog ginekolog gradonačelnik
    izaslanik izvršitelj jatak kardiolog katolik klasik konjanik korisnik lečnik ljubavnik logoped mučenik
    načelnik najamnik nameštenik napadač nastavnik naučnik neurolog obveznik odbornik oftalmolog okrivljenik
    optuženik ortoped osiguranik osnivač osuđenik otpravnik pobednik polaznik pomoćnik poručnik posednik
    poslanik posmatrač posrednik poverenik poznanik pravnik predsednik predstavnik preduzetnik prestupnik
    prevoznik pripadnik profesor protivnik psiholog punomoćnik putnik ratnik razbojnik saradnik saučesnik
    savetnik saveznik službenik sociolog stomatolog sveštenik štićenik tajnik tehnolog učenik učesnik umetnik
    upravnik urednik veleposlanik vernik vlasnik zakupnik zamenik zapovednik zastupnik zatvorenik zemljoradnik
    zvaničnik
  </Group>
</Words>
