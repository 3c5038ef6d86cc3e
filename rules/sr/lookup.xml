<?xml version="1.0" encoding="UTF-8"?>
<Lookup version="1">
  <Common>je i u na za od koji koja koje ili sa što је и у на за од који која које или са што</Common>

  <Labels pos="N">imenica im noun</Labels>
  <Labels pos="N" features="m">m muški masc masculine</Labels>
  <Labels pos="N" features="f">ž f ženski fem feminine</Labels>
  <Labels pos="N" features="n">s sr srednji neut neuter</Labels>
  <Labels pos="A">pridev prid adj adjective</Labels>
  <Labels>glagol gl verb prilog pril adverb predlog veznik uzvik rečca</Labels>

  <Prefixes>
    <Joint letters="-"/>
    <Group pos="N A">anti kvazi među mikro mini nad ne pod polu post pra pre pred protiv pseudo super ultra</Group>
  </Prefixes>
</Lookup>
