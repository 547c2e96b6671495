package route

// Loading and looking after thesauri and gazetteers.
var (
	Vocabularies      = Fixed{get("/settings/vocabularies", Admins)}
	LoadVocabulary    = Fixed{post("/settings/vocabularies", Admins, Upload)}
	Vocabulary        = ByNumber{get("/settings/vocabularies/:id", Admins)}
	ChangeVocabulary  = ByNumber{post("/settings/vocabularies/:id", Admins, ShortForm)}
	LoadEdition       = ByNumber{post("/settings/vocabularies/:id/edition", Admins, Upload)}
	VocabularyRemoval = ByNumber{get("/settings/vocabularies/:id/remove", Admins)}
	RemoveVocabulary  = ByNumber{post("/settings/vocabularies/:id/remove", Admins, ShortForm)}
)
