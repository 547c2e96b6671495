<?xml version="1.0" encoding="UTF-8"?>
<qualifieddc xmlns:dc="http://purl.org/dc/elements/1.1/" xmlns:dcterms="http://purl.org/dc/terms/"
  xmlns:marcrel="http://www.loc.gov/marc.relators/" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
  <dc:title xml:lang="en">Turf boats
at the quay</dc:title>
  <dc:title xml:lang="ga">Báid mhóna</dc:title>
  <marcrel:pht>Quay Street Studio</marcrel:pht>
  <dcterms:created xsi:type="dcterms:Period">name=ca 1935; start=1930; end=1940;</dcterms:created>
  <dcterms:abstract>Three boats unload turf.

A cart waits on the slip.</dcterms:abstract>
  <dc:type>Lantern slide</dc:type>
  <dc:rights>No Known Copyright</dc:rights>
  <dcterms:spatial xsi:type="dcterms:Point">east=-8.9372; north=53.1406; elevation=2</dcterms:spatial>
  <dcterms:isPartOf xsi:type="dcterms:URI">https://example.org/albums/harbour</dcterms:isPartOf>
  <dcterms:medium>Glass</dcterms:medium>
</qualifieddc>
