command.interrupted: idirbhriste.
command.help: Liostaíonn “claru --help” na horduithe, agus “claru ORDÚ --help” roghanna ordaithe amháin.

label.in-file: "{{.Name}}, taifead {{.Number}}"
label.in-catalogue: taifead {{.Number}}
label.note: "{{.Name}}: nóta: {{.Text}}"

data.none: níl aon chatalóg san fhillteán {{.Name}}. Ainmnigh a fillteán le --data.
data.newer: baineann an chatalóg san fhillteán {{.Name}} le leagan níos nuaí de Clárú, agus fágadh mar a bhí í. Suiteáil an leagan sin nó ceann níos déanaí.
data.damaged: tá an chatalóg san fhillteán {{.Name}} lochtach
data.lost: tá an chatalóg san fhillteán {{.Name}} ar iarraidh nó folamh, ach tá a cúltacaí ann. Tabhair ceann ar ais le “claru restore COMHAD”. Is é {{.Text}} an ceann laethúil is déanaí. Chun tosú as an nua ina ionad sin, bog an fillteán “backups” go háit eile.
data.unopened: ní féidir an chatalóg san fhillteán {{.Name}} a oscailt
data.unnamed: ainmnigh fillteán sonraí le --data
data.new: Cuireadh tús le catalóg nua san fhillteán {{.Name}}.

input.standard: an t-ionchur caighdeánach
input.unknown-profile: "níl aon phróifíl “{{.Name}}” ann. Seo iad na próifílí: {{.Detail}}."
input.profile-stands-in: Ní aithnítear an phróifíl “{{.From}}”, mar sin tá rialacha na próifíle {{.To}} i bhfeidhm.
input.cannot-open: "{{.Name}}: níorbh fhéidir é a oscailt ({{.Detail}})."
input.unreadable:
  one: Níorbh fhéidir {{.Figure}} comhad a léamh.
  two: Níorbh fhéidir {{.Figure}} chomhad a léamh.
  few: Níorbh fhéidir {{.Figure}} chomhad a léamh.
  many: Níorbh fhéidir {{.Figure}} gcomhad a léamh.
  other: Níorbh fhéidir {{.Figure}} comhad a léamh.
input.nothing-written:
  one: Níorbh fhéidir {{.Figure}} comhad a léamh, mar sin níor scríobhadh aon rud.
  two: Níorbh fhéidir {{.Figure}} chomhad a léamh, mar sin níor scríobhadh aon rud.
  few: Níorbh fhéidir {{.Figure}} chomhad a léamh, mar sin níor scríobhadh aon rud.
  many: Níorbh fhéidir {{.Figure}} gcomhad a léamh, mar sin níor scríobhadh aon rud.
  other: Níorbh fhéidir {{.Figure}} comhad a léamh, mar sin níor scríobhadh aon rud.

output.unknown-format: "níl aon fhormáid “{{.Name}}” ann. Seo iad na formáidí: {{.Detail}}."
output.no-records: níl aon taifead le scríobh.
output.needs-folder: Ní bhíonn ach taifead amháin i ngach comhad {{.Name}}, agus tá {{.Figure}} ann. Ainmnigh fillteán le --out.
output.exists: Tá {{.Name}} ann cheana. Roghnaigh ainm eile, nó forscríobh é le --overwrite.
output.is-source: Tá {{.Name}} á léamh ag an ordú seo, agus ní fhorscríobhtar riamh é. Roghnaigh ainm eile.
output.is-folder: Is fillteán é {{.Name}}. Roghnaigh ainm eile.
output.cannot-write: Níorbh fhéidir {{.Name}} a scríobh ({{.Detail}}).
output.omitted: Níl aon áit ag {{.Name}} don réimse {{.Field}}, agus fágadh ar lár é.
output.stopped:
  one: Stopadh tar éis {{.Count}} taifead as {{.Total}} a scríobh. Tá gach comhad a scríobhadh iomlán.
  two: Stopadh tar éis {{.Count}} thaifead as {{.Total}} a scríobh. Tá gach comhad a scríobhadh iomlán.
  few: Stopadh tar éis {{.Count}} thaifead as {{.Total}} a scríobh. Tá gach comhad a scríobhadh iomlán.
  many: Stopadh tar éis {{.Count}} dtaifead as {{.Total}} a scríobh. Tá gach comhad a scríobhadh iomlán.
  other: Stopadh tar éis {{.Count}} taifead as {{.Total}} a scríobh. Tá gach comhad a scríobhadh iomlán.
