<?xml version="1.0" encoding="UTF-8"?>
<!-- Nouns whose plural the ending does not tell. The lists are model-labelled. -->
<Words version="1">
  <Group class="N_cat">
    abdomen accident acumen adjective agenda agent albumen amen animal apple area arena armful auto avocado bed
    belief bird bit bitumen book bore boy brief building cable caiman camera can capital car casino cat cayman
    ceiling chair chef chief client cliff clinic combo critic cupful Czech day demo detective disco doberman dog
    door dove ego elephant epoch era eunuch euro evening event executive eye festival flyby friend German giant
    girl ground gulf guru hand handful head horse hospital house human hymen idea journal key kilo king layby
    lie loch logo lowlife lumen manual matriarch mechanic meeting memo menu metal monarch mongoose morning
    motive mouthful music Norman objective oligarch omen opera Ottoman parent patriarch photo piano plant
    portfolio president pro proof pumice quota radio ratio reef regimen relative republic restaurant road Roman
    roof room rose safe saw scenario school seed semen servant shaman shed ship shot signal silo ski solo
    specimen spoke spoonful stamen standby stomach street student studio table taco talisman tango taxi tech
    terminal thing thought time timetable topic toy tree typo variable vegetable video visa walkman way will
    word wound year zoo
  </Group>
  <Group class="N_box">
    alias apparatus atlas bias bonus box bus campus canvas census chorus church circus dish gas ibis iris lens
    mantis metropolis octopus pancreas pelvis plus prospectus radish rhinoceros sinus status surplus thermos
    trellis virus walrus
  </Group>
  <Group class="N_city">
    ally anomaly assembly belly butterfly dictionary factory family jelly library lily rally salary secretary
    story summary theory
  </Group>
  <Group class="N_hero">domino echo embargo hero potato superhero tomato torpedo veto</Group>
  <Group class="N_hero" weight="0.5">go no</Group>
  <Group class="N_cat" weight="0.5">by</Group>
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
