profiles.title: Próifílí
profiles.hint: Foirm caighdeáin is ea próifíl, lena réimsí, a cabhair agus a seiceálacha. Is féidir taifead a bhogadh go ceann eile ar ball.
profiles.add: Cuir do phróifíl féin leis
profiles.default: Réamhshocrú
profiles.new: Taifead nua
profiles.new.label: "Taifead nua: {{.Name}}"

reference.all: Gach próifíl
reference.dctap: Íoslódáil mar DCTAP
reference.file: Íoslódáil comhad na próifíle
reference.schema: Íoslódáil an scéimre XML
reference.overview: Sracfhéachaint
reference.extends: Tá an phróifíl seo bunaithe ar
reference.format: Scríobhtar a cuid taifead san fhormáid {{.Name}}.
reference.field: Réimse
reference.term: Téarma
reference.obligation: Oibleagáid
reference.values: Luachanna
reference.single: Ceann amháin
reference.repeatable: In-athdhéanta
reference.examples: Samplaí
reference.refinements: Beachtuithe
reference.refinement: "{{.Name}} ({{.Text}})"
reference.refinement.apart: "{{.Name}} ({{.Text}}). In Dublin Core simplí: {{.Detail}}"
reference.schemes: Scéimeanna
reference.list: Liosta roghanna
reference.languages:
  one: Cóid le haghaidh {{.Figure}} teanga
  two: Cóid le haghaidh {{.Figure}} theanga
  few: Cóid le haghaidh {{.Figure}} theanga
  many: Cóid le haghaidh {{.Figure}} dteanga
  other: Cóid le haghaidh {{.Figure}} teanga
reference.builders: Déanta as codanna
reference.rules: Rialacha ionchuir
reference.notes: Nótaí
reference.simple: In Dublin Core simplí
reference.left-out: Fágtha ar lár
reference.dated: Léitear gach luach mar dháta, agus coinníonn sé a fhoclaíocht.
reference.language: Tá teanga ag gach luach.
reference.roles: Is féidir ról a thabhairt do gach ainm.
reference.met-by: "Déanfaidh luach in aon cheann díobh seo cúis ina ionad: {{.Detail}}."
reference.met-by-roles: De ghnáth déanfaidh rannchuiditheoir a bhfuil ról aige, amhail Grianghrafadóir, cúis ina ionad.
reference.supply.institution: Líontar isteach é le hainm d’institiúide, ó na socruithe.
reference.supply.address: Líontar isteach é le seoladh gréasáin an taifid.
reference.supply.created: Líontar isteach é leis an am a rinneadh an taifead.
reference.supply.created-day: Líontar isteach é leis an lá a rinneadh an taifead.
reference.from-file: Líontar isteach é seo nuair a cheanglaítear comhad.
reference.citations: Tairgeann an fhoirm lua a dhéantar ón taifead.
reference.management: Don bhainistíocht amháin. Ní théann sé in aon fhormáid a roinntear seachas formáid na próifíle féin.
reference.public-if: Ní féidir le taifead a bheith ar fáil go poiblí ach amháin nuair a deir sé seo “{{.Detail}}”.
reference.iri: Is é an téarma iomlán {{.Detail}}

rule.dri: Seiceáiltear gach luach mar a léifidh córas ionghabhála DRI é.
rule.packed: Luach amháin i ngach ró, seachas roinnt díobh ceangailte le “;” nó “|”.
rule.list-spelling: Litrigh téarma ón liosta mar atá sé ar an liosta.
rule.language-code: Tabhair teanga de réir a cóid{{if eq .Detail "639-1"}} dhá litir{{else if .Detail}} trí litir{{end}}.
rule.closed-list: "{{if .Detail}}Tosaigh le téarma{{else}}Ná húsáid ach na téarmaí{{end}} atá ar an liosta."
rule.initial-article: Fág “The”, “A” nó “An” ar lár ag an tús.
rule.ending-punctuation: Fág an phoncaíocht ag an deireadh ar lár.
rule.uninverted-name: Cuir sloinne duine ar dtús.
rule.placeholder-name: Fág folamh é, agus ná scríobh “Unknown”.
rule.date-spelling: Scríobh dáta mar bhliain-mí-lá{{if .Detail}}, agus neasdáta mar “{{.Detail}}”{{end}}.
rule.size-in-bytes: Tabhair méid comhaid i mbearta.
rule.institution-code: Tosaigh uimhir áitiúil le cód d’institiúide.
rule.standard-number: Caithfidh ISBN, ISSN, ISMN nó DOI a bheith bailí.
rule.bare-number: Scríobh ISBN nó ISSN gan fleiscíní ná spásanna.
rule.gnis: "Scríobh comhordanáidí GNIS mar seo: 385322N0770208W."
rule.needs-value: Tabhair luach comhfhreagrach sa réimse {{.Detail}} freisin.
rule.forbidden-term: Abair cén cineál é; ní úsáidtear {{.Detail}} leis féin.
rule.pattern: Cloígh leis an bpatrún {{.Detail}}
rule.iri-stem: Tabhair seoladh gréasáin, mar an téacs nó mar a nasc{{if .Detail}}, a thosaíonn le {{.Detail}}{{else}}.{{end}}
rule.language-tag: "Scríobh i gceann de na teangacha seo é: {{.Detail}}."
rule.number: Tabhair {{if .Detail}}slánuimhir{{else}}gnáthuimhir{{end}}.
rule.min-length:
  one: Úsáid {{.Figure}} carachtar ar a laghad.
  two: Úsáid {{.Figure}} charachtar ar a laghad.
  few: Úsáid {{.Figure}} charachtar ar a laghad.
  many: Úsáid {{.Figure}} gcarachtar ar a laghad.
  other: Úsáid {{.Figure}} carachtar ar a laghad.
