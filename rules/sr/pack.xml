<?xml version="1.0" encoding="UTF-8"?>
<Pack version="1" lang="sr" name="Serbian">
  <Script name="Latn" letters="a b c č ć d dž đ e f g h i j k l lj m n nj o p r s š t u v z ž"/>
  <Script name="Cyrl" letters="а б в г д ђ е ж з и ј к л љ  м н њ  о п р с т ћ у ф х ц ч џ  ш"
                       equals="a b v g d đ e ž z i j k l lj m n nj o p r s t ć u f h c č dž š"/>
  <Spelling name="ascii" from="č ć š ž đ" to="c c s z dj"/>
  <Spelling name="sx" from="š ž č ć đ dž lj nj" to="sx zx cy cx dx dy lx nx"/>

  <Category name="Comp">
    <Value letter="a" name="positive"/>
    <Value letter="b" name="comparative"/>
    <Value letter="c" name="superlative"/>
  </Category>
  <Category name="Det">
    <Value letter="d" name="definite"/>
    <Value letter="k" name="indefinite"/>
    <Value letter="e" name="definite or indefinite" covers="dk"/>
  </Category>
  <Category name="Gen">
    <Value letter="m" name="masculine"/>
    <Value letter="f" name="feminine"/>
    <Value letter="n" name="neuter"/>
  </Category>
  <Category name="Nb">
    <Value letter="s" name="singular"/>
    <Value letter="p" name="plural"/>
    <Value letter="w" name="paucal"/>
  </Category>
  <Category name="Case">
    <Value letter="1" name="nominative"/>
    <Value letter="2" name="genitive"/>
    <Value letter="3" name="dative"/>
    <Value letter="4" name="accusative"/>
    <Value letter="5" name="vocative"/>
    <Value letter="6" name="instrumental"/>
    <Value letter="7" name="locative"/>
  </Category>
  <Category name="Anim">
    <Value letter="v" name="animate"/>
    <Value letter="q" name="inanimate"/>
    <Value letter="g" name="animate or inanimate" covers="vq"/>
  </Category>

  <Markers compound="Comp" inherited="Hum Zool NProp Top"/>
  <Headings>
    fraza fraze izraz izrazi lema naziv nazivi odrednica pojam pojmovi reč reči složenica složenice termin termini upit upiti
    фраза фразе израз изрази лема назив називи одредница појам појмови реч речи сложеница сложенице термин термини упит упити
  </Headings>
</Pack>
