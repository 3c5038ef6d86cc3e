<?xml version="1.0" encoding="UTF-8"?>
<!-- Adjectives whose lemma or class an ending does not tell. The lists are model-labelled. -->
<Words version="1">
  <Group class="A17">
    blag bled blijed bogat brz crn crven čelav čest čist čvrst dalek dimljen drag drven dubok dug dvostruk
    glup gluv gord gotov grub gust hrom jak jednak jednostruk kos kriv krut kuvan lak leden lekovit lenj lep
    lijep ljubičast ljut loš lud mek mlad mlak mleven mrk nag narandžast nem neodređen nepoznat nezaposlen nov
    određen ograničen osetljiv otvoren ovlašćen pečen pismen plav plemenit pohovan pošten poznat prav prost
    pržen pun punjen pust riđ rumen ružičast sam savršen sed sirov sit siv sjedinjen skup slab slan slatkast
    slep slijep složen smeđ spor staklen star strm strog studen suh sušen suv svet svež svilen šaren širok tih
    tuđ tup tvrd učen udružen ujedinjen umeren vatren velik visok višestruk vruć vunen zaposlen zaštićen
    zatvoren zdrav zelen žilav živ žut
  </Group>
  <Group class="A18">
    aktivan bezbedan bistar blizak bolestan bučan čudan divan dobar dužan gladak gladan glasan gorak hladan
    hrabar jasan javan jednostavan koristan kratak krupan lažan ličan mastan miran moćan modar mokar mračan
    mrtav mudar mutan negativan nepravilan nežan nizak obao običan okrugao opasan oštar otporan otrovan
    pasivan plitak plodan poseban pozitivan pravilan prazan prijatan prirodan ravan redak ružan siguran silan
    sitan sjajan sladak slavan slobodan snažan sposoban srećan stalan strašan svetao štetan šupalj tačan tajan
    taman tanak tečan težak topao tužan umoran uzak važan večan vedar veran vlažan vredan zao zarazan zlatan
    žedan
  </Group>
  <Group class="A38">beo ceo debeo go kiseo truo veseo vreo zreo</Group>
  <Group class="A17">potpun</Group>
  <Group class="A_glavni">
    desni glavni levi mali očni radni redni ručni veliki vodeni zemljani zubni
  </Group>
  <Group class="A2">
    autobusni bojni brodski carinski cestovni civilni cvetni čelni dečački disajni drumski društveni
    elektronski glasovni gradski građevinski grudni istočni izborni izvršni jezički jugoistočni južni kičmeni
    kopneni kožni kreditni krivični krsni kursni lovni matični međunarodni mesečni mesni mlečni moždani naftni
    nastavni naučni nedeljni nervni novčani obrazovni okružni osnovni platni plućni poljoprivredni poslovni
    privredni proizvodni putni rasni ratni rečni rodni saobraćajni savezni severni srčani stambeni stočni
    strujni svetlosni školski telesni tržišni ulični upravni ustavni vazdušni vlasnički voćni vodni vozni
    zapadni zdravstveni zidni životni
  </Group>
  <Group class="A2">
    dnevni državni krvni kućni lučki morski muški narodni noćni pravni vojni ženski
  </Group>
  <Group class="A3">
    bivši bolji božiji božji dečiji dečji divlji domaći donji godišnji gornji goveđi jagnjeći jesenji juneći
    kozji krajnji letnji mačji manji mlađi niži opšti ovčji pileći prednji pseći ptičji riblji spoljašnji
    srednji stariji tekući teleći unutrašnji veći viši vučji zadnji
  </Group>
</Words>
