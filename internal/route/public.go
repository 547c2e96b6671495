package route

// The site itself.
var (
	Home   = Fixed{get("/", Viewers)}
	Health = Fixed{get("/healthz", Anyone)}
	Assets = download("/static/*", Public, AsStored)
)

// What the public and harvesters see.
var (
	PublicRecord   = ByNumber{get("/public/:id", Public)}
	PublicFile     = ByNumberAndName{download("/files/:checksum/public/:id", Public, AsStored)}
	PublicPreview  = ByNumberAndName{download("/files/:checksum/public/:id/preview", Public, AsStored)}
	PublicDocument = ByDocument{download("/public/file-:document", Public, AsStored)}
	Sitemap        = Fixed{get("/sitemap.xml", Public)}
	Robots         = Fixed{get("/robots.txt", Public)}
	Harvest        = Fixed{get("/oai", Public)}
	PostedHarvest  = Fixed{post("/oai", Public, LongForm)}
)

// Deciding what they see.
var (
	Publish        = ByNumber{post("/records/:id/publish", Cataloguers, ShortForm)}
	Withdraw       = ByNumber{post("/records/:id/withdraw", Cataloguers, ShortForm)}
	Publishing     = Fixed{get(PublishingPath, Admins)}
	SavePublishing = Fixed{post(PublishingPath, Admins, ShortForm)}
)