output.written:
  one: Scríobhadh {{.Figure}} taifead chuig {{.Name}}.
  two: Scríobhadh {{.Figure}} thaifead chuig {{.Name}}.
  few: Scríobhadh {{.Figure}} thaifead chuig {{.Name}}.
  many: Scríobhadh {{.Figure}} dtaifead chuig {{.Name}}.
  other: Scríobhadh {{.Figure}} taifead chuig {{.Name}}.
output.left-out:
  one: Dhiúltófaí do {{.Figure}} taifead, agus fágadh ar lár é. Ceartaigh é, nó scríobh mar sin féin é le --force.
  two: Dhiúltófaí do {{.Figure}} thaifead, agus fágadh ar lár iad. Ceartaigh iad, nó scríobh mar sin féin iad le --force.
  few: Dhiúltófaí do {{.Figure}} thaifead, agus fágadh ar lár iad. Ceartaigh iad, nó scríobh mar sin féin iad le --force.
  many: Dhiúltófaí do {{.Figure}} dtaifead, agus fágadh ar lár iad. Ceartaigh iad, nó scríobh mar sin féin iad le --force.
  other: Dhiúltófaí do {{.Figure}} taifead, agus fágadh ar lár iad. Ceartaigh iad, nó scríobh mar sin féin iad le --force.
output.forced:
  one: Scríobhadh {{.Figure}} taifead cé go ndiúltófaí dó.
  two: Scríobhadh {{.Figure}} thaifead cé go ndiúltófaí dóibh.
  few: Scríobhadh {{.Figure}} thaifead cé go ndiúltófaí dóibh.
  many: Scríobhadh {{.Figure}} dtaifead cé go ndiúltófaí dóibh.
  other: Scríobhadh {{.Figure}} taifead cé go ndiúltófaí dóibh.
output.unapproved: "Fágtha ar lár go dtí go gceadóidh catalógaí iad: {{.Figure}}."

check.recommended:
  one: Moltar é seo, má tá sé ar eolas agat.
  two: Moltar iad seo, má tá siad ar eolas agat.
  few: Moltar iad seo, má tá siad ar eolas agat.
  many: Moltar iad seo, má tá siad ar eolas agat.
  other: Moltar iad seo, má tá siad ar eolas agat.
check.count:
  one: "Seiceáladh {{.Count}} taifead: {{.Total}} réidh, {{.Number}} nach bhfuil réidh."
  two: "Seiceáladh {{.Count}} thaifead: {{.Total}} réidh, {{.Number}} nach bhfuil réidh."
  few: "Seiceáladh {{.Count}} thaifead: {{.Total}} réidh, {{.Number}} nach bhfuil réidh."
  many: "Seiceáladh {{.Count}} dtaifead: {{.Total}} réidh, {{.Number}} nach bhfuil réidh."
  other: "Seiceáladh {{.Count}} taifead: {{.Total}} réidh, {{.Number}} nach bhfuil réidh."
check.strict:
  one: Tá rud le seiceáil ag {{.Figure}} taifead atá réidh, agus ní ligeann --strict é sin thairis.
  two: Tá rud le seiceáil ag {{.Figure}} thaifead atá réidh, agus ní ligeann --strict é sin thairis.
  few: Tá rud le seiceáil ag {{.Figure}} thaifead atá réidh, agus ní ligeann --strict é sin thairis.
  many: Tá rud le seiceáil ag {{.Figure}} dtaifead atá réidh, agus ní ligeann --strict é sin thairis.
  other: Tá rud le seiceáil ag {{.Figure}} taifead atá réidh, agus ní ligeann --strict é sin thairis.

export.not-a-number: Ní uimhir thaifid é “{{.Text}}”.
export.unknown: níl aon taifead {{.Number}} ann.
export.binned: tá taifead {{.Number}} sa bhosca bruscair. Tabhair ar ais é chun é a easpórtáil.
export.nothing-written: níor scríobhadh aon rud.
