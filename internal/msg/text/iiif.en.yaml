iiif.credit: Source and rights
iiif.part: "{{.Name}}, part {{.Number}}"
