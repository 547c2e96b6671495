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

// LanguageParameter chooses the language of a public page, which can keep no cookie.
const LanguageParameter = "lang"

// The public catalogue, which answers only while it is switched on.
var (
	PublicHome       = Fixed{get("/public", Public)}
	PublicFolder     = Fixed{get("/public/", Public)}
	PublicLogo       = Fixed{download("/public/logo", Public, AsStored)}
	PublicStyle      = Fixed{get("/public/style.css", Public)}
	PublicSearch     = Fixed{get("/public/search", Public)}
	PublicMapRecords = Fixed{get("/public/search/places", Public)}
	PublicCollection = ByNumber{get("/public/collections/:id", Public)}
	PublicHandlist   = ByNumber{get("/public/collections/:id/handlist", Public)}

	PublicThumbnail = ByNumberAndName{download("/files/:checksum/public/:id/thumbnail", Public, AsStored)}
	PublicFullSize  = ByNumberAndName{download("/files/:checksum/public/:id/full", Public, AsStored)}
	PublicPyramid   = ByNumberAndName{get("/files/:checksum/public/:id/tiles", Public)}
	PublicTile      = ByNumberAndName{download("/files/:checksum/public/:id/tile", Public, AsStored)}

	PublicManifest       = ByNumber{get("/public/:id/manifest.json", Public)}
	PublicIIIFCollection = ByNumber{get("/public/collections/:id/collection.json", Public)}
	PublicIIIFTop        = Fixed{get("/public/collection.json", Public)}
)

// Deciding what they see.
var (
	PublicRehearsal    = ByNumber{get("/records/:id/as-public", Viewers)}
	Publish            = ByNumber{post("/records/:id/publish", Cataloguers, ShortForm)}
	Withdraw           = ByNumber{post("/records/:id/withdraw", Cataloguers, ShortForm)}
	Publishing         = Fixed{get(PublishingPath, Admins)}
	SavePublishing     = Fixed{post(PublishingPath, Admins, ShortForm)}
	PublishingLogo     = Fixed{download(PublishingPath+"/logo", Admins, AsStored)}
	SavePublishingLogo = Fixed{post(PublishingPath+"/logo", Admins, Upload)}
)
