<?xml version="1.0" encoding="UTF-8"?>
<!-- Standard Serbian, in broad transcription. Spelling shows neither stress, tone nor length, so none is
     given. Cyrillic is read through the Latin letters of pack.xml. The rules are model-written. -->
<Sounds version="1">
  <Vowels>a e i o u r̩ l̩ n̩</Vowels>
  <Consonants>p b t d k ɡ t͡s d͡z t͡ʃ d͡ʒ t͡ɕ d͡ʑ f s z ʃ ʒ x m n ɲ l ʎ r ʋ j</Consonants>

  <Letters name="V">a e i o u</Letters>
  <Letters name="C">b c č ć d đ f g h k l m n p r s š t v z ž</Letters> <!-- all but j -->
  <Letters name="obstruent">b c č ć d đ f g h k p s š t z ž</Letters>

  <Class name="stop">p b t d k ɡ</Class>
  <Class name="fricative">f s z ʃ ʒ x t͡s t͡ʃ d͡ʒ t͡ɕ d͡ʑ</Class> <!-- with the affricates -->
  <Class name="approximant">ʋ j r l ʎ</Class>
  <Class name="sonorant">ʋ j r l ʎ m n ɲ</Class>
  <Class name="voiced">b d ɡ d͡z d͡ʒ d͡ʑ z ʒ</Class>
  <Class name="voiceless">p t k t͡s t͡ʃ t͡ɕ f s ʃ x</Class>

  <!-- Latin digraphs that are two letters, where morphemes meet: nadživeti, injekcija, konjugacija. -->
  <Read letters="d" after="^na|^o|^po|^pre" before="živ|žnj|žanr|žel|žup|žet" as="d ."/>
  <Read letters="n" after="^i" before="jek|jic" as="n"/>
  <Read letters="n" after="^ko" before="jug|junk|jekt" as="n"/>
  <Read letters="n" after="^va" before="jez" as="n"/>
  <Read letters="dž" as="d͡ʒ"/>
  <Read letters="lj" as="ʎ"/>
  <Read letters="nj" as="ɲ"/>

  <!-- Syllabic r, also after a prefix; l and n at the end of loanwords: prst, rđa, zarđati, bicikl. -->
  <Read letters="r" after="^|{C}|lj|nj" before="{C}" as="r̩"/>
  <Read letters="r" after="{C}" before="$" as="r̩"/>
  <Read letters="r" after="^za|^po" before="đ|va" as="r̩"/>
  <Read letters="l" after="{obstruent}" before="$" as="l̩"/>
  <Read letters="n" after="{obstruent}" before="$" as="n̩"/>

  <Read letters="a" as="a"/>  <Read letters="b" as="b"/>  <Read letters="c" as="t͡s"/>
  <Read letters="č" as="t͡ʃ"/> <Read letters="ć" as="t͡ɕ"/> <Read letters="d" as="d"/>
  <Read letters="đ" as="d͡ʑ"/> <Read letters="e" as="e"/>  <Read letters="f" as="f"/>
  <Read letters="g" as="ɡ"/>  <Read letters="h" as="x"/>  <Read letters="i" as="i"/>
  <Read letters="j" as="j"/>  <Read letters="k" as="k"/>  <Read letters="l" as="l"/>
  <Read letters="m" as="m"/>  <Read letters="n" as="n"/>  <Read letters="o" as="o"/>
  <Read letters="p" as="p"/>  <Read letters="r" as="r"/>  <Read letters="s" as="s"/>
  <Read letters="š" as="ʃ"/>  <Read letters="t" as="t"/>  <Read letters="u" as="u"/>
  <Read letters="v" as="ʋ"/>  <Read letters="z" as="z"/>  <Read letters="ž" as="ʒ"/>

  <!-- Letters of foreign names. -->
  <Read letters="q" as="k"/>
  <Read letters="w" as="ʋ"/>
  <Read letters="x" as="k s"/>
  <Read letters="y" after="{V}" as="j"/>
  <Read letters="y" before="{V}" as="j"/>
  <Read letters="y" as="i"/>

  <!-- A cluster begins a syllable if it starts with a fricative or affricate (la-sta, ma-čka), or is a
       stop and an approximant (sve-tlost). Others are parted: lop-ta, tram-vaj, bor-ba. -->
  <Onsets>
    {consonant} | {stop} {approximant} | {fricative} {consonant} | {fricative} {consonant} {sonorant}
  </Onsets>

  <!-- A cluster takes the voicing of its last obstruent, also where spelling hides it: predsednik. -->
  <Change from="b | d | ɡ | d͡ʒ | d͡ʑ | z | ʒ"
            to="p | t | k | t͡ʃ | t͡ɕ | s | ʃ" before="{voiceless} | {voiced} {voiceless}"/>
  <Change from="p | t | k | t͡s | t͡ʃ | t͡ɕ | s | ʃ"
            to="b | d | ɡ | d͡z | d͡ʒ | d͡ʑ | z | ʒ" before="{voiced} | {voiceless} {voiced}"/>

  <!-- No single letter is left on a line. -->
  <NoBreak after="^{V}|^r"/>
  <NoBreak before="{V}$"/>
</Sounds>
