package route

// Importing.
var (
	Import         = Fixed{get("/import", Cataloguers)}
	ImportFiles    = Fixed{post("/import", Cataloguers, Upload)}
	ImportPasted   = Fixed{post("/import/pasted", Cataloguers, ShortForm)}
	ImportPreview  = ByName{get("/import/uploads/:token", Cataloguers)}
	ImportProgress = ByName{get("/import/uploads/:token/progress", Cataloguers)}
	UpdateImport   = ByName{post("/import/uploads/:token", Cataloguers, ShortForm)}
	StartImport    = ByName{post("/import/uploads/:token/start", Cataloguers, ShortForm)}
	DiscardImport  = ByName{post("/import/uploads/:token/discard", Cataloguers, ShortForm)}
)

// Exporting.
var (
	ExportRecord = ByNumberAndName{download("/records/:id/export/:format", Viewers, ByFormat)}
	ExportChoice = Fixed{get("/export", Viewers)}
	Export       = ByName{download("/export/:format", Viewers, ByFormatOfMany)}
	ExportReview = ByName{get("/export/:format/review", Viewers)}
)

// Surveying and changing many records. A search and a change may be too long for a link, so they can also be posted.
var (
	Overview           = Fixed{get("/overview", Viewers)}
	Figures            = Fixed{get("/overview/figures", Viewers)}
	Browse             = Fixed{get("/browse", Viewers)}
	Batch              = Fixed{get("/batch", Cataloguers)}
	PostedBatch        = Fixed{post("/batch", Cataloguers, ShortForm)}
	BatchPreview       = Fixed{get("/batch/preview", Cataloguers)}
	PostedBatchPreview = Fixed{post("/batch/preview", Cataloguers, ShortForm)}
	ApplyBatch         = Fixed{post("/batch/apply", Cataloguers, ShortForm)}
)

// Jobs.
var (
	Jobs        = Fixed{get("/jobs", Viewers)}
	Job         = ByNumber{get("/jobs/:id", Viewers)}
	JobProgress = ByNumber{get("/jobs/:id/progress", Viewers)}
	StopJob     = ByNumber{post("/jobs/:id/stop", Cataloguers, ShortForm)}
	ResumeJob   = ByNumber{post("/jobs/:id/resume", Cataloguers, ShortForm)}
	UndoJob     = ByNumber{post("/jobs/:id/undo", Cataloguers, ShortForm)}
)

// Adding a box of files.
var (
	NewBox       = Fixed{get("/import/boxes/new", Cataloguers)}
	BeginBox     = Fixed{post("/import/boxes", Cataloguers, Upload)}
	Box          = ByName{get("/import/boxes/:token", Cataloguers)}
	ChooseForBox = ByName{post("/import/boxes/:token", Cataloguers, ShortForm)}
	BoxMarks     = ByName{get("/import/boxes/:token/files", Cataloguers)}
	FillBox      = ByName{post("/import/boxes/:token/files", Cataloguers, Upload)}
	AddBox       = ByName{post("/import/boxes/:token/start", Cataloguers, ShortForm)}
	DiscardBox   = ByName{post("/import/boxes/:token/discard", Cataloguers, ShortForm)}
)
