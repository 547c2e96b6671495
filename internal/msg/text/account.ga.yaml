error.gone: Ní oibríonn an nasc sin a thuilleadh
error.cross-origin: Seoladh an fhoirm sin ó shuíomh eile, mar sin ní dhearnadh aon rud. Oscail an leathanach ar an suíomh seo agus bain triail eile as.

notice.left-out:
  one: Bhí {{.Figure}} teachtaireacht eile ann nárbh fhéidir a thaispeáint.
  two: Bhí {{.Figure}} theachtaireacht eile ann nárbh fhéidir a thaispeáint.
  few: Bhí {{.Figure}} theachtaireacht eile ann nárbh fhéidir a thaispeáint.
  many: Bhí {{.Figure}} dteachtaireacht eile ann nárbh fhéidir a thaispeáint.
  other: Bhí {{.Figure}} teachtaireacht eile ann nárbh fhéidir a thaispeáint.

name.label: Ainm
name.missing: Cuir isteach ainm.
name.long:
  one: Is féidir {{.Count}} carachtar a bheith in ainm. Giorraigh an ceann seo.
  two: Is féidir {{.Count}} charachtar a bheith in ainm. Giorraigh an ceann seo.
  few: Is féidir {{.Count}} charachtar a bheith in ainm. Giorraigh an ceann seo.
  many: Is féidir {{.Count}} gcarachtar a bheith in ainm. Giorraigh an ceann seo.
  other: Is féidir {{.Count}} carachtar a bheith in ainm. Giorraigh an ceann seo.
name.unprintable: Tá carachtar san ainm sin nach féidir a thaispeáint. Clóscríobh é in ionad é a ghreamú.
name.taken: Tá cuntas darb ainm {{.Name}} ann cheana.
name.unknown: Níl aon chuntas ann darb ainm {{.Name}}.

password.label: Pasfhocal
password.hint:
  one: "{{.Count}} carachtar ar a laghad. Déanann cúpla focal nach mbaineann le chéile ceann maith."
  two: "{{.Count}} charachtar ar a laghad. Déanann cúpla focal nach mbaineann le chéile ceann maith."
  few: "{{.Count}} charachtar ar a laghad. Déanann cúpla focal nach mbaineann le chéile ceann maith."
  many: "{{.Count}} gcarachtar ar a laghad. Déanann cúpla focal nach mbaineann le chéile ceann maith."
  other: "{{.Count}} carachtar ar a laghad. Déanann cúpla focal nach mbaineann le chéile ceann maith."
password.again: An pasfhocal céanna arís
password.short:
  one: Teastaíonn {{.Count}} carachtar ar a laghad i bpasfhocal.
  two: Teastaíonn {{.Count}} charachtar ar a laghad i bpasfhocal.
  few: Teastaíonn {{.Count}} charachtar ar a laghad i bpasfhocal.
  many: Teastaíonn {{.Count}} gcarachtar ar a laghad i bpasfhocal.
  other: Teastaíonn {{.Count}} carachtar ar a laghad i bpasfhocal.
password.long:
  one: Is féidir {{.Figure}} carachtar a bheith i bpasfhocal. Giorraigh an ceann seo.
  two: Is féidir {{.Figure}} charachtar a bheith i bpasfhocal. Giorraigh an ceann seo.
  few: Is féidir {{.Figure}} charachtar a bheith i bpasfhocal. Giorraigh an ceann seo.
  many: Is féidir {{.Figure}} gcarachtar a bheith i bpasfhocal. Giorraigh an ceann seo.
  other: Is féidir {{.Figure}} carachtar a bheith i bpasfhocal. Giorraigh an ceann seo.
password.differs: Níorbh ionann an dá phasfhocal. Clóscríobh an dá cheann arís.

