publish.obstacle.binned: Tá sé sa bhosca bruscair.
publish.obstacle.not-ready: Níl sé réidh, mar tá rud atá de dhíth air ar iarraidh nó mícheart.
publish.obstacle.profile: Níl a phróifíl, {{.Name}}, anseo a thuilleadh, mar sin ní fios cé na luachanna is ceadmhach a thaispeáint.
publish.obstacle.permission: Tá srian air, mar ní deir an réimse “{{.Field}}” “{{.Text}}”.
publish.obstacle.restricted: Tá srian air, mar deir sé “{{.Text}}”.
publish.obstacle.embargo: Deir sé “{{.Text}}”, agus níl aon dáta infhaighteachta aige a gcríochnaíonn sé sin air.
publish.obstacle.date: Ní féidir a dháta infhaighteachta, “{{.Text}}”, a léamh mar dháta, mar sin d’fhéadfadh sé a bheith fós le teacht.

history.by.published: Foilsithe ag {{.Name}}, {{.When}}
history.by.withdrawn: Tarraingthe siar ón bpobal ag {{.Name}}, {{.When}}
history.published: Foilsíodh an taifead.
history.withdrawn: Tarraingíodh an taifead siar.
history.joined-collection: Cuireadh an taifead sa bhailiúchán “{{.To}}”.
history.left-collection: Baineadh an taifead as an mbailiúchán “{{.From}}”.
history.changed-collection: Athraíodh an bailiúchán ó “{{.From}}” go “{{.To}}”.

publish.state.private: Gan foilsiú
publish.state.showing: Foilsithe
publish.state.hidden: Foilsithe, ach níl sé le feiceáil
publish.text: Nuair a fhoilsítear é faigheann sé leathanach is féidir le duine ar bith a oscailt, agus tairgtear d’innill chuardaigh agus do bhainteoirí é. Fágtar luachanna príobháideacha ar lár.
publish.cannot: Ní féidir é a fhoilsiú.
publish.returns: Beidh sé le feiceáil a luaithe a athróidh duine é sin.
publish.waits: Ní bheidh sé poiblí go dtí {{.When}}, a dháta infhaighteachta.
publish.address: Is féidir le duine ar bith é a fheiceáil ag
publish.no-files: Níl aon cheann dá chomhaid marcáilte poiblí, mar sin ní fhaigheann an pobal aon cheann díobh.
publish.marks: Faigheann strainséirí gach a dtaispeánann an leathanach seo den taifead, seachas a bhfuil “Níl poiblí” leis.
publish.marks.waiting: Taispeánann an leathanach seo athruithe nár cheadaigh aon chatalógaí. Go dtí go gceadófar iad, faigheann strainséirí an leagan ceadaithe, gan aon rud a marcáladh mar phríobháideach ó shin.
publish.mark.shown: Poiblí
publish.mark.hidden: Níl poiblí
publish.obstacle.changed: D’athraigh duine é tar éis duit a leathanach a oscailt. Féach siar air, agus brúigh Foilsigh arís.
disclosure.question: Thaispeánfadh sé seo rudaí atá i bhfolach anois. Cad is ceadmhach do dhaoine eile a fheiceáil?
disclosure.text: Fanann gach rud gan tic i bhfolach.
disclosure.text.value: Marcáiltear luach príobháideach ansin.
disclosure.text.record: Foilsíodh an taifead agus cuireadh i bhfolach ansin é, le srian nó leis an mbosca bruscair. Mura gcuireann tú tic leis, tarraingítear siar é.
disclosure.like: b’fhéidir gurb é “{{.Text}}”, atá i bhfolach, i bhfocail eile é
disclosure.record: An taifead féin, ar a leathanach poiblí agus do bhuainteoirí
disclosure.file: An comhad {{.Name}}
disclosure.transcript: "An tras-scríbhinn a bhí ag {{.Name}} roimhe seo:"
disclosure.transcribed: "An comhad {{.Name}}, leis an tras-scríbhinn seo:"
disclosure.returning: níl sé sa taifead anois
disclosure.undo:
  one: Fágadh {{.Figure}} taifead gan athrú, mar thaispeánfadh an cealú rudaí atá i bhfolach anois. Deir an liosta thíos cad iad.
  two: Fágadh {{.Figure}} thaifead gan athrú, mar thaispeánfadh an cealú rudaí atá i bhfolach anois. Deir an liosta thíos cad iad.
  few: Fágadh {{.Figure}} thaifead gan athrú, mar thaispeánfadh an cealú rudaí atá i bhfolach anois. Deir an liosta thíos cad iad.
  many: Fágadh {{.Figure}} dtaifead gan athrú, mar thaispeánfadh an cealú rudaí atá i bhfolach anois. Deir an liosta thíos cad iad.
  other: Fágadh {{.Figure}} taifead gan athrú, mar thaispeánfadh an cealú rudaí atá i bhfolach anois. Deir an liosta thíos cad iad.
