<?xml version="1.0" encoding="UTF-8"?>
<!--
  Compound classes. In a name, N is a noun that inflects, 2X is two tokens that are copied, and nX any number
  of them. A final 1 marks a class that has the lemma's number only.
-->
<Classes version="1">
  <!-- The last word inflects -->
  <CompoundClass name="NC_nXN" example="air traffic control center">
    <Path output="Nb=$n">
      <Copy token="1" to="-2"/>
      <Inflect token="-1" features="Nb=$n"/>
    </Path>
  </CompoundClass>
  <CompoundClass name="NC_2XN" extends="NC_nXN" tokens="3" example="police officer"/>
  <CompoundClass name="NC_4XN" extends="NC_nXN" tokens="5" example="forget-me-not"/>
  <CompoundClass name="NC_nXN1" extends="NC_nXN" keep="Nb" example="crime figures"/>

  <!-- The first word inflects -->
  <CompoundClass name="NC_NnX" example="lily of the valley">
    <Path output="Nb=$n">
      <Inflect token="1" features="Nb=$n"/>
      <Copy token="2" to="-1"/>
    </Path>
  </CompoundClass>
  <CompoundClass name="NC_N2X" extends="NC_NnX" tokens="3" example="attorney general"/>
  <CompoundClass name="NC_N4X" extends="NC_NnX" tokens="5" example="bird of prey"/>
  <CompoundClass name="NC_NnX1" extends="NC_NnX" keep="Nb" example="rules of the road"/>

  <!-- A word in the middle inflects. An odd number of tokens comes of an apostrophe or a digit. -->
  <CompoundClass name="NC_2XNnX" example="American way of life">
    <Path output="Nb=$n">
      <Copy token="1" to="2"/>
      <Inflect token="3" features="Nb=$n"/>
      <Copy token="4" to="-1"/>
    </Path>
  </CompoundClass>
  <CompoundClass name="NC_2XNnX1" extends="NC_2XNnX" keep="Nb"/>
  <CompoundClass name="NC_3XNnX" example="3D model of a city">
    <Path output="Nb=$n">
      <Copy token="1" to="3"/>
      <Inflect token="4" features="Nb=$n"/>
      <Copy token="5" to="-1"/>
    </Path>
  </CompoundClass>
  <CompoundClass name="NC_3XNnX1" extends="NC_3XNnX" keep="Nb"/>
  <CompoundClass name="NC_4XNnX" example="Newton's law of motion">
    <Path output="Nb=$n">
      <Copy token="1" to="4"/>
      <Inflect token="5" features="Nb=$n"/>
      <Copy token="6" to="-1"/>
    </Path>
  </CompoundClass>
  <CompoundClass name="NC_4XNnX1" extends="NC_4XNnX" keep="Nb"/>
  <CompoundClass name="NC_5XNnX" example="old soldiers' home for veterans">
    <Path output="Nb=$n">
      <Copy token="1" to="5"/>
      <Inflect token="6" features="Nb=$n"/>
      <Copy token="7" to="-1"/>
    </Path>
  </CompoundClass>
  <CompoundClass name="NC_5XNnX1" extends="NC_5XNnX" keep="Nb"/>
  <CompoundClass name="NC_6XNnX" example="Newton's second law of motion">
    <Path output="Nb=$n">
      <Copy token="1" to="6"/>
      <Inflect token="7" features="Nb=$n"/>
      <Copy token="8" to="-1"/>
    </Path>
  </CompoundClass>
  <CompoundClass name="NC_6XNnX1" extends="NC_6XNnX" keep="Nb"/>
  <CompoundClass name="NC_8XNnX" example="Newton's well-known law of motion">
    <Path output="Nb=$n">
      <Copy token="1" to="8"/>
      <Inflect token="9" features="Nb=$n"/>
      <Copy token="10" to="-1"/>
    </Path>
  </CompoundClass>
  <CompoundClass name="NC_8XNnX1" extends="NC_8XNnX" keep="Nb"/>

  <!-- Two nouns inflect -->
  <CompoundClass name="NC_NXN" tokens="3" example="woman doctor">
    <Path output="Nb=$n">
      <Inflect token="1" features="Nb=$n"/>
      <Copy token="2"/>
      <Inflect token="3" features="Nb=$n"/>
    </Path>
  </CompoundClass>

  <!-- A number or a code takes -s -->
  <CompoundClass name="NC_nXs" example="Boeing 747">
    <Path output="Nb=s"><Copy token="1" to="-1"/></Path>
    <Path output="Nb=p"><Copy token="1" to="-1"/><Insert text="s"/></Path>
  </CompoundClass>
</Classes>
