<?xml version="1.0" encoding="UTF-8"?>
<!-- Adjectives whose lemma or class an ending does not tell. The lists are model-labelled. -->
<Words version="1">
  <Group class="A17">
    bakren blag bled blijed bodljast bodljikav bogat bos bradat brbljiv brkat brz buđav crn crven crvenkast
    cvrkutav čađav čelav čest čist čitljiv čvrst ćelav ćorav ćubast ćutljiv dalek dalekovid dimljen dlakav
    drag drven dubok dug dvosmislen dvostruk garav gizdav glavat gluh glup gluv golem gord gotov grbav grivast
    grub gust gvozden hrapav hrom hrskav isparljiv izdržljiv jak jednak jednook jednostruk jestiv kamen
    kamenit klizav kljunat kos koščat koštan kovrdžav kratkovid krezub krilat kriv krut krvav kudrav kus kuvan
    lak lanen leden lekovit lenj lep lepljiv lijen lijep limen lisnat ljigav ljubičast ljut lomljiv loš lud
    lukav maglovit malen meden mek mekan mesnat mlad mlak mleven mrk mršav mutav nag narandžast nem neodređen
    nepismen nepoznat neudat nevidljiv nevin nezaposlen nov određen ognjen ograničen ohol osetljiv otvoren
    ovlašćen oženjen papren pečen pegav pepeljast peščan pijan pirgav pismen pitom platnen plav plemenit
    pljosnat pohovan pošten potpun poznat prav prljav prost prugast pržen pun punjen pust ran rapav
    rastvorljiv ražan repat riđ rogat rumen rutav ružičast sam sanjiv savršen sed sirov sit siv sjedinjen skup
    slab slamnat slan slatkast slep slijep složen smeđ smrdljiv snen spor srebrn staklen star stidljiv stran
    strm strog studen suh sur surov sušen suv svet svež svilen šaren šarenkast šiljast šiljat širok tanan tih
    trnovit trom tuđ tup tust tvrd ubog učen udružen ujedinjen umeren vatren velik vidljiv visok višestruk vit
    vodenast voštan vruć vunen zapaljiv zaposlen zaštićen zatvoren zdepast zdrav zelen zelenkast zemljan
    zimzelen zubat žilav živ žućkast žut
  </Group>
  <Group class="A18">
    aktivan aktuelan apsolutan besplatan bezbedan bistar bitan blagotvoran blizak bolestan bučan buran
    crvotočan čitak čudan dalekosežan direktan divan dobar dostupan drzak dužan dvosoban efikasan elastičan
    gibak gladak gladan glasan gnusan gorak hitan hladan hrabar hroničan idealan indirektan intenzivan
    izvrstan jadan jasan javan jedak jedar jednosoban jednostavan kasan kompaktan konačan konkretan konstantan
    korektan koristan kratak krhak krupan lažan legalan ličan ljubak ljubazan mastan miran moćan modar mokar
    mračan mrtav mrzak mudar mutan nagao neaktivan negativan nepravilan nesrećan nežan nizak normalan obao
    obavezan običan ogroman okrugao opasan oštar otporan otrovan pametan pasivan plitak plodan podao podmukao
    ponosan popularan poseban pozitivan pravilan prazan prhak prijatan prirodan pristojan privatan prolazan
    promukao providan radostan ravan redak redovan relativan ružan siguran silan sitan sjajan skroman sladak
    slavan sličan slobodan složan snažan sočan solidan sposoban spretan sramotan srećan sretan stabilan stalan
    strašan svetao štetan šupalj tačan tajan taman tanak tečan težak topao trajan tužan udoban ugodan umoran
    uredan uspešan uzak važan večan vedar veran vitak vlažan vredan zao zarazan zgodan zlatan značajan znatan
    žarak žedan žitak žustar
  </Group>
  <Group class="A38">
    beo ceo debeo gnjio go izgoreo kiseo mio nezreo odebeo ogoleo poludeo preostao prezreo truo uspeo uveo
    veseo vreo zaostao zreo
  </Group>
  <Group class="A_glavni">desni glavni levi mali očni radni redni ručni veliki vodeni zemljani zubni</Group>
  <Group class="A2">
    autobusni bojni brodski carinski cestovni civilni cvetni čelni dečački disajni dnevni drumski društveni
    državni elektronski glasovni gradski građevinski grudni istočni izborni izvršni jezički jugoistočni južni
    kičmeni kopneni kožni kreditni krivični krsni krvni kućni kursni lovni lučki matični međunarodni mesečni
    mesni mlečni morski moždani muški naftni narodni nastavni naučni nedeljni nervni noćni novčani obrazovni
    okružni osnovni platni plućni poljoprivredni poslovni pravni privredni proizvodni putni rasni ratni rečni
    rodni saobraćajni savezni severni srčani stambeni stočni strujni svetlosni školski telesni tržišni ulični
    upravni ustavni vazdušni vlasnički voćni vodni vojni vozni zapadni zdravstveni zidni ženski životni
  </Group>
  <Group class="A3">
    bivši bolji božiji božji brijaći brži budući crtaći čovečiji čovečji ćureći današnji dečiji dečji divlji
    domaći donji duži đavolji godišnji gornji goveđi guščji jagnjeći jelenji jesenji juneći jutarnji kokošiji
    kokošji koziji kozji kraći krajnji kravlji kupaći lakši lavlji leteći letnji ležeći lisičji mačiji mačji
    magareći manji medveđi mišji mlađi mravlji najbolji najmanji najniži najveći najviši niži noseći obližnji
    opadajući opšti ovčiji ovčji pačji pčelinji pileći pisaći pleteći plutajući poslednji posljednji praseći
    prednji pseći ptičiji ptičji rastući riblji sadašnji sokolji spavaći spoljašnji središnji srednji srneći
    stariji stojeći subotnji šivaći tadašnji tekući teleći teži unutarnji unutrašnji uži večernji veći viseći
    viši vodeći vražji vučji zadnji zečji žablji ždrebeći žvakaći
  </Group>
</Words>
