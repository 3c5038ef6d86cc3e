<?xml version="1.0" encoding="UTF-8"?>
<!-- Prepositions with their cases, and the other closed classes. The lists are model-labelled. -->
<Words version="1">
  <Group class="PREP" markers="p2">
    bez blizu do duž ispod ispred iz iza između iznad izvan kod kraj mimo nakon nasred od oko osim pomoću
    poput pored posle poslije posredstvom povodom pre preko prije prilikom protiv putem radi sem širom tokom
    umesto umjesto unutar usled uslijed usred van zbog
  </Group>
  <Group class="PREP" markers="p3">k ka nasuprot uprkos</Group>
  <Group class="PREP" markers="p3 p7">prema</Group>
  <Group class="PREP" markers="p4">kroz niz uz</Group>
  <Group class="PREP" markers="p4 p6">među nad pod pred</Group>
  <Group class="PREP" markers="p2 p4 p6">za</Group>
  <Group class="PREP" markers="p2 p6">s sa</Group>
  <Group class="PREP" markers="p4 p7">na o po</Group>
  <Group class="PREP" markers="p2 p4 p7">u</Group>
  <Group class="PREP" markers="p7">pri</Group>
  <Group class="CONJ" markers="Coord">i ili</Group>
  <Group class="CONJ">a ako ali da dok jer kad kada kao nego ni niti pa te</Group>
  <Group class="PAR">li ne samo se</Group>
  <Group class="PRO" markers="Rel">
    čija čije čiji čijim gde gdje koja koje kojeg kojem koji kojih kojim kojima kojoj kojom koju što
  </Group>
  <Group class="PRO">ja ko mi neko nešto niko ništa on ona one oni ono sebe sebi sobom šta ti vi</Group>
  <Group class="NUM" weight="0.3">
    četiri četrdeset četrnaest deset devet dva dvadeset dvanaest dve dvije jedanaest osam pedeset pet petnaest
    pola sedam sto šest tri trideset trinaest
  </Group>
  <Group class="ADV" weight="0.3">
    danas juče malo manje mnogo naopako nikad nikada odmah ovde previše skoro sutra tamo unapred unazad uvek
    uživo veoma više vrlo
  </Group>
  <!-- First parts and adjectives that do not inflect. Below 1, so that a word by itself is read as a noun. -->
  <Group class="PREF" weight="0.98">
    aero agro akva alfa amino anti audio auto avio beta bež bio biznis bordo braon bruto disko drap džez eko
    eks ekspres ekstra elektro epsilon etil etno euro evro fast fer fero fiks fitnes folk foto fri gala gama
    gastro geo hard hidro hidroksi hip hiper horor hot imejl info infra instant inter intra kantri kardio kino
    kontra krio kvazi lajt lila lizing makro maksi mega mejl meta metil midi mikro mini minus mono moto multi
    nano narko neo net neto neuro nitro nus oflajn oker onlajn pan pank para plus poli polu pop porno post
    pres pro propil pseudo psiho radio rep retro rok roze sajber seks seksi servo soft solo stereo super teget
    tehno tele termo tetra top triler turbo tv ultra veb vice video vinil vip čarter šik šoping šou žiro
  </Group>
  <!-- Most of these are nouns as well. -->
  <Group class="PREF" weight="0.5">
    bejbi bek big blek blu bodi desktop dizel džet džiu ekspo fitnes fleš flopi haj hepi hi internet kafe kamp
    keš kik koka kolor kompakt kontakt kung lou marketing mas master menadžment nju ofšor parking pepsi pikap
    pilot rege rijaliti skaj ski smart spa start stend stop tablet tajm teflon test tranzit vaterpolo velnes
    vikend čeri
  </Group>
  <!-- Pronouns and numerals that decline like adjectives. -->
  <Group class="A1">moj naš njegov njen njihov svoj tvoj vaš</Group>
  <Group class="A18">jedan kakav nikakav ovakav takav</Group>
  <Group class="A2">
    četvrti deseti deveti drugi dvadeseti dvanaesti isti jedanaesti neki osmi peti prvi sedmi stoti svaki
    šesti
  </Group>
  <Group class="A3">treći</Group>
</Words>
