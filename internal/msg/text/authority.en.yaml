authority.off: That authority is not turned on.
authority.slow: "{{.Name}} did not answer in time."
authority.unreachable: "{{.Name}} could not be reached from this server."
authority.refused: "{{.Name}} refused the search. An administrator can check its details in Settings."
authority.busy: "{{.Name}} has had too many searches from here. Try again later."
authority.failed: "{{.Name}} reported a fault of its own. Try again later."
authority.unreadable: "{{.Name}} gave an answer that could not be read."

authority.about: An authority offers the agreed form of a name, subject or place while someone catalogues. Tick one to turn it on. What is typed into the fields that it serves is then sent to it from this server.
authority.about.lc-subjects: For subjects.
authority.about.lc-names: For people and organisations, as creators, contributors, publishers or subjects.
authority.about.fast: For subjects. A simpler form of the Library of Congress headings, from OCLC.
authority.about.wikidata: For people, organisations, subjects and places.
authority.about.geonames: For places anywhere, with their map points.
authority.about.logainm: For places in Ireland, in Irish and English. It finds whole names only, so it is asked when a button is pressed.
authority.needs.contact: Contact for {{.Name}}
authority.needs.user: "{{.Name}} user name"
authority.needs.key: "{{.Name}} key"
authority.hint.contact: Your institution's email or web address. It is sent with each search, so that they can reach you.
authority.hint.user: That of your own account at geonames.org, with its web services enabled.
authority.hint.key: The API key that Logainm has given you.
authority.secret.kept: One is stored, and is never shown. Leave this empty to keep it.
authority.secret.forget: Forget what is stored for {{.Name}}
authority.secret.again: Enter this again. It was not saved, and is never shown.
authority.secret.shape: This can be 200 characters long, with no spaces or accents. Enter it again.
authority.contact.shape: Type one email address, or one web address that starts with https://, with no spaces, brackets or accents.
authority.credential.missing: "{{.Name}} needs this while it is turned on."
authority.submit: Save the authorities
authority.saved: The authorities have been saved.
authority.try: Try a search
authority.tried: "{{.Name}} is working. A search for “{{.Text}}” found “{{.Detail}}”."
authority.tried.none: The service answered, but found nothing for “{{.Text}}”.
