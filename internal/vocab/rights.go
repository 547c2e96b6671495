package vocab

var rights = List{
	creativeCommons("Creative Commons Attribution 4.0 (CC BY 4.0)", "licenses/by/4.0",
		"Any use, with credit", "Aon úsáid, le haitheantas"),
	creativeCommons("Creative Commons Attribution-ShareAlike 4.0 (CC BY-SA 4.0)", "licenses/by-sa/4.0",
		"With credit; adaptations on the same terms", "Le haitheantas; leaganacha nua ar na téarmaí céanna"),
	creativeCommons("Creative Commons Attribution-NoDerivatives 4.0 (CC BY-ND 4.0)", "licenses/by-nd/4.0",
		"With credit; no sharing of adaptations", "Le haitheantas; gan leaganacha nua a roinnt"),
	creativeCommons("Creative Commons Attribution-NonCommercial 4.0 (CC BY-NC 4.0)", "licenses/by-nc/4.0",
		"With credit; not for commercial use", "Le haitheantas; gan úsáid tráchtála"),
	creativeCommons("Creative Commons Attribution-NonCommercial-ShareAlike 4.0 (CC BY-NC-SA 4.0)", "licenses/by-nc-sa/4.0",
		"Not commercial; with credit, on the same terms", "Gan úsáid tráchtála; le haitheantas, ar na téarmaí céanna"),
	creativeCommons("Creative Commons Attribution-NonCommercial-NoDerivatives 4.0 (CC BY-NC-ND 4.0)", "licenses/by-nc-nd/4.0",
		"Not commercial; with credit, and unchanged", "Gan úsáid tráchtála; le haitheantas, gan athrú"),
	creativeCommons("Creative Commons Public Domain Dedication (CC0 1.0)", "publicdomain/zero/1.0",
		"The owner gives up the copyright", "Géilleann an t-úinéir an cóipcheart"),
	creativeCommons("Public Domain Mark 1.0", "publicdomain/mark/1.0",
		"Out of copyright everywhere", "As cóipcheart i ngach áit"),
	rightsStatement("In Copyright", "InC",
		"Reuse needs the owner’s permission", "Teastaíonn cead an úinéara chun é a athúsáid"),
	rightsStatement("In Copyright - EU Orphan Work", "InC-OW-EU",
		"Recognised under EU law as having no traceable owner", "Aitheanta faoi dhlí an AE mar shaothar nach féidir a úinéir a aimsiú"),
	rightsStatement("In Copyright - Educational Use Permitted", "InC-EDU",
		"Free to use in education", "Saor le húsáid san oideachas"),
	rightsStatement("In Copyright - Non-Commercial Use Permitted", "InC-NC",
		"Free to use, but not commercially", "Saor le húsáid, ach ní i gcúrsaí tráchtála"),
	rightsStatement("In Copyright - Rights-holder(s) Unlocatable or Unidentifiable", "InC-RUU",
		"The owner was sought, and not found", "Lorgaíodh an t-úinéir, ach níor aimsíodh é"),
	rightsStatement("No Copyright - Contractual Restrictions", "NoC-CR",
		"An agreement limits its use", "Cuireann comhaontú srian lena úsáid"),
	rightsStatement("No Copyright - Non-Commercial Use Only", "NoC-NC",
		"A digitising agreement bars commercial use", "Cuireann comhaontú digitithe cosc ar úsáid tráchtála"),
	rightsStatement("No Copyright - Other Known Legal Restrictions", "NoC-OKLR",
		"Another law, such as privacy, limits its use", "Cuireann dlí eile, amhail príobháideachas, srian lena úsáid"),
	rightsStatement("No Copyright - United States", "NoC-US",
		"Out of copyright there, perhaps not elsewhere", "As cóipcheart ansin, ach b’fhéidir nach bhfuil in áiteanna eile"),
	rightsStatement("Copyright Not Evaluated", "CNE",
		"Unknown: nobody has looked into it", "Ní fios: níor fhiosraigh aon duine é"),
	rightsStatement("Copyright Undetermined", "UND",
		"Unknown, although someone has looked into it", "Ní fios, cé gur fiosraíodh é"),
	rightsStatement("No Known Copyright", "NKC",
		"Believed, but not proved, to be out of copyright", "Creidtear go bhfuil sé as cóipcheart, ach níl sé cruthaithe"),
}

func creativeCommons(name, path, label, irish string) Entry {
	return Entry{Text: name, Label: label, Irish: irish, URI: "https://creativecommons.org/" + path + "/"}
}

func rightsStatement(name, id, label, irish string) Entry {
	return Entry{Text: name, Label: label, Irish: irish, URI: "http://rightsstatements.org/vocab/" + id + "/1.0/"}
}
