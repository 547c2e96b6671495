error.gone: That no longer works
error.cross-origin: That form was sent from another site, so nothing was done. Open the page on this site and try again.

notice.left-out:
  one: There was one more message, which could not be shown.
  other: There were {{.Figure}} more messages, which could not be shown.

name.label: Name
name.missing: Enter a name.
name.long: A name can be {{.Count}} characters long. Shorten this one.
name.unprintable: That name holds a character that cannot be shown. Type it instead of pasting it.
name.taken: There is already an account named {{.Name}}.
name.unknown: There is no account named {{.Name}}.

password.label: Password
password.hint: At least {{.Count}} characters. A few unrelated words make a good one.
password.again: The same password again
password.short: A password needs at least {{.Count}} characters.
password.long: A password can be {{.Figure}} characters long. Shorten this one.
password.differs: The two passwords were not the same. Type both again.

signin.title: Sign in
signin.submit: Sign in
signin.forgotten: Forgotten your password? An administrator can give you a link to choose a new one.
signin.wrong: That name and password do not match. Check both and try again.
signin.slowed:
  one: There have been too many wrong passwords. Wait a second, then try again.
  other: There have been too many wrong passwords. Wait {{.Count}} seconds, then try again.
signin.disabled: This account has been disabled. An administrator can enable it again.
signin.failed: The server could not sign you in. Try again; if it happens again, tell whoever runs this site.
signin.upload: You were signed out before the file arrived. Sign in, then choose the file again.
signout.done: You have signed out.

held.title: Sign in to continue
held.safe: Nothing is lost.
held.stay: All that you typed is held in this page, so keep it open.
held.lapsed: You have been signed out. Sign in, and what you were doing will be finished.
held.forbidden: You are signed in as {{.Name}}, whose role does not allow this. Sign in as someone who may do it, or ask an administrator to change your role and then sign in here again.
held.submit: Sign in and continue

link.spent: This link has been used or has expired. If you have already chosen your password, sign in with it. If not, ask an administrator for a new link.
link.disabled: The account of {{.Name}} is disabled. Enable it before making a link.

welcome.title: Welcome to Clárú
welcome.first: Create the first account. It will be an administrator, who can invite other people.
welcome.first.submit: Create the account
welcome.name: Your name
welcome.name.hint: You will sign in with it, and it is shown beside the changes that you make.
welcome.invited: You will sign in with the name {{.Name}}. Choose a password to go with it.
welcome.reset.title: Choose a new password
welcome.reset: This is for the account named {{.Name}}. The old password will stop working.
welcome.submit: Save the password and sign in
welcome.refused: Nothing has been saved yet. Correct what is marked below.
welcome.done: You are signed in as {{.Name}}.

role.unknown: Choose a role.
person.last-admin: "{{.Name}} is the only administrator who can sign in. Make someone else an administrator first."

settings.tab.institution: Institution
settings.tab.people: People
settings.tab.backups: Backups
