<?xml version="1.0" encoding="UTF-8"?>
<!-- Prefixes, suffixes and endings, model-labelled. -->
<Morphemes version="1">
  <!-- A second form ends in θ or φ before a root that once had the rough breathing: καθημερινός. -->
  <Prefix key="101" forms="α" junction="privative"/>
  <Prefix key="102" forms="ανα" junction="elision"/>
  <Prefix key="103" forms="αντι ανθ" junction="elision"/>
  <Prefix key="104" forms="απο αφ" junction="elision"/>
  <Prefix key="105" forms="αμφι"/>
  <Prefix key="106" forms="αρχι" junction="elision"/>
  <Prefix key="107" forms="αυτο αυθ" junction="elision"/>
  <Prefix key="108" forms="δια" junction="elision"/>
  <Prefix key="109" forms="δι"/>
  <Prefix key="110" forms="δυσ"/>
  <Prefix key="111" forms="εισ"/>
  <Prefix key="112" forms="εκ" junction="ek"/>
  <Prefix key="113" forms="εν" junction="nasal"/>
  <Prefix key="114" forms="ενδο" junction="elision"/>
  <Prefix key="115" forms="εξω"/>
  <Prefix key="116" forms="επανα" junction="elision"/>
  <Prefix key="117" forms="επι εφ" junction="elision"/>
  <Prefix key="118" forms="εσω"/>
  <Prefix key="119" forms="ευ"/>
  <Prefix key="120" forms="ημι"/>
  <Prefix key="121" forms="κατα καθ" junction="elision"/>
  <Prefix key="122" forms="μετα μεθ" junction="elision"/>
  <Prefix key="123" forms="ξανα" junction="elision"/>
  <Prefix key="124" forms="ξε" junction="elision"/>
  <Prefix key="125" forms="ομο" junction="elision"/>
  <Prefix key="126" forms="παν" junction="loose-nasal"/>
  <Prefix key="127" forms="παρα" junction="elision"/>
  <Prefix key="128" forms="περι"/>
  <Prefix key="129" forms="πολυ"/>
  <Prefix key="130" forms="προ"/>
  <Prefix key="131" forms="προσ"/>
  <Prefix key="132" forms="συν" junction="syn"/>
  <Prefix key="133" forms="τηλε"/>
  <Prefix key="134" forms="τρι"/>
  <Prefix key="135" forms="υπερ"/>
  <Prefix key="136" forms="υπο υφ" junction="elision"/>

  <Suffix key="301" forms="ο" gloss="linking vowel" linking="true" junction="elision"/>
  <Suffix key="302" forms="υ" gloss="linking vowel" linking="true" productive="false"/>
  <Suffix key="303" forms="ίζ ισ ιξ ιγ ικ" gloss="verb" takes="ω ομαι η ος"/>
  <Suffix key="304" forms="άζ ασ αγ ακ" gloss="verb" takes="ω ομαι η"/>
  <Suffix key="305" forms="ιάζ ιασ" gloss="verb" takes="ω ομαι η"/>
  <Suffix key="306" forms="ών ωσ ω" gloss="verb" takes="ω ώ ομαι η"/>
  <Suffix key="307" forms="εύ ευσ εψ" gloss="verb" takes="ω ομαι η"/>
  <Suffix key="308" forms="αίν ανσ αν" gloss="verb" takes="ω ομαι η ος"/>
  <Suffix key="309" forms="ύν υνσ" gloss="verb" takes="ω ομαι η"/>
  <Suffix key="310" forms="άρ" gloss="verb" takes="ω ομαι"/>
  <Suffix key="311" forms="ησ η ηγ" gloss="verb stem" takes="η ω"/>
  <Suffix key="312" forms="α" gloss="verb stem" takes="" productive="false"/>
  <Suffix key="313" forms="ε εσ" gloss="verb stem" takes="η ω" productive="false"/>
  <Suffix key="314" forms="ν" gloss="verb stem" takes="ω ώ" productive="false"/>
  <Suffix key="315" forms="όζ ογ" gloss="verb" takes="ω ομαι η" productive="false"/>
  <Suffix key="316" forms="ζ" gloss="verb" takes="ω ομαι" productive="false"/>
  <Suffix key="317" forms="σ" gloss="action" takes="η" productive="false"/>
  <Suffix key="318" forms="μα ματ" gloss="result" takes="ος ι" final="μα"/>
  <Suffix key="319" forms="μ" gloss="action" takes="ος η" stress="1" productive="false"/>
  <Suffix key="320" forms="ιμ" gloss="action, or able to be" takes="ος ο"/>
  <Suffix key="321" forms="τ" gloss="doer, or done" takes="ης ος ο η" stress="1" productive="false"/>
  <Suffix key="322" forms="τρι" gloss="female doer" takes="α"/>
  <Suffix key="323" forms="τήρ" gloss="instrument" takes="ας ι" productive="false"/>
  <Suffix key="324" forms="τήρι" gloss="place or means" takes="ο ος"/>
  <Suffix key="325" forms="τρ" gloss="instrument" takes="ο α" productive="false"/>
  <Suffix key="326" forms="μέν" gloss="participle" takes="ος"/>
  <Suffix key="327" forms="όμεν ούμεν" gloss="participle" takes="ος ο"/>
  <Suffix key="328" forms="ί" gloss="abstract noun" takes="α ας ο"/>
  <Suffix key="329" forms="εί" gloss="place or activity" takes="ο α ος"/>
  <Suffix key="330" forms="ι" gloss="noun or adjective" takes="ος ο α ας" productive="false"/>
  <Suffix key="331" forms="ει" gloss="abstract noun or adjective" takes="α ος ο" productive="false"/>
  <Suffix key="332" forms="ότητ ύτητ" gloss="quality" takes="α"/>
  <Suffix key="333" forms="οσύν" gloss="quality" takes="η"/>
  <Suffix key="334" forms="ικ" gloss="adjective" takes="ος ο η" stress="1"/>
  <Suffix key="335" forms="ιακ ακ" gloss="adjective" takes="ος ο" stress="1"/>
  <Suffix key="336" forms="ιν" gloss="adjective of material or time" takes="ος ο"/>
  <Suffix key="337" forms="ειν" gloss="adjective" takes="ος η" stress="1" productive="false"/>
  <Suffix key="338" forms="ένι" gloss="made of" takes="ος"/>
  <Suffix key="339" forms="ερ" gloss="full of" takes="ος" stress="1"/>
  <Suffix key="340" forms="ηρ" gloss="full of" takes="ος" stress="1" productive="false"/>
  <Suffix key="341" forms="ηλ αλ" gloss="inclined to" takes="ος" stress="1" productive="false"/>
  <Suffix key="342" forms="αί" gloss="adjective" takes="ος ο α" productive="false"/>
  <Suffix key="343" forms="ιαί" gloss="adjective" takes="ος"/>
  <Suffix key="344" forms="ίσι ήσι όσι" gloss="adjective" takes="ος"/>
  <Suffix key="345" forms="ίστικ" gloss="like" takes="ος"/>
  <Suffix key="346" forms="ιάτικ" gloss="of a time or place" takes="ος"/>
  <Suffix key="347" forms="άτ" gloss="having" takes="ος ης"/>
  <Suffix key="348" forms="ώδ" gloss="like" takes="ης"/>
  <Suffix key="349" forms="ιάρ" gloss="given to" takes="ης"/>
  <Suffix key="350" forms="ότερ ύτερ" gloss="comparative" takes="ος"/>
  <Suffix key="351" forms="ότατ ύτατ" gloss="superlative" takes="ος"/>
  <Suffix key="352" forms="άκ" gloss="diminutive" takes="ι ης"/>
  <Suffix key="353" forms="ούλ" gloss="diminutive" takes="α ης ι"/>
  <Suffix key="354" forms="ίτσ" gloss="diminutive" takes="α"/>
  <Suffix key="355" forms="ούτσικ" gloss="diminutive" takes="ος"/>
  <Suffix key="356" forms="ίδι" gloss="diminutive" takes="ο"/>
  <Suffix key="357" forms="άρι" gloss="collection or person" takes="ο ος" productive="false"/>
  <Suffix key="358" forms="αρ εδ" gloss="noun or adjective" takes="ι ος α" productive="false"/>
  <Suffix key="359" forms="άδ" gloss="noun" takes="α ι ας"/>
  <Suffix key="360" forms="ίδ" gloss="noun" takes="α ι η" productive="false"/>
  <Suffix key="361" forms="άφ" gloss="noun" takes="ι" productive="false"/>
  <Suffix key="362" forms="ιώτ" gloss="inhabitant" takes="ης"/>
  <Suffix key="363" forms="ότ ίτ έτ" gloss="person" takes="ης" productive="false"/>
  <Suffix key="364" forms="έ" gloss="doer" takes="ας" productive="false"/>
  <Suffix key="365" forms="ίστ" gloss="adherent" takes="ας"/>
  <Suffix key="366" forms="ισσ" gloss="female" takes="α"/>
  <Suffix key="367" forms="ών" gloss="place" takes="ας" productive="false"/>

  <Ending key="501" forms="ος ου ο ε οι ων ους η ης ες α ας" gloss="noun or adjective"/>
  <Ending key="502" forms="ο ου α ων" gloss="neuter noun"/>
  <Ending key="503" forms="η ης ες ων εις εων εως" gloss="feminine noun"/>
  <Ending key="504" forms="α ας ες ων" gloss="noun"/>
  <Ending key="505" forms="ης η ες ων ους εις" gloss="masculine noun or adjective"/>
  <Ending key="506" forms="ας α ες ων εις" gloss="masculine noun"/>
  <Ending key="507" forms="ι ιού ια ιών" gloss="neuter noun"/>
  <Ending key="508" forms="ύς ύ ιού ιοί ιά ιάς ιές ιών είς" gloss="adjective" productive="false"/>
  <Ending key="509" forms="υ υα ύων" gloss="neuter noun" productive="false"/>
  <Ending key="510" forms="ές έ έδες έδων" gloss="masculine noun" productive="false"/>
  <Ending key="511" forms="ως" gloss="adverb" stress="2"/>
  <Ending key="512" forms="ω εις ει ουμε ετε ουν οντας α ες ε αμε ατε αν" gloss="verb" stress="2"/>
  <Ending key="513" forms="ώ άω άς άει ά είς εί ούμε άμε είτε άτε ούν ώντας ούσα ούσες ούσε ούσαμε ούσατε ούσαν" gloss="verb"/>
  <Ending key="514" forms="ομαι εσαι εται όμαστε εστε ονται όμουν όταν ονταν" gloss="passive verb"/>
  <Ending key="515" forms="ούμαι είσαι είται ούμαστε είστε ούνται" gloss="passive verb"/>
  <Ending key="516" forms="ιέμαι ιέσαι ιέται ιόμαστε ιέστε ιούνται" gloss="passive verb"/>
  <Ending key="517" forms="άμαι άσαι άται" gloss="passive verb" productive="false"/>
</Morphemes>
