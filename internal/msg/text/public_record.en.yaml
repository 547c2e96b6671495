public.record.trail: Where this belongs
public.record.details: Details
public.record.previous: Previous
public.record.next: Next
public.record.neighbours: Other records in this collection
public.record.earlier: Previous record
public.record.later: Next record
public.record.on-map: See on the map
public.record.go-to: Go to page
public.record.go: Go
public.record.whole-transcription: The whole transcription
public.record.viewing-copy: Viewing copy
public.record.all-files: Show all files ({{.Figure}})
public.record.no-picture: This image cannot be shown here.
public.record.authority: "{{.Text}} at {{.Name}}"
public.record.doi: "At the Digital Repository of Ireland:"
public.record.manifest: IIIF manifest, for other viewers

public.reuse: Using this
public.reuse.terms: Read the full terms
public.reuse.unstated: No rights are stated. Ask us before you use this.
public.reuse.by: You may copy, share and adapt this, even commercially. You must give credit, link to the licence and say if you changed anything.
public.reuse.by-sa: You may copy, share and adapt this, even commercially. You must give credit, link to the licence and say if you changed anything. Share what you make from it under the same licence.
public.reuse.by-nd: You may copy and share this unchanged, even commercially. You must give credit and link to the licence.
public.reuse.by-nc: You may copy, share and adapt this, but not commercially. You must give credit, link to the licence and say if you changed anything.
public.reuse.by-nc-sa: You may copy, share and adapt this, but not commercially. You must give credit, link to the licence and say if you changed anything. Share what you make from it under the same licence.
public.reuse.by-nc-nd: You may copy and share this unchanged, but not commercially. You must give credit and link to the licence.
public.reuse.zero: The owner has given up the copyright. You may use this for any purpose without asking.
public.reuse.mark: This is free of known copyright everywhere. You may use it for any purpose without asking.
public.reuse.public-domain: This is stated to be out of copyright, so you may use it without asking. The law of another country may differ.
public.reuse.inc: This is in copyright. You need the owner’s permission for any use that the law does not already allow.
public.reuse.inc-ow-eu: This is in copyright, and recognised under EU law as having no traceable owner. You may use it only as the law allows.
public.reuse.inc-edu: This is in copyright. You may use it in education without asking. Other uses may need the owner’s permission.
public.reuse.inc-nc: This is in copyright. You may use it without asking if the use is not commercial. Other uses may need the owner’s permission.
public.reuse.inc-ruu: This is in copyright. Its owner was sought and not found. You may use it only as the law allows.
public.reuse.noc-cr: This is out of copyright, but an agreement limits its use. Ask us before you use it.
public.reuse.noc-nc: This is out of copyright. You may use it without asking, but the agreement under which it was digitised bars commercial use.
public.reuse.noc-oklr: This is out of copyright, but another law, such as privacy, limits its use. Ask us before you use it.
public.reuse.noc-us: This is believed to be out of copyright in the United States. It may be in copyright elsewhere.
public.reuse.cne: Nobody has looked into the copyright of this. You may need permission to use it.
public.reuse.und: The copyright of this was looked into, and could not be settled. You may need permission to use it.
public.reuse.nkc: This is believed to be out of copyright, but that is not certain. Check before you use it.

rehearsal.heading: Preview for staff
rehearsal.text: This is the page as a stranger would see it. Looking at it publishes nothing.
rehearsal.back: Back to the record
rehearsal.obstacle: Strangers cannot see it as it stands.
rehearsal.files: "Files shown:"
rehearsal.files.marked: As marked now
rehearsal.files.none: None
rehearsal.files.viewing: Viewing copies only
rehearsal.files.originals: Originals too