disclosure.undo.submit: Cealaigh mar sin féin, agus lig do dhaoine eile é a fheiceáil
disclosure.batch:
  one: Athraigh {{.Figure}} taifead atá liostaithe thíos freisin. Feicfidh daoine eile a bhfuil i bhfolach ansin.
  two: Athraigh {{.Figure}} thaifead atá liostaithe thíos freisin. Feicfidh daoine eile a bhfuil i bhfolach ansin.
  few: Athraigh {{.Figure}} thaifead atá liostaithe thíos freisin. Feicfidh daoine eile a bhfuil i bhfolach ansin.
  many: Athraigh {{.Figure}} dtaifead atá liostaithe thíos freisin. Feicfidh daoine eile a bhfuil i bhfolach ansin.
  other: Athraigh {{.Figure}} taifead atá liostaithe thíos freisin. Feicfidh daoine eile a bhfuil i bhfolach ansin.
disclosure.batch.heading: Fágfar mar atá mura n-aontaíonn tú
disclosure.batch.count: a thaispeánfadh rudaí atá i bhfolach
disclosure.batch.submit: Déan an t-athrú
disclosure.profile: Thaispeánfadh sé seo rudaí atá i bhfolach anois
disclosure.profile.text:
  one: Tá rud i bhfolach i {{.Figure}} taifead a roinnfí, mar atá liostaithe thíos. Chun é a choinneáil i bhfolach, cealaigh, agus marcáil na luachanna príobháideach nó tarraing siar na taifid ar dtús.
  two: Tá rud i bhfolach i {{.Figure}} thaifead a roinnfí, mar atá liostaithe thíos. Chun é a choinneáil i bhfolach, cealaigh, agus marcáil na luachanna príobháideach nó tarraing siar na taifid ar dtús.
  few: Tá rud i bhfolach i {{.Figure}} thaifead a roinnfí, mar atá liostaithe thíos. Chun é a choinneáil i bhfolach, cealaigh, agus marcáil na luachanna príobháideach nó tarraing siar na taifid ar dtús.
  many: Tá rud i bhfolach i {{.Figure}} dtaifead a roinnfí, mar atá liostaithe thíos. Chun é a choinneáil i bhfolach, cealaigh, agus marcáil na luachanna príobháideach nó tarraing siar na taifid ar dtús.
  other: Tá rud i bhfolach i {{.Figure}} taifead a roinnfí, mar atá liostaithe thíos. Chun é a choinneáil i bhfolach, cealaigh, agus marcáil na luachanna príobháideach nó tarraing siar na taifid ar dtús.
disclosure.profile.fields: "San iomlán: {{.Detail}}"
disclosure.profile.records: taifid iomlána
publish.collection: "Bailiúchán: {{.Name}}"
publish.submit: Foilsigh
publish.withdraw: Tarraing siar
publish.done: Tá taifead {{.Number}} foilsithe.
publish.refused: Níor foilsíodh taifead {{.Number}}. {{.Detail}}
publish.left: Níl taifead {{.Number}} poiblí a thuilleadh. {{.Detail}}
publish.left.needs: "Níl taifead {{.Number}} poiblí a thuilleadh, mar níl sé réidh. Beidh sé le feiceáil arís nuair a chuirfear é seo ina cheart: {{.Detail}}"
publish.left.waits: Níl taifead {{.Number}} poiblí a thuilleadh. Ní bheidh sé poiblí go dtí {{.When}}, a dháta infhaighteachta.
publish.withdrawn: Tarraingíodh taifead {{.Number}} siar. Inseofar do bhainteoirí ar a gcéad chuairt eile.

