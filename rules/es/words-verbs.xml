<?xml version="1.0" encoding="UTF-8"?>
<!-- The irregular and stem-changing verbs, and common regular ones. The lists are model-labelled. -->
<Words version="1">
  <Group class="V_cantar">
    abandonar acabar aceptar acompañar acumular agarrar aguantar ahogar ahorrar alcanzar aliviar alzar amar
    anular anunciar apagar apreciar aprovechar apuntar armar arrimar arrojar articular atar averiguar ayudar
    bailar bajar bautizar besar borrar buscar calcular cambiar caminar cantar cargar casar causar cazar celebrar
    cenar cobrar cocinar colocar comentar comprar conservar contestar copiar cortar crear cruzar cuidar dejar
    desear dibujar disimular doblar durar echar empujar enseñar ensuciar entrar entregar envidiar escuchar
    especular esperar estimular estirar estudiar evitar explicar faltar firmar formar formular fumar ganar
    gastar gritar guardar gustar hablar hallar importar inflar iniciar intentar inventar lanzar lavar levantar
    limpiar llamar llegar llenar llevar llorar lograr luchar mandar manipular marcar marchar matar mirar montar
    nadar necesitar observar ocupar odiar olvidar pagar parar pasar pegar peinar pelar pescar picar pintar pisar
    plantar preguntar preparar presentar prestar pronunciar quedar quemar quitar regalar reinar robar sacar
    saltar secar señalar simular sudar tapar tardar terminar tirar tocar tomar trabajar tragar tratar usar
    viajar vincular votar
  </Group>
  <Group class="V_pensar">
    acertar acrecentar alentar apacentar apretar arrendar asentar aserrar atravesar aventar calentar cegar
    cerrar cimentar comenzar concertar confesar denegar desalentar desconcertar desenterrar deshelar despertar
    desplegar desterrar empedrar empezar encerrar encomendar enmendar ensangrentar enterrar errar escarmentar
    fregar gobernar helar herrar manifestar mentar merendar negar nevar pensar plegar quebrar recalentar
    recomendar regar remendar renegar repensar replegar requebrar restregar reventar segar sembrar sentar serrar
    sosegar soterrar temblar tentar trasegar tropezar
  </Group>
  <Group class="V_contar">
    acordar acostar agorar almorzar amolar apostar aprobar asolar avergonzar colar colgar comprobar concordar
    consolar contar costar degollar demostrar denostar desaprobar descolgar descollar descontar desollar
    despoblar encontrar engrosar esforzar forzar holgar hollar mostrar poblar probar recontar recordar recostar
    reforzar renovar repoblar reprobar resollar resonar revolcar rodar rogar sobrevolar soldar soltar sonar
    soñar tostar trocar tronar volar volcar
  </Group>
  <Group class="V_jugar">jugar</Group>
  <Group class="V_enviar">
    aliar amnistiar ampliar ansiar arriar ataviar averiar chirriar confiar contrariar criar desafiar descarriar
    desconfiar desvariar desviar enfriar enviar espiar esquiar expiar extasiar extraviar fiar fotografiar guiar
    hastiar liar malcriar piar porfiar reenviar resfriar rociar telegrafiar vaciar variar
  </Group>
  <Group class="V_actuar">
    acentuar actuar atenuar conceptuar continuar devaluar efectuar evaluar exceptuar fluctuar graduar habituar
    insinuar perpetuar puntuar situar tatuar
  </Group>
  <Group class="V_aislar">
    ahijar ahumar airar aislar arcaizar aullar aunar aupar enraizar europeizar maullar rehusar
  </Group>
  <Group class="V_andar">andar desandar</Group>
  <Group class="V_estar">estar</Group>
  <Group class="V_dar">dar</Group>
  <Group class="V_comer">
    aprender barrer beber ceder coger comer cometer comprender conceder convencer correr coser creer deber
    depender ejercer emprender escoger esconder exceder lamer leer mecer meter ofender poseer prender pretender
    proceder prometer proteger recoger recorrer responder roer socorrer someter sorprender suceder suspender
    tañer tejer temer toser vencer vender
  </Group>
  <Group class="V_entender">
    ascender atender cerner condescender contender defender desatender descender encender entender extender
    heder hender perder sobrentender tender trascender verter
  </Group>
  <Group class="V_mover">
    cocer conmover demoler doler escocer llover moler morder mover oler promover remorder remover retorcer soler
    torcer
  </Group>
  <Group class="V_volver">absolver desenvolver devolver disolver envolver resolver revolver volver</Group>
  <Group class="V_conocer">
    agradecer aparecer complacer conocer crecer establecer merecer nacer obedecer ofrecer padecer parecer
    permanecer pertenecer reconocer yacer
  </Group>
  <Group class="V_romper">romper</Group>
  <Group class="V_proveer">proveer</Group>
  <Group class="V_caer">caer</Group>
  <Group class="V_traer">traer</Group>
  <Group class="V_valer">valer</Group>
  <Group class="V_tener">tener</Group>
  <Group class="V_poner">poner</Group>
  <Group class="V_hacer">hacer satisfacer</Group>
  <Group class="V_rehacer">rehacer</Group>
  <Group class="V_querer">querer</Group>
  <Group class="V_poder">poder</Group>
  <Group class="V_caber">caber</Group>
  <Group class="V_saber">saber</Group>
  <Group class="V_haber">haber</Group>
  <Group class="V_prever">entrever prever</Group>
  <Group class="V_ver">ver</Group>
  <Group class="V_ser">ser</Group>
  <Group class="V_vivir">
    admitir agredir aplaudir asistir añadir batir compartir cumplir decidir delinquir dirigir discutir
    distinguir dividir exigir existir fingir gruñir insistir ocurrir partir permitir recibir subir sufrir
    sumergir surgir transgredir unir vivir
  </Group>
  <Group class="V_discernir">cernir concernir discernir hendir</Group>
  <Group class="V_adquirir">adquirir inquirir</Group>
  <Group class="V_sentir">
    adherir advertir arrepentir asentir conferir consentir convertir desmentir diferir digerir disentir divertir
    herir hervir inferir ingerir invertir mentir pervertir preferir presentir proferir referir requerir resentir
    sentir sugerir transferir
  </Group>
  <Group class="V_dormir">dormir</Group>
  <Group class="V_morir">morir</Group>
  <Group class="V_pedir">
    ceñir competir concebir conseguir constreñir corregir derretir despedir desteñir elegir embestir erguir
    expedir gemir henchir impedir investir medir pedir perseguir proseguir regir rendir repetir revestir reñir
    seguir servir teñir vestir
  </Group>
  <Group class="V_reunir">cohibir prohibir reunir</Group>
  <Group class="V_huir">argüir concluir construir destruir huir incluir influir</Group>
  <Group class="V_lucir">lucir</Group>
  <Group class="V_conducir">conducir producir traducir</Group>
  <Group class="V_abrir">abrir cubrir</Group>
  <Group class="V_escribir">escribir</Group>
  <Group class="V_imprimir">imprimir</Group>
  <Group class="V_asir">asir desasir</Group>
  <Group class="V_salir">salir</Group>
  <Group class="V_venir">venir</Group>
  <Group class="V_bendecir">bendecir maldecir</Group>
  <Group class="V_predecir">contradecir desdecir predecir</Group>
  <Group class="V_decir">decir</Group>
  <Group class="V_reir">reír sonreír</Group>
  <Group class="V_freir">freír</Group>
  <Group class="V_oir">oír</Group>
  <Group class="V_ir">ir</Group>
</Words>
