<?xml version="1.0" encoding="UTF-8"?>
<!-- Verbs. A class is named after one of its words. -->
<Classes version="1">
  <WordClass name="V_walk" example="walk" guess="a b c d f g i k l m n o p r t u v w gh ph th ah {vowel}y">
    <Stem name="third" add="s"/>
    <Stem name="ing" add="ing"/>
    <Stem name="weak" add="ed"/>
    <Stem name="past" stem="weak"/>
    <Stem name="participle" stem="past"/>
    <Form codes="W P1s P2s P1p P2p P3p"/>
    <Form codes="P3s" stem="third"/>
    <Form codes="I1s I2s I3s I1p I2p I3p" stem="past"/>
    <Form codes="G" stem="ing"/>
    <Form codes="K" stem="participle"/>
  </WordClass>
  <WordClass name="V_love" extends="V_walk" example="love" guess="{consonant}e ue">
    <Stem name="ing" drop="e" add="ing"/>
    <Stem name="weak" add="d"/>
  </WordClass>
  <WordClass name="V_agree" extends="V_walk" example="agree" guess="ee oe ye">
    <Stem name="weak" add="d"/>
  </WordClass>
  <WordClass name="V_tie" extends="V_agree" example="tie" guess="ie">
    <Stem name="ing" drop="ie" add="ying"/>
  </WordClass>
  <WordClass name="V_pass" extends="V_walk" example="pass" guess="s x z ch sh o">
    <Stem name="third" add="es"/>
  </WordClass>
  <WordClass name="V_try" extends="V_walk" example="try" guess="{consonant}y">
    <Stem name="third" drop="y" add="ies"/>
    <Stem name="weak" drop="y" add="ied"/>
  </WordClass>
  <WordClass name="V_stop" extends="V_walk" example="stop" guess="{consonant}{vowel}{consonant}">
    <Stem name="ing" edit="C" add="ing"/>
    <Stem name="weak" edit="C" add="ed"/>
  </WordClass>
  <WordClass name="V_quiz" extends="V_stop" example="quiz" guess="">
    <Stem name="third" edit="C" add="es"/>
  </WordClass>
  <WordClass name="V_panic" extends="V_walk" example="panic" guess="{vowel}c">
    <Stem name="ing" add="king"/>
    <Stem name="weak" add="ked"/>
  </WordClass>

  <!-- The American and the British spelling -->
  <WordClass name="V_travel" extends="V_walk" example="travel" guess="{consonant}el">
    <Form codes="I1s I2s I3s I1p I2p I3p K" add="ed"/>
    <Form codes="I1s I2s I3s I1p I2p I3p K" add="led"/>
    <Form codes="G" add="ing"/>
    <Form codes="G" add="ling"/>
  </WordClass>

  <!-- Irregular verbs. Each extends the regular class that spells its -s and -ing forms. -->
  <WordClass name="V_also_weak" abstract="true">
    <Form codes="I1s I2s I3s I1p I2p I3p" stem="past"/>
    <Form codes="I1s I2s I3s I1p I2p I3p K" stem="weak"/>
    <Form codes="K" stem="participle"/>
  </WordClass>
  <WordClass name="V_cut" extends="V_stop" example="cut" guess="">
    <Stem name="past"/>
  </WordClass>
  <WordClass name="V_cost" extends="V_walk" example="cost" guess="">
    <Stem name="past"/>
  </WordClass>
  <WordClass name="V_bend" extends="V_walk" example="bend" guess="">
    <Stem name="past" drop="d" add="t"/>
  </WordClass>
  <WordClass name="V_keep" extends="V_walk" example="keep" guess="">
    <Stem name="past" drop="ep" add="pt"/>
  </WordClass>
  <WordClass name="V_feel" extends="V_walk" example="feel" guess="">
    <Stem name="past" drop="el" add="lt"/>
  </WordClass>
  <WordClass name="V_deal" extends="V_walk" example="deal" guess="">
    <Stem name="past" add="t"/>
  </WordClass>
  <WordClass name="V_burn" extends="V_walk V_also_weak" example="burn" guess="">
    <Stem name="past" add="t"/>
  </WordClass>
  <WordClass name="V_spell" extends="V_walk V_also_weak" example="spell" guess="">
    <Stem name="past" drop="l" add="t"/>
  </WordClass>
  <WordClass name="V_feed" extends="V_walk" example="feed" guess="">
    <Stem name="past" drop="ed" add="d"/>
  </WordClass>
  <WordClass name="V_lead" extends="V_walk" example="lead" guess="">
    <Stem name="past" drop="ad" add="d"/>
  </WordClass>
  <WordClass name="V_meet" extends="V_walk" example="meet" guess="">
    <Stem name="past" drop="et" add="t"/>
  </WordClass>
  <WordClass name="V_shoot" extends="V_walk" example="shoot" guess="">
    <Stem name="past" drop="ot" add="t"/>
  </WordClass>
  <WordClass name="V_sing" extends="V_walk" example="sing" guess="">
    <Stem name="past" drop="ing" add="ang"/>
    <Stem name="participle" drop="ing" add="ung"/>
  </WordClass>
  <WordClass name="V_drink" extends="V_walk" example="drink" guess="">
    <Stem name="past" drop="ink" add="ank"/>
    <Stem name="participle" drop="ink" add="unk"/>
  </WordClass>
  <WordClass name="V_cling" extends="V_walk" example="cling" guess="">
    <Stem name="past" drop="ing" add="ung"/>
  </WordClass>
  <WordClass name="V_hang" extends="V_walk" example="hang" guess="">
    <Stem name="past" drop="ang" add="ung"/>
  </WordClass>
  <WordClass name="V_stick" extends="V_walk" example="stick" guess="">
    <Stem name="past" drop="ick" add="uck"/>
  </WordClass>
  <WordClass name="V_dig" extends="V_stop" example="dig" guess="">
    <Stem name="past" drop="ig" add="ug"/>
  </WordClass>
  <WordClass name="V_spin" extends="V_stop" example="spin" guess="">
    <Stem name="past" drop="in" add="un"/>
  </WordClass>
  <WordClass name="V_win" extends="V_stop" example="win" guess="">
    <Stem name="past" drop="in" add="on"/>
  </WordClass>
  <WordClass name="V_begin" extends="V_stop" example="begin" guess="">
    <Stem name="past" drop="in" add="an"/>
    <Stem name="participle" drop="in" add="un"/>
  </WordClass>
  <WordClass name="V_swim" extends="V_stop" example="swim" guess="">
    <Stem name="past" drop="im" add="am"/>
    <Stem name="participle" drop="im" add="um"/>
  </WordClass>
  <WordClass name="V_run" extends="V_stop" example="run" guess="">
    <Stem name="past" drop="un" add="an"/>
    <Stem name="participle"/>
  </WordClass>
  <WordClass name="V_sit" extends="V_stop" example="sit" guess="">
    <Stem name="past" drop="it" add="at"/>
  </WordClass>
  <WordClass name="V_get" extends="V_stop" example="get" guess="">
    <Stem name="past" drop="et" add="ot"/>
  </WordClass>
  <WordClass name="V_forget" extends="V_stop" example="forget" guess="">
    <Stem name="past" drop="et" add="ot"/>
    <Stem name="participle" drop="et" add="otten"/>
  </WordClass>
  <WordClass name="V_forbid" extends="V_stop" example="forbid" guess="">
    <Stem name="past" drop="id" add="ade"/>
    <Stem name="participle" add="den"/>
  </WordClass>
  <WordClass name="V_find" extends="V_walk" example="find" guess="">
    <Stem name="past" drop="ind" add="ound"/>
  </WordClass>
  <WordClass name="V_bring" extends="V_walk" example="bring" guess="">
    <Stem name="past" drop="ing" add="ought"/>
  </WordClass>
  <WordClass name="V_think" extends="V_walk" example="think" guess="">
    <Stem name="past" drop="ink" add="ought"/>
  </WordClass>
  <WordClass name="V_buy" extends="V_walk" example="buy" guess="">
    <Stem name="past" drop="uy" add="ought"/>
  </WordClass>
  <WordClass name="V_fight" extends="V_walk" example="fight" guess="">
    <Stem name="past" drop="ight" add="ought"/>
  </WordClass>
  <WordClass name="V_seek" extends="V_walk" example="seek" guess="">
    <Stem name="past" drop="eek" add="ought"/>
  </WordClass>
  <WordClass name="V_teach" extends="V_pass" example="teach" guess="">
    <Stem name="past" drop="each" add="aught"/>
  </WordClass>
  <WordClass name="V_catch" extends="V_pass" example="catch" guess="">
    <Stem name="past" drop="tch" add="ught"/>
  </WordClass>
  <WordClass name="V_sell" extends="V_walk" example="sell" guess="">
    <Stem name="past" drop="ell" add="old"/>
  </WordClass>
  <WordClass name="V_hold" extends="V_walk" example="hold" guess="">
    <Stem name="past" drop="old" add="eld"/>
  </WordClass>
  <WordClass name="V_stand" extends="V_walk" example="stand" guess="">
    <Stem name="past" drop="and" add="ood"/>
  </WordClass>
  <WordClass name="V_pay" extends="V_walk" example="pay" guess="">
    <Stem name="past" drop="y" add="id"/>
  </WordClass>
  <WordClass name="V_hear" extends="V_walk" example="hear" guess="">
    <Stem name="past" add="d"/>
  </WordClass>
  <WordClass name="V_light" extends="V_walk" example="light" guess="">
    <Stem name="past" drop="ght" add="t"/>
  </WordClass>
  <WordClass name="V_slide" extends="V_love" example="slide" guess="">
    <Stem name="past" drop="e"/>
  </WordClass>
  <WordClass name="V_make" extends="V_love" example="make" guess="">
    <Stem name="past" drop="ke" add="de"/>
  </WordClass>
  <WordClass name="V_leave" extends="V_love" example="leave" guess="">
    <Stem name="past" drop="ave" add="ft"/>
  </WordClass>
  <WordClass name="V_lose" extends="V_love" example="lose" guess="">
    <Stem name="past" drop="e" add="t"/>
  </WordClass>
  <WordClass name="V_shine" extends="V_love" example="shine" guess="">
    <Stem name="past" drop="ine" add="one"/>
  </WordClass>
  <WordClass name="V_strike" extends="V_love" example="strike" guess="">
    <Stem name="past" drop="ike" add="uck"/>
  </WordClass>
  <WordClass name="V_flee" extends="V_agree" example="flee" guess="">
    <Stem name="past" drop="e" add="d"/>
  </WordClass>
  <WordClass name="V_shoe" extends="V_agree" example="shoe" guess="">
    <Stem name="past" drop="e" add="d"/>
  </WordClass>
  <WordClass name="V_come" extends="V_love" example="come" guess="">
    <Stem name="past" drop="ome" add="ame"/>
    <Stem name="participle"/>
  </WordClass>
  <WordClass name="V_take" extends="V_love" example="take" guess="">
    <Stem name="past" drop="ake" add="ook"/>
    <Stem name="participle" add="n"/>
  </WordClass>
  <WordClass name="V_wake" extends="V_love" example="wake" guess="">
    <Stem name="past" drop="ake" add="oke"/>
    <Stem name="participle" drop="ake" add="oken"/>
  </WordClass>
  <WordClass name="V_give" extends="V_love" example="give" guess="">
    <Stem name="past" drop="ive" add="ave"/>
    <Stem name="participle" add="n"/>
  </WordClass>
  <WordClass name="V_drive" extends="V_love" example="drive" guess="">
    <Stem name="past" drop="ive" add="ove"/>
    <Stem name="participle" add="n"/>
  </WordClass>
  <WordClass name="V_rise" extends="V_love" example="rise" guess="">
    <Stem name="past" drop="ise" add="ose"/>
    <Stem name="participle" add="n"/>
  </WordClass>
  <WordClass name="V_ride" extends="V_love" example="ride" guess="">
    <Stem name="past" drop="ide" add="ode"/>
    <Stem name="participle" drop="e" add="den"/>
  </WordClass>
  <WordClass name="V_write" extends="V_love" example="write" guess="">
    <Stem name="past" drop="ite" add="ote"/>
    <Stem name="participle" drop="e" add="ten"/>
  </WordClass>
  <WordClass name="V_hide" extends="V_love" example="hide" guess="">
    <Stem name="past" drop="e"/>
    <Stem name="participle" drop="e" add="den"/>
  </WordClass>
  <WordClass name="V_bite" extends="V_love" example="bite" guess="">
    <Stem name="past" drop="e"/>
    <Stem name="participle" drop="e" add="ten"/>
  </WordClass>
  <WordClass name="V_choose" extends="V_love" example="choose" guess="">
    <Stem name="past" drop="ose" add="se"/>
    <Stem name="participle" drop="ose" add="sen"/>
  </WordClass>
  <WordClass name="V_freeze" extends="V_love" example="freeze" guess="">
    <Stem name="past" drop="eeze" add="oze"/>
    <Stem name="participle" drop="eeze" add="ozen"/>
  </WordClass>
  <WordClass name="V_weave" extends="V_love" example="weave" guess="">
    <Stem name="past" drop="eave" add="ove"/>
    <Stem name="participle" drop="eave" add="oven"/>
  </WordClass>
  <WordClass name="V_speak" extends="V_walk" example="speak" guess="">
    <Stem name="past" drop="eak" add="oke"/>
    <Stem name="participle" drop="eak" add="oken"/>
  </WordClass>
  <WordClass name="V_steal" extends="V_walk" example="steal" guess="">
    <Stem name="past" drop="eal" add="ole"/>
    <Stem name="participle" drop="eal" add="olen"/>
  </WordClass>
  <WordClass name="V_tread" extends="V_walk" example="tread" guess="">
    <Stem name="past" drop="ead" add="od"/>
    <Stem name="participle" drop="ead" add="odden"/>
  </WordClass>
  <WordClass name="V_wear" extends="V_walk" example="wear" guess="">
    <Stem name="past" drop="ear" add="ore"/>
    <Stem name="participle" drop="ear" add="orn"/>
  </WordClass>
  <WordClass name="V_know" extends="V_walk" example="know" guess="">
    <Stem name="past" drop="ow" add="ew"/>
    <Stem name="participle" add="n"/>
  </WordClass>
  <WordClass name="V_draw" extends="V_walk" example="draw" guess="">
    <Stem name="past" drop="aw" add="ew"/>
    <Stem name="participle" add="n"/>
  </WordClass>
  <WordClass name="V_slay" extends="V_walk" example="slay" guess="">
    <Stem name="past" drop="ay" add="ew"/>
    <Stem name="participle" drop="y" add="in"/>
  </WordClass>
  <WordClass name="V_fly" extends="V_try" example="fly" guess="">
    <Stem name="past" drop="y" add="ew"/>
    <Stem name="participle" drop="y" add="own"/>
  </WordClass>
  <WordClass name="V_fall" extends="V_walk" example="fall" guess="">
    <Stem name="past" drop="all" add="ell"/>
    <Stem name="participle" add="en"/>
  </WordClass>
  <WordClass name="V_eat" extends="V_walk" example="eat" guess="">
    <Stem name="past" drop="eat" add="ate"/>
    <Stem name="participle" add="en"/>
  </WordClass>
  <WordClass name="V_beat" extends="V_walk" example="beat" guess="">
    <Stem name="past"/>
    <Stem name="participle" add="en"/>
  </WordClass>
  <WordClass name="V_see" extends="V_agree" example="see" guess="">
    <Stem name="past" drop="ee" add="aw"/>
    <Stem name="participle" add="n"/>
  </WordClass>
  <WordClass name="V_lie" extends="V_tie" example="lie" guess="">
    <Stem name="past" drop="ie" add="ay"/>
    <Stem name="participle" drop="ie" add="ain"/>
  </WordClass>
  <WordClass name="V_go" extends="V_pass" example="go" guess="">
    <Stem name="past" drop="go" add="went"/>
    <Stem name="participle" add="ne"/>
  </WordClass>
  <WordClass name="V_do" extends="V_pass" example="do" guess="">
    <Stem name="past" drop="o" add="id"/>
    <Stem name="participle" add="ne"/>
  </WordClass>
  <WordClass name="V_show" extends="V_walk" example="show" guess="">
    <Stem name="past" add="ed"/>
    <Stem name="participle" add="n"/>
  </WordClass>
  <WordClass name="V_swell" extends="V_walk" example="swell" guess="">
    <Stem name="past" add="ed"/>
    <Stem name="participle" drop="ell" add="ollen"/>
  </WordClass>
  <WordClass name="V_have" extends="V_love" example="have" guess="">
    <Stem name="third" drop="ve" add="s"/>
    <Stem name="past" drop="ve" add="d"/>
  </WordClass>
  <WordClass name="V_be" example="be" guess="">
    <Form codes="W"/>
    <Form codes="P1s" drop="be" add="am"/>
    <Form codes="P2s P1p P2p P3p" drop="be" add="are"/>
    <Form codes="P3s" drop="be" add="is"/>
    <Form codes="I1s I3s" drop="be" add="was"/>
    <Form codes="I2s I1p I2p I3p" drop="be" add="were"/>
    <Form codes="G" add="ing"/>
    <Form codes="K" add="en"/>
  </WordClass>

  <!-- Modal verbs -->
  <Change name="modal-past">
    <Case from="can" to="could"/>
    <Case from="may" to="might"/>
    <Case from="shall" to="should"/>
    <Case from="will" to="would"/>
  </Change>
  <WordClass name="V_must" example="must" guess="">
    <Form codes="P1s P2s P3s P1p P2p P3p"/>
  </WordClass>
  <WordClass name="V_can" extends="V_must" example="can" guess="">
    <Form codes="I1s I2s I3s I1p I2p I3p" change="modal-past"/>
  </WordClass>
</Classes>
