public.record.trail: An áit a mbaineann sé seo
public.record.details: Sonraí
public.record.previous: Siar
public.record.next: Ar aghaidh
public.record.neighbours: Taifid eile sa bhailiúchán seo
public.record.earlier: An taifead roimhe seo
public.record.later: An chéad taifead eile
public.record.on-map: Féach ar an léarscáil
public.record.go-to: Téigh go leathanach
public.record.go: Téigh
public.record.whole-transcription: An tras-scríbhinn iomlán
public.record.viewing-copy: Cóip amhairc
public.record.all-files: Taispeáin gach comhad ({{.Figure}})
public.record.no-picture: Ní féidir an íomhá seo a thaispeáint anseo.
public.record.authority: "{{.Text}} ag {{.Name}}"
public.record.doi: "I dTaisclann Dhigiteach na hÉireann:"
public.record.manifest: Lastliosta IIIF, d’amharcóirí eile

public.reuse: É seo a úsáid
public.reuse.terms: Léigh na téarmaí iomlána
public.reuse.unstated: Níl aon chearta luaite. Cuir ceist orainn sula n-úsáideann tú é seo.
public.reuse.by: Is féidir leat é seo a chóipeáil, a roinnt agus a chur in oiriúint, fiú chun críocha tráchtála. Ní mór duit aitheantas a thabhairt, nasc a chur leis an gceadúnas agus a rá má d’athraigh tú aon rud.
public.reuse.by-sa: Is féidir leat é seo a chóipeáil, a roinnt agus a chur in oiriúint, fiú chun críocha tráchtála. Ní mór duit aitheantas a thabhairt, nasc a chur leis an gceadúnas agus a rá má d’athraigh tú aon rud. Roinn a ndéanann tú as faoin gceadúnas céanna.
public.reuse.by-nd: Is féidir leat é seo a chóipeáil agus a roinnt gan athrú, fiú chun críocha tráchtála. Ní mór duit aitheantas a thabhairt agus nasc a chur leis an gceadúnas.
public.reuse.by-nc: Is féidir leat é seo a chóipeáil, a roinnt agus a chur in oiriúint, ach ní chun críocha tráchtála. Ní mór duit aitheantas a thabhairt, nasc a chur leis an gceadúnas agus a rá má d’athraigh tú aon rud.
public.reuse.by-nc-sa: Is féidir leat é seo a chóipeáil, a roinnt agus a chur in oiriúint, ach ní chun críocha tráchtála. Ní mór duit aitheantas a thabhairt, nasc a chur leis an gceadúnas agus a rá má d’athraigh tú aon rud. Roinn a ndéanann tú as faoin gceadúnas céanna.
public.reuse.by-nc-nd: Is féidir leat é seo a chóipeáil agus a roinnt gan athrú, ach ní chun críocha tráchtála. Ní mór duit aitheantas a thabhairt agus nasc a chur leis an gceadúnas.
public.reuse.zero: Ghéill an t-úinéir an cóipcheart. Is féidir leat é seo a úsáid chun aon chríche gan cead a iarraidh.
public.reuse.mark: Níl aon chóipcheart ar eolas air seo in aon áit. Is féidir leat é a úsáid chun aon chríche gan cead a iarraidh.
public.reuse.public-domain: Deirtear go bhfuil sé seo as cóipcheart, mar sin is féidir leat é a úsáid gan cead a iarraidh. D’fhéadfadh dlí tíre eile a bheith éagsúil.
public.reuse.inc: Tá sé seo faoi chóipcheart. Teastaíonn cead an úinéara uait le haghaidh aon úsáide nach gceadaíonn an dlí cheana.
public.reuse.inc-ow-eu: Tá sé seo faoi chóipcheart, agus aitheanta faoi dhlí an AE mar shaothar nach féidir a úinéir a aimsiú. Ní féidir leat é a úsáid ach mar a cheadaíonn an dlí.
public.reuse.inc-edu: Tá sé seo faoi chóipcheart. Is féidir leat é a úsáid san oideachas gan cead a iarraidh. D’fhéadfadh cead an úinéara a bheith ag teastáil d’úsáidí eile.
public.reuse.inc-nc: Tá sé seo faoi chóipcheart. Is féidir leat é a úsáid gan cead a iarraidh mura úsáid tráchtála í. D’fhéadfadh cead an úinéara a bheith ag teastáil d’úsáidí eile.
public.reuse.inc-ruu: Tá sé seo faoi chóipcheart. Lorgaíodh an t-úinéir, ach níor aimsíodh é. Ní féidir leat é a úsáid ach mar a cheadaíonn an dlí.
public.reuse.noc-cr: Tá sé seo as cóipcheart, ach cuireann comhaontú srian lena úsáid. Cuir ceist orainn sula n-úsáideann tú é.
public.reuse.noc-nc: Tá sé seo as cóipcheart. Is féidir leat é a úsáid gan cead a iarraidh, ach cuireann an comhaontú digitithe cosc ar úsáid tráchtála.
public.reuse.noc-oklr: Tá sé seo as cóipcheart, ach cuireann dlí eile, amhail príobháideachas, srian lena úsáid. Cuir ceist orainn sula n-úsáideann tú é.
public.reuse.noc-us: Creidtear go bhfuil sé seo as cóipcheart sna Stáit Aontaithe. D’fhéadfadh sé a bheith faoi chóipcheart in áiteanna eile.
public.reuse.cne: Níor fhiosraigh aon duine an cóipcheart air seo. D’fhéadfadh cead a bheith uait chun é a úsáid.
public.reuse.und: Fiosraíodh an cóipcheart air seo, ach níorbh fhéidir é a dheimhniú. D’fhéadfadh cead a bheith uait chun é a úsáid.
public.reuse.nkc: Creidtear go bhfuil sé seo as cóipcheart, ach níl sé sin cinnte. Seiceáil sula n-úsáideann tú é.

rehearsal.heading: Réamhamharc don fhoireann
rehearsal.text: Seo an leathanach mar a d’fheicfeadh strainséir é. Ní fhoilsítear aon rud trí fhéachaint air.
rehearsal.back: Ar ais go dtí an taifead
rehearsal.obstacle: Ní féidir le strainséirí é a fheiceáil mar atá sé.
rehearsal.files: "Comhaid a thaispeántar:"
rehearsal.files.marked: Mar atá marcáilte anois
rehearsal.files.none: Ceann ar bith
rehearsal.files.viewing: Cóipeanna amhairc amháin
rehearsal.files.originals: Na bunchomhaid freisin
