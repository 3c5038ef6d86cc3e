<?xml version="1.0" encoding="UTF-8"?>
<!-- A model-written sample in WN-LMF. Its interlingual indexes are invented. -->
<LexicalResource>
  <Lexicon id="sample-sr" label="Serbian sample" language="sr" email="" license="MIT" version="1">
    <LexicalEntry id="sr-w1">
      <Lemma writtenForm="zdravstveni radnik" partOfSpeech="n"/>
      <Sense id="sr-s1" synset="sr-worker"/>
    </LexicalEntry>
    <LexicalEntry id="sr-w2">
      <Lemma writtenForm="lekar" partOfSpeech="n"/>
      <Sense id="sr-s2" synset="sr-doctor"/>
    </LexicalEntry>
    <LexicalEntry id="sr-w3">
      <Lemma writtenForm="doktor" partOfSpeech="n"/>
      <Sense id="sr-s3" synset="sr-doctor"/>
    </LexicalEntry>
    <LexicalEntry id="sr-w4">
      <Lemma writtenForm="lekar opšte prakse" partOfSpeech="n"/>
      <Sense id="sr-s4" synset="sr-gp"/>
    </LexicalEntry>
    <LexicalEntry id="sr-w5">
      <Lemma writtenForm="lekar opšte medicine" partOfSpeech="n"/>
      <Sense id="sr-s5" synset="sr-gp"/>
    </LexicalEntry>
    <LexicalEntry id="sr-w6">
      <Lemma writtenForm="hirurg" partOfSpeech="n"/>
      <Sense id="sr-s6" synset="sr-surgeon"/>
    </LexicalEntry>
    <LexicalEntry id="sr-w7">
      <Lemma writtenForm="doktor" partOfSpeech="n"/>
      <Sense id="sr-s7" synset="sr-phd"/>
    </LexicalEntry>
    <LexicalEntry id="sr-w8">
      <Lemma writtenForm="doktor nauka" partOfSpeech="n"/>
      <Sense id="sr-s8" synset="sr-phd"/>
    </LexicalEntry>
    <Synset id="sr-worker" ili="sample1" partOfSpeech="n">
      <Definition>onaj ko radi u zdravstvu</Definition>
    </Synset>
    <Synset id="sr-doctor" ili="sample2" partOfSpeech="n">
      <Definition>onaj ko leči bolesne</Definition>
      <SynsetRelation relType="hypernym" target="sr-worker"/>
    </Synset>
    <Synset id="sr-gp" ili="sample3" partOfSpeech="n">
      <Definition>lekar kome se bolesnik prvo obraća</Definition>
      <SynsetRelation relType="hypernym" target="sr-doctor"/>
    </Synset>
    <Synset id="sr-surgeon" ili="sample4" partOfSpeech="n">
      <Definition>lekar koji operiše</Definition>
      <SynsetRelation relType="hypernym" target="sr-doctor"/>
    </Synset>
    <Synset id="sr-phd" ili="sample5" partOfSpeech="n">
      <Definition>onaj ko je odbranio disertaciju</Definition>
    </Synset>
  </Lexicon>
  <Lexicon id="sample-en" label="English sample" language="en" email="" license="MIT" version="1">
    <LexicalEntry id="en-w1">
      <Lemma writtenForm="health worker" partOfSpeech="n"/>
      <Sense id="en-s1" synset="en-worker"/>
    </LexicalEntry>
    <LexicalEntry id="en-w2">
      <Lemma writtenForm="doctor" partOfSpeech="n"/>
      <Sense id="en-s2" synset="en-doctor"/>
    </LexicalEntry>
    <LexicalEntry id="en-w3">
      <Lemma writtenForm="physician" partOfSpeech="n"/>
      <Sense id="en-s3" synset="en-doctor"/>
    </LexicalEntry>
    <LexicalEntry id="en-w4">
      <Lemma writtenForm="general practitioner" partOfSpeech="n"/>
      <Sense id="en-s4" synset="en-gp"/>
    </LexicalEntry>
    <LexicalEntry id="en-w5">
      <Lemma writtenForm="family doctor" partOfSpeech="n"/>
      <Sense id="en-s5" synset="en-gp"/>
    </LexicalEntry>
    <LexicalEntry id="en-w6">
      <Lemma writtenForm="surgeon" partOfSpeech="n"/>
      <Sense id="en-s6" synset="en-surgeon"/>
    </LexicalEntry>
    <LexicalEntry id="en-w7">
      <Lemma writtenForm="doctor" partOfSpeech="n"/>
      <Sense id="en-s7" synset="en-phd"/>
    </LexicalEntry>
    <Synset id="en-worker" ili="sample1" partOfSpeech="n">
      <Definition>someone who works in health care</Definition>
    </Synset>
    <Synset id="en-doctor" ili="sample2" partOfSpeech="n">
      <Definition>someone who treats the sick</Definition>
      <SynsetRelation relType="hypernym" target="en-worker"/>
    </Synset>
    <Synset id="en-gp" ili="sample3" partOfSpeech="n">
      <Definition>the doctor whom a patient sees first</Definition>
      <SynsetRelation relType="hypernym" target="en-doctor"/>
    </Synset>
    <Synset id="en-surgeon" ili="sample4" partOfSpeech="n">
      <Definition>a doctor who operates</Definition>
      <SynsetRelation relType="hypernym" target="en-doctor"/>
    </Synset>
    <Synset id="en-phd" ili="sample5" partOfSpeech="n">
      <Definition>someone who has defended a thesis</Definition>
    </Synset>
  </Lexicon>
</LexicalResource>
