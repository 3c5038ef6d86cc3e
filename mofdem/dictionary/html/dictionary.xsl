<?xml version="1.0" encoding="UTF-8"?>
<!-- A MOFDEM dictionary as HTML. Copy this file, or import it as mofdem:dictionary.xsl.
     docs/html.md describes what it is given. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
                xmlns:d="http://gedlc.ulpgc.es/Diccionario.xsd"
                xmlns:a="urn:mofdem:annotations:1" xmlns:h="urn:mofdem:html:1"
                exclude-result-prefixes="d a h">
  <xsl:output method="html" version="5" encoding="UTF-8" indent="no"/>

  <!-- Set by mofdem: the text of the styles and scripts for a single file, and the way to the other files. -->
  <xsl:param name="css"/>
  <xsl:param name="script"/>
  <xsl:param name="folder"/>

  <!-- The page's own words. -->
  <xsl:param name="search-label">Search</xsl:param>
  <xsl:param name="no-match-label">No entry</xsl:param>
  <xsl:param name="letters-label">Letters</xsl:param>
  <xsl:param name="also-label">also</xsl:param>
  <xsl:param name="synonyms-label">syn.</xsl:param>
  <xsl:param name="antonyms-label">ant.</xsl:param>
  <xsl:param name="each-label">each</xsl:param>
  <xsl:param name="degree-label">The figure after a synonym or antonym is its degree, from 0 to 1.</xsl:param>

  <xsl:key name="entries" match="d:Entry" use="@h:letter"/>
  <xsl:variable name="letters" select="/d:Dictionary/h:navigation/h:letter"/>
  <xsl:variable name="here" select="$letters/h:part[@current]"/>
  <xsl:variable name="is-split" select="$letters/h:part/@page != ''"/>

  <!-- The page -->

  <xsl:template match="d:Dictionary">
    <html>
      <xsl:apply-templates select="@xml:lang"/>
      <head>
        <meta name="viewport" content="width=device-width, initial-scale=1"/>
        <title>
          <xsl:if test="$is-split and $here">
            <xsl:value-of select="concat($here[1]/@first, ' – ', $here[last()]/@last, ' · ')"/>
          </xsl:if>
          <xsl:value-of select="normalize-space(d:Title)"/>
        </title>
        <xsl:choose>
          <xsl:when test="$css"><style><xsl:value-of select="$css"/></style></xsl:when>
          <xsl:otherwise>
            <link rel="stylesheet" href="{$folder}article.css"/>
            <link rel="stylesheet" href="{$folder}page.css"/>
          </xsl:otherwise>
        </xsl:choose>
        <xsl:call-template name="head"/>
      </head>
      <body>
        <xsl:call-template name="header"/>
        <main>
          <xsl:choose>
            <xsl:when test="$here"><xsl:apply-templates select="$here/.."/></xsl:when>
            <xsl:otherwise><xsl:apply-templates select="$letters" mode="contents"/></xsl:otherwise>
          </xsl:choose>
        </main>
        <xsl:if test="$is-split and $here"><xsl:call-template name="turn"/></xsl:if>
        <xsl:call-template name="footer"/>
        <xsl:choose>
          <xsl:when test="$script"><script><xsl:value-of select="$script"/></script></xsl:when>
          <xsl:otherwise><script src="{$folder}search.js"/></xsl:otherwise>
        </xsl:choose>
      </body>
    </html>
  </xsl:template>

  <!-- For an importing stylesheet to add to the head. -->
  <xsl:template name="head"/>

  <xsl:template name="header">
    <header class="masthead">
      <h1>
        <xsl:choose>
          <xsl:when test="$is-split and $here"><a href="index.html"><xsl:value-of select="d:Title"/></a></xsl:when>
          <xsl:otherwise><xsl:value-of select="d:Title"/></xsl:otherwise>
        </xsl:choose>
      </h1>
      <nav class="letters" aria-label="{$letters-label}">
        <xsl:for-each select="$letters">
          <a href="{$folder}{@href}">
            <xsl:if test="$is-split and h:part/@current">
              <xsl:attribute name="aria-current">true</xsl:attribute>
            </xsl:if>
            <xsl:value-of select="@name"/>
          </a>
          <xsl:text> </xsl:text>
        </xsl:for-each>
      </nav>
    </header>
    <!-- The script shows it, since it is of no use without one. -->
    <form class="search" role="search" hidden="hidden" data-folder="{$folder}" data-none="{$no-match-label}">
      <input type="search" placeholder="{$search-label}" aria-label="{$search-label}" role="combobox"
             aria-controls="matches" aria-expanded="false" autocomplete="off" autocapitalize="off"
             spellcheck="false"/>
      <div id="matches" role="listbox" hidden="hidden"/>
    </form>
  </xsl:template>

  <xsl:template match="h:letter">
    <section class="letter" id="{@id}">
      <h2>
        <xsl:value-of select="@name"/>
        <xsl:if test="h:part[2]">
          <xsl:text> </xsl:text>
          <small><xsl:apply-templates select="h:part[@current]"/></small>
        </xsl:if>
      </h2>
      <xsl:apply-templates select="key('entries', @name)"/>
    </section>
  </xsl:template>

  <xsl:template match="h:letter" mode="contents">
    <section class="contents">
      <h2><a href="{$folder}{@href}"><xsl:value-of select="@name"/></a></h2>
      <ul>
        <xsl:for-each select="h:part">
          <li><a href="{$folder}{@page}#{../@id}"><xsl:apply-templates select="."/></a></li>
        </xsl:for-each>
      </ul>
    </section>
  </xsl:template>

  <xsl:template match="h:part">
    <xsl:value-of select="@first"/>
    <xsl:if test="@last != @first"><xsl:value-of select="concat(' – ', @last)"/></xsl:if>
  </xsl:template>

  <xsl:template name="turn">
    <nav class="turn">
      <xsl:for-each select="($here[1]/preceding-sibling::* | $here[1]/../preceding-sibling::*/*)[last()]">
        <a rel="prev" href="{@page}">← <xsl:value-of select="@last"/></a>
      </xsl:for-each>
      <xsl:for-each select="($here[last()]/following-sibling::* | $here[last()]/../following-sibling::*/*)[1]">
        <a rel="next" href="{@page}"><xsl:value-of select="@first"/> →</a>
      </xsl:for-each>
    </nav>
  </xsl:template>

  <xsl:template name="footer">
    <footer>
      <xsl:if test="descendant::*[@a:degree][1]"><p><xsl:value-of select="$degree-label"/></p></xsl:if>
      <xsl:if test="a:credit"><dl class="credits"><xsl:apply-templates select="a:credit"/></dl></xsl:if>
    </footer>
  </xsl:template>

  <xsl:template match="a:credit">
    <xsl:if test="not(@type = preceding-sibling::a:credit[1]/@type)">
      <dt><xsl:value-of select="@type"/></dt>
    </xsl:if>
    <dd><xsl:value-of select="."/></dd>
  </xsl:template>

  <!-- Entries. The spaces are in the text, so that it can be copied and read without styles. -->

  <xsl:template match="d:Entry">
    <article class="entry">
      <xsl:apply-templates select="@h:id"/>
      <xsl:apply-templates select="d:Article"/>
      <xsl:if test="not(d:Article)">
        <h3 class="head"><xsl:apply-templates select="d:Words/d:Word" mode="list"/></h3>
      </xsl:if>
    </article>
    <xsl:text>&#10;</xsl:text>
  </xsl:template>

  <xsl:template match="d:Article">
    <xsl:variable name="head" select="normalize-space((d:Head[normalize-space()] | ../d:Words/d:Word[1])[last()])"/>
    <div class="homograph">
      <xsl:apply-templates select="@xml:lang"/>
      <h3 class="head">
        <xsl:value-of select="$head"/>
        <xsl:if test="../d:Article[2]"><sup><xsl:value-of select="@NArticle"/></sup></xsl:if>
      </h3>
      <xsl:variable name="others"
                    select="../d:Words/d:Word[normalize-space()]
                            [not(contains(concat(', ', $head, ','), concat(', ', normalize-space(), ',')))]"/>
      <xsl:if test="$others">
        <xsl:text> </xsl:text>
        <span class="spellings">
          <i><xsl:value-of select="$also-label"/></i>
          <xsl:text> </xsl:text>
          <xsl:apply-templates select="$others" mode="list"/>
        </span>
      </xsl:if>
      <xsl:apply-templates select="a:extra[@type = 'pronunciation']"/>
      <xsl:apply-templates select="d:Etymology"/>
      <xsl:apply-templates select="d:Meanings/d:Meaning"/>
      <xsl:apply-templates select="a:extra[not(@type = 'pronunciation')]"/>
      <xsl:apply-templates select="d:Expressions/d:Expression"/>
    </div>
  </xsl:template>

  <xsl:template match="d:Etymology">
    <xsl:text> </xsl:text>
    <span class="etymology"><xsl:value-of select="."/></span>
  </xsl:template>

  <xsl:template match="d:Expression">
    <xsl:text> </xsl:text>
    <div class="expression">
      <xsl:apply-templates select="@h:id"/>
      <h4 class="phrase"><xsl:apply-templates select="d:Phrases/d:Phrase" mode="list"/></h4>
      <xsl:apply-templates select="a:extra[@type = 'pronunciation']"/>
      <xsl:apply-templates select="d:MeaningsExpression"/>
      <xsl:apply-templates select="a:extra[not(@type = 'pronunciation')]"/>
    </div>
  </xsl:template>

  <xsl:template match="d:Meaning | d:MeaningsExpression">
    <xsl:text> </xsl:text>
    <div class="meaning">
      <xsl:if test="../../../@h:id and self::d:Meaning">
        <xsl:attribute name="id">
          <xsl:value-of select="concat(../../../@h:id, '.', normalize-space(../../@NArticle), '.',
                                       normalize-space(@NMeaning))"/>
        </xsl:attribute>
      </xsl:if>
      <xsl:if test="last() > 1"><b class="number"><xsl:value-of select="@NMeaning"/></b></xsl:if>
      <xsl:apply-templates select="d:GrammarCategories/d:Category"/>
      <xsl:apply-templates select="d:Localisation/d:Geography | d:Matters/d:Matter | d:Usages/d:Usage"/>
      <!-- The model requires a definition, so a bilingual dictionary or a thesaurus repeats something there. -->
      <xsl:if test="not(@a:stand-in[. = 'true' or . = '1'] and a:translation
                        or d:Definition = d:Synonyms/d:Synonym[1])">
        <xsl:apply-templates select="d:Definition"/>
      </xsl:if>
      <xsl:apply-templates select="d:ScientificName | d:PrepositionalRegime | d:Outlines/d:Outline"/>
      <xsl:apply-templates select="a:translation"/>
      <xsl:apply-templates select="d:Examples/d:Example | a:extra"/>
      <xsl:apply-templates select="d:Synonyms[*] | d:Antonyms[*]"/>
    </div>
  </xsl:template>

  <xsl:template match="d:Category">
    <xsl:choose>
      <xsl:when test="normalize-space()">
        <xsl:text> </xsl:text>
        <i class="category" title="{@Class}"><xsl:value-of select="."/></i>
      </xsl:when>
      <xsl:when test="normalize-space(@Class)">
        <xsl:text> </xsl:text>
        <i class="category"><xsl:value-of select="@Class"/></i>
      </xsl:when>
    </xsl:choose>
  </xsl:template>

  <xsl:template match="d:Geography">
    <xsl:text> </xsl:text>
    <span class="label place"><xsl:apply-templates select="d:Zone | d:Region | d:Area" mode="list"/></span>
    <xsl:apply-templates select="d:Note"/>
  </xsl:template>

  <xsl:template match="d:Matter">
    <xsl:text> </xsl:text>
    <span class="label matter"><xsl:value-of select="."/></span>
  </xsl:template>

  <xsl:template match="d:Usage">
    <xsl:text> </xsl:text>
    <span class="label usage"><xsl:apply-templates select="*" mode="list"/></span>
  </xsl:template>

  <xsl:template match="d:Note | @a:note | a:translation/@note">
    <xsl:text> </xsl:text>
    <span class="note">(<xsl:value-of select="."/>)</span>
  </xsl:template>

  <xsl:template match="d:Definition">
    <xsl:text> </xsl:text>
    <span class="definition"><xsl:value-of select="."/></span>
  </xsl:template>

  <xsl:template match="d:ScientificName">
    <xsl:text> </xsl:text>
    <span class="scientific">(<i><xsl:value-of select="."/></i>)</span>
  </xsl:template>

  <xsl:template match="d:PrepositionalRegime">
    <xsl:text> </xsl:text>
    <span class="pattern">[+&#160;<xsl:apply-templates select="d:Preposition" mode="list"/>]</span>
  </xsl:template>

  <xsl:template match="d:Outline">
    <xsl:text> </xsl:text>
    <span class="pattern">[<xsl:value-of select="."/>]</span>
  </xsl:template>

  <xsl:template match="a:translation">
    <xsl:if test="position() > 1">,</xsl:if>
    <xsl:text> </xsl:text>
    <!-- A language is named where the same list has another. -->
    <xsl:if test="@xml:lang != ../a:translation/@xml:lang
                  and not(@xml:lang = preceding-sibling::a:translation[1]/@xml:lang)">
      <span class="label"><xsl:value-of select="@xml:lang"/></span>
      <xsl:text> </xsl:text>
    </xsl:if>
    <span class="translation">
      <xsl:apply-templates select="@xml:lang"/>
      <xsl:value-of select="."/>
    </span>
    <xsl:apply-templates select="@note"/>
  </xsl:template>

  <xsl:template match="d:Example">
    <xsl:text> </xsl:text>
    <span class="example">
      <i><xsl:value-of select="d:Text"/></i>
      <xsl:variable name="source" select="d:Author | d:Source | d:Date | d:Page"/>
      <xsl:if test="$source">
        <xsl:text> </xsl:text>
        <span class="source">(<xsl:apply-templates select="$source" mode="list"/>)</span>
      </xsl:if>
      <xsl:apply-templates select="a:translation"/>
      <xsl:apply-templates select="a:extra"/>
    </span>
  </xsl:template>

  <xsl:template match="d:Synonyms | d:Antonyms">
    <xsl:text> </xsl:text>
    <span>
      <xsl:choose>
        <xsl:when test="self::d:Synonyms">
          <xsl:attribute name="class">related synonyms</xsl:attribute>
          <span class="label"><xsl:value-of select="$synonyms-label"/>&#160;</span>
        </xsl:when>
        <xsl:otherwise>
          <xsl:attribute name="class">related antonyms</xsl:attribute>
          <span class="label"><xsl:value-of select="$antonyms-label"/>&#160;</span>
        </xsl:otherwise>
      </xsl:choose>
      <!-- A long list whose words have one degree gives it once. -->
      <xsl:variable name="is-even" select="*[4] and count(*[@a:degree = current()/*[1]/@a:degree]) = count(*)"/>
      <xsl:for-each select="*[normalize-space()]">
        <xsl:if test="position() > 1">, </xsl:if>
        <xsl:call-template name="linked"/>
        <xsl:if test="not($is-even)"><xsl:apply-templates select="@a:degree"/></xsl:if>
        <xsl:apply-templates select="@a:note"/>
      </xsl:for-each>
      <xsl:if test="$is-even">
        <xsl:text> </xsl:text>
        <small class="degree"><xsl:value-of select="$each-label"/></small>
        <xsl:apply-templates select="*[1]/@a:degree"/>
      </xsl:if>
    </span>
  </xsl:template>

  <xsl:template match="@a:degree">
    <small class="degree">&#160;<xsl:value-of select="format-number(., '0.00')"/></small>
  </xsl:template>

  <xsl:template match="a:extra">
    <xsl:text> </xsl:text>
    <span class="extra" data-type="{@type}">
      <xsl:if test="not(@type = 'pronunciation')">
        <span class="label"><xsl:value-of select="@type"/></span>
        <xsl:text> </xsl:text>
      </xsl:if>
      <xsl:call-template name="linked"/>
    </span>
  </xsl:template>

  <xsl:template name="linked">
    <xsl:choose>
      <xsl:when test="@h:href"><a href="{@h:href}"><xsl:value-of select="normalize-space()"/></a></xsl:when>
      <xsl:otherwise><xsl:value-of select="normalize-space()"/></xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <xsl:template match="*" mode="list">
    <xsl:if test="position() > 1">, </xsl:if>
    <xsl:choose>
      <xsl:when test="self::d:Source"><cite><xsl:value-of select="."/></cite></xsl:when>
      <xsl:when test="self::d:Page">p.&#160;<xsl:value-of select="."/></xsl:when>
      <xsl:otherwise><xsl:value-of select="normalize-space()"/></xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <xsl:template match="@h:id">
    <xsl:attribute name="id"><xsl:value-of select="."/></xsl:attribute>
  </xsl:template>

  <xsl:template match="@xml:lang">
    <xsl:attribute name="lang"><xsl:value-of select="."/></xsl:attribute>
  </xsl:template>
</xsl:stylesheet>
