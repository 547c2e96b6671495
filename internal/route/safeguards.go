package route

// The second folder of backups, and mending attached files.
var (
	ChooseSecondFolder = Fixed{post("/settings/backups/second", Admins, ShortForm)}
	CopyToSecondFolder = Fixed{post("/settings/backups/second/copy", Admins, ShortForm)}
	StopSecondFolder   = Fixed{post("/settings/backups/second/stop", Admins, ShortForm)}
	PutFilesBack       = Fixed{post("/settings/backups/damaged", Admins, ShortForm)}
	UploadOriginal     = ByName{post("/settings/backups/damaged/:checksum", Admins, Upload)}
)
