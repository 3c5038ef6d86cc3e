<?xml version="1.0" encoding="UTF-8"?>
<!-- Adjectives and the closed classes. The lists are model-labelled. -->
<Words version="1">
  <!-- Pre: often stands before its noun -->
  <Group class="A_alto" markers="Pre">
    alto antiguo bajo bello bonito corto cuarto extraño falso famoso hermoso justo largo magnífico medio mero
    nuevo pequeño pleno primero próximo puro quinto rico sagrado santo segundo sumo último viejo
  </Group>
  <Group class="A_verde" markers="Pre">
    breve doble dulce enorme excelente fuerte grave libre pobre simple triple triste
  </Group>
  <Group class="A_azul" markers="Pre">gentil joven mejor peor real</Group>
  <Group class="A_buen" markers="Pre" weight="0.9">buen mal primer tercer</Group>
  <Group class="A_gran" markers="Pre" weight="0.9">gran</Group>

  <!-- Other adjectives -->
  <Group class="A_alto">
    abierto amarillo ancho blanco bueno caro cerrado claro compuesto cubierto descubierto dispuesto duro
    eléctrico físico frío frito gordo humano impreso limpio lleno loco malo marino muerto negro opuesto político
    privado público químico rápido redondo resuelto revuelto rojo roto seco técnico tercero vivo
  </Group>
  <Group class="A_verde">
    agrícola alegre azteca belga caliente celta firme grande indígena maya persa suave urgente verde
  </Group>
  <Group class="A_azul">
    azul celular circular civil común cortés escolar exterior fácil familiar feliz fiel general gris inferior
    interior lunar marrón mayor menor militar montés muscular nacional natural nuclear polar popular regular
    rural similar social solar superior útil vulgar
  </Group>
  <Group class="A_hablador">
    alemán andaluz catalán español francés inglés japonés portugués trabajador
  </Group>

  <!-- Adjectives that are listed as nouns too -->
  <Group class="A_alto" weight="0.8">
    amigo chico ciudadano derecho escrito hecho helado hermano maestro médico objetivo puesto secreto seguro
    supuesto vecino vestido
  </Group>
  <Group class="A_verde" weight="0.8">cantante corriente paciente patente variante volante</Group>
  <Group class="A_azul" weight="0.8">animal auxiliar ejemplar material par titular vocal</Group>
  <Group class="A_hablador" weight="0.8">campeón director motor</Group>
  <Group class="A_gratis">gratis isósceles unisex</Group>

  <!-- Closed classes -->
  <Group class="PREP">
    a al ante bajo con contra de del desde durante en entre hacia hasta mediante para por según sin sobre tras
  </Group>
  <Group class="CONJ" markers="Coord">e ni o u y</Group>
  <Group class="CONJ">aunque como cuando mientras pero porque pues que si sino</Group>
  <Group class="DET_el">el</Group>
  <Group class="DET_un">un</Group>
  <Group class="DET_este">ese este</Group>
  <Group class="DET_aquel">aquel</Group>
  <Group class="DET_otro">mucho nuestro otro poco tanto todo vuestro</Group>
  <Group class="DET_mi">mi su tu</Group>
  <Group class="PRON">
    algo alguien él ella ellas ellos le les me mí nada nadie nos nosotras nosotros os quien se te ti tú usted
    ustedes vosotras vosotros yo
  </Group>
  <Group class="ADV" markers="Degree" weight="0.8">bien mal más menos muy no recién</Group>
  <Group class="ADV">ahora allí aquí así ayer casi hoy nunca siempre también tampoco ya</Group>
  <Group class="INTJ">adiós ay hola ojalá</Group>

  <!-- Any word can be cited as a noun. This weight keeps these from being guessed as one, so that a phrase
       such as "de repente" fits no rule. -->
  <Group class="N_lunes" weight="0.000001">
    a al ante como con contra de del desde durante el en entre hacia hasta la las lo los me mediante muy ni no
    para por que se según si sin su te tras un una
  </Group>
</Words>
