<?xml version="1.0" encoding="UTF-8"?>
<!-- Words of computing that the Greek pack lacks, model-labelled. Use with the pack el. -->
<Morphemes version="1">
  <Prefix key="90001" forms="νανο" junction="elision"/>
  <Root key="90002" forms="χακ">χακ+αρ+ω χακ+αρ+ισ+μα χακ+αρ+ισ+μεν+ος</Root>
  <Free key="90003" forms="ρομπότ">ρομποτ+ικ+ος ρομποτ+ακ+ι</Free>

  <!-- 4112 is the pack's root ανθρωπ-. -->
  <Links key="4112">ανθρωπ+ο+μορφ+ος</Links>

  <Translation lang="en">
    <Pair from="90001" to="90001" text="nano"/>
    <Pair from="90002" to="90002" text="hack"/>
    <Pair from="90003" to="90003" text="robot"/>
  </Translation>
</Morphemes>
