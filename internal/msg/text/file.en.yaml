file.missing: The catalogue does not hold this file. Attach the original again to bring it back.
file.preview.too-large: This image is too large to show here. The limit is {{.Figure}} million pixels, and less for some kinds of image. Download it to see it.
file.preview.none: This image cannot be shown here. Download it to see it.
