package route

// Deposits with DRI. The first three take a collection's id, and the others a deposit's.
var (
	Deposits          = ByNumber{get("/collections/:id/deposits", Viewers)}
	MakeDeposit       = ByNumber{post("/collections/:id/deposits", Cataloguers, ShortForm)}
	ConfirmForDeposit = ByNumber{post("/collections/:id/deposits/confirm", Cataloguers, ShortForm)}
	Deposit           = ByNumber{get("/deposits/:id", Viewers)}
	DepositFile       = ByNumber{download("/deposits/:id/file", Viewers, AsStored)}
	StrikeDeposit     = ByNumber{post("/deposits/:id/strike", Cataloguers, ShortForm)}
)
