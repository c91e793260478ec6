package toolchain

import (
	"cmp"
	"crypto/sha256"
	"encoding/hex"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"time"

	"github.com/gofrs/flock"
)

// Everything is kept under ownFolder, so the folder that the user names may hold other things.
const (
	ownFolder = "aula-build-cache"

	programsDir = "programs" // executables
	kitsDir     = "kits"     // compiled packages, a folder for each toolchain, runtime and target
	toolsDir    = "tools"    // what each go command said about itself
	workDir     = "work"     // builds under way, and the remains of killed ones
	goCacheDir  = "go"       // Go's own cache, where the usual one cannot be written; Go trims it
	kitLock     = "kit.lock"
	trimLock    = "trim.lock"
)

// A limit bounds one folder of the cache, which loses its least recently used entries first.
type limit struct {
	dir     string
	entries int
	bytes   int64
	grace   time.Duration // an entry used this recently stays, since it may be about to be opened
}

var limits = []limit{
	{dir: programsDir, entries: 500, bytes: 256 << 20, grace: time.Minute},
	{dir: kitsDir, entries: 4, grace: 10 * time.Minute},
	{dir: toolsDir, entries: 32},
	{dir: workDir, grace: time.Hour},
}

type cache struct {
	root      string
	temporary bool // inside the folder that all of the machine's users share
}

// cachesOf lists the places where the cache may be, the best first.
func cachesOf(opts Options) []cache {
	var caches []cache
	add := func(dir, name string, temporary bool) {
		if root, err := filepath.Abs(filepath.Join(dir, name)); err == nil {
			caches = append(caches, cache{root, temporary})
		}
	}
	if dir := cmp.Or(opts.CacheDir, os.Getenv("AULA_CACHE")); dir != "" {
		add(dir, ownFolder, false)
	} else if dir, err := os.UserCacheDir(); err == nil {
		add(filepath.Join(dir, "aula"), ownFolder, false)
	}
	add(os.TempDir(), fmt.Sprint(ownFolder, "-", max(os.Getuid(), 0)), true)
	return caches
}

// firstWritable returns the first cache in which a build's folder can be made, and that folder.
func firstWritable(caches []cache) (c cache, work string, err error) {
	var first error
	for _, c := range caches {
		if work, err = c.open(); err == nil {
			return c, work, nil
		}
		first = cmp.Or(first, c.failure(err))
	}
	return cache{}, "", cmp.Or[error](first, &CacheError{Dir: ".", Err: fs.ErrNotExist})
}

func (c cache) open() (work string, err error) {
	if c.temporary {
		if err := os.MkdirAll(c.root, 0o700); err != nil {
			return "", err
		}
	}
	if !c.trusted() {
		return "", fs.ErrPermission
	}
	for _, l := range limits {
		if err := os.MkdirAll(c.path(l.dir), 0o777); err != nil {
			return "", err
		}
	}
	return makeScratch(c.path(workDir))
}

// trusted reports false where another user could have planted an executable.
func (c cache) trusted() bool {
	if !c.temporary {
		return true
	}
	info, err := os.Lstat(c.root)
	return err == nil && info.IsDir() && isPrivate(info)
}

func (c cache) path(names ...string) string {
	return filepath.Join(c.root, filepath.Join(names...))
}

func (c cache) failure(err error) error {
	return &CacheError{Dir: filepath.Dir(c.root), Err: cause(err)}
}

// use reports whether an entry exists, and keeps it from eviction for its period of grace.
// A cache that cannot be locked or touched cannot be trimmed either, so those errors do not matter.
func (c cache) use(entry string) bool {
	lock := flock.New(c.path(trimLock))
	defer lock.Close()
	_ = lock.RLock()
	now := time.Now()
	_ = os.Chtimes(entry, now, now)
	info, err := os.Stat(entry)
	return err == nil && (info.IsDir() || info.Size() > 0) // A power cut can leave a file empty.
}

// trim enforces the limits, unless the cache is busy: then a later build will.
// Removing a running executable is harmless on Unix, and Windows refuses to.
func (c cache) trim() {
	lock := flock.New(c.path(trimLock))
	defer lock.Close()
	if locked, err := lock.TryLock(); !locked && err == nil {
		return
	}
	for _, l := range limits {
		var bytes int64
		for i, entry := range newestFirst(c.path(l.dir)) {
			bytes += entry.Size()
			over := i >= l.entries || l.bytes > 0 && bytes > l.bytes
			if over && time.Since(entry.ModTime()).Abs() > l.grace {
				c.discard(c.path(l.dir, entry.Name()))
			}
		}
	}
}

func newestFirst(dir string) []fs.FileInfo {
	entries, _ := os.ReadDir(dir)
	var infos []fs.FileInfo
	for _, entry := range entries {
		if info, err := entry.Info(); err == nil {
			infos = append(infos, info)
		}
	}
	slices.SortFunc(infos, func(a, b fs.FileInfo) int { return b.ModTime().Compare(a.ModTime()) })
	return infos
}

// discard moves an entry away before removing it, so that nobody finds a part of it.
func (c cache) discard(entry string) {
	bin := uniqueName(c.path(workDir, "discarded"))
	if os.Rename(entry, bin) == nil {
		os.RemoveAll(bin)
	}
}

// Clean empties the cache, and its stand-in in the temporary folder. Whatever else is in
// [Options.CacheDir] stays.
func Clean(opts Options) error {
	for _, c := range cachesOf(opts) {
		if _, err := os.Lstat(c.root); err != nil || !c.trusted() {
			continue
		}
		if err := os.RemoveAll(c.root); err != nil {
			return c.failure(err)
		}
	}
	return nil
}

// digest names a sequence of strings.
func digest(parts ...string) string {
	hash := sha256.New()
	for _, part := range parts {
		fmt.Fprintf(hash, "%d:%s", len(part), part)
	}
	return hex.EncodeToString(hash.Sum(nil)[:16])
}
