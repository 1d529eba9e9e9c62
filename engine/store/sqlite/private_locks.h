#pragma once

namespace undertone {

/// The name of an SQLite file system that is the usual one but for its locks, which belong to the connection.
///
/// SQLite's own locks belong to the process, and are lost when any thread closes the file: after a look at its header,
/// say, or on opening a folder of recordings that it lies in. These take the same bytes, so other programs heed them.
const char* privateLockingVfs();

}  // namespace undertone
