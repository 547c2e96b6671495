package route

// Reviewing volunteers' work. A volunteer sees their own queue.
var (
	ReviewQueue  = Fixed{get("/review", Volunteers)}
	ReviewRecord = ByNumber{get("/review/:id", Cataloguers)}
	Approve      = ByNumber{post("/review/:id/approve", Cataloguers, ShortForm)}
	Return       = ByNumber{post("/review/:id/return", Cataloguers, ShortForm)}
)
