publish.rehearse: Féach air mar a d’fheicfeadh strainséir é
publish.mark.viewing: Poiblí mar chóip amhairc
publish.files.question: Cé na comhaid a fhaigheann strainséirí?
publish.files.change: Athraigh na comhaid a fhaigheann strainséirí
publish.files.submit: Sábháil an rogha seo
publish.files.marked: Comhaid de réir na dticeanna
publish.files.marked.hint: Coinníonn gach comhad an rogha a rinneadh dó san fhoirm. Fanann comhad gan tic i bhfolach.
publish.files.none: Gan comhaid
publish.files.none.hint: Faigheann siad an cur síos, gan pictiúr ná fuaim.
publish.files.viewing: Cóipeanna amhairc amháin
publish.files.viewing.hint: Is féidir leo pictiúir a fheiceáil agus taifeadtaí MP3, WAV agus FLAC a chloisteáil, i gcóipeanna gan suíomh GPS ná sonraí leabaithe eile. Fanann aon chomhad eile, amhail PDF nó scannán, i bhfolach.
publish.files.originals: Na bunchomhaid freisin
publish.files.originals.hint: Is féidir leo na comhaid féin a íoslódáil freisin, le gach a bhfuil leabaithe iontu.
publish.files.with: Le comhad a thaispeántar, feictear a ainm, a thras-scríbhinn, agus ar léigh an taifead as, amhail a mhéid agus an ceamara. Gan comhaid nó le cóipeanna amhairc amháin, cuirtear suíomh a thóg an taifead as comhad i bhfolach freisin.
publish.files.batch: Ní thaispeántar comhaid atá le caomhnú amháin riamh. Baineann an rogha le taifid atá foilsithe cheana freisin.
publish.files.positioned: "Tá suíomh GPS sna bunchomhaid seo, a insíonn do dhuine ar bith a íoslódálann iad cá ndearnadh iad: {{.Text}}"
publish.files.described: "Tá sonraí leabaithe sna bunchomhaid seo, amhail ainm, fotheideal, dáta nó ceamara: {{.Text}}"
publish.files.unread: "Comhaid nár seiceáladh, a bhféadfadh suíomh nó sonraí eile a bheith iontu: {{.Text}}"
publish.files.no-copy: "Níl cóip amhairc acu seo, agus ní thaispeántar iad ach mar bhunchomhaid: {{.Text}}"
publish.files.transcribed: "Tá tras-scríbhinn acu seo, a thaispeántar leo: {{.Text}}"
publish.files.preserved: "Tá siad seo le caomhnú amháin, agus ní thaispeántar riamh iad: {{.Text}}"
publish.files.more: "{{.Text}} agus {{.Detail}} eile"
publish.files.heading: Comhaid na dtaifead a athraítear
publish.files.count.viewing: le feiceáil trí chóip amhairc
publish.files.count.originals: ar fáil mar bhunchomhad
publish.files.count.hidden: i bhfolach
publish.files.count.transcribed: "Tras-scríbhinní a thaispeántar lena gcomhaid: {{.Text}}"
publish.files.all-hidden: Ní bhfaighidh strainséirí pictiúr ná comhad eile. Chun iad a thaispeáint, téigh siar agus roghnaigh cóipeanna amhairc nó bunchomhaid.
publish.files.why-hidden: Níl cóip amhairc ag comhad atá i bhfolach, amhail PDF nó scannán, nó tá sé le caomhnú amháin.
disclosure.original: Bunchomhad {{.Name}}, le gach a bhfuil leabaithe ann, amhail suíomh GPS. Mura gcuireann tú tic leis, ní thaispeántar ach a chóip amhairc.
file.viewing: Cóip amhairc amháin
file.viewing.tip: Faigheann strainséirí cóip gan suíomh GPS ná sonraí leabaithe eile, agus ní féidir leo an bunchomhad a íoslódáil
file.positioned: Tá suíomh GPS sa bhunchomhad seo, a insíonn do dhuine ar bith a íoslódálann é cá ndearnadh é.
file.viewing.now: "Poiblí anois mar chóip amhairc:"
file.original.now: "Bunchomhad poiblí anois:"
file.viewing.none: Ní féidir cóip amhairc a dhéanamh den chomhad seo, agus níl a bhunchomhad poiblí.
bundle.dspace.viewing-only: Faigheann DSpace na bunchomhaid, mar sin tá comhad nach bhfuil poiblí ach mar chóip amhairc marcáilte dá riarthóirí amháin. Ná hiompórtáil trí shreabhadh oibre, a dhéanann neamhaird den mharc.
