library.name.needed: Tabhair ainm don stór focal.
library.fields.needed: Roghnaigh réimse amháin ar a laghad don stór focal.
library.load.title: Lódáil an stór focal {{.Name}}
library.load.empty: "Níl aon téarma a bhfuil lipéad tofa aige in {{.Name}}, mar sin níor lódáladh aon rud."
library.load.removed: Baineadh an stór focal fad a bhí an t-eagrán nua á lódáil, mar sin níor lódáladh aon rud.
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
library.none-found: Níl aon téarma ag teacht le “{{.Text}}”.
