package main

// ownerOf reports no owner. None is needed, since on Windows a new file takes its folder's permissions.
func ownerOf(string) (user int, known bool) { return 0, false }