signin.title: Sínigh isteach
signin.submit: Sínigh isteach
signin.no-accounts: Níl aon chuntas ann fós. Chun an chéad cheann a chruthú, oscail an nasc a thaispeáin Clárú nuair a thosaigh sé.
signin.forgotten: Pasfhocal dearmadta? Is féidir le riarthóir nasc a thabhairt duit chun ceann nua a roghnú. Is féidir le bainisteoir an tsuímh é sin a dhéanamh freisin, leis an ordú “claru user link”.
signin.wrong: Ní réitíonn an t-ainm agus an pasfhocal sin le chéile. Seiceáil iad agus bain triail eile as.
signin.slowed:
  one: Bhí an iomarca pasfhocal mícheart ann. Fan {{.Count}} soicind, ansin bain triail eile as.
  two: Bhí an iomarca pasfhocal mícheart ann. Fan {{.Count}} shoicind, ansin bain triail eile as.
  few: Bhí an iomarca pasfhocal mícheart ann. Fan {{.Count}} shoicind, ansin bain triail eile as.
  many: Bhí an iomarca pasfhocal mícheart ann. Fan {{.Count}} soicind, ansin bain triail eile as.
  other: Bhí an iomarca pasfhocal mícheart ann. Fan {{.Count}} soicind, ansin bain triail eile as.
signin.disabled: Díchumasaíodh an cuntas seo. Is féidir le riarthóir é a chumasú arís.
signin.failed: Níorbh fhéidir leis an bhfreastalaí tú a shíniú isteach. Bain triail eile as; má tharlaíonn sé arís, inis do bhainisteoir an tsuímh.
signin.upload: Síníodh amach thú sular tháinig an comhad. Sínigh isteach, ansin roghnaigh an comhad arís.
signout.submit: Sínigh amach
signout.done: Tá tú sínithe amach.

held.title: Sínigh isteach chun leanúint ar aghaidh
held.safe: Níl aon rud caillte.
held.stay: Tá gach rud a chlóscríobh tú ar an leathanach seo, mar sin coinnigh ar oscailt é.
held.lapsed: Síníodh amach thú. Sínigh isteach, agus críochnófar an rud a bhí ar siúl agat.
held.forbidden: "Tá tú sínithe isteach mar seo: {{.Name}}. Ní cheadaíonn ról an chuntais sin é seo. Sínigh isteach mar dhuine a bhfuil cead aige, nó iarr ar riarthóir do ról a athrú agus sínigh isteach anseo arís."
held.submit: Sínigh isteach agus lean ar aghaidh

link.title: Seol an nasc seo chuig {{.Name}}
link.copy: Cóipeáil é sula bhfágann tú an leathanach seo. Is féidir leat ceann eile a dhéanamh am ar bith.
link.replaced: Úsáideadh an nasc a taispeánadh anseo, nó cuireadh ceann eile ina áit, nó chuaigh sé in éag.
link.terms: Oibríonn sé uair amháin, go dtí {{.When}}. An té a osclaíonn é a roghnaíonn pasfhocal an chuntais seo, mar sin seol go príobháideach é.
link.local: Ní oibríonn an nasc seo ach ar an ríomhaire seo. Do dhuine in áit eile, iarr ar bhainisteoir an tsuímh seoladh ar do líonra a thabhairt don suíomh.
link.back: Ar ais chuig liosta na ndaoine
link.spent: Úsáideadh an nasc seo nó chuaigh sé in éag. Má roghnaigh tú do phasfhocal cheana, sínigh isteach leis. Murar roghnaigh, iarr nasc nua ar riarthóir.
link.disabled: Tá an cuntas “{{.Name}}” díchumasaithe. Cumasaigh é sula ndéanann tú nasc.

welcome.title: Fáilte go Clárú
welcome.first: Cruthaigh an chéad chuntas. Cuntas riarthóra a bheidh ann, agus beidh tú in ann cuireadh a thabhairt do dhaoine eile.
welcome.first.submit: Cruthaigh an cuntas
welcome.name: D’ainm
welcome.name.hint: Síneoidh tú isteach leis, agus taispeántar é in aice leis na hathruithe a dhéanann tú.
welcome.invited: Síneoidh tú isteach leis an ainm {{.Name}}. Roghnaigh pasfhocal le dul leis.
welcome.reset.title: Roghnaigh pasfhocal nua
welcome.reset: Baineann sé seo leis an gcuntas darb ainm {{.Name}}. Ní oibreoidh an seanphasfhocal feasta.
welcome.submit: Sábháil an pasfhocal agus sínigh isteach
welcome.refused: Níor sábháladh aon rud fós. Ceartaigh a bhfuil marcáilte thíos.
welcome.done: Tá tú sínithe isteach leis an ainm {{.Name}}.

