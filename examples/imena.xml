<?xml version="1.0" encoding="UTF-8"?>
<!-- A model-written sample. -->
<Names version="1" xml:lang="sr">
  <Name id="severna-amerika">
    <Form>Severna Amerika</Form>
    <Form xml:lang="en">North America</Form>
  </Name>
  <Name id="meksiko" partOf="severna-amerika">
    <Form>Meksiko</Form>
    <Alias>Sjedinjene Meksičke Države</Alias>
    <Derived>Meksikanac</Derived>
    <Derived>Meksikanka</Derived>
    <Derived>meksički</Derived>
    <Form xml:lang="en">Mexico</Form>
    <Form xml:lang="es">México</Form>
  </Name>
  <Name id="jukatan" partOf="meksiko">
    <Form>Jukatan</Form>
    <Form xml:lang="en">Yucatán</Form>
  </Name>
</Names>
