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
  <!-- First parts and adjectives that do not inflect. -->
  <Group class="PREF">
    aero agro akva alfa anti audio auto avio beta bež bio biznis bordo braon bruto čarter disko drap džez eko
    eks ekspres ekstra elektro etno euro evro fast fer fiks fitnes folk foto fri gala gama geo hard hidro hip
    hiper horor hot imejl info instant inter kantri kino kontra kvazi lajt lila lizing makro maksi mega mejl
    meta midi mikro mini minus mono moto multi nano neo net neto nus oflajn oker onlajn pan pank para plus
    polu pop porno post pres pro pseudo psiho radio rep retro rok roze sajber seks seksi soft solo stereo
    super šik šoping šou teget tehno tele termo top triler turbo ultra veb vice video vip žiro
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
