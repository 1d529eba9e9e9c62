#include "engine/store/sqlite/private_locks.h"

#include <cerrno>
#include <cstddef>
#include <memory>

#include <fcntl.h>
#include <sqlite3.h>

#include "engine/io/input_file.h"

namespace undertone {
namespace {

// Fixed by SQLite's file format.
constexpr off_t pendingByte = 0x40000000;
constexpr off_t reservedByte = pendingByte + 1;
constexpr off_t firstSharedByte = pendingByte + 2;
constexpr off_t sharedBytes = 510;

/// SQLite's ladder of locks, from none through shared, reserved and pending to exclusive. Results are SQLite's codes.
class LockLadder {
public:
    explicit LockLadder(Descriptor file) : file_(std::move(file)) {}

    int raiseTo(int level) {
        if (level_ >= level) {
            return SQLITE_OK;
        }
        const int result = level == SQLITE_LOCK_SHARED
                               ? share()
                               : (level == SQLITE_LOCK_RESERVED ? set(F_WRLCK, reservedByte, 1) : exclude());
        level_ = result == SQLITE_OK ? level : level_;
        return result;
    }

    int lowerTo(int level) {
        if (level_ <= level) {
            return SQLITE_OK;
        }
        level_ = level;
        const int result = set(level == SQLITE_LOCK_SHARED ? F_RDLCK : F_UNLCK, firstSharedByte, sharedBytes);
        return result == SQLITE_OK ? set(F_UNLCK, pendingByte, 2) : result;
    }

    /// Whether this or any other connection means to write.
    int checkReserved(int& reserved) const {
        flock range{.l_type = F_WRLCK, .l_whence = SEEK_SET, .l_start = reservedByte, .l_len = 1};
        if (::fcntl(file_.get(), F_OFD_GETLK, &range) != 0) {
            return SQLITE_IOERR_CHECKRESERVEDLOCK;
        }
        reserved = level_ > SQLITE_LOCK_SHARED || range.l_type != F_UNLCK ? 1 : 0;
        return SQLITE_OK;
    }

private:
    /// A writer that waits for the readers holds the pending byte, which keeps new ones out.
    int share() const {
        if (const int result = set(F_RDLCK, pendingByte, 1); result != SQLITE_OK) {
            return result;
        }
        const int result = set(F_RDLCK, firstSharedByte, sharedBytes);
        set(F_UNLCK, pendingByte, 1);
        return result;
    }

    int exclude() {
        if (const int result = set(F_WRLCK, pendingByte, 1); result != SQLITE_OK) {
            return result;
        }
        level_ = SQLITE_LOCK_PENDING;
        return set(F_WRLCK, firstSharedByte, sharedBytes);
    }

    int set(short type, off_t start, off_t length) const {
        flock range{.l_type = type, .l_whence = SEEK_SET, .l_start = start, .l_len = length};
        if (::fcntl(file_.get(), F_OFD_SETLK, &range) == 0) {
            return SQLITE_OK;
        }
        return errno == EAGAIN || errno == EACCES ? SQLITE_BUSY : SQLITE_IOERR_LOCK;
    }

    Descriptor file_;
    int level_ = SQLITE_LOCK_NONE;
};

/// Follows SQLite's own state of an open database, in the memory that it allots for both.
struct Appendix {
    LockLadder locks;
    const sqlite3_io_methods* usualMethods;
    sqlite3_io_methods methods;
};

sqlite3_vfs& usualVfs() {
    static sqlite3_vfs* const vfs = sqlite3_vfs_find("unix");
    return *vfs;
}

/// The size of SQLite's structure is a multiple of a pointer's, so what follows it is aligned.
Appendix* appendixOf(sqlite3_file* file) {
    return reinterpret_cast<Appendix*>(reinterpret_cast<std::byte*>(file) + usualVfs().szOsFile);
}

int closeDatabase(sqlite3_file* file) {
    file->pMethods = appendixOf(file)->usualMethods;
    std::destroy_at(appendixOf(file));
    return file->pMethods->xClose(file);
}

int openFile(sqlite3_vfs* /*vfs*/, const char* name, sqlite3_file* file, int flags, int* grantedFlags) {
    int granted = 0;
    const int result = usualVfs().xOpen(&usualVfs(), name, file, flags, &granted);
    if (grantedFlags != nullptr) {
        *grantedFlags = granted;
    }
    if (result != SQLITE_OK || name == nullptr || (flags & SQLITE_OPEN_MAIN_DB) == 0) {
        return result;
    }
    Descriptor own(::open(name, ((granted & SQLITE_OPEN_READONLY) != 0 ? O_RDONLY : O_RDWR) | O_CLOEXEC));
    if (!own) {
        return SQLITE_CANTOPEN;  // SQLite closes a file that has methods, even after a failure.
    }
    sqlite3_io_methods methods = *file->pMethods;
    methods.xClose = closeDatabase;
    methods.xLock = [](sqlite3_file* self, int level) { return appendixOf(self)->locks.raiseTo(level); };
    methods.xUnlock = [](sqlite3_file* self, int level) { return appendixOf(self)->locks.lowerTo(level); };
    methods.xCheckReservedLock = [](sqlite3_file* self, int* reserved) {
        return appendixOf(self)->locks.checkReserved(*reserved);
    };
    file->pMethods =
        &std::construct_at(appendixOf(file), Appendix{LockLadder(std::move(own)), file->pMethods, methods})->methods;
    return SQLITE_OK;
}

}  // namespace

const char* privateLockingVfs() {
    static const char* const name = [] {
        static sqlite3_vfs vfs = usualVfs();
        vfs.zName = "undertone";
        vfs.szOsFile += static_cast<int>(sizeof(Appendix));
        vfs.xOpen = openFile;
        sqlite3_vfs_register(&vfs, 0);
        return vfs.zName;
    }();
    return name;
}

}  // namespace undertone
