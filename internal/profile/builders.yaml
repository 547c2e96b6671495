# The structured values that every profile may offer.
- id: point
  scheme: Point
  label: Point
  add: Add a map point
  help: Decimal degrees; west and south are negative. You can paste a pair such as 53.27, -9.05.
  parts:
    - {key: name, label: Place name}
    - {key: north, label: North (latitude), required: true, number: true, degrees: 90}
    - {key: east, label: East (longitude), required: true, number: true, degrees: 180}
    - key: projection
      label: Measured in
      choices:
        - {value: "", label: Degrees (WGS84)}
        - {value: ITM, label: Metres (Irish Transverse Mercator)}
        - {value: ING, label: Metres (Irish National Grid)}
- id: box
  scheme: Box
  label: Area
  add: Add a map area
  help: The four edges of a box, in decimal degrees; west and south are negative.
  parts:
    - {key: name, label: Area name}
    - {key: northlimit, label: North edge, required: true, number: true, degrees: 90, atLeast: southlimit}
    - {key: southlimit, label: South edge, required: true, number: true, degrees: 90}
    - {key: westlimit, label: West edge, required: true, number: true, degrees: 180}
    - {key: eastlimit, label: East edge, required: true, number: true, degrees: 180}
- id: period
  scheme: Period
  label: Period
  add: Add a period
- id: gnis
  scheme: GNIS
  label: GNIS coordinates
  add: Add GNIS coordinates
  help: Type or paste decimal degrees. They are stored to the nearest second, as in 385322N0770208W.
  parts:
    - {key: north, label: North (latitude), required: true, number: true, degrees: 90}
    - {key: east, label: East (longitude), required: true, number: true, degrees: 180}
