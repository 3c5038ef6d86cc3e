<?xml version="1.0" encoding="UTF-8"?>
<!-- How morphemes join in monotonic Modern Greek. -->
<Morphemes version="1">
  <Letters name="vowel">α ε η ι ο υ ω</Letters>
  <Letters name="velar">κ γ χ ξ</Letters>
  <Letters name="labial">π β φ ψ μ</Letters>

  <Stress default="3" least="2"
          vowels="α ε η ι ο υ ω ϊ ϋ αι ει οι ου αυ ευ"
          marked="ά έ ή ί ό ύ ώ ΐ ΰ αί εί οί ού αύ εύ"/>

  <Alike letters="ς ϊ ϋ" equals="σ ι υ"/>
  <Respell from="σ" to="ς" at="word-end"/>
  <!-- Vowels of two morphemes stay two syllables: προϊστορία, λαϊκός. -->
  <Respell from="ι" to="ϊ" at="morpheme-start" after="α ε ο"/>
  <Respell from="ί" to="ΐ" at="morpheme-start" after="α ε ο"/>
  <Respell from="υ" to="ϋ" at="morpheme-start" after="α ε ο"/>
  <Respell from="ύ" to="ΰ" at="morpheme-start" after="α ε ο"/>

  <!-- εγγραφή, εμπειρία, έλλειψη -->
  <Junction name="nasal">
    <Case from="ν" to="γ" before="{velar}"/>
    <Case from="ν" to="μ" before="{labial}"/>
    <Case from="ν" to="λ" before="λ"/>
    <Case from="ν" to="ρ" before="ρ"/>
  </Junction>
  <!-- The same, but παν- often keeps its ν. -->
  <Junction name="loose-nasal" optional="true">
    <Case from="ν" to="γ" before="{velar}"/>
    <Case from="ν" to="μ" before="{labial}"/>
    <Case from="ν" to="λ" before="λ"/>
  </Junction>
  <!-- σύγχρονος, συλλογή, and before a sibilant σύστημα, συσσίτιο -->
  <Junction name="syn">
    <Case from="ν" to="γ" before="{velar}"/>
    <Case from="ν" to="μ" before="{labial}"/>
    <Case from="ν" to="λ" before="λ"/>
    <Case from="ν" to="ρ" before="ρ"/>
    <Case from="ν" before="ζ σβ σθ σκ σμ σπ στ σφ σχ"/>
    <Case from="ν" to="σ" before="σ"/>
  </Junction>
  <!-- παροχή, φιλάνθρωπος. Newer words keep the vowel: αντιοικονομικός. -->
  <Junction name="elision" optional="true">
    <Case from="{vowel}" before="{vowel}"/>
  </Junction>
  <!-- εξαγωγή -->
  <Junction name="ek">
    <Case from="κ" to="ξ" before="{vowel}"/>
  </Junction>
  <!-- άνεργος, but άοπλος -->
  <Junction name="privative" optional="true">
    <Case to="ν" before="{vowel}"/>
  </Junction>
</Morphemes>
