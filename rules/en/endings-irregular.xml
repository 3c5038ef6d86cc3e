<?xml version="1.0" encoding="UTF-8"?>
<!-- Compounds of irregular nouns. The numbers are model-labelled weights, not counts. -->
<Endings version="1">
  <Ending text="child" classes="N_child:200"/>
  <Ending text="foot" classes="N_foot:200"/>
  <Ending text="tooth" classes="N_tooth:200"/>
  <Ending text="goose" classes="N_goose:200"/>
  <Ending text="mouse" classes="N_mouse:200"/>
  <Ending text="knife" classes="N_knife:200"/>
  <Ending text="wife" classes="N_knife:200"/>
  <Ending text="leaf" classes="N_leaf:200"/>
  <Ending text="loaf" classes="N_leaf:200"/>
  <Ending text="thief" classes="N_leaf:200"/>
  <Ending text="calf" classes="N_leaf:200"/>
  <Ending text="half" classes="N_leaf:200"/>
  <Ending text="shelf" classes="N_leaf:200"/>
  <Ending text="wolf" classes="N_leaf:200"/>
  <Ending text="scarf" classes="N_leaf:200"/>
  <Ending text="person" classes="N_person:200"/>
  <Ending text="deer" classes="N_sheep:200"/>
  <Ending text="sheep" classes="N_sheep:200"/>
  <Ending text="aircraft" classes="N_sheep:200"/>
  <Ending text="spacecraft" classes="N_sheep:200"/>
  <Ending text="coccus" classes="N_stimulus:200"/>
  <Ending text="bacillus" classes="N_stimulus:200"/>
</Endings>
