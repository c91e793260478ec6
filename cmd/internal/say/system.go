package say

import (
	"errors"
	"io/fs"
	"syscall"
)

var causes = []struct {
	err    error
	phrase Phrase
}{
	{fs.ErrNotExist, Phrase{En: "no such file or folder", Es: "no existe ese archivo o carpeta"}},
	{fs.ErrPermission, Phrase{En: "permission denied", Es: "permiso denegado"}},
	{syscall.EISDIR, Phrase{En: "it is a folder", Es: "es una carpeta"}},
	{syscall.ENOTDIR, Phrase{En: "part of the path is not a folder", Es: "parte de la ruta no es una carpeta"}},
	{syscall.ENOSPC, Phrase{En: "the disk is full", Es: "el disco está lleno"}},
	{syscall.EROFS, Phrase{En: "the disk is read-only", Es: "el disco es de solo lectura"}},
}

// Cause returns why a file operation failed, without the operation and the
// path, which the caller words better.
func Cause(err error) error {
	for _, cause := range causes {
		if errors.Is(err, cause.err) {
			return cause.phrase.Err()
		}
	}
	for errors.Unwrap(err) != nil {
		err = errors.Unwrap(err)
	}
	return err
}

// systemError words an error from a file operation. It returns nil for others.
func systemError(err error) error {
	var pathError *fs.PathError
	if !errors.As(err, &pathError) {
		return nil
	}
	return Phrase{En: "%s: %s", Es: "%s: %s"}.Err(pathError.Path, Cause(pathError.Err))
}
