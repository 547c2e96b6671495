open.keep-window: Coinnigh an fhuinneog seo ar oscailt agus tú ag obair. Chun Clárú a stopadh, brúigh Ctrl+C.
open.already-running: Tá Clárú ag rith cheana ag {{.Text}}
open.no-browser: "Níorbh fhéidir brabhsálaí a thosú. Oscail an seoladh seo i do bhrabhsálaí féin: {{.Text}}"
open.port-in-use: "tá {{.Text}} in úsáid ag clár eile. Stop an clár sin, nó tabhair port eile do Clárú, mar shampla: claru open --listen 127.0.0.1:8090"
open.other-catalogue: "Tá catalóg eile á taispeáint ag Clárú ag {{.Text}}, ní an ceann san fhillteán {{.Name}}. Stop é, nó tabhair port eile don cheann seo le --listen, amhail 127.0.0.1:8090."
open.press-enter: Brúigh Enter chun an fhuinneog seo a dhúnadh.

data.unwritable: ní féidir scríobh san fhillteán sonraí {{.Name}} ({{.Detail}}). Tabhair cead don úsáideoir seo scríobh ann, nó ainmnigh fillteán eile le --data.
data.not-as-root: "is leis an úsáideoir {{.Text}} an chatalóg san fhillteán {{.Name}}, agus ní bheadh an t-úsáideoir sin in ann comhaid a d’fhágfadh root ann a úsáid. Cuir é seo ag tús an ordaithe: sudo -u {{.Text}} claru"
data.service: "Do chatalóg na seirbhíse, san fhillteán {{.Name}}, cuir é seo ag tús an ordaithe: sudo -u {{.Text}} claru"
