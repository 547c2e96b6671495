public-site.nav: Catalóg
public-site.home: Baile
public-site.browse: Gach taifead
public-site.search: Cuardaigh
public-site.search.all: Cuardaigh an chatalóg
public-site.search.within: Cuardaigh an bailiúchán
public-site.trail: Tá tú anseo
public-site.collections: Bailiúcháin
public-site.some-records: As an gcatalóg
public-site.empty: Níl aon rud ar taispeáint fós. Tar ar ais go luath.
public-site.records:
  one: "{{.Figure}} taifead"
  two: "{{.Figure}} thaifead"
  few: "{{.Figure}} thaifead"
  many: "{{.Figure}} dtaifead"
  other: "{{.Figure}} taifead"
public-site.records.described:
  one: "{{.Text}}, agus ceann eile faoi bhailiúchán"
  two: "{{.Text}}, agus {{.Figure}} eile faoi bhailiúcháin"
  few: "{{.Text}}, agus {{.Figure}} eile faoi bhailiúcháin"
  many: "{{.Text}}, agus {{.Figure}} eile faoi bhailiúcháin"
  other: "{{.Text}}, agus {{.Figure}} eile faoi bhailiúcháin"
public-site.see-all: Féach ar na taifid go léir
public-site.below: Sa bhailiúchán seo
public-site.below.more: Oscail bailiúchán chun a bhfuil ann a fheiceáil.
public-site.its-records: Taifid
public-site.about: Maidir leis an mbailiúchán seo
public-site.reference: Tagairt
public-site.handlist: Lámhliosta
public-site.handlist.of: "Lámhliosta: {{.Name}}"
public-site.handlist.print: Chun an liosta seo a phriontáil nó a choinneáil mar PDF, roghnaigh Priontáil i do bhrabhsálaí.
public-site.iiif: Bailiúchán IIIF
public-site.to-home: Téigh go leathanach baile na catalóige
public-site.staff-link: Catalóg phoiblí

public-site.tick: Catalóg phoiblí
public-site.tick.hint: Tugann sí leathanach baile, cuardach agus leathanach do gach bailiúchán do chuairteoirí. Ní fheiceann siad ach a bhfuil foilsithe.
public-site.address: "Do chuairteoirí:"
public-site.introduction.en: Réamhrá i mBéarla
public-site.introduction.ga: Réamhrá i nGaeilge
public-site.introduction.hint: Cuireann sé tús leis an leathanach baile. Fág líne fholamh idir ailt. Mura scríobhann tú ach ceann amháin den dá cheann, feiceann gach duine é.
public-site.introduction.long: "Líon na gcarachtar anseo: {{.Figure}}. Giorraigh go {{.Total}} nó níos lú é."
public-site.introduction.repaired: Bhí carachtair sa réamhrá nach féidir a stóráil, cóid rialúcháin mar shampla. Fágadh ar lár iad.
public-site.colour: Dath
public-site.colour.hint: Déanfaidh dath ar bith cúis. Faigheann naisc imir níos dorcha nó níos gile de, ionas gur féidir iad a léamh.
public-site.colour.shape: "Tabhair dath mar # agus sé dhigit nó litir ó a go f, mar shampla #0f5c4a."
public-site.logo: Lógó
public-site.logo.hint: Pictiúr PNG, JPEG, GIF nó WebP suas le {{.Count}} MB agus {{.Total}} meigiphicteilín. Taispeántar ar chúlra bán é, in aice leis an ainm.
public-site.logo.present: An lógó atá ann anois
public-site.logo.upload: Sábháil leis an lógó seo
public-site.logo.remove: Bain an lógó
public-site.logo.too-large: Tá an lógó níos mó ná {{.Count}} MB nó {{.Total}} meigiphicteilín. Roghnaigh cóip níos lú.
public-site.logo.unreadable: Ní féidir an lógó a léamh mar phictiúr PNG, JPEG, GIF ná WebP. Sábháil mar PNG é agus roghnaigh arís é.
public-site.logo.again: Níor sábháladh an lógó. Roghnaigh arís é.
public-site.logo.unsent: Níor seoladh an lógó. Roghnaigh arís é, agus brúigh “Sábháil leis an lógó seo”.
