public-site.nav: Catalogue
public-site.home: Home
public-site.browse: All records
public-site.search: Search
public-site.search.all: Search the catalogue
public-site.search.within: Search this collection
public-site.trail: You are here
public-site.collections: Collections
public-site.some-records: From the catalogue
public-site.empty: Nothing is on show yet. Please come back soon.
public-site.records:
  one: 1 record
  other: "{{.Figure}} records"
public-site.records.described:
  one: "{{.Text}}, and 1 more about a collection"
  other: "{{.Text}}, and {{.Figure}} more about collections"
public-site.see-all: See all the records
public-site.below: In this collection
public-site.below.more: Open a collection to see what is in it.
public-site.its-records: Records
public-site.about: About this collection
public-site.reference: Reference
public-site.handlist: Handlist
public-site.handlist.of: "Handlist: {{.Name}}"
public-site.handlist.print: To print this list or keep it as a PDF, choose Print in your browser.
public-site.iiif: IIIF collection
public-site.to-home: Go to the catalogue’s home page
public-site.staff-link: Public catalogue

public-site.tick: Public catalogue
public-site.tick.hint: Gives visitors a home page, a search and a page for each collection. They see only what is published.
public-site.address: "For visitors:"
public-site.introduction.en: Introduction in English
public-site.introduction.ga: Introduction in Irish
public-site.introduction.hint: Opens the home page. Leave an empty line between paragraphs. If you write only one of the two, everyone sees it.
public-site.introduction.long: This has {{.Figure}} characters. Shorten it to {{.Total}} or fewer.
public-site.introduction.repaired: The introduction held characters that cannot be stored, such as control codes. They were left out.
public-site.colour: Colour
public-site.colour.hint: Any colour will do. Links get a darker or lighter shade of it, so that they can be read.
public-site.colour.shape: "Give a colour as # and six digits or letters from a to f, such as #0f5c4a."
public-site.logo: Logo
public-site.logo.hint: A PNG, JPEG, GIF or WebP picture of up to {{.Count}} MB and {{.Total}} megapixels. It is shown on white, beside the name.
public-site.logo.present: The present logo
public-site.logo.upload: Save with this logo
public-site.logo.remove: Remove the logo
public-site.logo.too-large: The logo is larger than {{.Count}} MB or {{.Total}} megapixels. Choose a smaller copy.
public-site.logo.unreadable: The logo cannot be read as a PNG, JPEG, GIF or WebP picture. Save it as a PNG and choose it again.
public-site.logo.again: The logo has not been saved. Choose it again.
public-site.logo.unsent: The logo was not sent. Choose it again, and press “Save with this logo”.
