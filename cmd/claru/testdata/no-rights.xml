<?xml version="1.0" encoding="UTF-8"?>
<qualifieddc xmlns:dc="http://purl.org/dc/elements/1.1/" xmlns:dcterms="http://purl.org/dc/terms/"
  xmlns:marcrel="http://www.loc.gov/marc.relators/">
  <dc:title xml:lang="ga">Báid mhóna ag an gcé</dc:title>
  <dc:title xml:lang="en">Turf boats at the quay</dc:title>
  <dc:creator>Ní Chonghaile, Máire</dc:creator>
  <marcrel:pht>Ní Chonghaile, Máire</marcrel:pht>
  <dc:description xml:lang="en">Two hookers unloading turf &amp; seaweed.</dc:description>
  <dcterms:created>1935-06</dcterms:created>
  <dc:type>Image</dc:type>
</qualifieddc>