public.unnamed: Catalóg
public.withdrawn: Tarraingíodh an taifead seo siar
public.withdrawn.text: Bhí sé anseo tráth, ach níl sé ar fáil don phobal a thuilleadh.
public.picture: "Pictiúr: {{.Name}}"
public.cite: Luaigh é seo
public.address: "Buansheoladh:"
public.signin: Síniú isteach don fhoireann

publishing.closed: Níl aon rud poiblí
publishing.closed.text: Ní fheiceann an pobal aon rud go dtí go bhfoilsíonn catalógaí taifead. Ansin is féidir le bainteoirí bailiú ó {{.Text}}
publishing.count:
  one: Tá {{.Figure}} taifead ar fáil go poiblí
  two: Tá {{.Figure}} thaifead ar fáil go poiblí
  few: Tá {{.Figure}} thaifead ar fáil go poiblí
  many: Tá {{.Figure}} dtaifead ar fáil go poiblí
  other: Tá {{.Figure}} taifead ar fáil go poiblí
publishing.harvest: "Do bhainteoirí (OAI-PMH):"
publishing.sitemap: "D’innill chuardaigh:"
publishing.name: Ainm poiblí na catalóige
publishing.name.hint: Bíonn sé ag barr gach leathanaigh phoiblí, agus tugtar do bhainteoirí é. Má fhágann tú folamh é, is é “{{.Name}}” a bheidh ann.
publishing.contact: Seoladh ríomhphoist teagmhála
publishing.contact.hint: An áit ar féidir le lucht bainteora scríobh chugat. Is féidir le duine ar bith é a léamh.
publishing.contact.shape: Tabhair seoladh ríomhphoist amháin, amhail cartlann@example.org.
publishing.domain: Fearann na n-aitheantóirí
publishing.domain.hint: Aithníonn bainteoirí gach taifead ar ainm amhail {{.Text}}. Cuir fearann d’institiúide anseo sula ndéanann aon duine baint, agus coinnigh é fiú má bhogann an suíomh.
publishing.domain.shape: Tabhair fearann amhail leabharlann.example.org. Teastaíonn ponc ann, agus caithfidh gach cuid tosú le litir agus a bheith gan sínte fada.
publishing.domain.in-use: Tá taifid foilsithe cheana. Gheobhadh aon duine a bhain iad gach ceann an dara huair, faoina ainm nua. Cuir tic sa bhosca thíos chun dul ar aghaidh.
publishing.rename: Athraigh an t-ainm atá ag bainteoirí ar gach taifead

fault.publication: Ní réitíonn a dtugtar don phobal de thaifead {{.Number}} leis an taifead féin.

oai.verb: "Tabhair briathar amháin: Identify, ListMetadataFormats, ListSets, ListIdentifiers, ListRecords nó GetRecord."
oai.argument.missing: Teastaíonn an argóint {{.Field}} ó {{.Name}}.
oai.argument.illegal: Ní ghlacann {{.Name}} leis an argóint “{{.Field}}”.
oai.argument.repeated: Tugtar an argóint {{.Field}} níos mó ná uair amháin.
oai.argument.beside-token: Ní féidir an argóint {{.Field}} a thabhairt in éineacht le resumptionToken.
oai.argument.shape: Ní féidir “{{.Text}}” a bheith san argóint {{.Field}}.
oai.dates.shape: Is é “{{.Text}}” atá san argóint {{.Field}}. Scríobh lá mar 2020-01-31, nó am mar 2020-01-31T09:30:00Z.
oai.dates.granularity: Caithfidh na hargóintí from agus until araon a bheith ina laethanta, nó ina n-amanna.
oai.dates.reversed: Tá an argóint from níos déanaí ná until.
oai.token: Níor eisíodh an resumptionToken sin anseo.
oai.format: Ní thairgtear taifid mar “{{.Text}}”. Ainmníonn ListMetadataFormats na formáidí.
oai.identifier: Níl an t-aitheantóir sin ag aon taifead.
oai.no-records: Níl aon taifead ag teacht leis.
oai.no-sets: Níl aon tacar sa taisclann seo.
