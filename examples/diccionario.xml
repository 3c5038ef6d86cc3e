<?xml version="1.0" encoding="UTF-8"?>
<!-- A model-written sample. Its quotation is invented, and its etymologies are not a source to cite. -->
<Dictionary xmlns="http://gedlc.ulpgc.es/Diccionario.xsd">
  <Title>Diccionario de muestra del español</Title>
  <Entry>
    <Words>
      <Word>abrir</Word>
    </Words>
    <Article NArticle="1">
      <Head>abrir</Head>
      <Etymology>Del latín aperire.</Etymology>
      <Meanings>
        <Meaning NMeaning="1">
          <Definition>Apartar lo que tapa una entrada o un hueco.</Definition>
          <Examples>
            <Example>
              <Text>Abre la ventana, que hace calor.</Text>
            </Example>
          </Examples>
          <GrammarCategories>
            <Category Code="4" Class="verbo">tr.</Category>
          </GrammarCategories>
          <Outlines>
            <Outline>alguien abre algo</Outline>
          </Outlines>
          <Synonyms>
            <Synonym>destapar</Synonym>
            <Synonym>despejar</Synonym>
          </Synonyms>
          <Antonyms>
            <Antonym>cerrar</Antonym>
          </Antonyms>
        </Meaning>
        <Meaning NMeaning="2">
          <Definition>Dar principio a una actividad.</Definition>
          <GrammarCategories>
            <Category Code="4" Class="verbo">tr.</Category>
          </GrammarCategories>
          <Synonyms>
            <Synonym>empezar</Synonym>
            <Synonym>comenzar</Synonym>
            <Synonym>inaugurar</Synonym>
          </Synonyms>
          <Antonyms>
            <Antonym>cerrar</Antonym>
            <Antonym>terminar</Antonym>
          </Antonyms>
        </Meaning>
      </Meanings>
    </Article>
  </Entry>
  <Entry>
    <Words>
      <Word>agua</Word>
    </Words>
    <Article NArticle="1">
      <Head>agua</Head>
      <Etymology>Del latín aqua.</Etymology>
      <Meanings>
        <Meaning NMeaning="1">
          <Definition>Líquido sin color ni sabor que forma los ríos, los mares y la lluvia.</Definition>
          <Examples>
            <Example>
              <Text>Sacaban el agua de un pozo.</Text>
            </Example>
          </Examples>
          <GrammarCategories>
            <Category Code="2" Class="sustantivo">f.</Category>
          </GrammarCategories>
          <Matters>
            <Matter>Química</Matter>
          </Matters>
        </Meaning>
      </Meanings>
      <Expressions>
        <Expression NExpression="1">
          <Phrases>
            <Phrase>agua dulce</Phrase>
          </Phrases>
          <MeaningsExpression NMeaning="1">
            <Definition>La de ríos y lagos, que apenas tiene sal.</Definition>
            <GrammarCategories>
              <Category Code="10" Class="locución">loc. nom.</Category>
            </GrammarCategories>
            <Antonyms>
              <Antonym>agua salada</Antonym>
            </Antonyms>
          </MeaningsExpression>
        </Expression>
      </Expressions>
    </Article>
  </Entry>
  <Entry>
    <Words>
      <Word>alegre</Word>
    </Words>
    <Article NArticle="1">
      <Head>alegre</Head>
      <Meanings>
        <Meaning NMeaning="1">
          <Definition>Que siente o muestra alegría.</Definition>
          <Examples>
            <Example>
              <Text>Volvió muy alegre de la fiesta.</Text>
            </Example>
          </Examples>
          <GrammarCategories>
            <Category Code="3" Class="adjetivo">adj.</Category>
          </GrammarCategories>
          <PrepositionalRegime>
            <Preposition>con</Preposition>
            <Preposition>por</Preposition>
          </PrepositionalRegime>
          <Synonyms>
            <Synonym>contento</Synonym>
            <Synonym>feliz</Synonym>
            <Synonym>animado</Synonym>
          </Synonyms>
          <Antonyms>
            <Antonym>triste</Antonym>
          </Antonyms>
        </Meaning>
      </Meanings>
    </Article>
  </Entry>
  <Entry>
    <Words>
      <Word>andar</Word>
    </Words>
    <Article NArticle="1">
      <Head>andar</Head>
      <Etymology>Del latín ambulare.</Etymology>
      <Meanings>
        <Meaning NMeaning="1">
          <Definition>Ir de un sitio a otro dando pasos.</Definition>
          <Examples>
            <Example>
              <Text>Anduvimos hasta el faro.</Text>
            </Example>
          </Examples>
          <GrammarCategories>
            <Category Code="5" Class="verbo">intr.</Category>
          </GrammarCategories>
          <Synonyms>
            <Synonym>caminar</Synonym>
            <Synonym>marchar</Synonym>
          </Synonyms>
        </Meaning>
        <Meaning NMeaning="2">
          <Definition>Dicho de una máquina, funcionar.</Definition>
          <GrammarCategories>
            <Category Code="5" Class="verbo">intr.</Category>
          </GrammarCategories>
          <Synonyms>
            <Synonym>funcionar</Synonym>
            <Synonym>marchar</Synonym>
          </Synonyms>
          <Antonyms>
            <Antonym>pararse</Antonym>
          </Antonyms>
        </Meaning>
      </Meanings>
    </Article>
  </Entry>
  <Entry>
    <Words>
      <Word>árbol</Word>
    </Words>
    <Article NArticle="1">
      <Head>árbol</Head>
      <Etymology>Del latín arbor.</Etymology>
      <Meanings>
        <Meaning NMeaning="1">
          <Definition>Planta de tronco leñoso cuyas ramas nacen a cierta altura del suelo.</Definition>
          <GrammarCategories>
            <Category Code="1" Class="sustantivo">m.</Category>
          </GrammarCategories>
          <Matters>
            <Matter>Botánica</Matter>
          </Matters>
        </Meaning>
        <Meaning NMeaning="2">
          <Definition>Palo que sostiene las velas de un barco.</Definition>
          <GrammarCategories>
            <Category Code="1" Class="sustantivo">m.</Category>
          </GrammarCategories>
          <Matters>
            <Matter>Marina</Matter>
          </Matters>
          <Usages>
            <Usage>
              <Collective>marineros</Collective>
            </Usage>
          </Usages>
          <Synonyms>
            <Synonym>mástil</Synonym>
            <Synonym>palo</Synonym>
          </Synonyms>
        </Meaning>
      </Meanings>
    </Article>
  </Entry>
  <Entry>
    <Words>
      <Word>banco</Word>
    </Words>
    <Article NArticle="1">
      <Head>banco</Head>
      <Etymology>De origen germánico.</Etymology>
      <Meanings>
        <Meaning NMeaning="1">
          <Definition>Asiento largo para varias personas.</Definition>
          <Examples>
            <Example>
              <Text>Nos esperaba en un banco del parque.</Text>
            </Example>
          </Examples>
          <GrammarCategories>
            <Category Code="1" Class="sustantivo">m.</Category>
          </GrammarCategories>
          <Synonyms>
            <Synonym>asiento</Synonym>
            <Synonym>escaño</Synonym>
          </Synonyms>
        </Meaning>
        <Meaning NMeaning="2">
          <Definition>Empresa que guarda y presta dinero.</Definition>
          <GrammarCategories>
            <Category Code="1" Class="sustantivo">m.</Category>
          </GrammarCategories>
          <Matters>
            <Matter>Economía</Matter>
          </Matters>
          <Synonyms>
            <Synonym>caja</Synonym>
          </Synonyms>
        </Meaning>
        <Meaning NMeaning="3">
          <Definition>Multitud de peces que nadan juntos.</Definition>
          <GrammarCategories>
            <Category Code="1" Class="sustantivo">m.</Category>
          </GrammarCategories>
          <Matters>
            <Matter>Zoología</Matter>
            <Matter>Marina</Matter>
          </Matters>
          <Synonyms>
            <Synonym>cardumen</Synonym>
          </Synonyms>
        </Meaning>
      </Meanings>
    </Article>
  </Entry>
  <Entry>
    <Words>
      <Word>beber</Word>
    </Words>
    <Article NArticle="1">
      <Head>beber</Head>
      <Etymology>Del latín bibere.</Etymology>
      <Meanings>
        <Meaning NMeaning="1">
          <Definition>Tragar un líquido.</Definition>
          <Examples>
            <Example>
              <Text>Bebió agua de la fuente.</Text>
            </Example>
          </Examples>
          <GrammarCategories>
            <Category Code="4" Class="verbo">tr.</Category>
            <Category Code="5" Class="verbo">intr.</Category>
          </GrammarCategories>
          <PrepositionalRegime>
            <Preposition>de</Preposition>
            <Preposition>en</Preposition>
          </PrepositionalRegime>
          <Synonyms>
            <Synonym>tomar</Synonym>
            <Synonym>ingerir</Synonym>
            <Synonym>tragar</Synonym>
          </Synonyms>
        </Meaning>
      </Meanings>
    </Article>
  </Entry>
  <Entry>
    <Words>
      <Word>caminar</Word>
    </Words>
    <Article NArticle="1">
      <Head>caminar</Head>
      <Etymology>De camino.</Etymology>
      <Meanings>
        <Meaning NMeaning="1">
          <Definition>Avanzar a pie.</Definition>
          <GrammarCategories>
            <Category Code="5" Class="verbo">intr.</Category>
          </GrammarCategories>
          <PrepositionalRegime>
            <Preposition>hacia</Preposition>
            <Preposition>por</Preposition>
          </PrepositionalRegime>
          <Synonyms>
            <Synonym>andar</Synonym>
            <Synonym>marchar</Synonym>
            <Synonym>pasear</Synonym>
          </Synonyms>
          <Antonyms>
            <Antonym>pararse</Antonym>
          </Antonyms>
        </Meaning>
      </Meanings>
    </Article>
  </Entry>
  <Entry>
    <Words>
      <Word>can</Word>
    </Words>
    <Article NArticle="1">
      <Head>can</Head>
      <Etymology>Del latín canis.</Etymology>
      <Meanings>
        <Meaning NMeaning="1">
          <Definition>Perro.</Definition>
          <GrammarCategories>
            <Category Code="1" Class="sustantivo">m.</Category>
          </GrammarCategories>
          <Usages>
            <Usage>
              <Speech>literario</Speech>
            </Usage>
          </Usages>
          <Synonyms>
            <Synonym>perro</Synonym>
            <Synonym>chucho</Synonym>
          </Synonyms>
        </Meaning>
      </Meanings>
    </Article>
  </Entry>
  <Entry>
    <Words>
      <Word>casa</Word>
    </Words>
    <Article NArticle="1">
      <Head>casa</Head>
      <Etymology>Del latín casa, choza.</Etymology>
      <Meanings>
        <Meaning NMeaning="1">
          <Definition>Edificio o parte de él donde vive alguien.</Definition>
          <Examples>
            <Example>
              <Text>Compraron una casa con patio.</Text>
            </Example>
          </Examples>
          <GrammarCategories>
            <Category Code="2" Class="sustantivo">f.</Category>
          </GrammarCategories>
          <Matters>
            <Matter>Arquitectura</Matter>
          </Matters>
          <Synonyms>
            <Synonym>hogar</Synonym>
            <Synonym>vivienda</Synonym>
            <Synonym>domicilio</Synonym>
            <Synonym>morada</Synonym>
            <Synonym>residencia</Synonym>
          </Synonyms>
        </Meaning>
        <Meaning NMeaning="2">
          <Definition>Conjunto de parientes que viven juntos o descienden de un mismo tronco.</Definition>
          <Examples>
            <Example>
              <Text>En mi casa todos madrugan.</Text>
            </Example>
          </Examples>
          <GrammarCategories>
            <Category Code="2" Class="sustantivo">f.</Category>
          </GrammarCategories>
          <Synonyms>
            <Synonym>familia</Synonym>
            <Synonym>hogar</Synonym>
            <Synonym>linaje</Synonym>
          </Synonyms>
        </Meaning>
        <Meaning NMeaning="3">
          <Definition>Negocio dedicado al comercio o a la industria.</Definition>
          <GrammarCategories>
            <Category Code="2" Class="sustantivo">f.</Category>
          </GrammarCategories>
          <Matters>
            <Matter>Economía</Matter>
          </Matters>
          <Synonyms>
            <Synonym>empresa</Synonym>
            <Synonym>firma</Synonym>
            <Synonym>compañía</Synonym>
          </Synonyms>
        </Meaning>
      </Meanings>
      <Expressions NExpresion="2">
        <Expression NExpression="1">
          <Phrases>
            <Phrase>casa de campo</Phrase>
          </Phrases>
          <MeaningsExpression NMeaning="1">
            <Definition>La que está fuera del pueblo y sirve para la labranza o el descanso.</Definition>
            <GrammarCategories>
              <Category Code="10" Class="locución">loc. nom.</Category>
            </GrammarCategories>
            <Synonyms>
              <Synonym>quinta</Synonym>
            </Synonyms>
          </MeaningsExpression>
        </Expression>
        <Expression NExpression="2">
          <Phrases>
            <Phrase>echar la casa por la ventana</Phrase>
            <Phrase>tirar la casa por la ventana</Phrase>
          </Phrases>
          <MeaningsExpression NMeaning="1">
            <Definition>Gastar sin medida en una ocasión señalada.</Definition>
            <GrammarCategories>
              <Category Code="8" Class="locución">loc. verb.</Category>
            </GrammarCategories>
            <Usages>
              <Usage>
                <Speech>coloquial</Speech>
              </Usage>
            </Usages>
            <Synonyms>
              <Synonym>derrochar</Synonym>
            </Synonyms>
            <Antonyms>
              <Antonym>ahorrar</Antonym>
            </Antonyms>
          </MeaningsExpression>
        </Expression>
      </Expressions>
    </Article>
  </Entry>
  <Entry>
    <Words>
      <Word>cerrar</Word>
    </Words>
    <Article NArticle="1">
      <Head>cerrar</Head>
      <Etymology>Del latín tardío serare.</Etymology>
      <Meanings>
        <Meaning NMeaning="1">
          <Definition>Tapar una entrada o un hueco para impedir el paso.</Definition>
          <GrammarCategories>
            <Category Code="4" Class="verbo">tr.</Category>
          </GrammarCategories>
          <Outlines>
            <Outline>alguien cierra algo</Outline>
          </Outlines>
          <Synonyms>
            <Synonym>tapar</Synonym>
            <Synonym>clausurar</Synonym>
          </Synonyms>
          <Antonyms>
            <Antonym>abrir</Antonym>
          </Antonyms>
        </Meaning>
        <Meaning NMeaning="2">
          <Definition>Poner fin a una actividad.</Definition>
          <GrammarCategories>
            <Category Code="4" Class="verbo">tr.</Category>
          </GrammarCategories>
          <Synonyms>
            <Synonym>terminar</Synonym>
            <Synonym>concluir</Synonym>
            <Synonym>clausurar</Synonym>
          </Synonyms>
          <Antonyms>
            <Antonym>abrir</Antonym>
          </Antonyms>
        </Meaning>
      </Meanings>
    </Article>
  </Entry>
  <Entry>
    <Words>
      <Word>comer</Word>
    </Words>
    <Article NArticle="1">
      <Head>comer</Head>
      <Etymology>Del latín comedere.</Etymology>
      <Meanings>
        <Meaning NMeaning="1">
          <Definition>Masticar y tragar un alimento.</Definition>
          <Examples>
            <Example>
              <Text>Los niños comen fruta en el recreo.</Text>
            </Example>
          </Examples>
          <GrammarCategories>
            <Category Code="4" Class="verbo">tr.</Category>
            <Category Code="5" Class="verbo">intr.</Category>
          </GrammarCategories>
          <Outlines>
            <Outline>alguien come algo</Outline>
          </Outlines>
          <Synonyms>
            <Synonym>ingerir</Synonym>
            <Synonym>tomar</Synonym>
            <Synonym>devorar</Synonym>
            <Synonym>tragar</Synonym>
          </Synonyms>
          <Antonyms>
            <Antonym>ayunar</Antonym>
          </Antonyms>
        </Meaning>
        <Meaning NMeaning="2">
          <Definition>Tomar la comida principal del día.</Definition>
          <Examples>
            <Example>
              <Text>Hoy comemos en casa.</Text>
            </Example>
          </Examples>
          <GrammarCategories>
            <Category Code="5" Class="verbo">intr.</Category>
          </GrammarCategories>
          <Localisation>
            <Geography>
              <Zone>España</Zone>
            </Geography>
          </Localisation>
          <Synonyms>
            <Synonym>almorzar</Synonym>
          </Synonyms>
        </Meaning>
        <Meaning NMeaning="3">
          <Definition>Ganar una pieza al contrario en un juego de tablero.</Definition>
          <GrammarCategories>
            <Category Code="4" Class="verbo">tr.</Category>
          </GrammarCategories>
          <Matters>
            <Matter>Juegos</Matter>
          </Matters>
          <Synonyms>
            <Synonym>capturar</Synonym>
          </Synonyms>
        </Meaning>
      </Meanings>
    </Article>
  </Entry>
  <Entry>
    <Words>
      <Word>contento</Word>
    </Words>
    <Article NArticle="1">
      <Head>contento, contenta</Head>
      <Etymology>Del latín contentus.</Etymology>
      <Meanings>
        <Meaning NMeaning="1">
          <Definition>Que está a gusto con lo que tiene o le sucede.</Definition>
          <GrammarCategories>
            <Category Code="3" Class="adjetivo">adj.</Category>
          </GrammarCategories>
          <PrepositionalRegime>
            <Preposition>con</Preposition>
            <Preposition>de</Preposition>
          </PrepositionalRegime>
          <Synonyms>
            <Synonym>alegre</Synonym>
            <Synonym>feliz</Synonym>
            <Synonym>satisfecho</Synonym>
          </Synonyms>
          <Antonyms>
            <Antonym>triste</Antonym>
            <Antonym>descontento</Antonym>
          </Antonyms>
        </Meaning>
      </Meanings>
    </Article>
  </Entry>
  <Entry>
    <Words>
      <Word>devorar</Word>
    </Words>
    <Article NArticle="1">
      <Head>devorar</Head>
      <Etymology>Del latín devorare.</Etymology>
      <Meanings>
        <Meaning NMeaning="1">
          <Definition>Comer con ansia y deprisa.</Definition>
          <Examples>
            <Example>
              <Text>El perro devoró las sobras.</Text>
            </Example>
          </Examples>
          <GrammarCategories>
            <Category Code="4" Class="verbo">tr.</Category>
          </GrammarCategories>
          <Synonyms>
            <Synonym>comer</Synonym>
            <Synonym>tragar</Synonym>
            <Synonym>engullir</Synonym>
          </Synonyms>
        </Meaning>
      </Meanings>
    </Article>
  </Entry>
  <Entry>
    <Words>
      <Word>domicilio</Word>
    </Words>
    <Article NArticle="1">
      <Head>domicilio</Head>
      <Etymology>Del latín domicilium.</Etymology>
      <Meanings>
        <Meaning NMeaning="1">
          <Definition>Lugar donde alguien vive de manera fija, a efectos legales.</Definition>
          <GrammarCategories>
            <Category Code="1" Class="sustantivo">m.</Category>
          </GrammarCategories>
          <Matters>
            <Matter>Derecho</Matter>
          </Matters>
          <Synonyms>
            <Synonym>casa</Synonym>
            <Synonym>residencia</Synonym>
            <Synonym>vivienda</Synonym>
            <Synonym>dirección</Synonym>
          </Synonyms>
        </Meaning>
      </Meanings>
      <Expressions>
        <Expression NExpression="1">
          <Phrases>
            <Phrase>a domicilio</Phrase>
          </Phrases>
          <MeaningsExpression NMeaning="1">
            <Definition>En la casa del interesado.</Definition>
            <Examples>
              <Example>
                <Text>Reparten el pan a domicilio.</Text>
              </Example>
            </Examples>
            <GrammarCategories>
              <Category Code="9" Class="locución">loc. adv.</Category>
            </GrammarCategories>
          </MeaningsExpression>
        </Expression>
      </Expressions>
    </Article>
  </Entry>
  <Entry>
    <Words>
      <Word>empresa</Word>
    </Words>
    <Article NArticle="1">
      <Head>empresa</Head>
      <Etymology>Del italiano impresa.</Etymology>
      <Meanings>
        <Meaning NMeaning="1">
          <Definition>Organización que produce o vende bienes o servicios.</Definition>
          <GrammarCategories>
            <Category Code="2" Class="sustantivo">f.</Category>
          </GrammarCategories>
          <Matters>
            <Matter>Economía</Matter>
          </Matters>
          <Synonyms>
            <Synonym>compañía</Synonym>
            <Synonym>firma</Synonym>
            <Synonym>casa</Synonym>
            <Synonym>negocio</Synonym>
          </Synonyms>
        </Meaning>
        <Meaning NMeaning="2">
          <Definition>Tarea difícil que se acomete con empeño.</Definition>
          <GrammarCategories>
            <Category Code="2" Class="sustantivo">f.</Category>
          </GrammarCategories>
          <Synonyms>
            <Synonym>proyecto</Synonym>
            <Synonym>hazaña</Synonym>
          </Synonyms>
        </Meaning>
      </Meanings>
    </Article>
  </Entry>
  <Entry>
    <Words>
      <Word>familia</Word>
    </Words>
    <Article NArticle="1">
      <Head>familia</Head>
      <Etymology>Del latín familia.</Etymology>
      <Meanings>
        <Meaning NMeaning="1">
          <Definition>Grupo de personas unidas por parentesco.</Definition>
          <GrammarCategories>
            <Category Code="2" Class="sustantivo">f.</Category>
          </GrammarCategories>
          <Synonyms>
            <Synonym>parentela</Synonym>
            <Synonym>linaje</Synonym>
            <Synonym>casa</Synonym>
            <Synonym>hogar</Synonym>
          </Synonyms>
        </Meaning>
        <Meaning NMeaning="2">
          <Definition>Grupo de géneros afines de seres vivos.</Definition>
          <GrammarCategories>
            <Category Code="2" Class="sustantivo">f.</Category>
          </GrammarCategories>
          <Matters>
            <Matter>Botánica</Matter>
            <Matter>Zoología</Matter>
          </Matters>
        </Meaning>
      </Meanings>
    </Article>
  </Entry>
  <Entry>
    <Words>
      <Word>feliz</Word>
    </Words>
    <Article NArticle="1">
      <Head>feliz</Head>
      <Etymology>Del latín felix.</Etymology>
      <Meanings>
        <Meaning NMeaning="1">
          <Definition>Que goza de felicidad.</Definition>
          <GrammarCategories>
            <Category Code="3" Class="adjetivo">adj.</Category>
          </GrammarCategories>
          <Synonyms>
            <Synonym>dichoso</Synonym>
            <Synonym>contento</Synonym>
            <Synonym>alegre</Synonym>
          </Synonyms>
          <Antonyms>
            <Antonym>infeliz</Antonym>
            <Antonym>triste</Antonym>
          </Antonyms>
        </Meaning>
      </Meanings>
    </Article>
  </Entry>
  <Entry>
    <Words>
      <Word>gato</Word>
    </Words>
    <Article NArticle="1">
      <Head>gato, gata</Head>
      <Etymology>Del latín tardío cattus.</Etymology>
      <Meanings>
        <Meaning NMeaning="1">
          <Definition>Felino doméstico, pequeño y cazador de ratones.</Definition>
          <ScientificName>Felis catus</ScientificName>
          <GrammarCategories>
            <Category Code="1" Class="sustantivo">m.</Category>
            <Category Code="2" Class="sustantivo">f.</Category>
          </GrammarCategories>
          <Matters>
            <Matter>Zoología</Matter>
          </Matters>
          <Synonyms>
            <Synonym>minino</Synonym>
          </Synonyms>
        </Meaning>
        <Meaning NMeaning="2">
          <Definition>Aparato para levantar grandes pesos a poca altura.</Definition>
          <GrammarCategories>
            <Category Code="1" Class="sustantivo">m.</Category>
          </GrammarCategories>
          <Matters>
            <Matter>Mecánica</Matter>
          </Matters>
        </Meaning>
      </Meanings>
      <Expressions>
        <Expression NExpression="1">
          <Phrases>
            <Phrase>dar gato por liebre</Phrase>
          </Phrases>
          <MeaningsExpression NMeaning="1">
            <Definition>Engañar entregando algo peor que lo prometido.</Definition>
            <GrammarCategories>
              <Category Code="8" Class="locución">loc. verb.</Category>
            </GrammarCategories>
            <Usages>
              <Usage>
                <Speech>coloquial</Speech>
              </Usage>
            </Usages>
            <Synonyms>
              <Synonym>engañar</Synonym>
              <Synonym>timar</Synonym>
            </Synonyms>
          </MeaningsExpression>
        </Expression>
      </Expressions>
    </Article>
  </Entry>
  <Entry>
    <Words>
      <Word>grande</Word>
    </Words>
    <Article NArticle="1">
      <Head>grande</Head>
      <Etymology>Del latín grandis.</Etymology>
      <Meanings>
        <Meaning NMeaning="1">
          <Definition>De tamaño mayor que el corriente.</Definition>
          <GrammarCategories>
            <Category Code="3" Class="adjetivo">adj.</Category>
          </GrammarCategories>
          <Synonyms>
            <Synonym>amplio</Synonym>
            <Synonym>enorme</Synonym>
            <Synonym>vasto</Synonym>
          </Synonyms>
          <Antonyms>
            <Antonym>pequeño</Antonym>
            <Antonym>chico</Antonym>
          </Antonyms>
        </Meaning>
      </Meanings>
    </Article>
  </Entry>
  <Entry>
    <Words>
      <Word>guagua</Word>
    </Words>
    <Article NArticle="1">
      <Head>guagua</Head>
      <Etymology>De origen incierto.</Etymology>
      <Meanings>
        <Meaning NMeaning="1">
          <Definition>Autobús de línea.</Definition>
          <Examples>
            <Example>
              <Text>La guagua sale a las ocho.</Text>
            </Example>
          </Examples>
          <GrammarCategories>
            <Category Code="2" Class="sustantivo">f.</Category>
          </GrammarCategories>
          <Localisation>
            <Geography>
              <Zone>España</Zone>
              <Region>Canarias</Region>
              <Area>Gran Canaria</Area>
              <Note>Es la palabra de uso general.</Note>
            </Geography>
            <Geography>
              <Zone>América</Zone>
              <Region>Antillas</Region>
              <Area>Cuba</Area>
            </Geography>
          </Localisation>
          <Synonyms>
            <Synonym>autobús</Synonym>
          </Synonyms>
        </Meaning>
      </Meanings>
    </Article>
    <Article NArticle="2">
      <Head>guagua</Head>
      <Etymology>Del quechua wawa.</Etymology>
      <Meanings>
        <Meaning NMeaning="1">
          <Definition>Niño de pecho.</Definition>
          <GrammarCategories>
            <Category Code="2" Class="sustantivo">f.</Category>
          </GrammarCategories>
          <Localisation>
            <Geography>
              <Zone>América</Zone>
              <Region>Andes</Region>
            </Geography>
          </Localisation>
          <Synonyms>
            <Synonym>bebé</Synonym>
          </Synonyms>
        </Meaning>
      </Meanings>
    </Article>
  </Entry>
  <Entry>
    <Words>
      <Word>hierba</Word>
      <Word>yerba</Word>
    </Words>
    <Article NArticle="1">
      <Head>hierba</Head>
      <Etymology>Del latín herba.</Etymology>
      <Meanings>
        <Meaning NMeaning="1">
          <Definition>Planta baja de tallo tierno.</Definition>
          <GrammarCategories>
            <Category Code="2" Class="sustantivo">f.</Category>
          </GrammarCategories>
          <Matters>
            <Matter>Botánica</Matter>
          </Matters>
          <Synonyms>
            <Synonym>pasto</Synonym>
            <Synonym>césped</Synonym>
          </Synonyms>
        </Meaning>
      </Meanings>
    </Article>
  </Entry>
  <Entry>
    <Words>
      <Word>hogar</Word>
    </Words>
    <Article NArticle="1">
      <Head>hogar</Head>
      <Etymology>Del latín focaris, de focus, fuego.</Etymology>
      <Meanings>
        <Meaning NMeaning="1">
          <Definition>Casa en la que se hace la vida de familia.</Definition>
          <Examples>
            <Example>
              <Text>Tras años fuera, regresó al hogar.</Text>
            </Example>
          </Examples>
          <GrammarCategories>
            <Category Code="1" Class="sustantivo">m.</Category>
          </GrammarCategories>
          <Synonyms>
            <Synonym>casa</Synonym>
            <Synonym>vivienda</Synonym>
            <Synonym>morada</Synonym>
            <Synonym>domicilio</Synonym>
          </Synonyms>
        </Meaning>
        <Meaning NMeaning="2">
          <Definition>Sitio donde se enciende la lumbre.</Definition>
          <GrammarCategories>
            <Category Code="1" Class="sustantivo">m.</Category>
          </GrammarCategories>
          <Synonyms>
            <Synonym>chimenea</Synonym>
            <Synonym>fogón</Synonym>
          </Synonyms>
        </Meaning>
        <Meaning NMeaning="3">
          <Definition>Grupo de personas que viven bajo un mismo techo.</Definition>
          <GrammarCategories>
            <Category Code="1" Class="sustantivo">m.</Category>
          </GrammarCategories>
          <Synonyms>
            <Synonym>familia</Synonym>
            <Synonym>casa</Synonym>
          </Synonyms>
        </Meaning>
      </Meanings>
    </Article>
  </Entry>
  <Entry>
    <Words>
      <Word>-ito</Word>
    </Words>
    <Article NArticle="1">
      <Head>-ito, -ita</Head>
      <Meanings>
        <Meaning NMeaning="1">
          <Definition>Forma diminutivos, como perrito o casita.</Definition>
          <GrammarCategories>
            <Category Code="11" Class="sufijo">suf.</Category>
          </GrammarCategories>
          <Usages>
            <Usage>
              <Intention>afectivo</Intention>
            </Usage>
          </Usages>
        </Meaning>
      </Meanings>
    </Article>
  </Entry>
  <Entry>
    <Words>
      <Word>libro</Word>
    </Words>
    <Article NArticle="1">
      <Head>libro</Head>
      <Etymology>Del latín liber.</Etymology>
      <Meanings>
        <Meaning NMeaning="1">
          <Definition>Conjunto de hojas escritas o impresas, unidas por un lado.</Definition>
          <Examples>
            <Example>
              <Author>Autora imaginaria</Author>
              <Source>Cuaderno de muestra</Source>
              <Date>1998-04-23</Date>
              <Page>17</Page>
              <Text>Dejó el libro abierto sobre la mesa.</Text>
            </Example>
          </Examples>
          <GrammarCategories>
            <Category Code="1" Class="sustantivo">m.</Category>
          </GrammarCategories>
          <Synonyms>
            <Synonym>volumen</Synonym>
            <Synonym>tomo</Synonym>
            <Synonym>obra</Synonym>
          </Synonyms>
        </Meaning>
      </Meanings>
    </Article>
  </Entry>
  <Entry>
    <Words>
      <Word>máquina de coser</Word>
    </Words>
    <Article NArticle="1">
      <Head>máquina de coser</Head>
      <Meanings>
        <Meaning NMeaning="1">
          <Definition>Aparato que une telas con puntadas.</Definition>
          <Examples>
            <Example>
              <Text>Heredó la máquina de coser de su abuela.</Text>
            </Example>
          </Examples>
          <GrammarCategories>
            <Category Code="2" Class="sustantivo">f.</Category>
          </GrammarCategories>
        </Meaning>
      </Meanings>
    </Article>
  </Entry>
  <Entry>
    <Words>
      <Word>morada</Word>
    </Words>
    <Article NArticle="1">
      <Head>morada</Head>
      <Etymology>De morar.</Etymology>
      <Meanings>
        <Meaning NMeaning="1">
          <Definition>Lugar donde se habita.</Definition>
          <GrammarCategories>
            <Category Code="2" Class="sustantivo">f.</Category>
          </GrammarCategories>
          <Usages>
            <Usage>
              <Speech>literario</Speech>
            </Usage>
          </Usages>
          <Synonyms>
            <Synonym>casa</Synonym>
            <Synonym>hogar</Synonym>
            <Synonym>vivienda</Synonym>
            <Synonym>residencia</Synonym>
          </Synonyms>
        </Meaning>
      </Meanings>
    </Article>
  </Entry>
  <Entry>
    <Words>
      <Word>niño</Word>
    </Words>
    <Article NArticle="1">
      <Head>niño, niña</Head>
      <Etymology>De origen expresivo.</Etymology>
      <Meanings>
        <Meaning NMeaning="1">
          <Definition>Persona de pocos años.</Definition>
          <GrammarCategories>
            <Category Code="1" Class="sustantivo">m.</Category>
            <Category Code="2" Class="sustantivo">f.</Category>
          </GrammarCategories>
          <Synonyms>
            <Synonym>crío</Synonym>
            <Synonym>chico</Synonym>
            <Synonym>pequeño</Synonym>
          </Synonyms>
          <Antonyms>
            <Antonym>adulto</Antonym>
          </Antonyms>
        </Meaning>
      </Meanings>
    </Article>
  </Entry>
  <Entry>
    <Words>
      <Word>ñandú</Word>
    </Words>
    <Article NArticle="1">
      <Head>ñandú</Head>
      <Etymology>Del guaraní.</Etymology>
      <Meanings>
        <Meaning NMeaning="1">
          <Definition>Ave corredora sudamericana, parecida al avestruz.</Definition>
          <ScientificName>Rhea americana</ScientificName>
          <GrammarCategories>
            <Category Code="1" Class="sustantivo">m.</Category>
          </GrammarCategories>
          <Matters>
            <Matter>Zoología</Matter>
          </Matters>
        </Meaning>
      </Meanings>
    </Article>
  </Entry>
  <Entry>
    <Words>
      <Word>ojo de buey</Word>
    </Words>
    <Article NArticle="1">
      <Head>ojo de buey</Head>
      <Meanings>
        <Meaning NMeaning="1">
          <Definition>Ventana pequeña y redonda.</Definition>
          <GrammarCategories>
            <Category Code="1" Class="sustantivo">m.</Category>
          </GrammarCategories>
          <Matters>
            <Matter>Arquitectura</Matter>
            <Matter>Marina</Matter>
          </Matters>
          <Synonyms>
            <Synonym>claraboya</Synonym>
            <Synonym>tragaluz</Synonym>
          </Synonyms>
        </Meaning>
      </Meanings>
    </Article>
  </Entry>
  <Entry>
    <Words>
      <Word>pequeño</Word>
    </Words>
    <Article NArticle="1">
      <Head>pequeño, pequeña</Head>
      <Etymology>De origen expresivo.</Etymology>
      <Meanings>
        <Meaning NMeaning="1">
          <Definition>De tamaño menor que el corriente.</Definition>
          <GrammarCategories>
            <Category Code="3" Class="adjetivo">adj.</Category>
          </GrammarCategories>
          <Synonyms>
            <Synonym>chico</Synonym>
            <Synonym>menudo</Synonym>
            <Synonym>reducido</Synonym>
          </Synonyms>
          <Antonyms>
            <Antonym>grande</Antonym>
            <Antonym>enorme</Antonym>
          </Antonyms>
        </Meaning>
        <Meaning NMeaning="2">
          <Definition>Niño.</Definition>
          <GrammarCategories>
            <Category Code="1" Class="sustantivo">m.</Category>
            <Category Code="2" Class="sustantivo">f.</Category>
          </GrammarCategories>
          <Synonyms>
            <Synonym>niño</Synonym>
            <Synonym>crío</Synonym>
            <Synonym>chico</Synonym>
          </Synonyms>
          <Antonyms>
            <Antonym>adulto</Antonym>
          </Antonyms>
        </Meaning>
      </Meanings>
    </Article>
  </Entry>
  <Entry>
    <Words>
      <Word>perro</Word>
    </Words>
    <Article NArticle="1">
      <Head>perro, perra</Head>
      <Etymology>De origen incierto.</Etymology>
      <Meanings>
        <Meaning NMeaning="1">
          <Definition>Mamífero doméstico de olfato muy fino, que se cría como guardián, cazador o compañero.</Definition>
          <ScientificName>Canis familiaris</ScientificName>
          <Examples>
            <Example>
              <Text>El perro guarda la casa.</Text>
            </Example>
          </Examples>
          <GrammarCategories>
            <Category Code="1" Class="sustantivo">m.</Category>
            <Category Code="2" Class="sustantivo">f.</Category>
          </GrammarCategories>
          <Matters>
            <Matter>Zoología</Matter>
          </Matters>
          <Synonyms>
            <Synonym>can</Synonym>
            <Synonym>chucho</Synonym>
          </Synonyms>
        </Meaning>
        <Meaning NMeaning="2">
          <Definition>Muy malo o penoso.</Definition>
          <Examples>
            <Example>
              <Text>Llevaba una vida perra.</Text>
            </Example>
          </Examples>
          <GrammarCategories>
            <Category Code="3" Class="adjetivo">adj.</Category>
          </GrammarCategories>
          <Usages>
            <Usage>
              <Intention>despectivo</Intention>
              <Speech>coloquial</Speech>
            </Usage>
          </Usages>
          <Synonyms>
            <Synonym>malo</Synonym>
            <Synonym>duro</Synonym>
          </Synonyms>
          <Antonyms>
            <Antonym>bueno</Antonym>
          </Antonyms>
        </Meaning>
      </Meanings>
      <Expressions>
        <Expression NExpression="1">
          <Phrases>
            <Phrase>perro caliente</Phrase>
            <Phrase>perrito caliente</Phrase>
          </Phrases>
          <MeaningsExpression NMeaning="1">
            <Definition>Panecillo con una salchicha dentro.</Definition>
            <GrammarCategories>
              <Category Code="10" Class="locución">loc. nom.</Category>
            </GrammarCategories>
            <Matters>
              <Matter>Cocina</Matter>
            </Matters>
          </MeaningsExpression>
        </Expression>
      </Expressions>
    </Article>
  </Entry>
  <Entry>
    <Words>
      <Word>pez</Word>
    </Words>
    <Article NArticle="1">
      <Head>pez</Head>
      <Etymology>Del latín piscis.</Etymology>
      <Meanings>
        <Meaning NMeaning="1">
          <Definition>Vertebrado acuático que respira por branquias y nada con aletas.</Definition>
          <Examples>
            <Example>
              <Text>En el estanque hay peces rojos.</Text>
            </Example>
          </Examples>
          <GrammarCategories>
            <Category Code="1" Class="sustantivo">m.</Category>
          </GrammarCategories>
          <Matters>
            <Matter>Zoología</Matter>
          </Matters>
          <Synonyms>
            <Synonym>pescado</Synonym>
          </Synonyms>
        </Meaning>
      </Meanings>
      <Expressions>
        <Expression NExpression="1">
          <Phrases>
            <Phrase>como pez en el agua</Phrase>
          </Phrases>
          <MeaningsExpression NMeaning="1">
            <Definition>Con toda comodidad y soltura.</Definition>
            <GrammarCategories>
              <Category Code="9" Class="locución">loc. adv.</Category>
            </GrammarCategories>
            <Usages>
              <Usage>
                <Speech>coloquial</Speech>
              </Usage>
            </Usages>
          </MeaningsExpression>
        </Expression>
        <Expression NExpression="2">
          <Phrases>
            <Phrase>pez gordo</Phrase>
          </Phrases>
          <MeaningsExpression NMeaning="1">
            <Definition>Persona de mucho poder.</Definition>
            <GrammarCategories>
              <Category Code="10" Class="locución">loc. nom.</Category>
            </GrammarCategories>
            <Usages>
              <Usage>
                <Intention>humorístico</Intention>
                <Speech>coloquial</Speech>
              </Usage>
            </Usages>
            <Synonyms>
              <Synonym>magnate</Synonym>
            </Synonyms>
          </MeaningsExpression>
        </Expression>
      </Expressions>
    </Article>
    <Article NArticle="2">
      <Head>pez</Head>
      <Etymology>Del latín pix.</Etymology>
      <Meanings>
        <Meaning NMeaning="1">
          <Definition>Sustancia negra y pegajosa que se saca del alquitrán o de la resina.</Definition>
          <GrammarCategories>
            <Category Code="2" Class="sustantivo">f.</Category>
          </GrammarCategories>
          <Synonyms>
            <Synonym>brea</Synonym>
          </Synonyms>
        </Meaning>
      </Meanings>
    </Article>
  </Entry>
  <Entry>
    <Words>
      <Word>pez espada</Word>
    </Words>
    <Article NArticle="1">
      <Head>pez espada</Head>
      <Meanings>
        <Meaning NMeaning="1">
          <Definition>Pez marino grande, de mandíbula superior larga y afilada.</Definition>
          <ScientificName>Xiphias gladius</ScientificName>
          <GrammarCategories>
            <Category Code="1" Class="sustantivo">m.</Category>
          </GrammarCategories>
          <Matters>
            <Matter>Zoología</Matter>
          </Matters>
          <Synonyms>
            <Synonym>emperador</Synonym>
          </Synonyms>
        </Meaning>
      </Meanings>
    </Article>
  </Entry>
  <Entry>
    <Words>
      <Word>quizá</Word>
      <Word>quizás</Word>
    </Words>
    <Article NArticle="1">
      <Head>quizá</Head>
      <Etymology>Del latín qui sapit, quién sabe.</Etymology>
      <Meanings>
        <Meaning NMeaning="1">
          <Definition>Indica que algo es posible.</Definition>
          <Examples>
            <Example>
              <Text>Quizá llueva mañana.</Text>
            </Example>
          </Examples>
          <GrammarCategories>
            <Category Code="7" Class="adverbio">adv.</Category>
          </GrammarCategories>
          <Synonyms>
            <Synonym>acaso</Synonym>
            <Synonym>tal vez</Synonym>
          </Synonyms>
        </Meaning>
      </Meanings>
    </Article>
  </Entry>
  <Entry>
    <Words>
      <Word>residencia</Word>
    </Words>
    <Article NArticle="1">
      <Head>residencia</Head>
      <Etymology>De residir.</Etymology>
      <Meanings>
        <Meaning NMeaning="1">
          <Definition>Lugar en que se vive de ordinario.</Definition>
          <GrammarCategories>
            <Category Code="2" Class="sustantivo">f.</Category>
          </GrammarCategories>
          <Synonyms>
            <Synonym>domicilio</Synonym>
            <Synonym>vivienda</Synonym>
            <Synonym>casa</Synonym>
            <Synonym>morada</Synonym>
          </Synonyms>
        </Meaning>
        <Meaning NMeaning="2">
          <Definition>Establecimiento donde se alojan personas de una misma condición.</Definition>
          <GrammarCategories>
            <Category Code="2" Class="sustantivo">f.</Category>
          </GrammarCategories>
          <Synonyms>
            <Synonym>albergue</Synonym>
            <Synonym>internado</Synonym>
          </Synonyms>
        </Meaning>
      </Meanings>
    </Article>
  </Entry>
  <Entry>
    <Words>
      <Word>triste</Word>
    </Words>
    <Article NArticle="1">
      <Head>triste</Head>
      <Etymology>Del latín tristis.</Etymology>
      <Meanings>
        <Meaning NMeaning="1">
          <Definition>Que siente pena.</Definition>
          <GrammarCategories>
            <Category Code="3" Class="adjetivo">adj.</Category>
          </GrammarCategories>
          <PrepositionalRegime>
            <Preposition>por</Preposition>
          </PrepositionalRegime>
          <Synonyms>
            <Synonym>apenado</Synonym>
            <Synonym>afligido</Synonym>
          </Synonyms>
          <Antonyms>
            <Antonym>alegre</Antonym>
            <Antonym>contento</Antonym>
            <Antonym>feliz</Antonym>
          </Antonyms>
        </Meaning>
      </Meanings>
    </Article>
  </Entry>
  <Entry>
    <Words>
      <Word>vela</Word>
    </Words>
    <Article NArticle="1">
      <Head>vela</Head>
      <Etymology>De velar.</Etymology>
      <Meanings>
        <Meaning NMeaning="1">
          <Definition>Cilindro de cera con una mecha, que se enciende para alumbrar.</Definition>
          <GrammarCategories>
            <Category Code="2" Class="sustantivo">f.</Category>
          </GrammarCategories>
          <Synonyms>
            <Synonym>candela</Synonym>
            <Synonym>cirio</Synonym>
          </Synonyms>
        </Meaning>
        <Meaning NMeaning="2">
          <Definition>Tiempo que se pasa despierto por la noche.</Definition>
          <GrammarCategories>
            <Category Code="2" Class="sustantivo">f.</Category>
          </GrammarCategories>
          <Synonyms>
            <Synonym>vigilia</Synonym>
          </Synonyms>
          <Antonyms>
            <Antonym>sueño</Antonym>
          </Antonyms>
        </Meaning>
      </Meanings>
    </Article>
    <Article NArticle="2">
      <Head>vela</Head>
      <Etymology>Del latín vela, plural de velum.</Etymology>
      <Meanings>
        <Meaning NMeaning="1">
          <Definition>Lona que recibe el viento y hace avanzar un barco.</Definition>
          <GrammarCategories>
            <Category Code="2" Class="sustantivo">f.</Category>
          </GrammarCategories>
          <Matters>
            <Matter>Marina</Matter>
          </Matters>
          <Synonyms>
            <Synonym>trapo</Synonym>
          </Synonyms>
        </Meaning>
      </Meanings>
      <Expressions>
        <Expression NExpression="1">
          <Phrases>
            <Phrase>a toda vela</Phrase>
          </Phrases>
          <MeaningsExpression NMeaning="1">
            <Definition>Con todas las velas desplegadas.</Definition>
            <GrammarCategories>
              <Category Code="9" Class="locución">loc. adv.</Category>
            </GrammarCategories>
            <Matters>
              <Matter>Marina</Matter>
            </Matters>
          </MeaningsExpression>
          <MeaningsExpression NMeaning="2">
            <Definition>Muy deprisa.</Definition>
            <GrammarCategories>
              <Category Code="9" Class="locución">loc. adv.</Category>
            </GrammarCategories>
            <Usages>
              <Usage>
                <Speech>coloquial</Speech>
              </Usage>
            </Usages>
            <Synonyms>
              <Synonym>deprisa</Synonym>
            </Synonyms>
            <Antonyms>
              <Antonym>despacio</Antonym>
            </Antonyms>
          </MeaningsExpression>
        </Expression>
      </Expressions>
    </Article>
  </Entry>
  <Entry>
    <Words>
      <Word>vivienda</Word>
    </Words>
    <Article NArticle="1">
      <Head>vivienda</Head>
      <Etymology>Del latín vivenda.</Etymology>
      <Meanings>
        <Meaning NMeaning="1">
          <Definition>Local cerrado y cubierto, hecho para que vivan personas en él.</Definition>
          <Examples>
            <Example>
              <Text>En el barrio faltan viviendas.</Text>
            </Example>
          </Examples>
          <GrammarCategories>
            <Category Code="2" Class="sustantivo">f.</Category>
          </GrammarCategories>
          <Matters>
            <Matter>Arquitectura</Matter>
          </Matters>
          <Synonyms>
            <Synonym>casa</Synonym>
            <Synonym>hogar</Synonym>
            <Synonym>domicilio</Synonym>
            <Synonym>morada</Synonym>
            <Synonym>piso</Synonym>
          </Synonyms>
        </Meaning>
      </Meanings>
    </Article>
  </Entry>
  <Entry>
    <Words>
      <Word>vivir</Word>
    </Words>
    <Article NArticle="1">
      <Head>vivir</Head>
      <Etymology>Del latín vivere.</Etymology>
      <Meanings>
        <Meaning NMeaning="1">
          <Definition>Tener vida.</Definition>
          <GrammarCategories>
            <Category Code="5" Class="verbo">intr.</Category>
          </GrammarCategories>
          <Synonyms>
            <Synonym>existir</Synonym>
          </Synonyms>
          <Antonyms>
            <Antonym>morir</Antonym>
          </Antonyms>
        </Meaning>
        <Meaning NMeaning="2">
          <Definition>Tener la casa en un lugar.</Definition>
          <Examples>
            <Example>
              <Text>Viven en una casa de campo.</Text>
            </Example>
          </Examples>
          <GrammarCategories>
            <Category Code="5" Class="verbo">intr.</Category>
          </GrammarCategories>
          <PrepositionalRegime>
            <Preposition>en</Preposition>
          </PrepositionalRegime>
          <Outlines>
            <Outline>alguien vive en un lugar</Outline>
          </Outlines>
          <Synonyms>
            <Synonym>habitar</Synonym>
            <Synonym>residir</Synonym>
            <Synonym>morar</Synonym>
          </Synonyms>
        </Meaning>
      </Meanings>
    </Article>
  </Entry>
</Dictionary>
