library.name.needed: Tabhair ainm don stór focal.
library.name.taken: Tugtar “{{.Name}}” ar stór focal eile. Roghnaigh ainm eile, nó lódáil an comhad mar eagrán nua den cheann sin.
library.name.in-use: Tugtar “{{.Name}}” ar stór focal eile. Roghnaigh ainm eile.
library.fields.needed: Roghnaigh réimse amháin ar a laghad don stór focal.
library.load.title: Lódáil an stór focal {{.Name}}
library.load.empty: "Níl aon téarma a bhfuil lipéad tofa aige in {{.Name}}, mar sin níor lódáladh aon rud."
library.load.removed: Baineadh an stór focal fad a bhí an t-eagrán nua á lódáil, mar sin níor lódáladh aon rud.
library.load.unlike: "Tá níos lú ná leath de théarmaí “{{.Name}}” sa chomhad seo, mar sin níor glacadh leis mar eagrán nua. Téarmaí san eagrán atá in úsáid: {{.From}}. Téarmaí sa chomhad seo: {{.To}}. Chun é a chur ina áit mar sin féin, bain an stór focal ar dtús, agus ansin lódáil an comhad."
library.load.stopped: Stop duine éigin é seo ar an suíomh. Níor lódáladh aon rud, agus tá aon eagrán a bhí ann cheana fós in úsáid.
library.load.dropped:
  one: Níl “{{.Text}}” san eagrán nua, agus tá sé in úsáid ag {{.Figure}} taifead.
  two: Níl “{{.Text}}” san eagrán nua, agus tá sé in úsáid ag {{.Figure}} thaifead.
  few: Níl “{{.Text}}” san eagrán nua, agus tá sé in úsáid ag {{.Figure}} thaifead.
  many: Níl “{{.Text}}” san eagrán nua, agus tá sé in úsáid ag {{.Figure}} dtaifead.
  other: Níl “{{.Text}}” san eagrán nua, agus tá sé in úsáid ag {{.Figure}} taifead.

library.added: Lódáladh {{.Name}}.
library.added.edition: Lódáladh eagrán nua de {{.Name}}.
library.added.entries: "Iontrálacha: {{.Figure}}"
library.added.concepts: "Coincheapa: {{.Figure}}"
library.added.others: "Lipéid eile (tagairtí USE): {{.Figure}}"
library.added.places: "Áiteanna: {{.Figure}}"
library.added.scheme: "Scéim: {{.Text}}"
library.removed: Baineadh {{.Name}}. Coinníonn taifid na téarmaí a tógadh as.
library.unknown: Níl an t-ainm, an scéim ná an t-aitheantas “{{.Text}}” ag aon stór focal. Féach claru vocabulary list.
library.ambiguous: Tugtar “{{.Text}}” ar níos mó ná stór focal amháin. Tabhair a aitheantas, ó claru vocabulary list.
library.field.unknown: Níl réimse “{{.Text}}” ag aon phróifíl. Tabhair téarma ar nós dc:subject nó dcterms:spatial.
library.field.idle: "Nóta: ní mholfaidh {{.Text}} na téarmaí seo. Níl sé ag aon phróifíl mar réimse a ghlacann téarmaí, rud nach ndéanann liostaí dúnta, dátaí ná saorthéacs."
library.none-found: Níl aon téarma ag teacht le “{{.Text}}”.
