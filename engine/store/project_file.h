#pragma once

#include <filesystem>
#include <functional>

#include "engine/io/input_file.h"

namespace undertone {

/// Makes the caller the project's only writer until the descriptor closes or the program dies. Throws a DataError if
/// there is another, or if the file is write-protected.
Descriptor lockForWriting(const std::filesystem::path& path);

/// Holds off other writers while the file is replaced or removed, if it is a project. Throws a DataError if it is open
/// elsewhere or of a newer format.
Descriptor lockForDiscarding(const std::filesystem::path& path);

/// Lets `fill` write an empty file beside `path`, and then gives it that name.
void replaceProjectFile(const std::filesystem::path& path, bool overwrite,
                        const std::function<void(const std::filesystem::path&)>& fill);

}  // namespace undertone
