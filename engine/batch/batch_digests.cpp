#include "engine/batch/batch_digests.h"

#include <fmt/core.h>

#include "engine/core/message.h"
#include "engine/io/input_file.h"

namespace undertone {
namespace {

/// FNV-1a of the content, since copying to a cluster changes times and editing a number keeps the size. Of a large
/// file it takes evenly spread pieces.
std::string digestOf(const std::filesystem::path& fileOrFolder) {
    constexpr std::size_t pieceSize = 1U << 20U;
    constexpr std::uint64_t mostPieces = 16;
    std::uint64_t hash = 0xCBF29CE484222325;
    std::uint64_t bytes = 0;
    for (const std::filesystem::path& path : filesIn(fileOrFolder)) {
        try {
            const InputFile file(path);
            const std::uint64_t stride = std::max<std::uint64_t>(pieceSize, file.size() / mostPieces);
            for (std::uint64_t offset = 0; offset < file.size(); offset += stride) {
                for (const Byte byte : file.readSome(offset, pieceSize)) {
                    hash = (hash ^ byte) * 0x100000001B3;
                }
            }
            bytes += file.size();
        } catch (const DataError&) {
            // In a folder, the parts pass over such a file too.
            if (path == fileOrFolder) {
                throw;
            }
        }
    }
    return fmt::format("{} bytes, {:016x}", bytes, hash);
}

}  // namespace

std::map<std::string, std::string> digestsFor(const BatchSpec& spec) {
    std::map<std::string, std::string> digests;
    if (!spec.options.geometry.empty()) {
        digests[spec.options.geometry] = digestOf(spec.options.geometry);
    }
    if (!spec.noise.empty() && spec.saveRecovered) {
        digests[spec.noise] = digestOf(spec.noise);
    }
    StageChoices(spec.settings.stages).changePaths([&](const std::filesystem::path& path) {
        digests[path] = digestOf(path);
        return path;
    });
    return digests;
}

void requireUnchanged(const BatchPlan& plan) {
    for (const auto& [path, digest] : plan.digests) {
        if (digestOf(path) != digest) {
            throw DataError(Message("{} has changed since the batch began.", path).with(Remedy::RestoreOrRestartBatch));
        }
    }
}

}  // namespace undertone
