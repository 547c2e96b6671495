iiif.credit: Foinse agus cearta
iiif.part: "{{.Name}}, cuid {{.Number}}"
