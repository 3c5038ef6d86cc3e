<?xml version="1.0" encoding="UTF-8"?>
<!-- The irregular and stem-changing verbs as pronominals. The lists are model-labelled. -->
<Words version="1">
  <Group class="V_pensar" weight="0.9">
    acertarse acrecentarse alentarse apacentarse apretarse arrendarse asentarse aserrarse atravesarse aventarse
    calentarse cegarse cerrarse cimentarse comenzarse concertarse confesarse denegarse desalentarse
    desconcertarse desenterrarse deshelarse despertarse desplegarse desterrarse empedrarse empezarse encerrarse
    encomendarse enmendarse ensangrentarse enterrarse errarse escarmentarse fregarse gobernarse helarse herrarse
    manifestarse mentarse merendarse negarse pensarse plegarse quebrarse recalentarse recomendarse regarse
    remendarse renegarse repensarse replegarse requebrarse restregarse reventarse segarse sembrarse sentarse
    serrarse sosegarse soterrarse temblarse tentarse trasegarse tropezarse
  </Group>
  <Group class="V_contar" weight="0.9">
    acordarse acostarse agorarse almorzarse amolarse apostarse aprobarse asolarse avergonzarse colarse colgarse
    comprobarse concordarse consolarse contarse costarse degollarse demostrarse denostarse desaprobarse
    descolgarse descollarse descontarse desollarse despoblarse encontrarse engrosarse esforzarse forzarse
    hollarse mostrarse poblarse probarse recontarse recordarse recostarse reforzarse renovarse repoblarse
    reprobarse resollarse resonarse revolcarse rodarse rogarse sobrevolarse soldarse soltarse sonarse soñarse
    tostarse trocarse tronarse volarse volcarse
  </Group>
  <Group class="V_jugar" weight="0.9">jugarse</Group>
  <Group class="V_enviar" weight="0.9">
    aliarse amnistiarse ampliarse ansiarse arriarse ataviarse averiarse chirriarse confiarse contrariarse
    criarse desafiarse descarriarse desconfiarse desvariarse desviarse enfriarse enviarse espiarse esquiarse
    expiarse extasiarse extraviarse fiarse fotografiarse guiarse hastiarse liarse malcriarse piarse porfiarse
    reenviarse resfriarse rociarse telegrafiarse vaciarse variarse
  </Group>
  <Group class="V_actuar" weight="0.9">
    acentuarse actuarse atenuarse conceptuarse continuarse devaluarse efectuarse evaluarse exceptuarse
    fluctuarse graduarse habituarse insinuarse perpetuarse puntuarse situarse tatuarse
  </Group>
  <Group class="V_aislar" weight="0.9">
    ahijarse ahumarse airarse aislarse arcaizarse aullarse aunarse auparse enraizarse europeizarse maullarse
    rehusarse
  </Group>
  <Group class="V_andar" weight="0.9">andarse desandarse</Group>
  <Group class="V_estar" weight="0.9">estarse</Group>
  <Group class="V_dar" weight="0.9">darse</Group>
  <Group class="V_entender" weight="0.9">
    ascenderse atenderse cernerse condescenderse contenderse defenderse desatenderse descenderse encenderse
    entenderse extenderse henderse perderse sobrentenderse tenderse trascenderse verterse
  </Group>
  <Group class="V_mover" weight="0.9">
    cocerse conmoverse demolerse dolerse escocerse molerse morderse moverse olerse promoverse remorderse
    removerse retorcerse torcerse
  </Group>
  <Group class="V_volver" weight="0.9">
    absolverse desenvolverse devolverse disolverse envolverse resolverse revolverse volverse
  </Group>
  <Group class="V_conocer" weight="0.9">
    agradecerse aparecerse complacerse conocerse crecerse establecerse merecerse obedecerse ofrecerse padecerse
    parecerse reconocerse
  </Group>
  <Group class="V_romper" weight="0.9">romperse</Group>
  <Group class="V_caer" weight="0.9">caerse</Group>
  <Group class="V_traer" weight="0.9">traerse</Group>
  <Group class="V_valer" weight="0.9">valerse</Group>
  <Group class="V_tener" weight="0.9">tenerse</Group>
  <Group class="V_poner" weight="0.9">ponerse</Group>
  <Group class="V_hacer" weight="0.9">hacerse satisfacerse</Group>
  <Group class="V_rehacer" weight="0.9">rehacerse</Group>
  <Group class="V_querer" weight="0.9">quererse</Group>
  <Group class="V_saber" weight="0.9">saberse</Group>
  <Group class="V_prever" weight="0.9">entreverse preverse</Group>
  <Group class="V_ver" weight="0.9">verse</Group>
  <Group class="V_discernir" weight="0.9">cernirse discernirse hendirse</Group>
  <Group class="V_adquirir" weight="0.9">adquirirse inquirirse</Group>
  <Group class="V_sentir" weight="0.9">
    adherirse advertirse arrepentirse asentirse conferirse consentirse convertirse desmentirse diferirse
    digerirse disentirse divertirse herirse hervirse inferirse ingerirse invertirse mentirse pervertirse
    preferirse presentirse proferirse referirse requerirse resentirse sentirse sugerirse transferirse
  </Group>
  <Group class="V_dormir" weight="0.9">dormirse</Group>
  <Group class="V_morir" weight="0.9">morirse</Group>
  <Group class="V_pedir" weight="0.9">
    ceñirse competirse concebirse conseguirse constreñirse corregirse derretirse despedirse desteñirse elegirse
    embestirse erguirse expedirse gemirse henchirse impedirse investirse medirse pedirse perseguirse proseguirse
    regirse rendirse repetirse revestirse reñirse seguirse servirse teñirse vestirse
  </Group>
  <Group class="V_reunir" weight="0.9">cohibirse prohibirse reunirse</Group>
  <Group class="V_huir" weight="0.9">
    argüirse concluirse construirse destruirse huirse incluirse influirse
  </Group>
  <Group class="V_lucir" weight="0.9">lucirse</Group>
  <Group class="V_conducir" weight="0.9">conducirse producirse traducirse</Group>
  <Group class="V_abrir" weight="0.9">abrirse cubrirse</Group>
  <Group class="V_escribir" weight="0.9">escribirse</Group>
  <Group class="V_imprimir" weight="0.9">imprimirse</Group>
  <Group class="V_asir" weight="0.9">asirse desasirse</Group>
  <Group class="V_salir" weight="0.9">salirse</Group>
  <Group class="V_venir" weight="0.9">venirse</Group>
  <Group class="V_bendecir" weight="0.9">bendecirse maldecirse</Group>
  <Group class="V_predecir" weight="0.9">contradecirse desdecirse predecirse</Group>
  <Group class="V_decir" weight="0.9">decirse</Group>
  <Group class="V_reir" weight="0.9">reírse sonreírse</Group>
  <Group class="V_freir" weight="0.9">freírse</Group>
  <Group class="V_oir" weight="0.9">oírse</Group>
  <Group class="V_ir" weight="0.9">irse</Group>
</Words>
