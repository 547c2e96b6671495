package route

// These paths are constants because the views name their tabs by them.
const (
	OwnProfilesPath = "/settings/profiles"
	LocalListsPath  = "/settings/lists"
	AuthoritiesPath = "/settings/authorities"
	PublishingPath  = "/settings/publishing"
)

// The institution's settings, lists and authorities.
var (
	Settings         = Fixed{get("/settings", Admins)}
	SaveSettings     = Fixed{post("/settings", Admins, ShortForm)}
	LocalLists       = Fixed{get(LocalListsPath, Admins)}
	LocalList        = Fixed{get("/settings/lists/terms", Admins)}
	PasteLocalList   = Fixed{post("/settings/lists/terms", Admins, ShortForm)}
	LocalListFile    = Fixed{get("/settings/lists/file", Admins)}
	UploadLocalList  = Fixed{post("/settings/lists/file", Admins, Upload)}
	LocalListRemoval = Fixed{get("/settings/lists/remove", Admins)}
	RemoveLocalList  = Fixed{post("/settings/lists/remove", Admins, ShortForm)}
	Authorities      = Fixed{get(AuthoritiesPath, Admins)}
	SaveAuthorities  = Fixed{post(AuthoritiesPath, Admins, ShortForm)}
	TryAuthority     = Fixed{post("/settings/authorities/try", Admins, ShortForm)}
)

// Profiles.
var (
	Profiles        = Fixed{get("/profiles", Viewers)}
	Profile         = ByName{get("/profiles/:id", Viewers)}
	ProfileDCTAP    = ByName{get("/profiles/:id/dctap", Viewers)}
	ProfileFile     = ByName{get("/profiles/:id/file", Viewers)}
	ProfileSchema   = ByName{get("/profiles/:id/schema", Viewers)}
	ProfileWorkbook = ByName{download("/profiles/:id/workbook", Viewers, AsStored)}
	OwnProfiles     = Fixed{get(OwnProfilesPath, Admins)}
	UploadProfile   = Fixed{post(OwnProfilesPath, Admins, Upload)}
	ConfirmProfile  = Fixed{post("/settings/profiles/confirm", Admins, ShortForm)}
	OwnProfileFile  = ByName{get("/settings/profiles/:id/file", Admins)}
	ProfileRemoval  = ByName{get("/settings/profiles/:id/remove", Admins)}
	RemoveProfile   = ByName{post("/settings/profiles/:id/remove", Admins, ShortForm)}
)

// Backups.
var (
	Backups     = Fixed{get("/settings/backups", Admins)}
	FreshBackup = Fixed{download("/settings/backups/fresh", Admins, AsStored)}
	DailyBackup = ByName{download("/settings/backups/:name", Admins, AsStored)}
)