account.title: Do chuntas
account.role: "Do ról: {{.Name}}."
account.change: Athraigh do phasfhocal
account.current: An pasfhocal reatha
account.current.wrong: Ní hé sin do phasfhocal reatha.
account.new: Pasfhocal nua
account.submit: Athraigh an pasfhocal
account.refused: Níor athraíodh do phasfhocal. Ceartaigh a bhfuil marcáilte thíos.
account.changed: Athraíodh do phasfhocal, agus síníodh amach thú i ngach áit eile.

role.label: Ról
role.unknown: Roghnaigh ról.
role.viewer: Léitheoir
role.viewer.hint: Is féidir taifid a léamh agus a íoslódáil.
role.volunteer: Oibrí deonach
role.volunteer.hint: Is féidir leis taifid a chruthú agus a chuid féin a chur in eagar. Ceadaíonn catalógaí a chuid oibre sula dtéann sí amach.
role.cataloguer: Catalógaí
role.cataloguer.hint: Is féidir taifid a léamh, a chruthú, a chur in eagar, a iompórtáil agus a scriosadh.
role.admin: Riarthóir
role.admin.hint: Is féidir catalógú a dhéanamh, an bosca bruscair a fholmhú, agus daoine, socruithe agus cúltacaí a bhainistiú.

settings.tab.institution: Institiúid
settings.tab.profiles: Próifílí
settings.tab.lists: Liostaí áitiúla
settings.tab.authorities: Foinsí údaráis
settings.tab.publishing: Foilsiú
settings.tab.people: Daoine
settings.tab.backups: Cúltacaí
settings.name: Ainm d’institiúide
settings.name.hint: Líontar é seo isteach duit i bpróifílí a fhiafraíonn cé aige a bhfuil an mhír, nó cé a chuir an taifead ar fáil.
settings.name.long:
  one: Ná húsáid níos mó ná {{.Count}} carachtar.
  two: Ná húsáid níos mó ná {{.Count}} charachtar.
  few: Ná húsáid níos mó ná {{.Count}} charachtar.
  many: Ná húsáid níos mó ná {{.Count}} gcarachtar.
  other: Ná húsáid níos mó ná {{.Count}} carachtar.
settings.code: Cód d’institiúide
settings.code.hint: Má tá ceann agaibh, amhail cód MARC nó ISIL. Cuireann roinnt próifílí roimh bhur n-uimhreacha tagartha féin é.
settings.code.shape:
  one: Úsáid suas le {{.Count}} carachtar, gan spásanna.
  two: Úsáid suas le {{.Count}} charachtar, gan spásanna.
  few: Úsáid suas le {{.Count}} charachtar, gan spásanna.
  many: Úsáid suas le {{.Count}} gcarachtar, gan spásanna.
  other: Úsáid suas le {{.Count}} carachtar, gan spásanna.
settings.profile: An phróifíl réamhshocraithe
settings.profile.hint: Tosaíonn taifid nua sa cheann seo. Coinníonn na taifid atá ann a bpróifíl féin.
settings.profile.compare: Cuir na próifílí i gcomparáid
settings.profile.gone: Níl an phróifíl sin anseo a thuilleadh. Roghnaigh ceann eile.
settings.languages: Na teangacha ina ndéanann sibh catalógú
settings.languages.hint: Ainmneacha nó clibeanna agus camóga eatarthu, amhail “Gaeilge, Béarla” nó “ga, en”. Tairgeann an fhoirm iad seo ar dtús, agus tosaíonn gach ró nua sa chéad cheann díobh.
settings.languages.missing: Cuir isteach teanga amháin ar a laghad.
settings.languages.unknown: Ní teanga é “{{.Text}}” atá ar eolas ag Clárú. Seiceáil an litriú, nó úsáid clib na teanga.
settings.languages.many:
  one: Ná liostaigh níos mó ná {{.Count}} teanga. Beidh catalógaithe fós in ann aon teanga eile a úsáid.
  two: Ná liostaigh níos mó ná {{.Count}} theanga. Beidh catalógaithe fós in ann aon teanga eile a úsáid.
  few: Ná liostaigh níos mó ná {{.Count}} theanga. Beidh catalógaithe fós in ann aon teanga eile a úsáid.
  many: Ná liostaigh níos mó ná {{.Count}} dteanga. Beidh catalógaithe fós in ann aon teanga eile a úsáid.
  other: Ná liostaigh níos mó ná {{.Count}} teanga. Beidh catalógaithe fós in ann aon teanga eile a úsáid.
