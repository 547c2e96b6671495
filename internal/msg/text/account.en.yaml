error.gone: That link no longer works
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
signin.no-accounts: There is no account yet. To create the first, open the link that Clárú printed when it started.
signin.forgotten: Forgotten your password? An administrator can give you a link to choose a new one. So can whoever runs this site, with the command “claru user link”.
signin.wrong: That name and password do not match. Check both and try again.
signin.slowed:
  one: There have been too many wrong passwords. Wait a second, then try again.
  other: There have been too many wrong passwords. Wait {{.Count}} seconds, then try again.
signin.disabled: This account has been disabled. An administrator can enable it again.
signin.failed: The server could not sign you in. Try again; if it happens again, tell whoever runs this site.
signin.upload: You were signed out before the file arrived. Sign in, then choose the file again.
signout.submit: Sign out
signout.done: You have signed out.

held.title: Sign in to continue
held.safe: Nothing is lost.
held.stay: All that you typed is held in this page, so keep it open.
held.lapsed: You have been signed out. Sign in, and what you were doing will be finished.
held.forbidden: You are signed in as {{.Name}}, whose role does not allow this. Sign in as someone who may do it, or ask an administrator to change your role and then sign in here again.
held.submit: Sign in and continue

link.title: Send this link to {{.Name}}
link.copy: Copy it before you leave this page. You can make another at any time.
link.replaced: The link that was shown here has been used or replaced, or has expired.
link.terms: It works once, until {{.When}}. Whoever opens it chooses the password for this account, so send it privately.
link.local: This link works only on this computer. For someone elsewhere, ask whoever runs this site to give it an address on your network.
link.back: Back to the list of people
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

account.title: Your account
account.role: Your role is {{.Name}}.
account.change: Change your password
account.current: Current password
account.current.wrong: That is not your current password.
account.new: New password
account.submit: Change the password
account.refused: Your password has not been changed. Correct what is marked below.
account.changed: Your password has been changed, and you have been signed out everywhere else.

role.label: Role
role.unknown: Choose a role.
role.viewer: Viewer
role.viewer.hint: Can read and download records.
role.volunteer: Volunteer
role.volunteer.hint: Can create records and edit their own. A cataloguer approves their work before it goes out.
role.cataloguer: Cataloguer
role.cataloguer.hint: Can read, create, edit, import and delete records.
role.admin: Administrator
role.admin.hint: Can catalogue, empty the bin, and manage people, settings and backups.

settings.tab.institution: Institution
settings.tab.profiles: Profiles
settings.tab.lists: Local lists
settings.tab.authorities: Authorities
settings.tab.publishing: Publishing
settings.tab.people: People
settings.tab.backups: Backups
settings.name: Name of your institution
settings.name.hint: Profiles that ask who holds the object, or who contributed the record, fill this in for you.
settings.name.long: Use no more than {{.Count}} characters.
settings.code: Code of your institution
settings.code.hint: If you have one, such as a MARC or ISIL code. Some profiles put it before your own reference numbers.
settings.code.shape: Use up to {{.Count}} characters, with no spaces.
settings.profile: Default profile
settings.profile.hint: New records start in this one. Existing records keep their own.
settings.profile.compare: Compare the profiles
settings.profile.gone: That profile is no longer here. Choose another.
settings.languages: Languages that you catalogue in
settings.languages.hint: Names or tags with commas between them, such as “English, Irish” or “en, ga”. The form offers these first, and starts each new row in the first of them.
settings.languages.missing: Enter at least one language.
settings.languages.unknown: “{{.Text}}” is not a language that Clárú knows. Check the spelling, or use its tag.
settings.languages.many: List no more than {{.Count}} languages. Cataloguers can still use any other.
settings.widen: Years either side of an approximate date
settings.widen.hint: With 5, “ca 1935” is exported as 1930 to 1940. A change applies to existing records too, except where a cataloguer has set From and To.
settings.widen.range: Enter a whole number from 0 to {{.Count}}.
settings.submit: Save the settings
settings.refused: The settings have not been saved. Correct what is marked below.
settings.saved: The settings have been saved.

people.title: Accounts
people.hint: Each name leads to a page where you can change the role, reset the password or close the account.
people.state: Status
people.you: (you)

invite.title: Invite someone
invite.text: You will get a link to send them, with which they choose their own password.
invite.name.hint: They will sign in with it, and it is shown beside their changes.
invite.submit: Make an invitation link
invite.refused: Nobody has been invited. Correct what is marked below.

person.active: Active
person.invited: Invited
person.disabled: Disabled
person.last-admin: "{{.Name}} is the only administrator who can sign in. Make someone else an administrator first."
person.role.submit: Save the role
person.role.saved: The role of {{.Name}} has been saved.
person.link.invited: No password has been chosen yet. If the invitation was lost or has expired, send a new link; the earlier one will stop working.
person.link.reset: If the password is forgotten, send a link for choosing a new one. The present password works until the link is used.
person.link.submit: Make a new link
person.access: Access
person.access.text: A disabled account cannot sign in, but keeps its drafts and can be enabled again. Removing an account is permanent.
person.disable: Disable the account
person.disable.done: "{{.Name}} has been signed out, and cannot sign in until the account is enabled."
person.enable: Enable the account
person.enable.done: The account of {{.Name}} has been enabled.
person.remove.ask: Remove the account…
person.remove.title: Remove the account of {{.Name}}?
person.remove.text: This cannot be undone, and their unsaved drafts will be deleted. The records that they saved will stay, with their name in the history.
person.remove: Remove the account
person.remove.cancel: Keep the account
person.remove.done: The account of {{.Name}} has been removed.

serve.listening: Clárú is listening on {{.Text}}
serve.public: People reach it at {{.Text}}
serve.first-link: "To create the first account, open this link. It works once:"
serve.backup-folder-absent: "warning: no folder was found at {{.Name}}, so no backup can be copied there for now. Plug in its disk, or correct --backup-to or CLARU_BACKUP_TO."
serve.port-in-use: "{{.Text}} is already in use, perhaps by another Clárú. Stop that program, or choose another port with --listen."
serve.cannot-listen: Cannot listen on “{{.Text}}”. Give --listen a host and port, such as 127.0.0.1:8080. ({{.Detail}})

user.added: Added {{.Name}}.
user.password-set: Changed the password of {{.Name}}.
user.link: With this link {{.Name}} can choose a password, once, until {{.When}}.
