<?xml version="1.0" encoding="UTF-8"?>
<metadata xmlns:dc="http://purl.org/dc/elements/1.1/">
  <dc:title>Minute book</dc:title>
  <dc:creator>Harbour Commissioners</dc:creator>
  <dc:subject>Harbours</dc:subject>
  <dc:date>1902-1911</dc:date>
  <dc:description>The minutes of the monthly meetings.</dc:description>
  <dc:subject>Tolls &amp; dues</dc:subject>
  <dc:type>Text</dc:type>
  <dc:rights>Public domain</dc:rights>
  <dc:coverage>name=Edwardian; start=1901; end=1910;</dc:coverage>
</metadata>
