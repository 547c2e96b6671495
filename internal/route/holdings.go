package route

// What DRI holds, and the link to it.
var (
	Holding          = ByNumber{get("/records/:id/dri", Cataloguers)}
	SaveHolding      = ByNumber{post("/records/:id/dri", Cataloguers, ShortForm)}
	Holdings         = ByNumber{get("/collections/:id/dri", Cataloguers)}
	PreviewHoldings  = ByNumber{post("/collections/:id/dri/preview", Cataloguers, Upload)}
	KeepHoldings     = ByNumber{post("/collections/:id/dri/keep", Cataloguers, ShortForm)}
	FetchHoldings    = ByNumber{post("/collections/:id/dri/fetch", Cataloguers, ShortForm)}
	DRICorrections   = ByNumber{get("/collections/:id/dri/corrections", Cataloguers)}
	SendToDRI        = ByNumber{post("/collections/:id/dri/corrections", Cataloguers, ShortForm)}
	DRIAccount       = Fixed{get("/settings/dri", Admins)}
	SaveDRIAccount   = Fixed{post("/settings/dri", Admins, ShortForm)}
	ForgetDRIAccount = Fixed{post("/settings/dri/forget", Admins, ShortForm)}
)
