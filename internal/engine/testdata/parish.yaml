id: parish-photographs
extends: dri-qualified
name: Parish photographs
summary: Prints and negatives lent by people of the parish.

sections:
  - {id: loan, label: The loan}

builders:
  - id: size
    scheme: Size
    label: Size of the print
    parts:
      - {key: height, label: Height in mm, required: true, number: true}
      - {key: width, label: Width in mm, required: true, number: true}

fields:
  - {id: creator, label: Photographer}
  - {id: publisher, remove: true}
  - id: loan-number
    section: loan
    term: parish:loanNumber
    refines: dc:identifier
    label: Loan number
    obligation: required
    single: true
    help: From the lender's receipt.
    examples: [L-0042]
    rules: [{name: pattern, with: '^L-\d{4}$'}]
  - id: process
    after: loan-number
    term: parish:process
    refines: dcterms:medium
    label: Process
    common: true
    choices: [Albumen print, Glass negative, Gelatin silver print]
    rules: [closed-list]
  - {id: size, after: process, term: parish:size, refines: dcterms:extent, label: Size, builders: [size]}
