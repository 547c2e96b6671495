table.old-workbook: Is seanchomhad Excel é {{.Name}}, nó tá pasfhocal air. Sábháil mar .xlsx gan phasfhocal é, nó mar CSV.
table.bad-workbook: Tá {{.Name}} lochtach, nó ní leabhar oibre Excel é. Sábháil mar .xlsx nó mar CSV é.
table.not-a-table: "{{.Name}}, líne {{.Line}}: ní téacs é seo. Sábháil an scarbhileog mar CSV nó .xlsx."
table.large: Tá {{.Name}} níos mó ná an teorainn, {{.Figure}} MB, agus é díphacáilte.
table.no-room: "Níorbh fhéidir {{.Name}} a chur i leataobh lena léamh: {{.Detail}}."
table.open-quote: "{{.Name}}, líne {{.Line}}: tosaíonn cill le comhartha athfhriotail nach ndúntar riamh."
table.long-row: "{{.Name}}, líne {{.Line}}: tá níos mó ná 20 MB de théacs sa ró seo."
table.wide:
  one: "{{.Name}}, líne {{.Line}}: tá níos mó ná an teorainn, {{.Figure}} colún, sa ró seo."
  two: "{{.Name}}, líne {{.Line}}: tá níos mó ná an teorainn, {{.Figure}} cholún, sa ró seo."
  few: "{{.Name}}, líne {{.Line}}: tá níos mó ná an teorainn, {{.Figure}} cholún, sa ró seo."
  many: "{{.Name}}, líne {{.Line}}: tá níos mó ná an teorainn, {{.Figure}} gcolún, sa ró seo."
  other: "{{.Name}}, líne {{.Line}}: tá níos mó ná an teorainn, {{.Figure}} colún, sa ró seo."
table.legacy: Níl {{.Name}} in UTF-8, mar sin léadh é in ionchódú Iarthar na hEorpa (Windows-1252). Is é “{{.Text}}” atá i líne {{.Line}} dá réir. Má tá sé sin mícheart, sábháil mar “CSV UTF-8” é agus bain triail eile as.
table.first-sheet: Tá roinnt bileog ag {{.Name}}. Níor léadh ach “{{.Text}}”, an chéad cheann a bhfuil aon rud inti. Chun ceann eile a iompórtáil, sábháil mar chomhad ar leith í.
table.unknown-encoding: "Níl aon ionchódú “{{.Text}}” ann. Roghnaigh ceann díobh seo: {{.Detail}}."
