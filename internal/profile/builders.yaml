# The structured values that every profile may offer.
- id: point
  scheme: Point
  label: {en: Point, ga: Pointe}
  add: {en: Add a map point, ga: Cuir pointe léarscáile leis}
  help:
    en: Decimal degrees; west and south are negative. You can paste a pair such as 53.27, -9.05, a grid reference or a map’s address.
    ga: Céimeanna deachúlacha; is diúltach siar agus ó dheas. Is féidir péire amhail 53.27, -9.05, tagairt eangaí nó seoladh léarscáile a ghreamú.
  parts:
    - {key: name, label: {en: Place name, ga: Logainm}}
    - {key: north, label: {en: North (latitude), ga: Ó thuaidh (domhanleithead)}, required: true, number: true, degrees: 90}
    - {key: east, label: {en: East (longitude), ga: Soir (domhanfhad)}, required: true, number: true, degrees: 180}
    - key: projection
      label: {en: Measured in, ga: Aonad tomhais}
      choices:
        - {value: "", label: {en: Degrees (WGS84), ga: Céimeanna (WGS84)}}
        - {value: ITM, label: {en: Metres (Irish Transverse Mercator), ga: Méadair (Trasteilgean Mercator na hÉireann)}}
        - {value: ING, label: {en: Metres (Irish National Grid), ga: Méadair (Eangach Náisiúnta na hÉireann)}}
- id: box
  scheme: Box
  label: {en: Area, ga: Limistéar}
  add: {en: Add a map area, ga: Cuir limistéar léarscáile leis}
  help:
    en: The four edges of a box, in decimal degrees; west and south are negative.
    ga: Ceithre imeall bosca, i gcéimeanna deachúlacha; is diúltach siar agus ó dheas.
  parts:
    - {key: name, label: {en: Area name, ga: Ainm an limistéir}}
    - {key: northlimit, label: {en: North edge, ga: Imeall thuaidh}, required: true, number: true, degrees: 90, atLeast: southlimit}
    - {key: southlimit, label: {en: South edge, ga: Imeall theas}, required: true, number: true, degrees: 90}
    - {key: westlimit, label: {en: West edge, ga: Imeall thiar}, required: true, number: true, degrees: 180}
    - {key: eastlimit, label: {en: East edge, ga: Imeall thoir}, required: true, number: true, degrees: 180}
- id: period
  scheme: Period
  label: {en: Period, ga: Tréimhse}
  add: {en: Add a period, ga: Cuir tréimhse leis}
- id: gnis
  scheme: GNIS
  label: {en: GNIS coordinates, ga: Comhordanáidí GNIS}
  add: {en: Add GNIS coordinates, ga: Cuir comhordanáidí GNIS leis}
  help:
    en: Type or paste decimal degrees. They are stored to the nearest second, as in 385322N0770208W.
    ga: >-
      Clóscríobh nó greamaigh céimeanna deachúlacha. Stóráiltear go dtí an soicind is gaire iad, amhail
      385322N0770208W.
  parts:
    - {key: north, label: {en: North (latitude), ga: Ó thuaidh (domhanleithead)}, required: true, number: true, degrees: 90}
    - {key: east, label: {en: East (longitude), ga: Soir (domhanfhad)}, required: true, number: true, degrees: 180}
