publish.obstacle.binned: It is in the bin.
publish.obstacle.not-ready: It is not ready, because something that it needs is missing or wrong.
publish.obstacle.profile: Its profile, {{.Name}}, is no longer here, so nothing says which of its values may be shown.
publish.obstacle.permission: It is restricted, because {{.Field}} does not say {{.Text}}.
publish.obstacle.restricted: It is restricted, because it says “{{.Text}}”.
publish.obstacle.embargo: It says “{{.Text}}”, and has no date of availability on which that ends.
publish.obstacle.date: Its date of availability, “{{.Text}}”, cannot be read as a date, so it may still lie ahead.

history.by.published: Published by {{.Name}}, {{.When}}
history.by.withdrawn: Withdrawn from the public by {{.Name}}, {{.When}}
