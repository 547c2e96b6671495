safeguard.warning.old: The last good copy of the catalogue in the second folder is more than a week old.
safeguard.warning.never: No good copy of the catalogue has been made in the second folder yet.
safeguard.warning.damaged: "Attached files that are damaged or missing: {{.Figure}}."
safeguard.warning.link: Go to Backups

second.heading: A second folder
second.text: Clárú can keep a whole copy of the catalogue on another disk, such as a USB disk, and bring it up to date each day. The copy holds private records and the accounts, so keep the disk somewhere safe.
second.none-offered: To use one, whoever runs this site names it with --backup-to. If you start Clárú with a double click, plug in a disk and load this page again.
second.folder: Folder
second.choose: Use this folder
second.change: Change the folder or the disk
second.change.text: To take turns between two disks, plug in the other and choose its folder. Clárú then knows both.
second.same-disk: It is on this computer’s own disk, so it may be lost with the catalogue.
second.same-disk.accept: Use it even if it is on this computer’s own disk
second.place: Each day a copy is made in {{.Name}}.
second.good: The last good copy was made and checked on {{.When}}.
second.no-copy: There is no good copy yet.
second.copying: A copy is being made. Leave the disk plugged in.
second.reload: See whether it has finished
second.lacks: "Attached files left out of it, because no sound copy of them was found: {{.Figure}}."
second.copy: Copy now
second.stop: Stop using this folder
second.stopped: No more copies will be made in the second folder. Those that are there were left as they are.
second.restoring: To restore it on any computer, give the latest zip file in that folder to the command “claru restore”.
second.not-chosen: Nothing was changed

second.problem.not-offered: Whoever runs this site has not allowed backups in {{.Name}}. Choose another folder, or ask them to name it with --backup-to.
second.problem.no-folder: The folder {{.Name}} is not there. Plug in the disk, and try again.
second.problem.same-disk: "{{.Name}} is on this computer’s own disk. If it should be another disk, that one is not plugged in. If you mean to use it all the same, tick the box."
second.problem.unplugged: The disk is not plugged in at {{.Name}}, or this catalogue’s folder is not on it. Copying starts within a minute of its return.
second.problem.full: There was no room for the copy in {{.Name}}. Make room on that disk, or choose a larger one. The earlier copies are as they were.
second.problem.read-only: Clárú may not write in {{.Name}}. Check that the disk is not locked or read-only, and that the account that runs Clárú may write there.
second.problem.too-large: The copy in {{.Name}} is not whole, because a file is too large for that disk. A disk formatted as FAT32 takes no file of 4 GB or more. Use one formatted as exFAT, NTFS or ext4.
second.problem.misread: What was read back from {{.Name}} is not what was written. The disk may be failing, so try another.
second.problem.other: "The copy in {{.Name}} could not be made: {{.Detail}}"

file-check.heading: Checking attached files
file-check.text: Every four weeks Clárú reads each attached file, a few at a time, to see that it has not changed.
file-check.progress: This round is {{.Count}}% done.
file-check.finished: The last whole round ended on {{.When}}.
file-check.sound: No file is known to be damaged.
file-check.damaged: Damaged or missing files
file-check.damaged.text: Clárú can put a file back from a backup that holds a good copy. Plug in the backup disk first, if you have one. Or upload the original, which is taken only if it is exactly the same.
file-check.missing: Missing
file-check.altered: Damaged
file-check.record: Record {{.Number}}
file-check.draft: A draft
file-check.more: "More that are not listed: {{.Figure}}."
file-check.put-back: Put back from a backup
file-check.put-all-back: Put them all back from a backup
file-check.original: The original of {{.Name}}
file-check.upload: Upload the original
file-check.mended: "Files put back and checked: {{.Figure}}."
file-check.no-copy: "Files of which no backup within reach holds a good copy: {{.Figure}}. Plug in the backup disk and try again, or upload the original."
file-check.not-original: That file is not exactly the one that was attached, so nothing was changed.
file-check.no-upload: No whole file arrived, so nothing was changed. Choose the original, and try again.
