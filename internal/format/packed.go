package format

import "errors"

// Packing says how a format gathers its records, where that takes more than writing one after another.
// Such a format is written by the catalogue, which knows the records' profiles and files.
type Packing int

// The packings.
const (
	Unpacked Packing = iota
	CSVSheet
	Workbook
	Batch      // a zip of the records and their attached files, laid out for a repository
	FindingAid // one document, with the records under their collections
)

var errPacked = errors.New("format: a packed format is not written record by record")

// CSV is also the format of an entry from any spreadsheet.
const CSV = "csv"

// The names of the batches.
const (
	DRIBatch  = "dri-batch"
	DSpaceSAF = "dspace-saf"
	BagIt     = "bagit"
)

// The media types of the files that are not text.
const (
	ZipType      = "application/zip"
	WorkbookType = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"
)

var (
	csvFormat = Format{
		Name: CSV, Extension: ".csv", MediaType: "text/csv", Packing: CSVSheet, ManyRecords: true, Lossless: true,
	}
	xlsxFormat = Format{
		Name: "xlsx", Extension: ".xlsx", MediaType: WorkbookType, Packing: Workbook, ManyRecords: true, Lossless: true,
	}
	driBatchFormat = Format{
		Name: DRIBatch, Extension: ".zip", MediaType: ZipType, Packing: Batch, ManyRecords: true, WriteOnly: true,
		member: &driFormat,
	}
	bagItFormat = Format{
		Name: BagIt, Extension: ".zip", MediaType: ZipType, Packing: Batch, ManyRecords: true, Lossless: true,
		member: &jsonFormat,
	}
)

// Member returns the format of each record in a batch. Any other format is its own.
func (f Format) Member() Format {
	if f.member != nil {
		return *f.member
	}
	return f
}

// Compressed reports whether the format's files are zips, and not text.
func (f Format) Compressed() bool { return f.Packing == Workbook || f.Packing == Batch }

// ContentType returns the header that the format's files are sent with.
func (f Format) ContentType() string {
	if f.Compressed() {
		return f.MediaType
	}
	return f.MediaType + "; charset=utf-8"
}
