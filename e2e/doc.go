// Package e2e tests the aula command as its users run it: the cases and the
// examples on both engines, the transcripts under testdata/script, and random
// programs on one engine against the other.
package e2e
