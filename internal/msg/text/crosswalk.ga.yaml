crosswalk.missing: Fós ar iarraidh
crosswalk.generalised: Ráite ar bhealach níos ginearálta
crosswalk.made-private: Marcáilte príobháideach
crosswalk.made-private.text: Is don bhainistíocht amháin iad seo anois, agus roinnfeadh an caighdeán eile iad. Fanann siad i bhfolach go dtí go mbainfidh tú an tic de Príobháideach.
crosswalk.becomes: "Athraítear {{.From}} go {{.To}}:"
crosswalk.left-out: Fágtha ar lár
crosswalk.unplaced: Coinnithe sa taifead, gan réimse
crosswalk.unplaced.text: Taispeánann an fhoirm iad seo faoi “Luachanna eile”. Fágtar as íoslódáil aon cheann nach bhfuil áit dó san fhormáid.
crosswalk.reason.no-place: níl aon áit dó san fhormáid
crosswalk.reason.private: príobháideach
crosswalk.reason.management: d’úsáid na hinstitiúide féin
crosswalk.reason.null: ní féidir “ní fios” a rá san fhormáid

crosswalk.download.heading: Sula n-íoslódálann tú {{.Name}}
crosswalk.download.text: Tá taifead {{.Number}} sábháilte, agus ní athraíonn an íoslódáil é.
crosswalk.back: Ar ais chuig an taifead
crosswalk.foreign: Mura bhfuil réimse ar fhoirm an taifid seo do rud atá ar iarraidh, bog an taifead chuig {{.Name}} leis an roghchlár os cionn a theidil.

crosswalk.move.heading: An mbogfar an taifead seo chuig {{.Name}}?
crosswalk.move.text: Coinníonn an taifead gach luach. Má bhogann tú ar ais é, filleann gach ceann ar a áit féin.
crosswalk.move.confirm: Bog chuig {{.Name}}
crosswalk.move.cancel: Fan sa phróifíl {{.Name}}
