package main

// ownerOf knows no owner, and needs none: on Windows a new file takes its folder's permissions.
func ownerOf(string) (user int, known bool) { return 0, false }
