open.keep-window: Keep this window open while you work. To stop Clárú, press Ctrl+C.
open.already-running: Clárú is already running at {{.Text}}
open.no-browser: "No browser could be started. Open this address in yours: {{.Text}}"
open.port-in-use: "another program is using {{.Text}}. Stop that program, or give Clárú another port, as in: claru open --listen 127.0.0.1:8090"
open.other-catalogue: "Clárú is showing another catalogue at {{.Text}}, not the one in {{.Name}}. Stop it, or give this one another port with --listen, such as 127.0.0.1:8090."
open.press-enter: Press Enter to close this window.

data.unwritable: cannot write in the data folder {{.Name}} ({{.Detail}}). Let this user write there, or name another folder with --data.
data.not-as-root: "the catalogue in {{.Name}} belongs to the user {{.Text}}, who could not use files that root leaves there. Start the command with: sudo -u {{.Text}} claru"
data.service: "For the service's catalogue, in {{.Name}}, start the command with: sudo -u {{.Text}} claru"
