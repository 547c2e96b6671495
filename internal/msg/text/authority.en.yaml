authority.off: That authority is not turned on.
authority.slow: "{{.Name}} did not answer in time."
authority.unreachable: "{{.Name}} could not be reached from this server."
authority.refused: "{{.Name}} refused the search. An administrator can check its details in Settings."
authority.busy: "{{.Name}} has had too many searches from here. Try again later."
authority.failed: "{{.Name}} reported a fault of its own. Try again later."
authority.unreadable: "{{.Name}} gave an answer that could not be read."
