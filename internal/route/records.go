package route

// The list of records, a record's pages and the bin.
var (
	Records         = Fixed{get("/records", Viewers)}
	TurnPage        = Fixed{get("/records/turn", Viewers)}
	RecordFilters   = Fixed{get("/records/filters", Viewers)}
	AddExamples     = Fixed{post("/records/examples", Cataloguers, ShortForm)}
	Record          = ByNumber{get("/records/:id", Viewers)}
	History         = ByNumber{get("/records/:id/history", Viewers)}
	RestoreRevision = ByNumber{post("/records/:id/restore", Volunteers, ShortForm)}
	BinRecord       = ByNumber{post("/records/:id/delete", Volunteers, ShortForm)}
	UnbinRecord     = ByNumber{post("/records/:id/undelete", Volunteers, ShortForm)}
	Bin             = Fixed{get("/bin", Viewers)}
	EmptyBin        = Fixed{post("/bin/empty", Admins, ShortForm)}
)

// The form and its drafts.
var (
	NewRecord        = Fixed{get("/records/new", Volunteers)}
	EditRecord       = ByNumber{get("/records/:id/edit", Volunteers)}
	PostRecord       = Fixed{post("/records", Volunteers, LongForm)}
	FollowTyping     = Fixed{post("/records/live", Volunteers, LongForm)}
	Suggestions      = ByName{get("/lookup/:source", Volunteers)}
	FormKit          = Fixed{download("/form-kit", Volunteers, AsStored)}
	Draft            = ByName{get("/drafts/:token", Volunteers)}
	DiscardDraft     = ByName{post("/drafts/:token/discard", Volunteers, ShortForm)}
	DraftFiles       = ByName{get("/drafts/:token/files", Volunteers)}
	AttachToDraft    = ByName{post("/drafts/:token/files", Volunteers, Upload)}
	ChooseFirstFiles = Fixed{get("/records/from-file", Volunteers)}
	StartFromFiles   = Fixed{post("/records/from-file", Volunteers, Upload)}
)

// A person's place in a walk through some records.
var (
	ResumeWalk  = Fixed{get("/walk", Cataloguers)}
	DismissWalk = Fixed{post("/walk/dismiss", Cataloguers, ShortForm)}
)

// Attached files.
var (
	File          = ByName{download("/files/:checksum", Viewers, AsStored)}
	FilePreview   = ByName{download("/files/:checksum/preview", Viewers, AsStored)}
	FileThumbnail = ByName{download("/files/:checksum/thumbnail", Viewers, AsStored)}
	FileFullSize  = ByName{download("/files/:checksum/full", Viewers, AsStored)}
	FilePyramid   = ByName{download("/files/:checksum/pyramid", Viewers, AsStored)}
	FileTile      = ByName{download("/files/:checksum/tile", Viewers, AsStored)}
	AllowUpload   = Fixed{get("/files/allowed", Volunteers)}
	UploadFile    = Fixed{post("/files", Volunteers, Upload)}
)

// Collections.
var (
	Collections        = Fixed{get("/collections", Viewers)}
	NewCollection      = Fixed{get("/collections/new", Cataloguers)}
	AddCollection      = Fixed{post("/collections/new", Cataloguers, ShortForm)}
	Collection         = ByNumber{get("/collections/:id", Cataloguers)}
	SaveCollection     = ByNumber{post("/collections/:id", Cataloguers, ShortForm)}
	AboutCollection    = ByNumber{get("/collections/:id/about", Viewers)}
	CollectionCovers   = ByNumber{get("/collections/:id/cover", Cataloguers)}
	ChooseCover        = ByNumber{post("/collections/:id/cover", Cataloguers, ShortForm)}
	CollectionRenaming = ByNumber{get("/collections/:id/rename", Cataloguers)}
	RenameCollection   = ByNumber{post("/collections/:id/rename", Cataloguers, ShortForm)}
	CollectionRemoval  = ByNumber{get("/collections/:id/remove", Cataloguers)}
	RemoveCollection   = ByNumber{post("/collections/:id/remove", Cataloguers, ShortForm)}
)
