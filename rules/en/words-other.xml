<?xml version="1.0" encoding="UTF-8"?>
<!-- Adjectives and the closed classes. The lists are model-labelled. -->
<Words version="1">
  <Group class="A_tall">
    black blind bold bright broad brown calm cheap clear clever cold cool damp dark deaf dear deep dull fair
    fast few firm fresh full grand gray great green grey hard harsh high kind long loud low mild narrow near
    neat new odd old plain poor proud quick quiet rich rough round shallow sharp short shy sick slow small smart
    smooth soft steep stiff straight strict strong sweet tall thick tight tough warm weak wild young
  </Group>
  <Group class="A_large">
    able blue brave cute dense fierce fine free gentle huge humble large late loose nice noble pale polite pure
    rare ripe rude safe simple strange sure tame true white wide wise
  </Group>
  <Group class="A_happy">
    angry busy crazy dirty dry early easy empty friendly funny happy healthy heavy holy hungry lazy lonely
    lovely lucky noisy pretty silly tidy tiny ugly unhappy wealthy
  </Group>
  <Group class="A_big">big dim fat flat glad grim hot mad red sad slim thin wet</Group>
  <Group class="A_good">good</Group>
  <Group class="A_bad">bad</Group>
  <Group class="A_far">far</Group>

  <!-- Post: follows its noun in titles and terms of French origin -->
  <Group class="A_useful" markers="Post">
    apparent designate elect emeritus errant extraordinary incarnate laureate martial plenipotentiary politic
    presumptive royal
  </Group>

  <!-- Link: starts the complement of a noun -->
  <Group class="PREP" markers="Link">
    about against among at between by de du for from in into of on per to under upon with within without
  </Group>
  <Group class="PREP">
    above across after along around as before behind below beneath beside beyond despite during except inside
    onto outside over since through throughout toward towards until via
  </Group>
  <Group class="PART">
    about along apart around away back by down forth in off on out over through together up
  </Group>
  <Group class="CONJ">although and because but if nor or than though unless whereas whether while</Group>
  <Group class="DET">
    a all an another any both each either every her his its my neither our some that the their these this those
    your
  </Group>
  <Group class="PRO">
    anybody anyone anything everybody everyone everything he hers herself him himself I it itself me myself
    nobody nothing ours ourselves she somebody someone something theirs them themselves they us we what which
    who whom whose you yours yourself
  </Group>
  <Group class="ADV">
    again almost already also always here how never not now often quite rather so soon then there too very when
    where why yet
  </Group>
  <Group class="INTJ">alas hello oh ouch wow yes</Group>

  <!-- Agent: a noun made from a phrasal verb, which takes the plural before the particle -->
  <Group class="N_cat" markers="Agent">
    caller carrying chucker diner dressing falling finisher going hanger knocker looker passer picker runner
    summing talking telling washer whipper
  </Group>
</Words>
