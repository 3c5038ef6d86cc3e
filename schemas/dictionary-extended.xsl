<?xml version="1.0" encoding="UTF-8"?>
<!--
  Derives the extended profile from the published model. After changing either file, run in this folder:
    xmlstarlet tr dictionary-extended.xsl dictionary.xsd > dictionary-extended.xsd
-->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
                xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns="http://gedlc.ulpgc.es/Diccionario.xsd"
                xmlns:a="urn:mofdem:annotations:1">
  <xsl:output indent="yes" encoding="UTF-8"/>
  <xsl:strip-space elements="*"/>

  <xsl:template match="/xs:schema">
    <xsl:comment> The extended profile. Do not edit: dictionary-extended.xsl makes this file. </xsl:comment>
    <xs:schema>
      <xsl:copy-of select="@*"/>
      <xs:import namespace="urn:mofdem:annotations:1" schemaLocation="annotations.xsd"/>
      <xs:import namespace="http://www.w3.org/XML/1998/namespace" schemaLocation="xml.xsd"/>
      <xsl:apply-templates/>
    </xs:schema>
  </xsl:template>

  <xsl:template match="@* | * | text()" name="copy" priority="-1">
    <xsl:copy><xsl:apply-templates select="@* | node()"/></xsl:copy>
  </xsl:template>

  <!-- Whatever can repeat has no upper bound. -->
  <xsl:template match="@maxOccurs">
    <xsl:attribute name="maxOccurs">unbounded</xsl:attribute>
  </xsl:template>

  <xsl:template match="xs:element[@name = 'Title']">
    <xsl:call-template name="copy"/>
    <xs:element ref="a:annotations" minOccurs="0"/>
    <xs:element ref="a:credit" minOccurs="0" maxOccurs="unbounded"/>
  </xsl:template>

  <xsl:template match="xs:element[@name = 'Word' or @name = 'Phrase']">
    <xsl:call-template name="copy"/>
    <xs:element ref="a:inflection" minOccurs="0" maxOccurs="unbounded"/>
  </xsl:template>

  <xsl:template match="xs:complexType/xs:sequence">
    <xsl:variable name="type" select="../@name"/>
    <xsl:copy>
      <xsl:apply-templates select="@* | node()"/>
      <xsl:if test="$type = 'Meaning' or $type = 'Example'">
        <xs:element ref="a:translation" minOccurs="0" maxOccurs="unbounded"/>
      </xsl:if>
      <xsl:if test="$type = 'Meaning' or $type = 'Example' or $type = 'Article' or $type = 'Expression'">
        <xs:element ref="a:extra" minOccurs="0" maxOccurs="unbounded"/>
      </xsl:if>
    </xsl:copy>
  </xsl:template>

  <xsl:template match="xs:complexType[not(xs:simpleContent)] | xs:extension">
    <xsl:variable name="type" select="ancestor-or-self::xs:complexType/@name"/>
    <xsl:copy>
      <xsl:apply-templates select="@* | node()"/>
      <xsl:if test="$type = 'Dictionary'">
        <xs:attribute ref="a:version"/>
        <xs:attribute ref="xml:lang"/>
      </xsl:if>
      <xsl:if test="$type = 'Article'">
        <xs:attribute ref="xml:lang"/>
      </xsl:if>
      <xsl:if test="$type = 'Meaning'">
        <xs:attribute ref="a:stand-in"/>
      </xsl:if>
      <xsl:if test="$type = 'Word' or $type = 'RelatedWord'">
        <xs:attribute ref="a:index"/>
      </xsl:if>
      <xsl:if test="$type = 'Word' or $type = 'Phrase'">
        <xs:attribute ref="a:class"/>
      </xsl:if>
      <xsl:if test="$type = 'RelatedWord'">
        <xs:attribute ref="a:degree"/>
        <xs:attribute ref="a:homograph"/>
        <xs:attribute ref="a:meaning"/>
        <xs:attribute ref="a:note"/>
      </xsl:if>
      <xsl:if test="$type != 'Dictionary'">
        <xs:attribute ref="a:added"/>
      </xsl:if>
    </xsl:copy>
  </xsl:template>
</xsl:stylesheet>