rule.max-length:
  one: Ná húsáid níos mó ná {{.Figure}} carachtar.
  two: Ná húsáid níos mó ná {{.Figure}} charachtar.
  few: Ná húsáid níos mó ná {{.Figure}} charachtar.
  many: Ná húsáid níos mó ná {{.Figure}} gcarachtar.
  other: Ná húsáid níos mó ná {{.Figure}} carachtar.
rule.min-value: Is é {{.Detail}} an luach is ísle nó is luaithe a cheadaítear.
rule.max-value: Is é {{.Detail}} an luach is airde nó is déanaí a cheadaítear.

profile.default-section: Cur síos
profile.default-summary: Ceann de phróifílí d’institiúide féin.
profile.default-add: Cuir “{{.Field}}” eile leis
profile.default-builder: Cuir “{{.Field}}” leis
profile.own: Do phróifílí féin
profile.own.none: Níl aon cheann agat fós.
profile.own.start: Is féidir leat freisin próifíl ar bith a íoslódáil óna leathanach, mar scarbhileog nó mar chomhad próifíle, agus í a uaslódáil athraithe.
profile.column.name: Ainm
profile.column.id: Aitheantas
profile.column.actions: Gníomhartha
profile.download: Íoslódáil
profile.download.label: Íoslódáil {{.Name}}
profile.upload: Cuir próifíl leis nó ionadaigh ceann
profile.name: Ainm (roghnach)
profile.name.hint: Do scarbhileog amháin. Fág folamh é chun an t-ainm a thugann an scarbhileog a choinneáil.
profile.file: Comhad
profile.file.hint: Scarbhileog DCTAP (CSV, deighilte le táib nó .xlsx) nó comhad próifíle (.yaml). Cuirtear í in áit aon phróifíle de do chuid a bhfuil an t-aitheantas céanna aici.
profile.submit: Uaslódáil an phróifíl
profile.no-file: Roghnaigh comhad ar dtús.
profile.refused: Níor cuireadh {{if .Name}}{{.Name}}{{else}}aon rud{{end}} leis.
profile.too-many:
  one: Tá {{.Count}} próifíl de do chuid féin agat, agus sin an teorainn. Bain ceann ar dtús.
  two: Tá {{.Count}} phróifíl de do chuid féin agat, agus sin an teorainn. Bain ceann ar dtús.
  few: Tá {{.Count}} phróifíl de do chuid féin agat, agus sin an teorainn. Bain ceann ar dtús.
  many: Tá {{.Count}} bpróifíl de do chuid féin agat, agus sin an teorainn. Bain ceann ar dtús.
  other: Tá {{.Count}} próifíl de do chuid féin agat, agus sin an teorainn. Bain ceann ar dtús.
profile.name-unused: Tugann comhad próifíle a ainm féin, mar sin níor úsáideadh “{{.Text}}”.
profile.added:
  one: Cuireadh “{{.Name}}” leis, agus {{.Count}} réimse inti.
  two: Cuireadh “{{.Name}}” leis, agus {{.Count}} réimse inti.
  few: Cuireadh “{{.Name}}” leis, agus {{.Count}} réimse inti.
  many: Cuireadh “{{.Name}}” leis, agus {{.Count}} réimse inti.
  other: Cuireadh “{{.Name}}” leis, agus {{.Count}} réimse inti.
profile.replaced: Ionadaíodh “{{.Name}}”.
profile.confirm.question: An úsáidfear an leagan seo de “{{.Name}}”?
profile.confirm.replaces: "Rachadh sí in áit “{{.Name}}”, a bhfuil an t-aitheantas céanna aici, {{.Text}}, agus ghlacfadh sí a cuid taifead. Chun an dá cheann a choinneáil, cealaigh agus tabhair aitheantas eile don cheann nua: ina comhad, nó i gcás scarbhileoige, trí ainm eile a chlóscríobh."
profile.confirm.lost: "Níl na réimsí seo inti, agus d’fhanfadh a luachanna sna taifid mar luachanna eile: {{.Detail}}."
profile.confirm.withdrawn: "Taifid fhoilsithe a d’imeodh den suíomh poiblí: {{.Figure}}. Tagann gach ceann ar ais nuair a chomhlíonann sé an phróifíl."
profile.confirm.submit: Úsáid an leagan seo
profile.unloaded: Ní féidir “{{.Name}}” a úsáid go dtí go gceartófar agus go n-uaslódálfar arís í. {{.Detail}}
profile.remove: Bain
profile.remove.label: Bain {{.Name}}
profile.remove.question: An mbainfear “{{.Name}}”?
profile.remove.text: Coinníonn a cuid taifead a luachanna go léir, agus taispeántar agus seiceáiltear iad de réir na próifíle {{.Name}}. Ní bheidh aon cheann foilsithe le feiceáil ag an bpobal. Fillfidh siad ar an bpróifíl seo má uaslódálann tú arís í.
profile.remove.copy: Íoslódáil cóip ar dtús
profile.remove.submit: Bain an phróifíl
profile.remove.cancel: Coinnigh í
profile.removed: Baineadh “{{.Name}}”. Tá a cuid taifead sa chatalóg fós.
