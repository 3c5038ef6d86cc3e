<?xml version="1.0" encoding="UTF-8"?>
<!--
  Compound classes. In a name, N and A are a noun and an adjective that inflect, X is a token that is copied,
  2X is two of them and nX any number. A final 1 marks a class that has the lemma's number only. A compound
  keeps the gender of its lemma.
-->
<Classes version="1">
  <CompoundClass name="NC_NnX" example="traje de baño de una pieza">
    <Path output="Gen=$g;Nb=$n">
      <Inflect token="1" features="Gen==$g;Nb=$n"/>
      <Copy token="2" to="-1"/>
    </Path>
  </CompoundClass>
  <CompoundClass name="NC_N2X" extends="NC_NnX" tokens="3" example="coche cama"/>
  <CompoundClass name="NC_N4X" extends="NC_NnX" tokens="5" example="ojo de buey"/>
  <CompoundClass name="NC_NnX1" extends="NC_NnX" keep="Nb" example="artes de pesca"/>

  <CompoundClass name="NC_NXAnX" example="red social de empleo">
    <Path output="Gen=$g;Nb=$n">
      <Inflect token="1" features="Gen==$g;Nb=$n"/>
      <Copy token="2"/>
      <Inflect token="3" features="Gen=$g;Nb=$n"/>
      <Copy token="4" to="-1"/>
    </Path>
  </CompoundClass>
  <CompoundClass name="NC_NXA" extends="NC_NXAnX" tokens="3" example="guardia civil"/>
  <CompoundClass name="NC_NXAnX1" extends="NC_NXAnX" keep="Nb" example="fuerzas armadas"/>

  <CompoundClass name="NC_NXAXAnX" example="producto interior bruto por habitante">
    <Path output="Gen=$g;Nb=$n">
      <Inflect token="1" features="Gen==$g;Nb=$n"/>
      <Copy token="2"/>
      <Inflect token="3" features="Gen=$g;Nb=$n"/>
      <Copy token="4"/>
      <Inflect token="5" features="Gen=$g;Nb=$n"/>
      <Copy token="6" to="-1"/>
    </Path>
  </CompoundClass>
  <CompoundClass name="NC_NXAXA" extends="NC_NXAXAnX" tokens="5" example="producto interior bruto"/>
  <CompoundClass name="NC_NXAXAnX1" extends="NC_NXAXAnX" keep="Nb" example="recursos naturales renovables"/>

  <CompoundClass name="NC_NXAXAXAnX" example="red digital integrada europea">
    <Path output="Gen=$g;Nb=$n">
      <Inflect token="1" features="Gen==$g;Nb=$n"/>
      <Copy token="2"/>
      <Inflect token="3" features="Gen=$g;Nb=$n"/>
      <Copy token="4"/>
      <Inflect token="5" features="Gen=$g;Nb=$n"/>
      <Copy token="6"/>
      <Inflect token="7" features="Gen=$g;Nb=$n"/>
      <Copy token="8" to="-1"/>
    </Path>
  </CompoundClass>
  <CompoundClass name="NC_NXAXAXAnX1" extends="NC_NXAXAXAnX" keep="Nb"/>

  <CompoundClass name="NC_NXA3XAnX" example="consejo económico y social">
    <Path output="Gen=$g;Nb=$n">
      <Inflect token="1" features="Gen==$g;Nb=$n"/>
      <Copy token="2"/>
      <Inflect token="3" features="Gen=$g;Nb=$n"/>
      <Copy token="4" to="6"/>
      <Inflect token="7" features="Gen=$g;Nb=$n"/>
      <Copy token="8" to="-1"/>
    </Path>
  </CompoundClass>
  <CompoundClass name="NC_NXA3XAnX1" extends="NC_NXA3XAnX" keep="Nb" example="ciencias físicas y químicas"/>

  <CompoundClass name="NC_N3XAnX" example="organización no gubernamental">
    <Path output="Gen=$g;Nb=$n">
      <Inflect token="1" features="Gen==$g;Nb=$n"/>
      <Copy token="2" to="4"/>
      <Inflect token="5" features="Gen=$g;Nb=$n"/>
      <Copy token="6" to="-1"/>
    </Path>
  </CompoundClass>
  <CompoundClass name="NC_N3XAnX1" extends="NC_N3XAnX" keep="Nb" example="países menos adelantados"/>

  <CompoundClass name="NC_AXNnX" example="alto cargo del gobierno">
    <Path output="Gen=$g;Nb=$n">
      <Inflect token="1" features="Gen=$g;Nb=$n"/>
      <Copy token="2"/>
      <Inflect token="3" features="Gen==$g;Nb=$n"/>
      <Copy token="4" to="-1"/>
    </Path>
  </CompoundClass>
  <CompoundClass name="NC_AXN" extends="NC_AXNnX" tokens="3" example="joven promesa"/>
  <CompoundClass name="NC_AXNnX1" extends="NC_AXNnX" keep="Nb" example="bellas artes"/>

  <CompoundClass name="NC_AXNXAnX" example="gran superficie comercial">
    <Path output="Gen=$g;Nb=$n">
      <Inflect token="1" features="Gen=$g;Nb=$n"/>
      <Copy token="2"/>
      <Inflect token="3" features="Gen==$g;Nb=$n"/>
      <Copy token="4"/>
      <Inflect token="5" features="Gen=$g;Nb=$n"/>
      <Copy token="6" to="-1"/>
    </Path>
  </CompoundClass>
  <CompoundClass name="NC_AXNXAnX1" extends="NC_AXNXAnX" keep="Nb" example="nuevas tecnologías digitales"/>

  <CompoundClass name="NC_NXNnX" example="estado miembro de la Unión">
    <Path output="Gen=$g;Nb=$n">
      <Inflect token="1" features="Gen==$g;Nb=$n"/>
      <Copy token="2"/>
      <Inflect token="3" features="Nb=$n"/>
      <Copy token="4" to="-1"/>
    </Path>
  </CompoundClass>
  <CompoundClass name="NC_NXN" extends="NC_NXNnX" tokens="3" example="estado miembro"/>
  <CompoundClass name="NC_NXNnX1" extends="NC_NXNnX" keep="Nb" example="países miembros"/>

  <CompoundClass name="AC_2XA" tokens="3" example="teórico-práctico">
    <Path output="Gen=$g;Nb=$n">
      <Copy token="1" to="2"/>
      <Inflect token="3" features="Gen=$g;Nb=$n"/>
    </Path>
  </CompoundClass>
</Classes>