settings.widen: Blianta ar gach taobh de neasdáta
settings.widen.hint: Le 5, easpórtáiltear “ca 1935” mar 1930 go 1940. Baineann athrú leis na taifid atá ann freisin, ach amháin nuair a shocraigh catalógaí Tús agus Deireadh.
settings.widen.range: Cuir isteach slánuimhir ó 0 go {{.Count}}.
settings.submit: Sábháil na socruithe
settings.refused: Níor sábháladh na socruithe. Ceartaigh a bhfuil marcáilte thíos.
settings.saved: Sábháladh na socruithe.

people.title: Cuntais
people.hint: Osclaíonn gach ainm leathanach inar féidir an ról a athrú, an pasfhocal a athshocrú nó an cuntas a dhúnadh.
people.state: Stádas
people.you: (tusa)

invite.title: Tabhair cuireadh do dhuine
invite.text: Gheobhaidh tú nasc le seoladh chuig an duine, chun a phasfhocal féin a roghnú.
invite.name.hint: Síneoidh an duine isteach leis, agus taispeántar é in aice lena chuid athruithe.
invite.submit: Déan nasc cuiridh
invite.refused: Níor tugadh cuireadh d’aon duine. Ceartaigh a bhfuil marcáilte thíos.

person.active: Gníomhach
person.invited: Cuireadh tugtha
person.disabled: Díchumasaithe
person.last-admin: Is é “{{.Name}}” an t-aon chuntas riarthóra atá in ann síniú isteach. Déan riarthóir de dhuine eile ar dtús.
person.role.submit: Sábháil an ról
person.role.saved: Sábháladh ról an chuntais “{{.Name}}”.
person.link.invited: Níor roghnaíodh pasfhocal fós. Má cailleadh an cuireadh nó má chuaigh sé in éag, seol nasc nua; ní oibreoidh an seancheann feasta.
person.link.reset: Má tá an pasfhocal dearmadta, seol nasc chun ceann nua a roghnú. Oibríonn an pasfhocal reatha go dtí go n-úsáidtear an nasc.
person.link.submit: Déan nasc nua
person.access: Rochtain
person.access.text: Ní féidir síniú isteach le cuntas díchumasaithe, ach coinnítear a chuid dréachtaí agus is féidir é a chumasú arís. Ní féidir cuntas a bhaintear a thabhairt ar ais.
person.disable: Díchumasaigh an cuntas
person.disable.done: Síníodh {{.Name}} amach, agus ní féidir síniú isteach leis an gcuntas go dtí go gcumasófar é.
person.enable: Cumasaigh an cuntas
person.enable.done: Cumasaíodh an cuntas “{{.Name}}”.
person.remove.ask: Bain an cuntas…
person.remove.title: An mbainfear an cuntas “{{.Name}}”?
person.remove.text: Ní féidir é seo a chealú, agus scriosfar dréachtaí an duine nár sábháladh. Fanfaidh na taifid a shábháil an duine, agus a ainm sa stair.
person.remove: Bain an cuntas
person.remove.cancel: Coinnigh an cuntas
person.remove.done: Baineadh an cuntas “{{.Name}}”.

serve.listening: Tá Clárú ag éisteacht ag {{.Text}}
serve.public: Tagann daoine air ag {{.Text}}
serve.first-link: "Chun an chéad chuntas a chruthú, oscail an nasc seo. Oibríonn sé uair amháin:"
serve.backup-folder-absent: "rabhadh: níor aimsíodh fillteán ag {{.Name}}, mar sin ní féidir cúltaca a chóipeáil ann faoi láthair. Plugáil isteach a dhiosca, nó ceartaigh --backup-to nó CLARU_BACKUP_TO."
serve.port-in-use: Tá {{.Text}} in úsáid cheana, ag Clárú eile b’fhéidir. Stop an clár sin, nó roghnaigh port eile le --listen.
serve.cannot-listen: Ní féidir éisteacht ag “{{.Text}}”. Tabhair óstach agus port do --listen, amhail 127.0.0.1:8080. ({{.Detail}})

user.added: Cuireadh {{.Name}} leis.
user.password-set: Athraíodh pasfhocal an chuntais “{{.Name}}”.
user.link: Leis an nasc seo is féidir le {{.Name}} pasfhocal a roghnú, uair amháin, go dtí {{.When}}.
