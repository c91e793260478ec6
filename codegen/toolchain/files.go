package toolchain

import (
	"errors"
	"io/fs"
	"math/rand/v2"
	"os"
	"path/filepath"
	"strconv"
	"syscall"
)

// Install copies an executable out of the cache. The destination is replaced in one step, so it is
// never half written, and on Unix it may be running. The error is an [*fs.PathError].
func Install(executable, destination string) error {
	data, err := os.ReadFile(executable)
	if err != nil {
		return err
	}
	if info, statErr := os.Stat(destination); statErr == nil && !info.Mode().IsRegular() {
		// A device such as /dev/null must not be replaced, and a folder fails here.
		err = os.WriteFile(destination, data, 0o777)
	} else {
		err = replaceExecutable(destination, data)
	}
	if err != nil {
		return &fs.PathError{Op: "write", Path: destination, Err: cause(err)}
	}
	return nil
}

func replaceExecutable(path string, data []byte) error {
	if resolved, err := filepath.EvalSymlinks(path); err == nil {
		path = resolved
	}
	// A child forked now would hold the file open for writing, and running it would then fail
	// with "text file busy".
	syscall.ForkLock.RLock()
	defer syscall.ForkLock.RUnlock()
	return replaceFile(path, data, 0o777)
}

// replaceFile is os.WriteFile in one step.
func replaceFile(path string, data []byte, perm fs.FileMode) error {
	draft := uniqueName(filepath.Join(filepath.Dir(path), ".aula"))
	file, err := os.OpenFile(draft, os.O_WRONLY|os.O_CREATE|os.O_EXCL, perm)
	if err != nil {
		return err
	}
	defer os.Remove(draft)
	_, err = file.Write(data)
	if err := errors.Join(err, file.Close()); err != nil {
		return err
	}
	return os.Rename(draft, path)
}

// writeInto replaces the file with a slash-separated name under dir, making folders as needed.
func writeInto(dir, name string, data []byte) error {
	path := filepath.Join(dir, filepath.FromSlash(name))
	err := os.MkdirAll(filepath.Dir(path), 0o777)
	if err == nil {
		err = replaceFile(path, data, 0o666)
	}
	if err != nil {
		return &fs.PathError{Op: "write", Path: path, Err: cause(err)}
	}
	return nil
}

// makeScratch makes a new folder inside parent, which need not exist.
func makeScratch(parent string) (string, error) {
	if err := os.MkdirAll(parent, 0o777); err != nil {
		return "", err
	}
	return os.MkdirTemp(parent, "build")
}

func uniqueName(prefix string) string {
	return prefix + "-" + strconv.FormatUint(rand.Uint64(), 36)
}
