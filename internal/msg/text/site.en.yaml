site.name: Clárú
