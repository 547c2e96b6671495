package profile_test

// ruleCase is one input rule in one field. Lists are parted by "¦", and a text from its first fix by "→".
type ruleCase struct {
	code, profile, term string
	catches, leaves     string
}

var ruleCases = []ruleCase{
	{
		"initial-article", "western-states", "dc:title",
		"The music man→Music man¦A view of Denver→View of Denver¦An old mill→Old mill¦An hour ago→Hour ago¦" +
			"The 1893 fair→1893 fair¦The iPhone years→iPhone years¦La vie en rose→Vie en rose¦Der Blaue Reiter→Blaue Reiter¦" +
			"El camino real→Camino real¦The Los Angeles river→Los Angeles river",
		"Theatre Royal¦A. Smith papers¦A B C of sailing¦A to Z of Dublin¦A is for apple¦An Tóstal¦An t-oileánach¦Los Angeles harbor¦" +
			"El Paso depot¦La Junta, 1910¦Die casting¦The Hague in winter¦The A team¦The¦A la carte¦Anne of Green Gables",
	},
	{
		"ending-punctuation", "western-states", "dc:title",
		"View of Rome.→View of Rome¦Cats.→Cats¦Main Street,→Main Street¦Report :→Report¦Smith & Co.,→Smith & Co.¦Fair, 1893.→Fair, 1893",
		"Who goes there?¦Oklahoma!¦Denver, Colo.¦Made in the U.S.A.¦Wells Fargo & Co.¦And then...¦Martin Luther King, Jr.¦Letter to J.¦" +
			"Maps, plans, etc.¦Santa Fe, N. Mex.¦Pottery, 200 B.C.",
	},
	{
		"uninverted-name", "curatend", "dc:creator",
		"Willa Cather→Cather, Willa¦Linda T. Grimm→Grimm, Linda T.¦W. B. Yeats→Yeats, W. B.¦J.M. Synge→Synge, J.M.¦" +
			"William Henry Jackson→Jackson, William Henry¦Máirtín Ó Cadhain→Ó Cadhain, Máirtín¦Nuala Ní Dhomhnaill→Ní Dhomhnaill, Nuala¦" +
			"Seán Mac Diarmada→Mac Diarmada, Seán¦Sean O'Casey→O'Casey, Sean¦Éamon de Valera→de Valera, Éamon¦Jim Sheridan→Sheridan, Jim¦" +
			"Jean-Paul Sartre→Sartre, Jean-Paul¦Pablo Picasso, 1881-1973→Picasso, Pablo, 1881-1973¦F. Scott Fitzgerald→Fitzgerald, F. Scott¦" +
			"Cathal Ó Searcaigh→Ó Searcaigh, Cathal¦Flannery O'Connor→O'Connor, Flannery¦Sorcha Nic Lochlainn→Nic Lochlainn, Sorcha¦" +
			"Arthur Rackham (illustrator)→Rackham, Arthur (illustrator)",
		"Cather, Willa¦Sitting Bull¦Black Elk¦Chief Joseph¦Eastman Kodak¦Wells Fargo¦Random House¦Bord Fáilte¦Aer Lingus¦Notre Dame¦" +
			"Máire Sheáin Mhóir¦Seán Phádraig¦Mary Choilm a' tSeaimpín¦Mary Choilm¦Mao Zedong¦Henry VIII¦Henry Ford Museum¦" +
			"John Murray Publishers¦U.S. Army¦U.S. Geological Survey¦Douglas Aircraft¦Rand McNally¦Coláiste Uí Chadhain¦Madonna¦Unknown",
	},
	{"uninverted-name", "curatend", "dc:creator.organization", "", "John Deere"},
	{"placeholder-name", "western-states", "dc:creator", "Unknown→¦[unknown]→¦Not known→¦Photographer unknown→", "Unknown Pleasures Ltd¦Anonymous"},
	{
		"packed", "dri-qualified", "dc:subject",
		"Boats; Turf→Boats + Turf¦Boats|Turf|Piers→Boats + Turf + Piers¦R&D; Science→R&D + Science",
		"Boats, wooden¦Salt &amp; pepper¦Fairs (Galway; Mayo)¦https://example.org/a;b¦name=Pier; east=-9; north=53",
	},
	{
		"markup", "dri-qualified", "dc:title",
		"<p>A <em>fine</em> quay</p>→A fine quay¦R&amp;D→R&D¦R&amp;amp;D→R&D¦Se&aacute;n&#39;s&nbsp;boat→Seán's boat¦One<BR/>two→One two¦" +
			`<a href="https://x.org/?a=1&amp;b=2" target=_blank>Quay</a>→Quay (https://x.org/?a=1&b=2)¦<p></p>`,
		"R&D; Science¦a < b > c¦<illegible> quay¦<a boat>¦Nora <nora@example.org>¦Maps &notes; plans¦v. <1-3>",
	},
	{"placeholder", "dri-qualified", "dc:title", "old pic of a man??¦Quay (tbc)¦dont know¦Name to be confirmed¦?¦xxx¦TBA", "Who goes there?¦Football match¦Test match at Lord's¦Outbreak"},
	{"markup", "western-states", "dc:description", "<p>One<br>two</p> <p>Three</p>→One\ntwo\n\nThree", ""},
	{
		"date-ambiguous", "dri-qualified", "dcterms:created",
		"4/7/1916 or 4/7/1926→4 July 1916 or 4 July 1926¦[4/7/1916]→[4 July 1916]¦4/7/1916 10:30→4 July 1916 10:30", "25/12/1921",
	},
	{"date-or-years", "dri-qualified", "dcterms:created", "1802-04→1802-1804¦1822-21→1821-1822", "1916-04¦1914-18¦1804-04¦1975-22¦1802-04-01"},
	{"date-far-year", "dri-qualified", "dcterms:created", "9185¦1916-9185", "2085¦1985¦Y170000"},
	{"date-day-of-year", "dri-qualified", "dcterms:created", "1916-115→1916-04-24¦[1850-190]→[1850-07-09]", "1200-300 BC¦1916-400¦1916-18"},
	{
		"dri-type-unlisted", "dri-simple", "dc:type",
		"Photograph→StillImage + Photograph¦Letters→Text + Letters¦Still→StillImage¦PhysicalObject¦Quern", "3D¦image¦Still Image¦Collection",
	},
	{
		"dri-logainm-address", "dri-simple", "dc:coverage",
		"https://www.logainm.ie/en/49237→http://data.logainm.ie/place/49237¦logainm.ie/49237.aspx→http://data.logainm.ie/place/49237¦" +
			"https://data.logainm.ie/place/49237→http://data.logainm.ie/place/49237",
		"http://data.logainm.ie/place/49237¦https://www.logainm.ie/en/about",
	},
	{"stray-separator", "dri-qualified", "dc:creator", "Synge, J. M.;→Synge, J. M.¦| Synge→Synge", "Synge, J. M."},
	{
		"date-spelling", "western-states", "dc:date",
		"1910-1920→1910 - 1920¦1910–1920→1910 - 1920¦1910 to 1920→1910 - 1920¦1914-18→1914 - 1918¦1910/1920→1910 - 1920¦" +
			"ca. 1890→1890?¦circa 1890→1890?¦June 15, 1998→1998-06-15¦June 1950→1950-06¦1880?-1915?→1880? - 1915?¦" +
			"3-5 May 1916→1916-05-03 - 1916-05-05¦May 1916 - June 1917→1916-05 - 1917-06",
		"1916¦1916-04¦1916-04-24¦1930s¦early 1920s¦19th century¦Spring 1990¦1910, 1915, 1920¦1916 and 1918¦before 1900¦44 BC¦" +
			"1996-01-01 - 1996-12-31¦2009-02-27T19:16:37Z¦20090227T1916¦(1890)¦ca. 1910-1920¦[1890]¦copyright 1920¦name=War; start=1914; end=1918",
	},
	{"date-spelling", "curatend", "dcterms:created", "1890?→ca. 1890¦c1890→ca. 1890¦ca. 1910-1920→ca. 1910 - 1920", "ca. 1890¦Summer 1990"},
	{"date-spelling", "ipsms", "dcterms:valid", "9 May 2001→2001-05-09¦2001 - 2003→2001/2003", "2001¦2001-05-09¦2024-01-01/2024-12-31"},
	{"date-not-iso", "ipsms", "dcterms:created", "ca. 2001¦1990s¦Spring 2001", "2001-05¦2001-05-09T10:00:00Z"},
	{
		"language-spelling", "western-states", "dc:language",
		"fre→fr¦fra→fr¦ger→de¦en-US→en¦en_GB→en¦English→en¦irish→ga¦Gaeilge→ga¦gle→ga¦Navajo→nv¦English (eng)→en¦chi→zh¦tgl→tl",
		"en¦EN¦ga¦he¦no¦tl¦haw",
	},
	{
		"language-spelling", "curatend", "dc:language",
		"fr→fra¦en-US→eng¦English→eng¦Irish→gle¦Old Irish→sga¦Other→mis", "fre¦fra¦ger¦deu¦ENG¦mis¦zxx¦mul¦und¦N/A",
	},
	{"language-code", "dri-simple", "dc:language", "English→en¦en_IE→en-IE¦Double Dutch", "en¦EN¦fre¦fra¦gle¦en-US¦ga-IE"},
	{"list-spelling", "dri-simple", "dc:type", "Still Image→StillImage¦moving image→MovingImage", "text¦movingImage¦Postcards¦3D"},
	{"closed-list", "western-states", "dc:type", "Photograph¦Text; Photograph", "image¦Still Image¦Text; Image"},
	{"closed-list", "curatend", "dc:permissions", "Public¦Worldwide", "world¦Restricted - staff; students¦restricted: staff"},
	{
		"size-in-bytes", "western-states", "dc:format",
		"3 MB→3,000,000 bytes¦149.7MB→149,700,000 bytes¦2 KiB→2,048 bytes¦1,200 kb→1,200,000 bytes¦4 gigabytes→4,000,000,000 bytes",
		"3,000,000 bytes¦512 bytes¦35 mm¦3 m¦12 minutes¦audio/mp3",
	},
	{"size-in-bytes", "western-states", "ws:formatCreation", "filesize=3 MB; quality=8-bit→filesize=3,000,000; quality=8-bit;", "filesize=3,000"},
	{
		"institution-code", "western-states", "dc:identifier", "P1987.44→WSHS//P1987.44¦Photo 12→WSHS//Photo 12",
		"WSHS//1¦wshs-1¦KSHS//1¦https://example.org/1¦www.example.org/1¦urn:nbn:1¦10.1000/182¦9780306406157¦ISSN03785955¦A1; A2",
	},
	{"bare-number", "western-states", "dc:identifier", "ISBN 0-306-40615-2→ISBN 0306406152¦ISSN 0378–5955→ISSN 03785955", "ISBN 0306406152¦A-1"},
	{"standard-number-digit", "curatend-book", "dc:identifier.isbn", "0306406153¦0306406152; 0306406153", "0306406152¦0306406152; 9780306406157"},
	{"standard-number-digit", "dri-simple", "dc:identifier", "ISBN 0306406153", "0306406153¦ISBN 0306406152"},
	{"standard-number-shape", "curatend", "dc:identifier.doi", "11.1000/182¦10.1000", "doi:10.1000/182¦10.1002/(SICI)1097-4571;2-X"},
	{"gnis", "western-states", "dcterms:spatial", "385322n 0770208w→385322N0770208W¦386122N0770208W¦915322N0770208W", "385322N0770208W¦Route 66W"},
	{"needs-value", "western-states", "dc:source", "Print 12→Print 12 + Print 12", ""},
	{"forbidden-term", "ipsms", "dc:date", "2001→2001", ""},
	{"part-missing", "dri-qualified", "dcterms:spatial", "north=53", "north=53; east=-9"},
	{"part-not-number", "western-states", "dcterms:spatial", "north=NaN; east=1¦north=53,2; east=1", "north=.5; east=+9."},
	{"part-out-of-range", "western-states", "dcterms:spatial", "north=91; east=1", "north=734000; east=715000; projection=ITM"},
	{
		"part-reversed", "western-states", "dcterms:spatial",
		"northlimit=1; southlimit=2; westlimit=3; eastlimit=4", "northlimit=2; southlimit=1; westlimit=170; eastlimit=-170",
	},
}
