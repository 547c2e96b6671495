collection.name.missing: Give the collection a name.
collection.name.long: A collection's name can be {{.Count}} characters long. Shorten it.
collection.pattern.long: A pattern can be {{.Count}} characters long. Shorten it.
collection.pattern.shape: Mark the place of the number once, with 1 to 12 zeros between curly brackets, as in PH-{0000}.
