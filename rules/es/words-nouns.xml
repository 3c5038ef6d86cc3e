<?xml version="1.0" encoding="UTF-8"?>
<!--
  Nouns whose gender or plural the ending does not tell, and common nouns that could be taken for adjectives.
  The lists are model-labelled.
-->
<Words version="1">
  <!-- Masculine -->
  <Group class="N_libro">
    abrigo accidente aceite acuerdo aire alambre ambiente anillo archivo aroma arte ataque año baile banco barco
    billete bloque bosque brazo caballo cable café calendario cambio camino campo carro caso centro champú
    cheque chiste cielo cine círculo clima coche código cohete combate cometa concurso contenido continente
    contrato corte crucigrama cuadro cuarto cuento cuerpo curso debate decreto dedo deporte derecho desfile
    detalle día diagrama diamante diccionario dicho diente dilema dinero diploma disco disolvente dogma
    dormitorio drama edificio ejército elefante emblema enchufe encuentro enigma equipo escenario escrito
    espacio espejo espíritu esquema estado estante fantasma fonema fuego genoma globo gobierno golpe grupo
    guante hecho helado hombre horizonte hueso huevo idioma impuesto informe ingrediente instante invernadero
    jarabe juego juguete lema libro límite mapa marco martillo medio mediodía menú mercado método modelo
    monstruo monte motivo mundo museo nombre norte número objetivo objeto ojo oro padre pájaro palacio panorama
    paquete parque paso pedido peine pelo período pescado peso pie pijama piso planeta plato plazo poema postre
    precio premio presupuesto problema proceso prodigio producto programa proyecto pueblo puente puerto puesto
    punto recuerdo regalo relámpago restaurante retrato río salario satélite secreto seguro sentido servicio
    síntoma sistema sobre sofá sombrero sueño supuesto tanque taxi teléfono telegrama tema teorema testimonio
    tiempo tigre tipo tomate trabajo traje transporte tranvía trauma valle vehículo vestido viaje viento vientre
    vino volante vuelo yoga zapato
  </Group>
  <Group class="N_papel">
    ajedrez álbum alfiler alquiler altar altavoz alud amanecer amor animal anochecer antifaz árbol arroz
    ascensor atardecer ataúd autobús avatar avestruz avión azar azúcar bar barniz bastión bazar bienestar billar
    buey cadáver calamar cáliz calor camión canal cáncer caviar césped collar color comedor compás computador
    corazón cráter crimen cristal disfraz dólar dolor ejemplar elixir error examen faquir favor fin gas gorrión
    guion hangar hogar hospital hotel interés jaguar jardín lagar lápiz láser laúd lugar maíz malestar manjar
    mar margen material matiz menester mes metal millar motor nácar néctar olivar olor orden ordenador origen
    país pajar paladar palomar pan papel par pez pilar pinar placer plan porvenir pulgar quehacer radar reloj
    sabor sarampión sol taller talud tapir tapiz telar televisor tenedor tren tribunal valor ventilador visir
    volumen
  </Group>
  <Group class="N_papel" weight="0.5">
    cantar deber haber lunar militar parecer pesar poder querer saber ser solar titular
  </Group>
  <Group class="N_caracter">carácter espécimen régimen</Group>
  <Group class="N_robot">
    airbag argot bloc bulldog chalet chat chip club cómic complot déficit fan hábitat módem récord robot test
  </Group>
  <Group class="N_jersey">espray gay jersey</Group>
  <Group class="N_rubi">bambú bisturí colibrí esquí jabalí maniquí rubí tabú</Group>
  <Group class="N_lunes">
    abrelatas análisis apocalipsis atlas campus caos clímax cortafuegos cosmos cumpleaños énfasis éxtasis jueves
    lavavajillas lunes martes miércoles oasis parabrisas paraguas pararrayos paréntesis rascacielos rompecabezas
    sacacorchos tórax viernes virus
  </Group>
  <Group class="N_enseres">alrededores anales comicios enseres modales víveres</Group>

  <!-- Feminine -->
  <Group class="N_casa">
    abeja agua alma araña arma ave ballena banda base basura boca bomba cabeza caída caja calle cama cámara cara
    carne carta casa catástrofe célula ciencia cigüeña cisterna clase clave comida corriente costumbre cuenta
    cuerda cultura cumbre cuna empresa energía escuela espada especie estrella fábrica familia fase fe fecha
    ficha fiebre fiesta forma foto frase frente fuente fuerza gente gripe guerra hambre higiene historia hora
    hormiga huelga idea índole lanzadera leche lengua letra libido liebre línea lista llave luna madre mano
    máquina marca mariposa materia mente mesa metrópoli moneda mosca moto muerte muestra música nave nieve noche
    nodriza nube obra palabra parte pata patente patrulla peste piedra pirámide piscina planta plata plaza plebe
    política pregunta prensa promesa prueba puerta punta radio rana renta rueda sala salida sangre sede serie
    serpiente sierra silla suerte superficie tarde tarjeta técnica tienda tierra torre tortuga trampa tribu vaca
    variante vía vida vuelta zona
  </Group>
  <Group class="N_web">app web</Group>
  <Group class="N_ciudad">
    cal cárcel catedral col coliflor comezón credencial crin cruz faz flor grey hiel hinchazón hoz imagen labor
    ley luz matriz miel mies mujer nariz nuez pared paz piel raíz razón red res sal sartén sazón sed señal sien
    sucursal tos vez vocal voz
  </Group>
  <Group class="N_crisis">bilis caries crisis dosis hipótesis sintaxis síntesis tesis</Group>
  <Group class="N_afueras">afueras cosquillas exequias nupcias</Group>

  <!-- Persons and animals -->
  <Group class="N_artista" markers="Hum">
    agente astronauta atleta cantante colega cónyuge espía estudiante guardia guía intérprete paciente piloto
    pirata poeta policía testigo
  </Group>
  <Group class="N_joven" markers="Hum" weight="0.9">
    auxiliar canciller chófer joven líder mártir rehén
  </Group>
  <Group class="N_guardaespaldas" markers="Hum">guardabosques guardaespaldas</Group>
  <Group class="N_amigo" markers="Hum">
    abogado abuelo alumno amigo chico ciudadano esposo hermano hijo ingeniero maestro médico ministro niño novio
    secretario tío vecino
  </Group>
  <Group class="N_amigo">cerdo gato lobo oso perro</Group>
  <Group class="N_jefe" markers="Hum">cliente jefe monje nene presidente sirviente</Group>
  <Group class="N_profesor" markers="Hum">
    autor campeón capitán dios director doctor juez ladrón profesor señor
  </Group>
  <Group class="N_profesor">león</Group>
  <Group class="N_actor" markers="Hum">actor emperador</Group>
  <Group class="N_alcalde" markers="Hum">alcalde conde duque</Group>
  <Group class="N_abad" markers="Hum">abad barón</Group>
  <Group class="N_profeta" markers="Hum">profeta sacerdote</Group>
  <Group class="N_rey" markers="Hum">rey virrey</Group>
  <Group class="N_heroe" markers="Hum">héroe</Group>

  <!-- Agr: takes the plural as the second of two nouns -->
  <Group class="N_libro" markers="Agr">miembro</Group>
  <Group class="N_amigo" markers="Agr Hum">socio</Group>
</Words>
