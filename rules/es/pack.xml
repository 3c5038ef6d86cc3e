<?xml version="1.0" encoding="UTF-8"?>
<Pack version="1" lang="es" name="Spanish">
  <Script name="Latn" letters="a b c d e f g h i j k l m n ñ o p q r s t u v w x y z"/>
</Pack>
