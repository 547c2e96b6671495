language.heading: Language
language.hint: For menus, help and advice. It makes no difference to what your records hold.
# A language's name for itself.
language.name: English
language.saved: Clárú is now in English.
language.unknown: Clárú does not have that language.
