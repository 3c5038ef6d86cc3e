<?xml version="1.0" encoding="UTF-8"?>
<!--
  Compound classes. In a name, A and N are an adjective and a noun that inflect, X is a token that is
  copied, 4X is four of them and nX any number. A class that keeps Nb has the lemma's number only.

  Gender ranges freely, because a masculine noun in -a is feminine in the plural. An adjective takes its
  definite forms, and its indefinite ones too if the lemma has it so.
-->
<Classes version="1">
  <!-- A noun, and what depends on it -->
  <CompoundClass name="NC_NnX" example="zakon o zaštiti prava i sloboda nacionalnih manjina">
    <Path output="Gen=$g;Nb=$n;Case=$c;Anim=$a">
      <Inflect token="1" features="Gen=$g;Nb=$n;Case=$c;Anim==$a"/>
      <Copy token="2" to="-1"/>
    </Path>
  </CompoundClass>
  <CompoundClass name="NC_N2X" extends="NC_NnX" tokens="3" example="profesor geografije"/>
  <CompoundClass name="NC_N4X" extends="NC_NnX" tokens="5" example="lekar opšte prakse"/>
  <CompoundClass name="NC_N6X" extends="NC_NnX" tokens="7" example="motor sa unutrašnjim sagorevanjem"/>
  <CompoundClass name="NC_N8X" extends="NC_NnX" tokens="9" example="udio izvoza u domaćem proizvodu"/>
  <CompoundClass name="NC_N10X" extends="NC_NnX" tokens="11" example="zavod za zaštitu spomenika kulture Srbije"/>
  <CompoundClass name="NC_NnX1" extends="NC_NnX" keep="Nb" example="pravila igre na sreću u inostranstvu"/>
  <CompoundClass name="NC_N2X2" extends="NC_N2X" keep="Nb" example="plodovi mora"/>
  <CompoundClass name="NC_N4X1" extends="NC_N4X" keep="Nb" example="Priboj na Limu"/>

  <!-- Adjectives and a noun -->
  <CompoundClass name="NC_AXNnX" example="osnovna škola za obrazovanje odraslih u Beogradu">
    <Path output="Gen=$g;Nb=$n;Case=$c;Anim=$a">
      <Inflect token="1" features="Gen=$g;Nb=$n;Case=$c;Anim=$a|g;Det==$d|d|e"/>
      <Copy token="2"/>
      <Inflect token="3" features="Gen=$g;Nb=$n;Case=$c;Anim==$a"/>
      <Copy token="4" to="-1"/>
    </Path>
  </CompoundClass>
  <CompoundClass name="NC_AXN" extends="NC_AXNnX" tokens="3" example="beli medved"/>
  <CompoundClass name="NC_AXNF" extends="NC_AXN" example="istražni sudija"/>
  <CompoundClass name="NC_AXN2X" extends="NC_AXNnX" tokens="5" example="krivično delo prevare"/>
  <CompoundClass name="NC_AXN4X" extends="NC_AXNnX" tokens="7" example="prosečna plata u Srbiji"/>
  <CompoundClass name="NC_AXN6X" extends="NC_AXNnX" tokens="9" example="viša škola za primenjenu umetnost"/>
  <CompoundClass name="NC_AXN8X" extends="NC_AXNnX" tokens="11" example="republički zavod za zaštitu spomenika kulture"/>
  <CompoundClass name="NC_AXNnX1" extends="NC_AXNnX" keep="Nb" example="opšti uslovi za rad"/>
  <CompoundClass name="NC_AXN3" extends="NC_AXN" keep="Nb" example="Ujedinjene nacije"/>
  <CompoundClass name="NC_AXN2X1" extends="NC_AXN2X" keep="Nb" example="opšti uslovi poslovanja"/>
  <CompoundClass name="NC_AXAXNnX" example="viši naučni saradnik na institutu">
    <Path output="Gen=$g;Nb=$n;Case=$c;Anim=$a">
      <Inflect token="1" features="Gen=$g;Nb=$n;Case=$c;Anim=$a|g;Det==$d|d|e"/>
      <Copy token="2"/>
      <Inflect token="3" features="Gen=$g;Nb=$n;Case=$c;Anim=$a|g;Det==$d3|d|e"/>
      <Copy token="4"/>
      <Inflect token="5" features="Gen=$g;Nb=$n;Case=$c;Anim==$a"/>
      <Copy token="6" to="-1"/>
    </Path>
  </CompoundClass>
  <CompoundClass name="NC_AXAXN" extends="NC_AXAXNnX" tokens="5" example="okružni javni tužilac"/>
  <CompoundClass name="NC_AXAXN2X" extends="NC_AXAXNnX" tokens="7" example="jedinstveni matični broj građana"/>
  <CompoundClass name="NC_AXAXNnX1" extends="NC_AXAXNnX" keep="Nb" example="opšti tehnički uslovi gradnje"/>
  <CompoundClass name="NC_AXAXN1" extends="NC_AXAXN" keep="Nb" example="Sjedinjene Američke Države"/>
  <CompoundClass name="NC_AXAXAXNnX" example="prvi osnovni javni tužilac u Beogradu">
    <Path output="Gen=$g;Nb=$n;Case=$c;Anim=$a">
      <Inflect token="1" features="Gen=$g;Nb=$n;Case=$c;Anim=$a|g;Det==$d|d|e"/>
      <Copy token="2"/>
      <Inflect token="3" features="Gen=$g;Nb=$n;Case=$c;Anim=$a|g;Det==$d3|d|e"/>
      <Copy token="4"/>
      <Inflect token="5" features="Gen=$g;Nb=$n;Case=$c;Anim=$a|g;Det==$d5|d|e"/>
      <Copy token="6"/>
      <Inflect token="7" features="Gen=$g;Nb=$n;Case=$c;Anim==$a"/>
      <Copy token="8" to="-1"/>
    </Path>
  </CompoundClass>
  <CompoundClass name="NC_AXAXAXN" extends="NC_AXAXAXNnX" tokens="7" example="prvi osnovni javni tužilac"/>
  <CompoundClass name="NC_AXAXAXNnX1" extends="NC_AXAXAXNnX" keep="Nb" example="opšti pravni poslovni uslovi"/>
  <CompoundClass name="NC_A3XAXNnX" example="glavni i odgovorni urednik lista">
    <Path output="Gen=$g;Nb=$n;Case=$c;Anim=$a">
      <Inflect token="1" features="Gen=$g;Nb=$n;Case=$c;Anim=$a|g;Det==$d|d|e"/>
      <Copy token="2" to="4"/>
      <Inflect token="5" features="Gen=$g;Nb=$n;Case=$c;Anim=$a|g;Det==$d5|d|e"/>
      <Copy token="6"/>
      <Inflect token="7" features="Gen=$g;Nb=$n;Case=$c;Anim==$a"/>
      <Copy token="8" to="-1"/>
    </Path>
  </CompoundClass>
  <CompoundClass name="NC_A3XAXN" extends="NC_A3XAXNnX" tokens="7" example="glavni i odgovorni urednik"/>
  <CompoundClass name="NC_A3XAXNnX1" extends="NC_A3XAXNnX" keep="Nb" example="mala i srednja preduzeća"/>
  <CompoundClass name="NC_A3XNnX" example="digitalni video disk za snimanje">
    <Path output="Gen=$g;Nb=$n;Case=$c;Anim=$a">
      <Inflect token="1" features="Gen=$g;Nb=$n;Case=$c;Anim=$a|g;Det==$d|d|e"/>
      <Copy token="2" to="4"/>
      <Inflect token="5" features="Gen=$g;Nb=$n;Case=$c;Anim==$a"/>
      <Copy token="6" to="-1"/>
    </Path>
  </CompoundClass>
  <CompoundClass name="NC_A3XN" extends="NC_A3XNnX" tokens="5" example="digitalni video disk"/>
  <CompoundClass name="NC_A3XNnX1" extends="NC_A3XNnX" keep="Nb" example="polovni auto delovi"/>
  <CompoundClass name="NC_NXA" tokens="3" example="rab Božji">
    <Path output="Gen=$g;Nb=$n;Case=$c;Anim=$a">
      <Inflect token="1" features="Gen=$g;Nb=$n;Case=$c;Anim==$a"/>
      <Copy token="2"/>
      <Inflect token="3" features="Gen=$g;Nb=$n;Case=$c;Anim=$a|g;Det==$d3|d|e"/>
    </Path>
  </CompoundClass>
  <CompoundClass name="NC_NXA3" extends="NC_NXA" keep="Nb" example="Petar Veliki"/>

  <!-- A fixed part, then the head -->
  <CompoundClass name="NC_nXN" example="MP3 plejer">
    <Path output="Gen=$g;Nb=$n;Case=$c;Anim=$a">
      <Copy token="1" to="-2"/>
      <Inflect token="-1" features="Gen=$g;Nb=$n;Case=$c;Anim==$a"/>
    </Path>
  </CompoundClass>
  <CompoundClass name="NC_2XN" extends="NC_nXN" tokens="3" example="general-major"/>
  <CompoundClass name="NC_4XN" extends="NC_nXN" tokens="5" example="ping-pong loptica"/>
  <CompoundClass name="NC_nXN1" extends="NC_nXN" keep="Nb" example="3D naočare"/>
  <CompoundClass name="NC_2XN3" extends="NC_2XN" keep="Nb" example="Kuala Lumpur"/>
  <CompoundClass name="NC_4XN1" extends="NC_4XN" keep="Nb" example="Dar es Salam"/>
  <CompoundClass name="NC_2XN1" extends="NC_2XN" example="žiro-račun">
    <Path output="Gen=$g;Nb=$n;Case=$c;Anim=$a">
      <Copy token="1"/>
      <Insert text=" "/>
      <Inflect token="3" features="Gen=$g;Nb=$n;Case=$c;Anim==$a"/>
    </Path>
  </CompoundClass>
  <CompoundClass name="NC_2XN2" extends="NC_2XN" example="avio-prevoznik">
    <Path output="Gen=$g;Nb=$n;Case=$c;Anim=$a">
      <Copy token="1"/>
      <Inflect token="3" features="Gen=$g;Nb=$n;Case=$c;Anim==$a"/>
    </Path>
  </CompoundClass>
  <CompoundClass name="NC_2XNnX" example="onlajn obrada podataka">
    <Path output="Gen=$g;Nb=$n;Case=$c;Anim=$a">
      <Copy token="1" to="2"/>
      <Inflect token="3" features="Gen=$g;Nb=$n;Case=$c;Anim==$a"/>
      <Copy token="4" to="-1"/>
    </Path>
  </CompoundClass>
  <CompoundClass name="NC_2XN2X" extends="NC_2XNnX" tokens="5" example="onlajn obrada podataka"/>
  <CompoundClass name="NC_2XNnX1" extends="NC_2XNnX" keep="Nb" example="auto delovi za kamione"/>
  <CompoundClass name="NC_2XAXNnX" example="bruto domaći proizvod po stanovniku">
    <Path output="Gen=$g;Nb=$n;Case=$c;Anim=$a">
      <Copy token="1" to="2"/>
      <Inflect token="3" features="Gen=$g;Nb=$n;Case=$c;Anim=$a|g;Det==$d3|d|e"/>
      <Copy token="4"/>
      <Inflect token="5" features="Gen=$g;Nb=$n;Case=$c;Anim==$a"/>
      <Copy token="6" to="-1"/>
    </Path>
  </CompoundClass>
  <CompoundClass name="NC_2XAXN" extends="NC_2XAXNnX" tokens="5" example="crno-beli film"/>
  <CompoundClass name="NC_2XAXNnX1" extends="NC_2XAXNnX" keep="Nb" example="društveno-politički uslovi rada"/>
  <CompoundClass name="NC_2XAXN1" extends="NC_2XAXN" keep="Nb" example="bruto privredne investicije"/>

  <!-- Two nouns -->
  <CompoundClass name="NC_NXNnX" example="lekar specijalista interne medicine">
    <Path output="Gen=$g;Nb=$n;Case=$c;Anim=$a">
      <Inflect token="1" features="Gen=$g;Nb=$n;Case=$c;Anim==$a"/>
      <Copy token="2"/>
      <Inflect token="3" features="Gen=$g2;Nb=$n;Case=$c;Anim==$a2"/>
      <Copy token="4" to="-1"/>
    </Path>
  </CompoundClass>
  <CompoundClass name="NC_NXN" extends="NC_NXNnX" tokens="3" example="lekar akušer"/>
  <CompoundClass name="NC_NXNF" extends="NC_NXN" example="kit ubica"/>
  <CompoundClass name="NC_NXN2" extends="NC_NXN" keep="Nb" example="Republika Srbija"/>
  <CompoundClass name="NC_NXN3" extends="NC_NXN" example="zemlja-članica">
    <Path output="Gen=$g;Nb=$n;Case=$c;Anim=$a">
      <Inflect token="1" features="Gen=$g;Nb=$n;Case=$c;Anim==$a"/>
      <Insert text=" "/>
      <Inflect token="3" features="Gen=$g2;Nb=$n;Case=$c;Anim==$a2"/>
    </Path>
  </CompoundClass>
  <CompoundClass name="NC_AXNXN" tokens="5" example="glavni lekar akušer">
    <Path output="Gen=$g;Nb=$n;Case=$c;Anim=$a">
      <Inflect token="1" features="Gen=$g;Nb=$n;Case=$c;Anim=$a|g;Det==$d|d|e"/>
      <Copy token="2"/>
      <Inflect token="3" features="Gen=$g;Nb=$n;Case=$c;Anim==$a"/>
      <Copy token="4"/>
      <Inflect token="5" features="Gen=$g2;Nb=$n;Case=$c;Anim==$a2"/>
    </Path>
  </CompoundClass>
  <CompoundClass name="NC_AXNXN1" extends="NC_AXNXN" keep="Nb" example="Narodna Republika Kina"/>
  <CompoundClass name="NC_N3XN" tokens="5" keep="Nb" example="Bosna i Hercegovina">
    <Path output="Gen=$g;Nb=$n;Case=$c;Anim=$a">
      <Inflect token="1" features="Gen=$g;Nb=$n;Case=$c;Anim==$a"/>
      <Copy token="2" to="4"/>
      <Inflect token="5" features="Gen=$g2;Nb=$n;Case=$c;Anim==$a2"/>
    </Path>
  </CompoundClass>
  <CompoundClass name="NC_N3XAXN" tokens="7" keep="Nb" example="Srbija i Crna Gora">
    <Path output="Gen=$g;Nb=$n;Case=$c;Anim=$a">
      <Inflect token="1" features="Gen=$g;Nb=$n;Case=$c;Anim==$a"/>
      <Copy token="2" to="4"/>
      <Inflect token="5" features="Gen=$g2;Nb=$n;Case=$c;Anim=$a2|g;Det==$d5|d|e"/>
      <Copy token="6"/>
      <Inflect token="7" features="Gen=$g2;Nb=$n;Case=$c;Anim==$a2"/>
    </Path>
  </CompoundClass>

  <!-- Adjectives -->
  <CompoundClass name="AC_AnX" example="otporan na vodu">
    <Path output="Comp=$p;Det=$d;Gen=$g;Nb=$n;Case=$c;Anim=$a">
      <Inflect token="1" features="Comp=$p;Det=$d;Gen=$g;Nb=$n;Case=$c;Anim=$a"/>
      <Copy token="2" to="-1"/>
    </Path>
  </CompoundClass>
  <CompoundClass name="AC_A4X" extends="AC_AnX" tokens="5" example="otporan na vodu"/>
  <CompoundClass name="AC_A3XN2" tokens="5" example="gladan kao vuk">
    <Path output="Comp=$p;Det=$d;Gen=$g;Nb=$n;Case=$c;Anim=$a">
      <Inflect token="1" features="Comp=$p;Det=$d;Gen=$g;Nb=$n;Case=$c;Anim=$a"/>
      <Copy token="2" to="4"/>
      <Inflect token="5" features="Nb=s"/>
    </Path>
    <Path output="Comp=$p;Det=$d;Gen=$g;Nb=p;Case=$c;Anim=$a">
      <Inflect token="1" features="Comp=$p;Det=$d;Gen=$g;Nb=p;Case=$c;Anim=$a"/>
      <Copy token="2" to="4"/>
      <Inflect token="5" features="Nb=p;Gen=$g2"/>
    </Path>
  </CompoundClass>
  <CompoundClass name="AC_nXA" example="srpsko-englesko-nemački">
    <Path output="Comp=$p;Det=$d;Gen=$g;Nb=$n;Case=$c;Anim=$a">
      <Copy token="1" to="-2"/>
      <Inflect token="-1" features="Comp=$p;Det=$d;Gen=$g;Nb=$n;Case=$c;Anim=$a"/>
    </Path>
  </CompoundClass>
  <CompoundClass name="AC_2XA" extends="AC_nXA" tokens="3" example="naučno-tehnički"/>
</Classes>
