<?xml version="1.0" encoding="UTF-8"?>
<!-- Nouns whose plural the ending does not tell. The lists are model-labelled. -->
<Words version="1">
  <Group class="N_cat">
    abdomen acumen agenda albumen amen apple area arena auto avocado belief bird bit bitumen book bore boy brief
    caiman camera can car casino cat cayman chair chef chief cliff combo Czech day demo disco doberman dog door
    dove ego epoch era eunuch euro eye flyby friend German girl ground gulf guru hand head horse house human
    hymen idea key kilo layby lie loch logo lowlife lumen matriarch memo menu monarch mongoose Norman oligarch
    omen opera Ottoman patriarch photo piano portfolio pro proof pumice quota radio ratio reef regimen road
    Roman roof room rose safe saw scenario school semen shaman ship shot silo ski solo specimen spoke stamen
    standby stomach street studio table taco talisman tango taxi tech thought time toy tree typo video visa
    walkman way will word wound year zoo
  </Group>
  <Group class="N_box">
    alias apparatus atlas bias bonus box bus campus canvas census chorus church circus gas ibis iris lens mantis
    metropolis octopus pancreas pelvis plus prospectus rhinoceros sinus status surplus thermos trellis virus
    walrus
  </Group>
  <Group class="N_hero">domino echo embargo go hero no potato superhero tomato torpedo veto</Group>
  <Group class="N_volcano">buffalo cargo flamingo ghetto halo mango mosquito motto tornado volcano</Group>
  <Group class="N_quiz">fez quiz whiz</Group>
  <Group class="N_leaf">calf elf half leaf loaf scarf self sheaf shelf thief wolf</Group>
  <Group class="N_hoof">dwarf hoof wharf</Group>
  <Group class="N_knife">knife life wife</Group>
  <Group class="N_man" markers="Hum">man woman</Group>
  <Group class="N_child" markers="Hum">child</Group>
  <Group class="N_person" markers="Hum">person</Group>
  <Group class="N_ox">muskox ox</Group>
  <Group class="N_foot">foot</Group>
  <Group class="N_tooth">tooth</Group>
  <Group class="N_goose">goose</Group>
  <Group class="N_mouse">booklouse louse mouse woodlouse</Group>
  <Group class="N_penny">penny</Group>
  <Group class="N_crisis">
    analysis axis basis crisis diagnosis ellipsis hypothesis oasis parenthesis synopsis testis thesis
  </Group>
  <Group class="N_datum">
    addendum bacterium cilium corrigendum datum desideratum erratum flagellum ovum phylum quantum septum stratum
  </Group>
  <Group class="N_medium">
    aquarium atrium consortium cranium curriculum maximum medium memorandum millennium minimum moratorium
    optimum referendum spectrum symposium
  </Group>
  <Group class="N_criterion">automaton criterion ganglion mitochondrion phenomenon polyhedron taxon</Group>
  <Group class="N_stimulus">
    alumnus alveolus bacillus bronchus calculus coccus embolus locus magus meniscus modulus nucleus stimulus
    thrombus
  </Group>
  <Group class="N_cactus">cactus focus fungus hippopotamus radius syllabus terminus thesaurus uterus</Group>
  <Group class="N_larva">alga alumna larva pupa vertebra</Group>
  <Group class="N_formula">amoeba antenna formula lacuna nebula nova supernova</Group>
  <Group class="N_codex">codex cortex vertex</Group>
  <Group class="N_index">apex index vortex</Group>
  <Group class="N_matrix">helix matrix radix</Group>
  <Group class="N_appendix">appendix cervix</Group>
  <Group class="N_stoma">stoma</Group>
  <Group class="N_schema">lemma schema stigma</Group>
  <Group class="N_genus">genus opus</Group>
  <Group class="N_corpus">corpus</Group>
  <Group class="N_foramen">foramen</Group>
  <Group class="N_tableau">chateau gateau tableau</Group>
  <Group class="N_kibbutz">kibbutz seraph</Group>
  <Group class="N_sheep">
    acoustics aerobics aircraft athletics barracks billiards bison chassis cod corps crossroads deer diabetes
    economics electronics fish gallows genetics grouse gymnastics haddock headquarters herpes hertz linguistics
    logistics mathematics means measles moose mumps news offspring phonetics physics politics rabies reindeer
    rendezvous robotics salmon semantics series sheep species subspecies swine tennis trout
  </Group>
  <Group class="N_scissors">
    amends cattle clothes jeans outskirts pajamas pants pliers police pyjamas scissors thanks tongs trousers
    tweezers vermin
  </Group>
</Words>
