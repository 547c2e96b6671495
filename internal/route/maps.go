package route

// What a map's script asks for.
var (
	MapPanel   = Fixed{get("/map/panel", Viewers)}
	MapTowns   = Fixed{get("/map/towns", Viewers)}
	MapRecords = Fixed{get("/map/records", Viewers)}
	MapPlace   = Fixed{get("/map/place", Viewers)}
)
